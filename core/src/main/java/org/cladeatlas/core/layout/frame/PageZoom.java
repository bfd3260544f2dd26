package org.cladeatlas.core.layout.frame;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.PageLayout;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.layout.plan.Tip;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds a page's frame and ports.
 *
 * <p>Zooming moves the edge, so the tight frame may allow no ports in the overview's order. Wider
 * frames, other positions of the sites in them and larger sheets are tried, each at a penalty. The
 * overview's own frame and ports always work.
 */
public final class PageZoom {
  private static final double WIDENING = 1.2;
  private static final double SHEET_GROWTH = 1.4;
  private static final double WIDEST = 1.3;
  private static final double SPARE_EDGE = 1.1;
  private static final double PADDING = 0.09;
  private static final double PADDING_AT_EDGE = 0.14;
  private static final double LEAST_DEPTH = 0.6;
  private static final double[] POSITIONS = {0.5, 0.25, 0.75, 0, 1};
  private static final double GROWTH_PENALTY = 3;
  private static final double OFF_CENTRE_PENALTY = 0.5;
  private static final double CROWDING_PENALTY = 1.2;
  private static final double METRES_ROUND_SEVERAL = 150_000;
  private static final double METRES_ROUND_ONE = 600_000;
  private static final double MOST_METRES_FOR_LANDMARKS = 9_000_000;
  private static final double MOST_WIDENING_FOR_LANDMARKS = 4;
  private static final double WEIGHT_WITHOUT_LEADER = 1e-6;
  private static final double SQUARE_POINTS = 40;
  private static final double MOST_MARKERS_PER_SQUARE = 4;
  private static final double MOST_GROWTH_FOR_NUMBERS = 8;
  private static final int LEADERS_WORTH_COMPARING = 1500;

  private final Overview overview;
  private final List<Tip> tips;
  private final PageLayout layout;
  private final Leaders kind;
  private final double labelSize;
  private final double gapInPoints;
  private final Envelope sites = new Envelope();
  private final Placement filtered;
  private final long crossings;
  private final boolean takesFirstFit;
  private @Nullable LeaderFans clearFans;
  private Placement best;
  private double leastPenalty = Double.POSITIVE_INFINITY;

  public PageZoom(Overview overview, List<Tip> tips, LayoutOptions options) {
    this.overview = overview;
    this.tips = tips;
    layout = options.pageLayout();
    kind = options.leaders();
    labelSize = overview.size(Measures.LARGEST_LABEL);
    double line = Measures.LINE * labelSize;
    // Without names, ports close up before the sheet grows.
    gapInPoints =
        options.minGap()
            * (overview.hasNames()
                ? line
                : Math.min(line, Measures.EDGE / SPARE_EDGE / (tips.size() + 1) / 2));
    Placement whole = overview.placement();
    tips.forEach(tip -> tip.sites().forEach(site -> include(site, whole.frame())));
    filtered =
        new Placement(
            overview.plane,
            whole.frame(),
            tips.stream().map(tip -> tip.port().x).toList(),
            whole.unit(),
            whole.labelSize());
    crossings = Tip.crossings(tips, filtered, kind);
    takesFirstFit =
        tips.stream().mapToInt(tip -> tip.anchors().size()).sum() > LEADERS_WORTH_COMPARING;
    double pitch = whole.frame().getWidth() / (whole.ports().size() + 1);
    best =
        new Placement(
            overview.plane,
            whole.frame(),
            filtered.ports(),
            overview.hasNames() ? Math.min(whole.unit(), pitch / gapInPoints) : whole.unit(),
            labelSize);
  }

  /** A range counts as far as the overview shows it. */
  private void include(Site site, Envelope whole) {
    sites.expandToInclude(overview.plane.fromMap(site.place()));
    Geometry range = site.range();
    if (range != null) {
      sites.expandToInclude(
          overview.plane.fromMap(range.getEnvelopeInternal()).intersection(whole));
    }
  }

  public Placement place(Ground ground) {
    if (layout == PageLayout.FILTERED) {
      return filtered;
    }
    if (kind == Leaders.NONE) {
      double unit = overview.hasNames() ? roomyUnit(tips, best.unit()) : best.unit();
      return new Placement(overview.plane, best.frame(), best.ports(), unit, best.labelSize());
    }
    double shortest = Math.max(Measures.EDGE, SPARE_EDGE * (tips.size() + 1) * gapInPoints);
    if (sites.isNull()) {
      Envelope whole = best.frame();
      return new Placement(
          overview.plane,
          whole,
          Overview.evenPorts(whole, tips.size()),
          whole.getWidth() / shortest,
          labelSize);
    }
    LeaderFans fans = new LeaderFans(tips, kind, 0);
    double tight = tightWidth(ground);
    double widest = Math.max(tight, WIDEST * overview.placement().frame().getWidth());
    double longest =
        !overview.hasNames()
            ? shortest
            : Math.max(shortest, SHEET_GROWTH * best.frame().getWidth() / best.unit());
    for (double edge = shortest; edge <= longest; edge *= SHEET_GROWTH) {
      for (double width = tight; width <= widest; width *= WIDENING) {
        double penalty = Math.log(width / tight) + GROWTH_PENALTY * Math.log(edge / shortest);
        if (penalty < leastPenalty) {
          tryPositions(fans, width, width / edge, penalty);
        }
      }
    }
    return best;
  }

  /**
   * The map units per point, from this many down, at which the tips' markers have room for numbers.
   */
  static double roomyUnit(List<Tip> tips, double mostUnit) {
    double unit = mostUnit;
    while (unit / SHEET_GROWTH >= mostUnit / MOST_GROWTH_FOR_NUMBERS
        && squaresTaken(tips, Measures.MARKER / 2 * unit)
            > MOST_MARKERS_PER_SQUARE * squaresTaken(tips, SQUARE_POINTS * unit)) {
      unit /= SHEET_GROWTH;
    }
    return unit;
  }

  private static long squaresTaken(List<Tip> tips, double side) {
    return tips.stream()
        .flatMap(tip -> tip.anchors().stream())
        .map(site -> List.of(Math.floor(site.x / side), Math.floor(site.y / side)))
        .distinct()
        .count();
  }

  /** The width that holds the sites, and enough land round them to tell where it is. */
  private double tightWidth(Ground ground) {
    Envelope whole = overview.placement().frame();
    Coordinate centre = sites.centre();
    double metres = ground.metresPerUnit(overview.plane.toMap(centre.x, centre.y));
    boolean lone = tips.size() == 1 || sites.maxExtent() == 0;
    double least =
        lone
            ? Math.min(whole.getWidth() / 2.5, METRES_ROUND_ONE / metres)
            : Math.min(whole.getWidth() / 4, METRES_ROUND_SEVERAL / metres);
    double deepest = overview.plane.horizontal() ? 1.1 : 1.5;
    double width =
        Math.max(
            least,
            Math.max(
                sites.getWidth() / (1 - 2 * PADDING),
                sites.getHeight() / (1 - PADDING - PADDING_AT_EDGE) / deepest));
    double most = Math.min(whole.getWidth(), MOST_METRES_FOR_LANDMARKS / metres);
    most = lone ? most : Math.min(most, MOST_WIDENING_FOR_LANDMARKS * width);
    while (width * SHEET_GROWTH <= most
        && !ground.showsLandmarks(overview.plane.toMap(frame(width, 0.5, 0.5)))) {
      width *= SHEET_GROWTH;
    }
    return width;
  }

  /** A frame with the sites at given shares of its spare room, along the edge and away from it. */
  private Envelope frame(double width, double along, double away) {
    double shallowest = overview.plane.horizontal() ? LEAST_DEPTH : LEAST_DEPTH + 0.2;
    double depth =
        Math.max(shallowest * width, sites.getHeight() / (1 - PADDING - PADDING_AT_EDGE));
    double spareWidth = width * (1 - 2 * PADDING) - sites.getWidth();
    double spareDepth = depth * (1 - PADDING - PADDING_AT_EDGE) - sites.getHeight();
    double left = sites.getMinX() - PADDING * width - along * spareWidth;
    double edge = sites.getMinY() - PADDING_AT_EDGE * depth - away * spareDepth;
    return new Envelope(left, left + width, edge, edge + depth);
  }

  private void tryPositions(LeaderFans fans, double width, double unit, double penalty) {
    clearFans = null;
    for (double along : POSITIONS) {
      for (double away : POSITIONS) {
        double total =
            penalty + OFF_CENTRE_PENALTY * (Math.abs(along - 0.5) + Math.abs(away - 0.5));
        if (total < leastPenalty) {
          tryFrame(fans, frame(width, along, away), unit, total);
        }
      }
    }
  }

  private void tryFrame(LeaderFans fans, Envelope frame, double unit, double penalty) {
    double gap = gapInPoints * unit;
    double inset = labelSize * unit;
    double from = frame.getMinX() + inset;
    double to = frame.getMaxX() - inset;
    Intervals open = fans.on(frame.getMinY(), from, to);
    if (!open.allow(gap)) {
      return;
    }
    if (clearFans == null) {
      clearFans = new LeaderFans(tips, kind, (Measures.MARKER / 2 + 1.5) * unit);
    }
    Intervals clear = clearFans.on(frame.getMinY(), from, to);
    double[] ports =
        layout == PageLayout.SLIDING ? slide(open, clear, gap) : fix(frame, open, clear, gap);
    if (ports == null) {
      return;
    }
    double crowding =
        IntStream.range(0, ports.length)
            .mapToDouble(tip -> open.shortfall(clear, tip, ports[tip]))
            .sum();
    double total = penalty + CROWDING_PENALTY * crowding / Math.sqrt(ports.length);
    Placement placement =
        new Placement(
            overview.plane, frame, Arrays.stream(ports).boxed().toList(), unit, labelSize);
    // The intervals were worked out with rounding, so the exact rule has the last word.
    if (total < leastPenalty && Tip.crossings(tips, placement, kind) <= crossings) {
      best = placement;
      leastPenalty = takesFirstFit ? 0 : total;
    }
  }

  /** A tip without a leader keeps by the one before it, or after it, and gives way to any other. */
  private double[] slide(Intervals open, Intervals clear, double gap) {
    double[] weights = new double[tips.size()];
    double[] targets = new double[tips.size()];
    List<Coordinate> followed =
        tips.stream().map(Tip::anchors).filter(own -> !own.isEmpty()).findFirst().orElseThrow();
    for (int tip = 0; tip < targets.length; tip++) {
      List<Coordinate> own = tips.get(tip).anchors();
      followed = own.isEmpty() ? followed : own;
      weights[tip] = own.isEmpty() ? WEIGHT_WITHOUT_LEADER : own.size();
      targets[tip] = followed.stream().mapToDouble(site -> site.x).average().orElseThrow();
    }
    return SlidingPorts.place(targets, weights, open.narrowedTowards(clear, gap), gap);
  }

  /** The shortest leaders, with a surcharge for grazing a marker. */
  private double @Nullable [] fix(Envelope frame, Intervals open, Intervals clear, double gap) {
    int count = overview.placement().ports().size();
    FixedPorts.Cost cost =
        (tip, port) -> {
          Coordinate at = new Coordinate(Overview.evenPort(frame, count, port), frame.getMinY());
          if (at.x <= open.low[tip] || at.x >= open.high[tip]) {
            return Double.POSITIVE_INFINITY;
          }
          double total = frame.getWidth() * open.shortfall(clear, tip, at.x);
          for (Coordinate site : tips.get(tip).anchors()) {
            total += kind.length(site, at);
          }
          return total;
        };
    int step = (int) Math.ceil(gap / (frame.getWidth() / (count + 1)));
    int[] chosen = FixedPorts.place(tips.size(), count, step, cost);
    return chosen == null
        ? null
        : Arrays.stream(chosen)
            .mapToDouble(port -> Overview.evenPort(frame, count, port))
            .toArray();
  }
}
