package org.cladeatlas.adapter.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cladeatlas.adapter.source.Cursor;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.SourceRow;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The tips' annotations as a table whose first column is the tip. A pair such as {@code
 * location={1,2}} also gives the columns location1 and location2.
 */
final class AnnotationLayer extends SourceLayer {
  private static final Pattern PAIR = Pattern.compile("\\{([^{},]+),([^{},]+)}");

  private final Tree tree;
  private final List<Column> columns =
      new ArrayList<>(List.of(new Column("tip", Column.Type.TEXT)));

  AnnotationLayer(Tree tree) {
    super("The tree's annotations (no --sites was given)", "annotations");
    this.tree = tree;
    Set<String> names = new LinkedHashSet<>();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      names.addAll(valuesOf(tip).keySet());
    }
    names.forEach(name -> columns.add(new Column(name, Column.Type.TEXT)));
  }

  private Map<String, String> valuesOf(int tip) {
    Map<String, String> own = tree.annotations(tree.tipNode(tip));
    Map<String, String> values = new LinkedHashMap<>(own);
    own.forEach(
        (name, value) -> {
          Matcher pair = PAIR.matcher(value);
          if (pair.matches() && !name.matches(".*(HPD|range).*")) {
            values.putIfAbsent(name + "1", pair.group(1));
            values.putIfAbsent(name + "2", pair.group(2));
          }
        });
    return values;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public boolean hasGeometry() {
    return false;
  }

  @Override
  public String place(long row) {
    return "The annotations of the tip " + Words.quote(tree.tipName((int) row - 1));
  }

  @Override
  protected Cursor<SourceRow> open() {
    return new Cursor<>() {
      private int tip;

      @Override
      public @Nullable SourceRow next() {
        if (tip == tree.tipCount()) {
          return null;
        }
        Map<String, String> own = valuesOf(tip);
        List<@Nullable Object> values = new ArrayList<>(List.of(tree.tipName(tip)));
        columns.stream().skip(1).forEach(column -> values.add(own.get(column.name())));
        return new SourceRow(++tip, values, () -> null);
      }

      @Override
      public void close() {}
    };
  }
}
