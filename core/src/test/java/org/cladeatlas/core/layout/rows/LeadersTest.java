package org.cladeatlas.core.layout.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.RandomCases;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.PageLayout;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.FlatGround;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.Method;
import org.cladeatlas.core.paging.Pager;
import org.cladeatlas.core.paging.PagingOptions;
import org.cladeatlas.core.paging.TipOrder;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Elbows, numbers and tips without a site, as the rows show them. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class LeadersTest {
  private static final Look LOOK =
      new Look(List.of("#ff0000", "#00ff00", "#0000ff"), "#888888", text -> 0.6 * text.length());

  private static AtlasLayout draw(
      Random random, List<List<Coordinate>> places, Leaders kind, PageLayout layout) {
    List<Site> sites = new ArrayList<>();
    IntStream.range(0, places.size())
        .forEach(
            tip -> places.get(tip).forEach(place -> sites.add(new Site(tip, place, List.of()))));
    Side side = List.of(Side.TOP, Side.BOTTOM, Side.LEFT, Side.RIGHT).get(random.nextInt(4));
    Overview overview =
        new Overview(
            RandomCases.tree(random, places.size(), 4), sites, side, MultiSite.ALL, null, 300_000);
    OptionalInt budget = random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(2);
    PagingOptions paging =
        new PagingOptions(
            Coloring.CLADES,
            budget,
            false,
            Duration.ofMinutes(5),
            Method.AUTO,
            TipOrder.PAGES,
            kind);
    return AtlasLayout.of(
        overview,
        Pager.solve(overview.problem(), paging, Monitor.NONE),
        new LayoutOptions(layout, 1, false, false, null, true, null, kind),
        LOOK,
        new FlatGround(300_000, Double.POSITIVE_INFINITY),
        Monitor.NONE);
  }

  @Property(tries = 400, seed = "1")
  void noPageGainsACrossing(@ForAll long seed, @ForAll PageLayout layout, @ForAll boolean elbows) {
    Random random = new Random(seed);
    var places =
        RandomCases.withGaps(random, RandomCases.sites(random, 2 + random.nextInt(14), false));
    AtlasLayout atlas = draw(random, places, elbows ? Leaders.ELBOW : Leaders.STRAIGHT, layout);
    assertThat(atlas.overview().rows(Layer.LEADERS))
        .hasSize(places.stream().mapToInt(List::size).sum());
    assertThat(atlas.pages().stream().flatMap(page -> page.rows(Layer.LABELS).stream()))
        .hasSameSizeAs(places);
    for (Drawing page : atlas.pages()) {
      assertThat(crossings(page, page.number()))
          .isEqualTo(
              (long) Layer.DRAWINGS.number(page.rows(Layer.DRAWINGS).get(0), Field.CROSSINGS))
          .isLessThanOrEqualTo(crossings(atlas.overview(), page.number()));
      assertThat(
              page.rows(Layer.LABELS).stream()
                  .map(label -> page.plane().fromMap(label.geometry().getCoordinate()).x))
          .isSorted()
          .doesNotHaveDuplicates();
      for (Row leader : elbows ? page.rows(Layer.LEADERS) : List.<Row>of()) {
        List<Coordinate> corners =
            Stream.of(leader.geometry().getCoordinates()).map(page.plane()::fromMap).toList();
        assertThat(corners)
            .hasSize(3)
            .element(1)
            .isEqualTo(new Coordinate(corners.get(2).x, corners.get(0).y));
      }
    }
  }

  private static long crossings(Drawing drawing, int page) {
    List<Row> leaders =
        drawing.rows(Layer.LEADERS).stream()
            .filter(row -> Layer.LEADERS.number(row, Field.PAGE) == page)
            .toList();
    long twice = 0;
    for (Row one : leaders) {
      twice +=
          leaders.stream()
              .filter(
                  other ->
                      !Layer.LEADERS
                          .text(one, Field.TIP)
                          .equals(Layer.LEADERS.text(other, Field.TIP)))
              .filter(
                  other ->
                      RandomCases.meet(
                          one.geometry().getCoordinates(), other.geometry().getCoordinates()))
              .count();
    }
    return twice / 2;
  }

  @Property(tries = 20, seed = "2")
  void eachTipsNumberStandsClearOnTheMap(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<Coordinate>> places = new ArrayList<>();
    while (places.size() < 100) {
      double spread = places.size() % 3 == 0 ? 10 : 1;
      Coordinate fresh =
          new Coordinate(spread * random.nextGaussian(), spread * random.nextGaussian());
      places.add(places.size() % 5 == 4 ? places.get(random.nextInt(4)) : List.of(fresh));
    }
    AtlasLayout atlas =
        draw(random, RandomCases.withGaps(random, places), Leaders.NONE, PageLayout.SLIDING);
    assertThat(atlas.pages()).hasSize(1);
    for (Drawing drawing : atlas.drawings()) {
      assertThat(drawing.rows(Layer.LEADERS)).isEmpty();
      List<Envelope> taken = new ArrayList<>();
      List<Integer> shown = new ArrayList<>();
      for (Row note : drawing.rows(Layer.NOTES)) {
        Envelope box = boxOf(note);
        assertThat(Layer.NOTES.text(note, Field.KIND)).isEqualTo(Kind.NUMBER.value());
        assertThat(drawing.frame().covers(box)).isTrue();
        assertThat(taken).noneMatch(box::intersects);
        assertThat(drawing.rows(Layer.SITES))
            .allMatch(
                site ->
                    box.distance(site.geometry().getEnvelopeInternal())
                        >= Layer.SITES.number(site, Field.SIZE) / 2);
        taken.add(box);
        shown.addAll(numbersIn(Layer.NOTES.text(note, Field.TEXT)));
      }
      assertThat(shown)
          .containsExactlyInAnyOrderElementsOf(
              drawing.rows(Layer.SITES).stream()
                  .map(site -> numberOfTipAt(drawing, site))
                  .toList());
    }
  }

  @Property(tries = 30, seed = "3")
  void aLoneMarkerHasItsOwnTipsNumbersRightBesideIt(@ForAll long seed) {
    Random random = new Random(seed);
    Drawing drawing =
        draw(random, RandomCases.sites(random, 5, false), Leaders.NONE, PageLayout.SLIDING)
            .overview();
    assertThat(drawing.rows(Layer.SHAPES)).isEmpty();
    for (Row site : drawing.rows(Layer.SITES)) {
      Row nearest =
          Collections.min(
              drawing.rows(Layer.NOTES),
              Comparator.comparingDouble(note -> note.geometry().distance(site.geometry())));
      assertThat(numbersIn(Layer.NOTES.text(nearest, Field.TEXT)))
          .contains(numberOfTipAt(drawing, site));
    }
  }

  @Example
  void runsBecomeRangesAndLongListsAreBroken() {
    SortedSet<Integer> numbers = new TreeSet<>(List.of(1, 3, 4, 5, 6, 7, 10, 11, 20, 22, 24));
    assertThat(NumberRows.lines(numbers)).containsExactly("1,3-7,10,11,20,", "22,24");
  }

  private static Envelope boxOf(Row note) {
    double size = Layer.NOTES.number(note, Field.SIZE);
    Envelope box = note.geometry().getEnvelopeInternal();
    box.expandBy(
        LOOK.textWidth().applyAsDouble(Layer.NOTES.text(note, Field.TEXT)) * size / 2, 0.58 * size);
    return box;
  }

  private static int numberOfTipAt(Drawing drawing, Row site) {
    return drawing.rows(Layer.LABELS).stream()
        .filter(
            label -> Layer.LABELS.text(label, Field.TIP).equals(Layer.SITES.text(site, Field.TIP)))
        .map(label -> Integer.valueOf(Layer.LABELS.text(label, Field.TEXT).replaceAll("\\D.*", "")))
        .findFirst()
        .orElseThrow();
  }

  private static List<Integer> numbersIn(String text) {
    return Stream.of(text.split(",", 0))
        .flatMap(
            part ->
                IntStream.rangeClosed(
                        Integer.parseInt(part.replaceAll("-.*", "")),
                        Integer.parseInt(part.replaceAll(".*-", "")))
                    .boxed())
        .toList();
  }
}
