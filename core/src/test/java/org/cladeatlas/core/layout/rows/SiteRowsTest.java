package org.cladeatlas.core.layout.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cladeatlas.core.layout.rows.Sketch.legend;
import static org.cladeatlas.core.layout.rows.Sketch.values;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.LabelStyle;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.EdgePlane;
import org.cladeatlas.core.layout.plan.Markers;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.layout.plan.Tip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class SiteRowsTest {
  private static Sketch coloured() {
    Sketch sketch =
        new Sketch("(((a,b),c),((d,e),f));")
            .at("a", 1, 9, "x")
            .at("b", 1, 9, "x")
            .at("c", 1, 9, "Y_one")
            .at("d", 5, 5, "z_1")
            .at("e", 6, 3, "x")
            .at("e", 7, 2, "z_1")
            .at("f", 9, 0, "");
    sketch.coloured = true;
    return sketch;
  }

  @Test
  void markersLeadersAndAgreeingBranchesTakeTheValuesColour() {
    AtlasLayout atlas = coloured().atlas();
    Drawing overview = atlas.overview();

    assertThat(values(overview, Layer.SITES, Field.TIP, Field.COLOR, Field.MARK_SHAPE))
        .containsExactlyInAnyOrder(
            "a #0000aa circle",
            "b #0000aa circle",
            "c #ffee00 circle",
            "d #0000aa square",
            "e #0000aa circle",
            "e #0000aa square",
            "f #a6a6a6 circle");
    assertThat(values(overview, Layer.LEADERS, Field.TIP, Field.COLOR))
        .contains("c #ffee00", "e #0000aa", "f #a6a6a6");
    assertThat(values(overview, Layer.LABELS, Field.TIP, Field.COLOR))
        .contains("d #0000aa", "e #555555");
    assertThat(Sketch.ofKind(overview, Layer.TREE, Kind.BRANCH))
        .filteredOn(row -> Layer.TREE.text(row, Field.COLOR).equals("#0000aa"))
        .extracting(row -> atlas.tree().tipCount((int) Layer.TREE.number(row, Field.NODE)))
        .as("a, b, d and the fork of a and b")
        .containsExactlyInAnyOrder(1, 1, 1, 2);
  }

  @Test
  void aSharedSiteIsAPieWhoseAreaAndSlicesGoWithItsTips() {
    Drawing overview = coloured().atlas().overview();

    assertThat(values(overview, Layer.SITES, Field.TIP, Field.SHARED, Field.PIE_FROM, Field.PIE_TO))
        .startsWith("c 3 240.0 360.0")
        .contains("a 3 0.0 240.0", "b 3 0.0 240.0", "f 1");
    assertThat(Layer.SITES.number(overview.rows(Layer.SITES).get(0), Field.SIZE) / overview.unit())
        .isCloseTo(Math.sqrt(3) * Measures.MARKER, within(1e-9));
  }

  @Test
  void sitesThatWouldHideEachOtherShareAPieButKeepTheirPlaces() {
    Sketch sketch =
        new Sketch("((a,b),c);").at("a", 1, 1, "x").at("b", 1.001, 1, "y").at("c", 9, 9, "x");
    sketch.coloured = true;
    Drawing overview = sketch.atlas().overview();

    assertThat(values(overview, Layer.SITES, Field.TIP, Field.SHARED, Field.PIE_TO))
        .containsExactly("b 1 360.0", "a 1 180.0", "c 1");
    assertThat(overview.rows(Layer.SITES).get(0).geometry().getCoordinate().x).isEqualTo(1.001);
  }

  @Test
  void sharedCountsTheTipsAtExactlyOnePlaceHoweverNearTheOthers() {
    Random random = new Random(1);
    Sketch sketch = new Sketch("(a,b,c);").at("c", 0, 0, "").at("c", 9, 9, "");
    IntStream.range(0, 60)
        .forEach(
            site -> sketch.at("a", 5 + random.nextDouble() / 9, 5 + random.nextDouble() / 9, ""));
    List.copyOf(sketch.sites.subList(2, 62))
        .forEach(site -> sketch.at("b", site.place().x, site.place().y, ""));

    assertThat(Set.copyOf(values(sketch.atlas().overview(), Layer.SITES, Field.TIP, Field.SHARED)))
        .containsOnly("a 2", "b 2", "c 1");
  }

  @Test
  void markersShrinkInACrowd() {
    Sketch sketch = new Sketch("(a,b);").at("a", 0, 0, "");
    IntStream.range(0, 900)
        .forEach(site -> sketch.at("b", 1 + site % 30, Math.floorDiv(site, 30), ""));
    Drawing overview = sketch.atlas().overview();

    assertThat(Layer.SITES.number(overview.rows(Layer.SITES).get(0), Field.SIZE) / overview.unit())
        .isBetween(3.5, 4.0);
  }

  @Test
  void theLegendHasWhatItsDrawingShows() {
    Sketch sketch = coloured();
    assertThat(legend(sketch.atlas().overview()))
        .containsExactly("the_kind: [x, Y one, z_1, no value]", "Tips at a site: [1, 3]");
    sketch.key = false;
    assertThat(sketch.atlas().drawings())
        .allMatch(drawing -> drawing.legend().equals(Legend.EMPTY));

    Sketch paged =
        new Sketch("((a,c),b);").at("a", 1, 1, "x").at("b", 2, 1, "y").at("c", 30, 1, "x");
    paged.side = Side.TOP;
    assertThat(legend(paged.atlas().overview())).containsExactly("Pages: [1, 2]");
    paged.coloured = true;
    assertThat(paged.atlas().pages().stream().flatMap(page -> legend(page).stream()))
        .containsExactlyInAnyOrder("the_kind: [x]", "the_kind: [y]");
  }

  @Test
  void aRampRunsFromTheLeastValueToTheGreatest() {
    Sketch sketch =
        new Sketch("((a,b),c);").at("a", 1, 1, "10").at("b", 2, 5, "50").at("c", 9, 9, "NA");
    sketch.coloured = true;
    Legend.Section section = sketch.atlas().overview().legend().sections().get(0);

    assertThat(section.ramp().colours()).startsWith("#0000aa").endsWith("#ffee00");
    assertThat(section.ramp().ticks())
        .contains(new Legend.Tick(0, "10"), new Legend.Tick(0.75, "40"));
    assertThat(section.entries()).extracting(Legend.Entry::text).containsExactly("no value");
  }

  @Test
  void aBooksMarkersKeepTheirSizeAndTheirCountsStandOut() {
    Sketch sketch =
        new Sketch("(a,b,c,d,e,f);")
            .at("a", 1, 1, "x")
            .at("b", 1, 1, "x")
            .at("c", 5, 5, "y")
            .at("d", 5, 5, "y")
            .at("e", 9, 9, "x")
            .at("f", 9, 9, "z");
    sketch.coloured = true;
    EdgePlane plane = new EdgePlane(Side.BOTTOM);
    List<Tip> tips =
        sketch.sites.stream()
            .map(
                site ->
                    new Tip(
                        site.tip(),
                        sketch.tree.tipName(site.tip()),
                        1,
                        List.of(site),
                        List.of(site.place()),
                        site.place()))
            .toList();
    Placement placement = new Placement(plane, new Envelope(0, 10, 0, 10), List.of(), 0.1, 7, 100);
    Cartography shared =
        new Cartography(
            sketch.tree, sketch.options(), sketch.look(), Sketch.GROUND, page -> "#ff0000");
    Rows rows = new Rows(1);

    SiteRows.add(
        new DrawingPlan(1, "", 0, placement, tips, List.of(), Markers.COUNTED, OptionalInt.of(0)),
        shared,
        rows);
    CountRows.add(placement, shared.look(), rows);

    assertThat(rows.layers().get(Layer.SITES))
        .allSatisfy(
            row ->
                assertThat(Layer.SITES.number(row, Field.SIZE) / 0.1 * Measures.MM_PER_POINT)
                    .isCloseTo(Markers.SHARED_MM, within(1e-9)));
    assertThat(rows.layers().get(Layer.NOTES))
        .extracting(row -> Layer.NOTES.text(row, Field.COLOR) + Layer.NOTES.text(row, Field.HALO))
        .containsExactlyInAnyOrder("#ffffff", "#1a1a1a", "#1a1a1a#ffffff");
    assertThat(shared.colourOfPage().apply(1)).isEqualTo("#666666");
  }

  @Test
  void theOverviewHoldsEachRangeAndAGivenFrameCutsIt() {
    Sketch sketch = new Sketch("(a,b);").at("a", 1, 1, "");
    Geometry range = Rows.SHAPES.toGeometry(new Envelope(2, 30, 2, 4));
    sketch.sites.add(new Site(1, new Coordinate(3, 3), List.of(""), range));

    assertThat(sketch.atlas().overview().rows(Layer.RANGES))
        .singleElement()
        .matches(row -> row.geometry().equalsTopo(range));
    sketch.extent = new Envelope(0, 10, 0, 10);
    Drawing cut = sketch.atlas().overview();
    assertThat(cut.rows(Layer.RANGES))
        .singleElement()
        .matches(
            row -> row.geometry().equalsTopo(Rows.SHAPES.toGeometry(new Envelope(2, 10, 2, 4))));
    assertThat(values(cut, Layer.RANGES, Field.TIP, Field.COLOR))
        .isSubsetOf(values(cut, Layer.SITES, Field.TIP, Field.COLOR));
  }

  @Test
  void aTipWithoutASiteHasALabelButNoLeaderOrNumber() {
    Sketch sketch = new Sketch("((Rana_sp.,b),c);").at("Rana_sp.", 1, 9, "").at("c", 2, 1, "");
    sketch.style = LabelStyle.ITALIC;
    Drawing overview = sketch.atlas().overview();

    assertThat(values(overview, Layer.LABELS, Field.TIP, Field.TEXT, Field.ITALICS))
        .containsExactlyInAnyOrder("Rana_sp. Rana sp. iu", "b b", "c c");
    assertThat(values(overview, Layer.LEADERS, Field.TIP))
        .containsExactlyInAnyOrder("Rana_sp.", "c");
    sketch.leaders = Leaders.NONE;
    assertThat(values(sketch.atlas().overview(), Layer.LABELS, Field.TEXT)).contains("b", "3: c");
  }

  @ParameterizedTest
  @CsvSource({"PLAIN, Page 1: a 1 and b 2", "RAW, Page 1: a_1 and b_2"})
  void pageTitlesUseThePrintedText(LabelStyle style, String title) {
    Sketch sketch = new Sketch("(a_1,b_2);").at("a_1", 1, 9, "").at("b_2", 1, 1, "");
    sketch.style = style;

    assertThat(sketch.atlas().pages().get(0).title()).isEqualTo(title);
  }
}
