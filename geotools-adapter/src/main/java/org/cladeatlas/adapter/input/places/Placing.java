package org.cladeatlas.adapter.input.places;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.coordinates.HeadingWords;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.input.tables.AnnotationLayer;
import org.cladeatlas.adapter.input.tables.Join;
import org.cladeatlas.adapter.input.tables.JoinPlanner;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.tree.Tree;

/**
 * Decides whether names place the tips: always if asked, and unasked only where a heading plainly
 * says country and nothing could be coordinates.
 *
 * @param files the layers of each file, the sites first if it {@code hasSites}
 */
public record Placing(
    Tree tree,
    Tree whole,
    List<List<SourceLayer>> files,
    boolean hasSites,
    InputOptions options,
    Monitor monitor) {
  public PlacedRows rows() {
    String fields = options.overrides().placeField();
    if (fields != null) {
      boolean located = namesAxes() || planner().findsCoordinates(files, hasSites);
      return new PlacedRows(
          located ? planner().join(files, hasSites) : planner().joinNames(files, hasSites),
          tree,
          fields);
    }
    boolean hasCountry =
        PlaceHeadings.plainCountry(
                Stream.concat(
                        layers().flatMap(layer -> layer.columnNames().stream()),
                        tree.tipAnnotationNames().stream())
                    .toList())
            .isPresent();
    if (!hasCountry || namesAxes() || hasSignOfCoordinates()) {
      return new PlacedRows(planner().join(files, hasSites));
    }
    // Columns for coordinates may be there, and empty.
    if (planner().findsCoordinates(files, false)) {
      Join join = planner().join(files, hasSites);
      return join.entries().stream().anyMatch(entry -> entry.place() != null)
          ? new PlacedRows(join)
          : byCountry().orElseGet(() -> new PlacedRows(join));
    }
    return byCountry().orElseGet(() -> new PlacedRows(planner().join(files, hasSites)));
  }

  private Optional<PlacedRows> byCountry() {
    Join join = planner().joinNames(files, hasSites);
    return PlaceHeadings.plainCountry(PlacedRows.headings(join, tree))
        .map(heading -> new PlacedRows(join, tree, heading))
        .filter(PlacedRows::holdsCountries);
  }

  private JoinPlanner planner() {
    return new JoinPlanner(tree, whole, options, monitor);
  }

  private Stream<SourceLayer> layers() {
    return files.stream().flatMap(List::stream);
  }

  private boolean namesAxes() {
    return options.xField() != null || options.yField() != null;
  }

  /** Coordinates that cannot be read must be refused, and not passed over for the country. */
  private boolean hasSignOfCoordinates() {
    return layers().anyMatch(Placing::hasSignOfCoordinates)
        || hasSignOfCoordinates(new AnnotationLayer(tree));
  }

  private static boolean hasSignOfCoordinates(SourceLayer layer) {
    List<String> names = layer.columnNames();
    int[] axes =
        IntStream.range(0, names.size())
            .filter(at -> HeadingWords.namesAxis(names.get(at)))
            .toArray();
    return layer.hasGeometry()
        || (axes.length > 0
            && layer.sample().stream()
                .flatMap(row -> IntStream.of(axes).mapToObj(at -> Values.text(row.get(at))))
                .anyMatch(cell -> !Cells.isNoNumber(cell)));
  }
}
