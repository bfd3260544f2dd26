package org.cladeatlas.core.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.RandomCases;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.Sheets;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.Method;
import org.cladeatlas.core.paging.Paging;
import org.cladeatlas.core.paging.PagingOptions;
import org.cladeatlas.core.paging.PagingProblem;
import org.cladeatlas.core.paging.TipOrder;
import org.cladeatlas.core.paging.TipSequence;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What a book promises its reader, checked on the rows that are written. */
class BookTest {
  private static final Duration AMPLE = Duration.ofHours(1);

  private static Books awkward(Random random, int tips, Leaders leaders) {
    return new Books(
        RandomCases.tree(random, tips, random.nextInt(3) == 0 ? 9 : 2),
        Books.awkwardSites(random, tips),
        random.nextBoolean() ? Books.SMALL : Paper.A4,
        List.of(Side.values()).get(random.nextInt(5)),
        random.nextInt(4) == 0 ? MultiSite.CENTRAL : MultiSite.ALL,
        leaders,
        random.nextInt(4) == 0);
  }

  @Property(tries = 24, seed = "21")
  void aGivenOrderIsKeptThroughAllPages(@ForAll long seed, @ForAll boolean ladder) {
    Random random = new Random(seed);
    Books books = awkward(random, 2 + random.nextInt(30), Leaders.STRAIGHT);
    TipSequence sequence = ladder ? TipSequence.LADDER : TipSequence.FILE;
    PagingProblem problem = books.overview.problem();
    boolean limited = random.nextInt(3) == 0;
    PagingOptions options =
        new PagingOptions(
            Coloring.CLADES,
            limited ? OptionalInt.of(4) : OptionalInt.empty(),
            false,
            AMPLE,
            Method.AUTO,
            TipOrder.PAGES,
            Leaders.STRAIGHT,
            sequence);
    Paging paging =
        BookPager.solve(problem, books.press, Books.GROUND, options, Monitor.NONE).paging();
    assertThat(paging.order()).isEqualTo(sequence.of(problem.tree()).orElseThrow());
    assertThat(limited || paging.crossings() == 0).isTrue();
  }

  @Property(tries = 80, seed = "1")
  void everyLineCanBeFollowedAndEveryPointerLeadsOn(@ForAll long seed, @ForAll Leaders leaders) {
    Random random = new Random(seed);
    Books books = awkward(random, 2 + random.nextInt(30), leaders);
    Book book = books.solve(OptionalInt.empty(), random.nextInt(5) == 0 ? Duration.ZERO : AMPLE);
    AtlasLayout atlas = books.draw(book);

    assertThat(book.paging().crossings()).isZero();
    assertThat(book.paging().lowerBound()).isBetween(1L, (long) book.pages().size());
    assertThat(book.paging().optimal())
        .isEqualTo(book.paging().lowerBound() == book.pages().size());
    assertWhole(atlas, book, books);
    atlas.pages().forEach(page -> assertClear(page, leaders));
  }

  @Property(tries = 15, seed = "2")
  void aLimitOnThePagesIsKeptAndItsCrossingsAreCounted(@ForAll long seed) {
    Random random = new Random(seed);
    Books books =
        Books.plain(random, 12 + random.nextInt(20), 4, Paper.A4, Side.BEST, Leaders.STRAIGHT);
    int limit = 1 + random.nextInt(2);
    Book book = books.solve(OptionalInt.of(limit), random.nextInt(5) == 0 ? Duration.ZERO : AMPLE);
    AtlasLayout atlas = books.draw(book);

    assertThat(book.pages().size()).isBetween(book.paging().crossings() > 0 ? limit : 1, limit);
    assertWhole(atlas, book, books);
    assertThat(atlas.pages().stream().mapToLong(BookTest::crossings).sum())
        .isEqualTo(book.paging().crossings());
    assertThat(book.paging().optimal() && book.paging().crossings() > 0).isFalse();
  }

  /** Clades that each keep to a patch, so that few pages would hide many places in one marker. */
  @Property(tries = 3, seed = "3")
  void fewLeadersAreLongOrBlurred(@ForAll long seed) {
    Random random = new Random(seed);
    Tree tree = RandomCases.tree(random, 90, 2);
    Coordinate[] places = new Coordinate[tree.nodeCount()];
    List<Site> sites = new ArrayList<>();
    for (int node = 0; node < places.length; node++) {
      Coordinate above = node == 0 ? new Coordinate() : places[tree.parent(node)];
      double step = 15 * tree.tipCount(node) * Math.exp(random.nextGaussian());
      places[node] =
          new Coordinate(
              above.x + step * random.nextGaussian(), above.y + step * random.nextGaussian());
      if (tree.isTip(node)) {
        sites.add(new Site(tree.firstTip(node), places[node], List.of()));
      }
    }
    Books books =
        new Books(tree, sites, Paper.A4, Side.BEST, MultiSite.ALL, Leaders.STRAIGHT, false);
    int tooLong = 0;
    int blurred = 0;
    for (Drawing page : books.draw(books.solve()).pages()) {
      for (Row leader : page.rows(Layer.LEADERS)) {
        tooLong += mm(page, leader.geometry().getLength()) > 110 ? 1 : 0;
      }
      blurred +=
          (int) numbers(page, Layer.SITES, Field.SHARED).stream().filter(tips -> tips > 1).count();
    }
    assertThat(tooLong).isLessThan(sites.size() / 5);
    assertThat(blurred).isLessThan(sites.size() / 5);
  }

  @Test
  void twoNearPlacesKeepAMarkerEachWhichStillCoversIt() {
    List<Site> sites =
        List.of(
            new Site(0, new Coordinate(0, 0), List.of()),
            new Site(1, new Coordinate(0, 1000), List.of()),
            new Site(2, new Coordinate(0, 1009), List.of()));
    Books books =
        new Books(
            TreeFiles.parse("(a,(b,c));"),
            sites,
            Paper.A4,
            Side.LEFT,
            MultiSite.ALL,
            Leaders.STRAIGHT,
            false);
    Drawing page = books.draw(books.solve()).pages().get(0);
    assertThat(mm(page, 9)).isLessThan(2.9);
    assertThat(numbers(page, Layer.SITES, Field.SHARED)).containsExactly(1, 1, 1);
    for (Row marker : page.rows(Layer.SITES)) {
      Coordinate place = sites.get(Layer.SITES.text(marker, Field.TIP).charAt(0) - 'a').place();
      assertThat(marker.geometry().getCoordinate().distance(place))
          .isLessThan(Layer.SITES.number(marker, Field.SIZE) / 2);
    }
  }

  @Test
  void aFarOutlierDoesNotShrinkAllTheOthersIntoOneMarker() {
    Random random = new Random(1);
    List<Site> sites =
        new ArrayList<>(List.of(new Site(0, new Coordinate(15_000, -9000), List.of())));
    IntStream.range(1, 30)
        .forEach(
            tip ->
                sites.add(
                    new Site(
                        tip,
                        new Coordinate(99 * random.nextDouble(), 99 * random.nextDouble()),
                        List.of())));
    Books books =
        new Books(
            RandomCases.tree(random, 30, 2),
            sites,
            Paper.A4,
            Side.BEST,
            MultiSite.ALL,
            Leaders.STRAIGHT,
            false);
    assertThat(books.draw(books.solve()).pages())
        .hasSizeGreaterThan(1)
        .allMatch(page -> Collections.max(numbers(page, Layer.SITES, Field.SHARED)) <= 6);
  }

  @Test
  void aLongLadderHasAnIndexOfSeveralSheets() {
    int tips = 1600;
    String newick =
        "(".repeat(tips - 1)
            + "t0"
            + IntStream.range(1, tips)
                .mapToObj(tip -> ",t" + tip + ")")
                .collect(Collectors.joining());
    Random random = new Random(1);
    List<Site> sites =
        IntStream.range(0, tips)
            .mapToObj(
                tip ->
                    new Site(
                        tip,
                        new Coordinate(999 * random.nextDouble(), 999 * random.nextDouble()),
                        List.of()))
            .toList();
    Books books =
        new Books(
            TreeFiles.parse(newick),
            sites,
            Paper.A4,
            Side.BEST,
            MultiSite.ALL,
            Leaders.STRAIGHT,
            false);
    Book book = books.solve(OptionalInt.empty(), Duration.ZERO);
    AtlasLayout atlas = books.draw(book);

    assertWhole(atlas, book, books);
    assertThat(book.paging().notes()).singleElement().asString().contains("--time-limit");
    assertThat(atlas.overview().sheets()).hasSizeGreaterThan(1);
    for (Row entry : atlas.overview().rows(Layer.POINTERS)) {
      assertThat(atlas.overview().sheets())
          .filteredOn(sheet -> sheet.covers(entry.geometry().getCoordinate()))
          .hasSize(1);
    }
  }

  private static List<Integer> numbers(Drawing drawing, Layer layer, Field field) {
    return drawing.rows(layer).stream().map(row -> (int) layer.number(row, field)).toList();
  }

  /** Each tip once, pages in preorder, pointers that add up, and everything on the paper. */
  private static void assertWhole(AtlasLayout atlas, Book book, Books books) {
    assertThat(atlas.pages().stream().flatMap(page -> page.order().stream()).sorted())
        .containsExactlyElementsOf(IntStream.range(0, atlas.tree().tipCount()).boxed().toList());
    assertThat(numbers(atlas.overview(), Layer.POINTERS, Field.TARGET))
        .containsExactlyElementsOf(book.pages().stream().map(Book.Page::number).toList());
    assertThat(book.pages()).extracting(Book.Page::firstRank).isSorted();
    for (Book.Page page : book.pages()) {
      Drawing drawing = atlas.drawings().get(page.number());
      List<Book.Page> below =
          book.pages().stream().filter(each -> each.origin() == page.number()).toList();
      assertThat(drawing.order()).isNotEmpty().isSorted();
      assertThat(page.origin()).isLessThan(page.number());
      assertThat(numbers(drawing, Layer.POINTERS, Field.TARGET))
          .isEqualTo(below.stream().map(Book.Page::number).toList());
      assertThat(
              numbers(drawing, Layer.POINTERS, Field.TIPS).stream()
                  .reduce(drawing.order().size(), Integer::sum))
          .isEqualTo(page.cladeTips());
      assertThat(page.setting().placement().ports()).isSorted();
      for (Row site : drawing.rows(Layer.SITES)) {
        double nearest =
            atlas.overview().rows(Layer.SITES).stream()
                .filter(
                    each ->
                        Layer.SITES.text(each, Field.TIP).equals(Layer.SITES.text(site, Field.TIP)))
                .mapToDouble(each -> each.geometry().distance(site.geometry()))
                .min()
                .orElseThrow();
        assertThat(mm(drawing, nearest)).isLessThan(3);
        assertThat(drawing.frame().covers(site.geometry().getCoordinate())).isTrue();
      }
    }
    Paper paper = books.press.paper;
    for (Drawing drawing : atlas.drawings()) {
      for (Envelope sheet : drawing.sheets()) {
        boolean turned = Sheets.isTurned(paper, mm(drawing, sheet.getWidth()));
        assertThat(mm(drawing, sheet.getWidth()) / Sheets.bodyWidth(paper, turned))
            .isBetween(0.99, 1.001);
        assertThat(mm(drawing, sheet.getHeight()) / Sheets.bodyHeight(paper, turned))
            .isBetween(0.99, 1.001);
      }
    }
  }

  private static double mm(Drawing drawing, double units) {
    return units / drawing.unit() * Measures.MM_PER_POINT;
  }

  private static long crossings(Drawing page) {
    List<Row> leaders = page.rows(Layer.LEADERS);
    long count = 0;
    for (int one = 0; one < leaders.size(); one++) {
      for (Row other : leaders.subList(0, one)) {
        Geometry line = leaders.get(one).geometry();
        boolean related =
            Layer.LEADERS
                    .text(other, Field.TIP)
                    .equals(Layer.LEADERS.text(leaders.get(one), Field.TIP))
                || line.getCoordinate().equals(other.geometry().getCoordinate());
        count += !related && line.intersects(other.geometry()) ? 1 : 0;
      }
    }
    return count;
  }

  private static void assertClear(Drawing page, Leaders kind) {
    assertThat(crossings(page)).isZero();
    List<Row> leaders = page.rows(Layer.LEADERS);
    List<Row> markers =
        page.rows(Layer.SITES).stream()
            .filter(
                site ->
                    leaders.stream()
                        .anyMatch(
                            leader ->
                                leader
                                        .geometry()
                                        .getCoordinate()
                                        .equals(site.geometry().getCoordinate())
                                    && sameTip(leader, site)))
            .toList();
    for (Row marker : markers) {
      double radius = Layer.SITES.number(marker, Field.SIZE) / 2;
      assertThat(mm(page, radius)).isGreaterThanOrEqualTo(0.9);
      for (Row other : markers) {
        double apart = other.geometry().distance(marker.geometry());
        assertThat(apart == 0 || apart > radius + Layer.SITES.number(other, Field.SIZE) / 2)
            .isTrue();
      }
      for (Row leader : leaders) {
        boolean own =
            markers.stream()
                .anyMatch(
                    each ->
                        sameTip(leader, each) && each.geometry().equalsExact(marker.geometry()));
        assertThat(own || mm(page, leader.geometry().distance(marker.geometry()) - radius) > 0.75)
            .isTrue();
      }
    }
    for (Row leader : kind == Leaders.STRAIGHT ? leaders : List.<Row>of()) {
      Envelope span = page.plane().fromMap(leader.geometry().getEnvelopeInternal());
      assertThat(Math.toDegrees(Math.atan2(span.getWidth(), span.getHeight()))).isLessThan(61);
    }
    assertThat(page.rows(Layer.LABELS))
        .allMatch(label -> Layer.LABELS.number(label, Field.SIZE) / page.unit() > 6.999);
  }

  private static boolean sameTip(Row leader, Row site) {
    return Layer.LEADERS.text(leader, Field.TIP).equals(Layer.SITES.text(site, Field.TIP));
  }
}
