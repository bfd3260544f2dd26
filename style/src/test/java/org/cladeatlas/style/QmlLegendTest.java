package org.cladeatlas.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.rows.Rows;
import org.cladeatlas.core.trait.MarkerShape;
import org.junit.jupiter.api.Test;

class QmlLegendTest {
  private static Layer.RowBuilder row(Layer layer, String colour) {
    return layer.row(0, Rows.SHAPES.createPoint()).with(Field.COLOR, colour);
  }

  private static ColourMeaning meaning(String text, String colour, MarkerShape shape) {
    return new ColourMeaning(text, Set.of(colour), shape);
  }

  @Test
  void linesOfOneColourShareAnEntryAndTheLastEntryTakesEveryOtherRow() {
    List<Row> rows =
        Stream.of("#111111", "#222222").map(colour -> row(Layer.LEADERS, colour).build()).toList();
    List<ColourMeaning> meanings =
        List.of(
            meaning("oak", "#111111", MarkerShape.CIRCLE),
            meaning("elm", "#222222", MarkerShape.CIRCLE),
            meaning("unused", "#333333", MarkerShape.CIRCLE),
            meaning("ash", "#111111", MarkerShape.SQUARE));

    assertThat(QmlLegend.of(LayerStyle.of(Layer.LEADERS, Layer.LEADERS.shape()), rows, meanings))
        .extracting(QmlLegend.Entry::label, QmlLegend.Entry::tests)
        .containsExactly(
            tuple("oak, ash", List.of("\"color\" IN ('#111111')")),
            tuple("elm", List.of("NOT \"color\" IN ('#111111')")));
  }

  @Test
  void aStripListsItsValuesAndABarItsColumns() {
    List<Row> cells =
        Stream.of("host oak #111111", "host elm #222222", "K1 0.3 #333333", "K1 0.9 #333333")
            .map(cell -> cell.split(" "))
            .map(
                cell ->
                    row(Layer.CELLS, cell[2])
                        .with(Field.COLUMN, cell[0])
                        .with(Field.VALUE, cell[1])
                        .build())
            .toList();

    assertThat(ColourMeaning.ofCells(cells))
        .extracting(ColourMeaning::text, ColourMeaning::colours)
        .containsExactly(
            tuple("host: elm", Set.of("#222222")),
            tuple("host: oak", Set.of("#111111")),
            tuple("K1", Set.of("#333333")));
  }
}
