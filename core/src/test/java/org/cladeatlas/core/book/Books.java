package org.cladeatlas.core.book;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.RandomCases;
import org.cladeatlas.core.book.draw.BookLayout;
import org.cladeatlas.core.book.fit.Press;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.PageLayout;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.FlatGround;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.Method;
import org.cladeatlas.core.paging.PagingOptions;
import org.cladeatlas.core.paging.model.BinaryTree;
import org.cladeatlas.core.paging.model.Polytomies;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/** Small random books on a flat world whose unit is the kilometre. */
public final class Books {
  public static final Paper SMALL = new Paper(100, 130);

  public static final Ground GROUND = new FlatGround(1000, 0);

  private static final Look LOOK =
      new Look(List.of("#ff0000", "#00ff00", "#0000ff"), "#888888", text -> 0.6 * text.length());

  public final Overview overview;
  public final Press press;

  public Books(
      Tree tree,
      List<Site> sites,
      Paper paper,
      Side side,
      MultiSite multiSite,
      Leaders leaders,
      boolean lengths) {
    overview = new Overview(tree, sites, Side.LEFT, multiSite, null, 1000);
    LayoutOptions options =
        new LayoutOptions(PageLayout.SLIDING, 1, lengths, false, null, true, null, leaders);
    press = new Press(overview, null, paper, side, options, LOOK, GROUND);
  }

  /** One site for each tip, anywhere in a square. */
  public static Books plain(
      Random random, int tips, int mostChildren, Paper paper, Side side, Leaders leaders) {
    List<Site> sites =
        IntStream.range(0, tips)
            .mapToObj(tip -> new Site(tip, anywhere(random), List.of()))
            .toList();
    return new Books(
        RandomCases.tree(random, tips, mostChildren),
        sites,
        paper,
        side,
        MultiSite.ALL,
        leaders,
        false);
  }

  /**
   * Some tips have no site and some several; some sites are shared, some nearly, and some far off.
   */
  public static List<Site> awkwardSites(Random random, int tips) {
    List<Site> sites = new ArrayList<>();
    for (int tip = 0; tip < tips; tip++) {
      Set<Coordinate> own = new LinkedHashSet<>();
      for (int count = tip < 2 ? 1 : new int[] {0, 1, 1, 1, 1, 1, 1, 2, 4}[random.nextInt(9)];
          count > 0;
          count--) {
        Coordinate earlier =
            sites.isEmpty() ? anywhere(random) : sites.get(random.nextInt(sites.size())).place();
        own.add(
            switch (random.nextInt(40) / 6) {
              case 0 -> earlier;
              case 1 ->
                  new Coordinate(
                      earlier.x + 9 * random.nextGaussian(), earlier.y + 9 * random.nextGaussian());
              case 2 ->
                  new Coordinate(
                      earlier.x, random.nextInt(8) == 0 ? 9000 : 1000 * random.nextDouble());
              default -> anywhere(random);
            });
      }
      for (Coordinate place : own) {
        sites.add(new Site(tip, place, List.of()));
      }
    }
    return sites;
  }

  private static Coordinate anywhere(Random random) {
    return new Coordinate(1000 * random.nextDouble(), 1000 * random.nextDouble());
  }

  public BinaryTree skeleton() {
    return Polytomies.byNearness(overview.problem().tree(), overview.problem().sites());
  }

  public Book solve(OptionalInt maxPages, Duration limit) {
    PagingOptions options = new PagingOptions(Coloring.CLADES, maxPages, false, limit, Method.AUTO);
    return BookPager.solve(overview.problem(), press, GROUND, options, Monitor.NONE);
  }

  public Book solve() {
    return solve(OptionalInt.empty(), Duration.ofHours(1));
  }

  public AtlasLayout draw(Book book) {
    return BookLayout.of(book, press, overview, GROUND, Monitor.NONE);
  }
}
