package org.cladeatlas.options;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.Method;
import org.cladeatlas.core.paging.PagingOptions;
import org.cladeatlas.core.paging.TipOrder;
import org.cladeatlas.core.paging.TipSequence;

/** What is asked of the solvers. */
public final class PagingGroup {
  public static final Group GROUP = new Group("Pages");

  public static final Option<Integer> MAX_PAGES =
      GROUP.add(
          Option.of(
                  "max-pages",
                  Type.INTEGER.shownAs("B"),
                  "At most this many pages, with the fewest crossings",
                  "At most B pages, with the fewest crossings. Without it: the fewest pages with none.")
              .atLeast(1)
              .onlyFor(Product.MAP, Product.BOOK)
              .common());
  public static final Option<Side> SIDE =
      GROUP.add(
          Option.of(
                  "side",
                  Type.choice(Side.class),
                  "The tree's edge",
                  "The edge of the map at which the tree stands.")
              .byDefault(Side.TOP, Side.BEST)
              .inFigure(Side.LEFT)
              .onlyFor(Product.MAP, Product.BOOK)
              .common());
  public static final Option<TipOrder> ORDER =
      GROUP.add(
          Option.of(
                  "order",
                  Type.choice(TipOrder.class),
                  "Order the tips for the fewest",
                  "Order the tips for the fewest pages, or for the fewest crossings in the overview.")
              .byDefault(TipOrder.PAGES)
              .onlyFor(Product.MAP)
              .common());
  public static final Option<TipSequence> TIP_ORDER =
      GROUP.add(
          Option.of(
                  "tip-order",
                  Type.choice(TipSequence.class),
                  "Order of the tips",
                  "Turn the forks to suit the map, keep the file's order, or ladderise.")
              .byDefault(TipSequence.BEST));

  public static final Option<Paper> PAPER =
      GROUP.add(
          Option.of(
                  "paper",
                  Type.of(Type.Kind.TEXT, String.class, "a4|a3|letter|WxH", Paper::parse),
                  "Paper: a4, a3, letter, or WxH in mm",
                  "The size of every sheet; WxH is in mm.")
              .byDefault(Paper.A4)
              .onlyFor(Product.BOOK)
              .common());
  public static final Option<Leaders> LEADERS =
      GROUP.add(
          Option.of(
                  "leaders",
                  Type.choice(Leaders.class),
                  "Leaders",
                  "Join a site to its tip by a straight line, by one with a right angle, or by a matching number. A figure has lines where they work, and with none only its colours.")
              .byDefault(Leaders.STRAIGHT)
              .inFigure(null));
  public static final Option<Coloring> COLORING =
      GROUP.add(
          Option.of(
                  "coloring",
                  Type.choice(Coloring.class),
                  "A page is one clade, or free to be any tips",
                  "Each page is one clade, or any set of tips.")
              .byDefault(Coloring.CLADES)
              .onlyFor(Product.MAP));
  public static final Option<MultiSite> MULTI_SITE =
      GROUP.add(
          Option.of(
                  "multi-site",
                  Type.choice(MultiSite.class),
                  "Sites of a tip that get a leader",
                  "A leader to each site of a tip, or only to its most central one.")
              .byDefault(MultiSite.ALL));
  public static final Option<Boolean> TRADEOFF =
      GROUP.add(
          Option.flag(
                  "tradeoff",
                  "Report the crossings for each number of pages",
                  "Also report the fewest crossings for 1, 2, 3... pages.")
              .onlyFor(Product.MAP));
  public static final Option<Double> TIME_LIMIT =
      GROUP.add(
          Option.of(
                  "time-limit",
                  Type.NUMBER.shownAs("S"),
                  "Seconds for solving",
                  "Seconds for all solving, after which the best found is used.")
              .byDefault(30.0)
              .atLeast(0));
  public static final Option<Method> METHOD =
      GROUP.add(
          Option.of(
                  "method",
                  Type.choice(Method.class),
                  "Solver",
                  "The fastest exact method, or one of the paper's.")
              .byDefault(Method.AUTO)
              .onlyFor(Product.MAP));

  /** Those that make sense for a bare instance, which has its edge and one site a tip. */
  public static final List<Option<?>> OF_INSTANCES =
      List.of(ORDER, LEADERS, COLORING, MAX_PAGES, TRADEOFF, TIME_LIMIT, METHOD);

  private PagingGroup() {}

  /** The kind of line, or none for numbers. A figure has no numbers, and may draw no lines. */
  public static Leaders leaders(Settings settings) {
    Leaders given = settings.find(LEADERS);
    boolean unused = given == Leaders.NONE && settings.product() == Product.FIGURE;
    return given == null || unused ? Leaders.STRAIGHT : given;
  }

  public static PagingOptions paging(Settings settings) {
    Integer pages = settings.find(MAX_PAGES);
    return new PagingOptions(
        settings.get(COLORING),
        pages == null ? OptionalInt.empty() : OptionalInt.of(pages),
        settings.get(TRADEOFF),
        Duration.ofNanos((long) (settings.get(TIME_LIMIT) * 1e9)),
        settings.get(METHOD),
        settings.get(ORDER),
        leaders(settings),
        settings.get(TIP_ORDER));
  }
}
