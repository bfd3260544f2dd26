package org.cladeatlas.style;

import java.util.List;
import java.util.Map;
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
            filled(layer, rows, Field.SIZE)
                .map(
                    row ->
                        Math.round(10 * layer.number(row, Field.SIZE) / unit.applyAsDouble(row))
                            / 10.0)
                .filter(points -> points > 0),
            USUAL_POINTS));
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
}
