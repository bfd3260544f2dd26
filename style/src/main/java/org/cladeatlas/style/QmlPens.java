package org.cladeatlas.style;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Pen;
import org.cladeatlas.core.text.Words;

/**
 * The pens of drawings that share one style. QGIS's dialogs show the heaviest, and crowded drawings
 * stay that much finer whatever is set there.
 *
 * @param finer the condition on the rows of each other pen
 */
public record QmlPens(Pen shown, Map<Pen, String> finer) {
  /** For a style that has its pen already. */
  static final QmlPens ONE = new QmlPens(Pen.USUAL, Map.of());

  public static QmlPens of(Layer layer, List<Drawing> drawings) {
    Map<Pen, String> rows =
        drawings.stream()
            .filter(drawing -> LayerStyle.INKED.contains(layer) && !drawing.rows(layer).isEmpty())
            .collect(
                Collectors.groupingBy(
                    Drawing::pen,
                    LinkedHashMap::new,
                    Collectors.mapping(
                        drawing -> Integer.toString(drawing.number()),
                        Collectors.joining(", ", Qml.column(Field.DRAWING) + " IN (", ")"))));
    Pen heaviest =
        rows.keySet().stream()
            .max(Comparator.comparingDouble(Pen::weight).thenComparing(Pen::ports))
            .orElse(Pen.USUAL);
    rows.remove(heaviest);
    return new QmlPens(heaviest, rows);
  }

  /** An expression for the width of a line that has this one in the dialog. */
  String width(double inDialog) {
    StringBuilder factor = new StringBuilder("@value * CASE");
    finer.forEach(
        (pen, rows) ->
            factor.append(
                " WHEN %s THEN %s"
                    .formatted(
                        rows, Words.number(pen.width(inDialog / shown.weight()) / inDialog))));
    return factor + " ELSE 1 END";
  }

  /** To be added to the condition of the dots on the map's edge. */
  String andHasPorts() {
    return finer.entrySet().stream()
        .filter(each -> shown.ports() && !each.getKey().ports())
        .map(each -> " AND NOT " + each.getValue())
        .collect(Collectors.joining());
  }
}
