package org.cladeatlas.style;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.text.Words;

/**
 * The colour and size that QGIS's dialogs show for some rows, which are the commonest among them.
 * The rows keep their own until the user sets others there, which QGIS hands over as
 * {@code @value}.
 *
 * @param points the size in print
 */
record QmlDefaults(String color, double points) {
  private static final double USUAL_POINTS = 8;

  /** Given the map units to a point in each row's drawing. */
  static QmlDefaults of(Layer layer, List<Row> rows, ToDoubleFunction<Row> unit) {
    return new QmlDefaults(
        commonest(
            filled(layer, rows, Field.COLOR).map(row -> layer.text(row, Field.COLOR)),
            Palette.BACKBONE),
        commonest(
            filled(layer, rows, Field.SIZE).map(row -> points(layer, row, unit)), USUAL_POINTS));
  }

  private static Stream<Row> filled(Layer layer, List<Row> rows, Field field) {
    return layer.has(field)
        ? rows.stream().filter(row -> layer.value(row, field) != null)
        : Stream.of();
  }

  private static <T> T commonest(Stream<T> values, T otherwise) {
    Map<T, Long> counts =
        values.collect(Collectors.groupingBy(each -> each, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(otherwise);
  }

  /** An expression for the row's colour at the dialog's opacity, or for a colour chosen there. */
  String colorByRow() {
    return "if(set_color_part(@value, 'alpha', 255) = color_rgba(%s), set_color_part(%s, 'alpha', color_part(@value, 'alpha')), @value)"
        .formatted(Qml.rgba(color), Qml.column(Field.COLOR));
  }

  /** An expression for a size, changed in proportion to the dialog's. */
  String scaled(String size) {
    return size + " * @value / " + Words.number(points);
  }

  /**
   * The same for rows of which each drawing has one size in print. They all take the size that is
   * set, though crowded pages began with a smaller one.
   */
  String replaced(String size, Layer layer, List<Row> rows, ToDoubleFunction<Row> unit) {
    Map<Double, Set<String>> drawings = new TreeMap<>();
    filled(layer, rows, Field.SIZE)
        .forEach(
            row ->
                drawings
                    .computeIfAbsent(points(layer, row, unit), unused -> new LinkedHashSet<>())
                    .add(layer.text(row, Field.DRAWING)));
    drawings.remove(points);
    if (drawings.isEmpty()) {
      return scaled(size);
    }
    StringBuilder own =
        new StringBuilder("CASE WHEN @value = " + Words.number(points) + " THEN @value");
    drawings.forEach(
        (printed, numbers) ->
            own.append(
                " WHEN %s IN (%s) THEN %s"
                    .formatted(
                        Qml.column(Field.DRAWING),
                        String.join(", ", numbers),
                        Words.number(printed))));
    return size + " * @value / " + own + " ELSE " + Words.number(points) + " END";
  }

  private static double points(Layer layer, Row row, ToDoubleFunction<Row> unit) {
    return Math.max(1, Math.round(10 * layer.number(row, Field.SIZE) / unit.applyAsDouble(row)))
        / 10.0;
  }
}
