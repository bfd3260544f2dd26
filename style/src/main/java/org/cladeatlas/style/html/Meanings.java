package org.cladeatlas.style.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.plan.Drawing;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * What the rows of one drawing stand for, as the attributes that the script reads: {@code
 * data-tip}, {@code data-record}, {@code data-marker}, {@code data-node} and {@code data-page}.
 */
final class Meanings {
  private static final int OWN_SITE_COLUMNS = Layer.SITES.columns().size();

  private record Visit(String tip, Coordinate place) {}

  private final Drawing drawing;
  private final TipRecords tips;
  private final boolean isIndex;
  private final Map<Visit, Integer> recordAt = new HashMap<>();
  private final Map<List<Long>, Integer> markers = new HashMap<>();

  Meanings(Drawing drawing, TipRecords tips) {
    this.drawing = drawing;
    this.tips = tips;
    isIndex = drawing.number() == 0 && !drawing.rows(Layer.POINTERS).isEmpty();
    for (Row site : drawing.rows(Layer.SITES)) {
      // Sites that a page merges share one leader, which then stands for all their records.
      recordAt.merge(
          visit(Layer.SITES, site),
          recordOf(site),
          (one, other) -> one.equals(other) ? one : TipRecords.NONE);
    }
  }

  /** Empty for a row that is only decoration. */
  String of(Layer layer, Row row) {
    return switch (layer) {
      case SITES -> tip(layer, row) + record(recordOf(row)) + marker(row);
      case LEADERS ->
          tip(layer, row) + record(recordAt.getOrDefault(visit(layer, row), TipRecords.NONE));
      case LABELS, RANGES, CELLS -> tip(layer, row);
      case TREE -> isIndex ? page(layer, row, Field.PAGE) : node(layer, row);
      case POINTERS -> page(layer, row, Field.TARGET);
      case SHAPES -> shape(row);
      case NOTES -> note(row);
      default -> "";
    };
  }

  String of(Legend.Subject subject) {
    if (subject instanceof Legend.OfPage page) {
      return data("page", page.page());
    }
    int category = tips.categoryOf(((Legend.OfCategory) subject).swatch());
    return category == TipRecords.NONE ? "" : data("category", category);
  }

  private String shape(Row row) {
    if (is(Layer.SHAPES, row, Kind.DISK)) {
      return marker(row.geometry().getEnvelopeInternal().centre());
    } else if (is(Layer.SHAPES, row, Kind.SLICE)) {
      return marker(row);
    }
    return is(Layer.SHAPES, row, Kind.WEDGE) ? page(Layer.SHAPES, row, Field.PAGE) : "";
  }

  private String note(Row row) {
    if (is(Layer.NOTES, row, Kind.COUNT) || is(Layer.NOTES, row, Kind.HOLLOW)) {
      return marker(row);
    }
    return is(Layer.NOTES, row, Kind.PAGE)
        ? page(Layer.NOTES, row, Field.PAGE)
        : node(Layer.NOTES, row);
  }

  private static boolean is(Layer layer, Row row, Kind kind) {
    return kind.value().equals(layer.value(row, Field.KIND));
  }

  private static Visit visit(Layer layer, Row row) {
    return new Visit(layer.text(row, Field.TIP), row.geometry().getCoordinate());
  }

  private int recordOf(Row site) {
    return tips.indexOf(
        Layer.SITES.text(site, Field.TIP),
        site.values().subList(OWN_SITE_COLUMNS, site.values().size()));
  }

  private String tip(Layer layer, Row row) {
    return data("tip", tips.number(layer.text(row, Field.TIP)));
  }

  private static String record(int index) {
    return index == TipRecords.NONE ? "" : data("record", index);
  }

  /** Sites within one printed point's square hide each other, and so are pointed at together. */
  private String marker(Row row) {
    return marker(row.geometry().getCoordinate());
  }

  private String marker(Coordinate at) {
    List<Long> square =
        List.of(Math.round(at.x / drawing.unit()), Math.round(at.y / drawing.unit()));
    markers.putIfAbsent(square, markers.size());
    return data("marker", markers.get(square));
  }

  private static String node(Layer layer, Row row) {
    return data("node", layer.value(row, Field.NODE));
  }

  private static String page(Layer layer, Row row, Field field) {
    return data("page", layer.value(row, field));
  }

  static String data(String name, @Nullable Object number) {
    return number == null ? "" : " data-" + name + "=\"" + number + "\"";
  }
}
