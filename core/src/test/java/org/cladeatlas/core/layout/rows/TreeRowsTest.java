package org.cladeatlas.core.layout.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.atlas.AtlasLayoutTest;
import org.cladeatlas.core.layout.look.SupportDots;
import org.cladeatlas.core.layout.look.TimeAxis;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Support dots, the time axis, and the room that they take. */
class TreeRowsTest {
  private static final List<Side> SIDES = List.of(Side.TOP, Side.BOTTOM, Side.LEFT, Side.RIGHT);

  /** With tips of different ages, and now and then a negative length. */
  private static Tree dated(Random random, int tips) {
    List<String> clades =
        new ArrayList<>(
            IntStream.range(0, tips)
                .mapToObj(tip -> "tip" + tip + ":" + (1 + random.nextInt(40)))
                .toList());
    while (clades.size() > 1) {
      String one = clades.remove(random.nextInt(clades.size()));
      String other = clades.remove(random.nextInt(clades.size()));
      clades.add(
          "(" + one + "," + other + ")" + random.nextInt(101) + ":" + (random.nextInt(20) - 2));
    }
    return TreeFiles.parse(clades.get(0) + ";");
  }

  private static double depth(Tree tree, int node) {
    return node == 0 ? 0 : tree.length(node) + depth(tree, tree.parent(node));
  }

  @Property(tries = 60, seed = "1")
  void everyTipReadsItsOwnYearOffTheAxisOfEachDrawing(@ForAll long seed) {
    Random random = new Random(seed);
    Sketch sketch = new Sketch(dated(random, 2 + random.nextInt(14))).scattered(random);
    sketch.side = SIDES.get(random.nextInt(4));
    sketch.axis = TimeAxis.of("2020", sketch.tree, sketch.tree, sketch.warnings);
    AtlasLayout atlas = sketch.atlas();
    Tree tree = atlas.tree();
    double deepest =
        IntStream.range(0, tree.tipCount())
            .mapToDouble(tip -> depth(tree, tree.tipNode(tip)))
            .max()
            .orElseThrow();

    for (Drawing drawing : atlas.drawings()) {
      List<Row> ticks =
          Sketch.ofKind(drawing, Layer.TREE, Kind.AXIS).stream()
              .filter(row -> !Layer.TREE.text(row, Field.TEXT).equals("Year"))
              .toList();
      assertThat(ticks.size() >= 2).isEqualTo(drawing.order().size() > 1);
      ToDoubleFunction<Row> place =
          row -> drawing.plane().fromMap(row.geometry().getCoordinates()[1]).y;
      ToDoubleFunction<Row> year = row -> Double.parseDouble(Layer.TREE.text(row, Field.TEXT));
      for (Row branch : Sketch.ofKind(drawing, Layer.TREE, Kind.BRANCH)) {
        int node = (int) Layer.TREE.number(branch, Field.NODE);
        if (tree.isTip(node) && !ticks.isEmpty()) {
          Row one = ticks.get(0);
          Row other = ticks.get(ticks.size() - 1);
          double share =
              (place.applyAsDouble(branch) - place.applyAsDouble(one))
                  / (place.applyAsDouble(other) - place.applyAsDouble(one));
          assertThat(
                  year.applyAsDouble(one)
                      + share * (year.applyAsDouble(other) - year.applyAsDouble(one)))
              .isCloseTo(2020 - deepest + depth(tree, node), within(1e-6));
        }
      }
    }
  }

  @Test
  void timeCountsFromTheYoungestTipEvenIfThatIsNotDrawn() {
    Tree whole = TreeFiles.parse("((a:1,b:2):1,c:10);");
    Tree drawn = whole.restrictedTo(tip -> tip < 2);
    List<String> warnings = new ArrayList<>();

    assertThat(TimeAxis.of("", whole, drawn, warnings).ages(drawn)).containsExactly(9, 8, 7);
    assertThat(warnings).singleElement().asString().contains("'c', is not drawn");
  }

  @Test
  void theYoungestTipIsAYearADateOrNextstrainsOwn() {
    Tree tree = TreeFiles.parse("(a[&num_date=2019.5]:1,b[&num_date=2020.5]:2);");
    List<String> warnings = new ArrayList<>();

    assertThat(TimeAxis.of("2000", tree, tree, warnings)).isEqualTo(new TimeAxis(2000.0, false, 0));
    assertThat(TimeAxis.of("2020-07-02", tree, tree, warnings))
        .isEqualTo(new TimeAxis(2020.5, true, 0))
        .isEqualTo(TimeAxis.of("", tree, tree, warnings));
    assertThatThrownBy(() -> TimeAxis.of("2020-13-01", tree, tree, warnings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a year or a date");
  }

  @ParameterizedTest
  @CsvSource({
    "100, 70, 69.9, false",
    "1.0, 0.7, 0.57, true",
    "95/99, 94.3/99, 100/60, false",
    "0.99/100, 0.8/97, -/99, false",
    "'*/95', >70, <70, false",
    "95%, 94, Clade, false"
  })
  void supportIsMarkedOnEitherScale(String high, String middle, String low, boolean fractions) {
    Tree tree = TreeFiles.parse("((((a,b)'" + high + "',c)'" + middle + "',d)'" + low + "',e);");
    for (List<Double> thresholds : List.of(List.of(70.0, 95.0), List.of(0.95, 0.7))) {
      Sketch sketch = new Sketch(tree).scattered(new Random(1));
      sketch.dots = new SupportDots(thresholds, tree);
      Drawing overview = sketch.atlas().overview();

      assertThat(Sketch.values(overview, Layer.NOTES, Field.LABEL, Field.COLOR))
          .containsExactly(middle + " #ffffff", high + " #1a1a1a");
      assertThat(Sketch.legend(overview))
          .last()
          .asString()
          .endsWith(fractions ? "[≥ 0.95, ≥ 0.7]" : "[≥ 95%, ≥ 70%]");
      assertThat(Sketch.ofKind(overview, Layer.TREE, Kind.BRANCH))
          .extracting(row -> row.geometry().getCoordinates()[1])
          .contains(overview.rows(Layer.NOTES).get(0).geometry().getCoordinate());
    }
  }

  @Test
  void supportOnNoKnownScaleIsRefused() {
    Tree tree = TreeFiles.parse("((a,b)873,c);");

    assertThatThrownBy(() -> new SupportDots(List.of(70.0), tree))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'873'");
    assertThatThrownBy(() -> new SupportDots(List.of(700.0), tree))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("thresholds");
  }

  @Property(tries = 80, seed = "1")
  void theOverviewHasTheWidthAskedForOrTheMessageGivesTheLeastThatWorks(@ForAll long seed) {
    Random random = new Random(seed);
    Sketch sketch = new Sketch(dated(random, 2 + random.nextInt(30))).scattered(random);
    sketch.side = SIDES.get(random.nextInt(4));
    sketch.support = random.nextBoolean();
    sketch.axis =
        random.nextBoolean()
            ? null
            : TimeAxis.of("2020.25", sketch.tree, sketch.tree, sketch.warnings);
    sketch.width = List.of(30.0, 85.0, 175.0).get(random.nextInt(3));
    Drawing overview;
    try {
      overview = sketch.atlas().overview();
    } catch (InputException tooNarrow) {
      double needed =
          Double.parseDouble(tooNarrow.getMessage().replaceAll(".* need (\\d+) mm.*", "$1"));
      sketch.width = needed - 1;
      assertThatThrownBy(sketch::atlas).isInstanceOf(InputException.class);
      sketch.width = needed;
      overview = sketch.atlas().overview();
    }

    assertThat(Layer.DRAWINGS.number(overview.rows(Layer.DRAWINGS).get(0), Field.WIDTH_MM))
        .isCloseTo(sketch.width, within(1e-6));
    List<Row> labels = overview.rows(Layer.LABELS);
    double size = Layer.LABELS.number(labels.get(0), Field.SIZE);
    assertThat(size / overview.unit()).isBetween(7 - 1e-9, 9 + 1e-9);
    assertThat(labels.get(0).geometry().distance(labels.get(1).geometry()) / size)
        .isGreaterThan(1.2 - 1e-9);
    AtlasLayoutTest.assertTextsAreFree(overview, overview.plane());
  }
}
