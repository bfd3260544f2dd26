package org.cladeatlas.core.layout.atlas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.RandomCases;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.PageLayout;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.EdgePlane;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.layout.rows.Sketch;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.Method;
import org.cladeatlas.core.paging.Pager;
import org.cladeatlas.core.paging.PagingOptions;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

public class AtlasLayoutTest {
  private static final Look LOOK =
      new Look(List.of("red", "green", "blue"), "grey", text -> 0.6 * text.length());

  private static AtlasLayout draw(
      Tree tree,
      List<List<Coordinate>> places,
      Side side,
      MultiSite multi,
      OptionalInt maxPages,
      LayoutOptions options) {
    List<Site> sites = new ArrayList<>();
    for (int tip = 0; tip < places.size(); tip++) {
      for (Coordinate place : places.get(tip)) {
        sites.add(new Site(tip, place, List.of()));
      }
    }
    Overview overview = new Overview(tree, sites, side, multi, null, 300_000);
    PagingOptions paging =
        new PagingOptions(Coloring.CLADES, maxPages, false, Duration.ofMinutes(5), Method.AUTO);
    return AtlasLayout.of(
        overview,
        Pager.solve(overview.problem(), paging, Monitor.NONE),
        options,
        LOOK,
        Sketch.GROUND,
        Monitor.NONE);
  }

  private static AtlasLayout draw(
      String newick, MultiSite multi, boolean lengths, List<List<Coordinate>> places) {
    return draw(
        TreeFiles.parse(newick),
        places,
        Side.TOP,
        multi,
        OptionalInt.empty(),
        new LayoutOptions(PageLayout.SLIDING, 1, lengths, false, null));
  }

  private static List<Coordinate> at(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(k -> new Coordinate(xy[2 * k], xy[2 * k + 1]))
        .toList();
  }

  @Property(tries = 500, seed = "1")
  void pagesKeepTheOrderGainNoCrossingAndOverlapNoText(
      @ForAll long seed, @ForAll PageLayout layout) {
    Random random = new Random(seed);
    int tips = 2 + random.nextInt(seed % 10 == 0 ? 60 : 12);
    double gap = 1 + random.nextInt(2);
    AtlasLayout atlas =
        draw(
            RandomCases.tree(random, tips, 4),
            RandomCases.sites(random, tips, false),
            List.of(Side.TOP, Side.BOTTOM, Side.LEFT, Side.RIGHT).get(random.nextInt(4)),
            random.nextBoolean() ? MultiSite.ALL : MultiSite.CENTRAL,
            random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(2),
            new LayoutOptions(layout, gap, random.nextBoolean(), true, null));
    Drawing overview = atlas.drawings().get(0);
    for (Drawing drawing : atlas.drawings()) {
      assertThat(crossings(drawing.rows(Layer.LEADERS)))
          .isEqualTo(Layer.DRAWINGS.value(drawing.rows(Layer.DRAWINGS).get(0), Field.CROSSINGS));
      drawing
          .rows(Layer.SITES)
          .forEach(
              site ->
                  assertThat(drawing.frame().contains(site.geometry().getCoordinate())).isTrue());
      assertTextsAreFree(drawing, drawing.plane());
      if (drawing.number() > 0) {
        assertThat(crossings(drawing.rows(Layer.LEADERS)))
            .isLessThanOrEqualTo(crossings(onPage(overview, Layer.LEADERS, drawing.number())));
        assertThat(names(drawing.rows(Layer.LABELS)))
            .isEqualTo(names(onPage(overview, Layer.LABELS, drawing.number())));
      }
      List<Row> labels = drawing.rows(Layer.LABELS);
      double least = drawing.number() > 0 && layout != PageLayout.FILTERED ? gap : 1;
      for (int rank = 1; rank < labels.size(); rank++) {
        Row before = labels.get(rank - 1);
        Row label = labels.get(rank);
        double apart =
            drawing.plane().fromMap(label.geometry().getCoordinate()).x
                - drawing.plane().fromMap(before.geometry().getCoordinate()).x;
        assertThat(apart / Layer.LABELS.number(label, Field.SIZE))
            .isGreaterThan(least * Measures.LINE - 1e-6);
        assertThat(
                Layer.LABELS
                    .text(label, Field.COLOR)
                    .equals(Layer.LABELS.text(before, Field.COLOR)))
            .isEqualTo(
                Layer.LABELS.text(label, Field.PAGE).equals(Layer.LABELS.text(before, Field.PAGE)));
      }
    }
  }

  private static List<Row> onPage(Drawing drawing, Layer layer, int page) {
    return drawing.rows(layer).stream()
        .filter(row -> layer.number(row, Field.PAGE) == page)
        .toList();
  }

  private static List<String> names(List<Row> labels) {
    return labels.stream().map(row -> Layer.LABELS.text(row, Field.TIP)).toList();
  }

  private static long crossings(List<Row> leaders) {
    long count = 0;
    for (int index = 0; index < leaders.size(); index++) {
      Row one = leaders.get(index);
      for (Row other : leaders.subList(0, index)) {
        Coordinate[] first = one.geometry().getCoordinates();
        Coordinate[] second = other.geometry().getCoordinates();
        if (Layer.LEADERS.text(one, Field.PAGE).equals(Layer.LEADERS.text(other, Field.PAGE))
            && !Layer.LEADERS.text(one, Field.TIP).equals(Layer.LEADERS.text(other, Field.TIP))
            && RandomCases.meet(first[0], first[1], second[0], second[1])) {
          count++;
        }
      }
    }
    return count;
  }

  public static void assertTextsAreFree(Drawing drawing, EdgePlane plane) {
    List<Geometry> taken =
        new ArrayList<>(
            drawing.rows(Layer.TREE).stream()
                .filter(row -> !Layer.TREE.text(row, Field.KIND).equals(Kind.GRID.value()))
                .map(Row::geometry)
                .toList());
    for (Layer layer : List.of(Layer.LABELS, Layer.TREE)) {
      for (Row row : drawing.rows(layer)) {
        String text = layer.text(row, Field.TEXT);
        if (text.isEmpty()) {
          continue;
        }
        double size = layer.number(row, Field.SIZE);
        double length = LOOK.textWidth().applyAsDouble(text) * size;
        Coordinate at =
            plane.fromMap(
                new Coordinate(layer.number(row, Field.TEXT_X), layer.number(row, Field.TEXT_Y)));
        double start = layer == Layer.TREE ? at.y + length / 2 : at.y;
        Envelope box =
            plane.toMap(
                new Envelope(at.x - 0.58 * size, at.x + 0.58 * size, start - length, start));
        Geometry shape = new GeometryFactory().toGeometry(box);
        assertThat(taken).noneMatch(shape::intersects);
        assertThat(drawing.bounds().covers(box)).isTrue();
        assertThat(drawing.frame().intersects(box)).isFalse();
        assertThat(size / drawing.unit()).isGreaterThan(5.99);
        taken.add(shape);
      }
    }
  }

  @Example
  void slidingLeadersKeepClearOfMarkers() {
    Drawing page =
        draw("(a,b);", MultiSite.ALL, false, List.of(at(5, 0), at(5, 3))).drawings().get(1);
    for (Row leader : page.rows(Layer.LEADERS)) {
      for (Row site : page.rows(Layer.SITES)) {
        if (!Layer.SITES.text(site, Field.TIP).equals(Layer.LEADERS.text(leader, Field.TIP))) {
          assertThat(leader.geometry().distance(site.geometry()))
              .isGreaterThan(Layer.SITES.number(site, Field.SIZE) / 2);
        }
      }
    }
  }

  @Example
  void pagesZoomInButShowLandmarksAndTheBackboneIsGrey() {
    AtlasLayout atlas =
        draw("((a,c)Outer,b);", MultiSite.ALL, false, List.of(at(1, 1), at(30, 1), at(2, 1)));
    Drawing lone =
        atlas.drawings().stream()
            .filter(each -> each.title().endsWith(": b"))
            .findFirst()
            .orElseThrow();
    assertThat(lone.frame().getMinX()).isNegative();
    assertThat(lone.frame().getWidth()).isLessThan(atlas.drawings().get(0).frame().getWidth() / 4);
    assertThat(atlas.drawings()).anyMatch(each -> each.title().endsWith(": Outer (2 tips)"));
    for (Row branch : atlas.drawings().get(0).rows(Layer.TREE)) {
      assertThat(Layer.TREE.text(branch, Field.COLOR).equals("grey"))
          .isEqualTo(Layer.TREE.value(branch, Field.PAGE) == null)
          .isEqualTo(Layer.TREE.number(branch, Field.NODE) == 0);
    }
  }

  @Example
  void centralKeepsOneLeaderAndAllSitesAndSharedSitesAreLarger() {
    Drawing overview =
        draw("(a,b);", MultiSite.CENTRAL, false, List.of(at(0, 0, 9, 0, 2, 0), at(9, 0)))
            .drawings()
            .get(0);
    assertThat(overview.rows(Layer.LEADERS))
        .extracting(row -> row.geometry().getCoordinate().x)
        .containsExactly(2.0, 9.0);
    assertThat(overview.rows(Layer.SITES)).hasSize(4);
    assertThat(
            overview.rows(Layer.SITES).stream()
                .filter(row -> Layer.SITES.number(row, Field.SHARED) == 2))
        .extracting(row -> Layer.SITES.number(row, Field.SIZE) / overview.unit())
        .hasSize(2)
        .allSatisfy(
            size -> assertThat(size).isCloseTo(Math.sqrt(2) * Measures.MARKER, within(1e-9)));
  }

  @Example
  void aPhylogramIsToScaleAndDrawsNegativeLengthsAsZero() {
    var places = List.of(at(0, 0), at(1, 0), at(2, 0));
    AtlasLayout atlas = draw("((a:1,b:-3):2,c:4);", MultiSite.ALL, true, places);
    List<Row> measured =
        atlas.drawings().get(0).rows(Layer.TREE).stream()
            .filter(row -> Layer.TREE.value(row, Field.LENGTH) != null)
            .toList();
    double[] heights =
        measured.stream()
            .mapToDouble(row -> row.geometry().getEnvelopeInternal().getHeight())
            .toArray();
    assertThat(measured)
        .extracting(row -> Layer.TREE.number(row, Field.LENGTH))
        .containsExactly(2.0, 1.0, 0.0, 4.0, 2.0);
    for (int at = 0; at < heights.length; at++) {
      assertThat(heights[at] / heights[1])
          .isCloseTo(Layer.TREE.number(measured.get(at), Field.LENGTH), within(1e-9));
    }
    assertThat(atlas.warnings()).singleElement().asString().contains("1 negative branch length");
    assertThat(draw("((a,b),c);", MultiSite.ALL, true, places).warnings())
        .singleElement()
        .asString()
        .contains("cladogram");
  }
}
