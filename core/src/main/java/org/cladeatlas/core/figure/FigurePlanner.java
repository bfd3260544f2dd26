package org.cladeatlas.core.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.figure.FigurePlan.Link;
import org.cladeatlas.core.figure.FigurePlan.Naming;
import org.cladeatlas.core.figure.groups.FewRuns;
import org.cladeatlas.core.figure.groups.Groups;
import org.cladeatlas.core.figure.maps.MapNotes;
import org.cladeatlas.core.figure.sheet.Arranger;
import org.cladeatlas.core.figure.sheet.Needs;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.TipNames;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.paging.Pager;
import org.cladeatlas.core.paging.Paging;
import org.cladeatlas.core.paging.PagingProblem;
import org.cladeatlas.core.text.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Decides whether a figure has leaders, names and close-ups, and where everything goes. */
public final class FigurePlanner {
  /** Beyond these the lines are a tangle, whatever their order. */
  private static final int MOST_TIPS_FOR_LEADERS = 32;

  private static final int MOST_LEADERS = 48;
  private static final double CROSSINGS_PER_TIP = 1.25;

  /** Beyond this many markers, or tips at one, numbers would hide the map. */
  private static final int MOST_NUMBERED = 60;

  private static final int MOST_AT_MARKER = 6;

  /**
   * Close-ups show more if this share of the places is merged, or of the sheet is blank, without
   * them.
   */
  private static final double MERGED = 0.2;

  private static final double BLANK = 0.06;

  /** The key's height in a first draft, in points. */
  private static final double GUESSED_KEY = 20;

  private static final int MOST_DRAFTS = 4;

  private final Brief brief;
  private final List<Integer> order;
  private final Groups groups;
  private final Monitor monitor;

  private FigurePlanner(Brief brief, Groups groups, Monitor monitor) {
    this.brief = brief;
    this.monitor = monitor;
    order =
        brief
            .options()
            .solving()
            .sequence()
            .of(brief.tree())
            .orElseGet(() -> FewRuns.order(brief.tree(), groups));
    this.groups = groups.along(order);
  }

  /** Throws an {@link InputException} that says what to leave out, if the sheet is too small. */
  public static FigurePlan plan(Brief brief, Groups groups, Monitor monitor) {
    return new FigurePlanner(brief, groups, monitor).plan();
  }

  private FigurePlan plan() {
    FigureOptions options = brief.options();
    boolean each = options.maps() == Maps.EACH;
    Leaders asked = options.leaders();
    if (asked != null && asked != Leaders.NONE) {
      return solved(required(arranged(Link.LEADER, each), each));
    }
    int tips = order.size();
    if (asked == null && !each && tips <= MOST_TIPS_FOR_LEADERS) {
      Optional<FigurePlan> classic =
          arranged(Link.LEADER, false)
              .filter(this::hasFewLeaders)
              .map(this::solved)
              .filter(plan -> plan.totalCrossings() <= CROSSINGS_PER_TIP * tips)
              .or(() -> arranged(Link.NUMBER, false).filter(this::hasRoomForNumbers));
      if (classic.isPresent()) {
        return classic.get();
      }
    }
    FigurePlan plan = required(arranged(Link.NONE, each), each);
    return options.maps() == Maps.AUTO && closeUpsShowMore(plan)
        ? arranged(Link.NONE, true)
            .filter(other -> other.naming().printed() == plan.naming().printed())
            .orElse(plan)
        : plan;
  }

  private boolean hasFewLeaders(FigurePlan plan) {
    List<Coordinate> starts = starts(plan);
    return starts.size() <= MOST_LEADERS && Set.copyOf(starts).size() > 1;
  }

  private boolean hasRoomForNumbers(FigurePlan plan) {
    List<Coordinate> starts = starts(plan);
    return plan.naming().printed()
        && plan.sheet().blank() <= BLANK
        && starts.size() <= MOST_NUMBERED
        && starts.stream()
            .allMatch(start -> Collections.frequency(starts, start) <= MOST_AT_MARKER);
  }

  private List<Coordinate> starts(FigurePlan plan) {
    return plan.anchors().stream().flatMap(List::stream).toList();
  }

  private boolean closeUpsShowMore(FigurePlan without) {
    return groups.count() > 1
        && (without.sheet().blank() > BLANK || without.pies().hidden() > MERGED);
  }

  /** In the order with the fewest crossings. The sheet does not depend on the order. */
  private FigurePlan solved(FigurePlan plan) {
    Placement placement = plan.placement();
    PagingProblem problem =
        new PagingProblem(brief.tree(), plan.anchors(), placement.ports(), placement.edge());
    Paging best = Pager.solve(problem, brief.options().solving(), monitor);
    return new FigurePlan(
        brief,
        best.order(),
        groups.along(best.order()),
        plan.naming(),
        plan.sheet(),
        plan.pies(),
        Link.LEADER,
        best.crossings(),
        best.optimal());
  }

  /**
   * With the first way to name the tips that fits, or in smaller type if that leaves less blank.
   */
  private Optional<FigurePlan> arranged(Link link, boolean closeUps) {
    List<Double> shapes =
        IntStream.range(0, closeUps ? groups.count() : 0)
            .mapToObj(
                group -> brief.whole().closeUp(brief.sites(groups, group), brief.ground()).shape())
            .toList();
    boolean mayFillBlank = !closeUps && groups.count() > 1 && brief.options().maps() == Maps.AUTO;
    FigurePlan best = null;
    for (Naming naming : TreeSide.namings(brief, link == Link.NUMBER)) {
      if (best == null
          || (!mayFillBlank
              && best.sheet().blank() > BLANK
              && naming.printed()
              && naming.size() < best.naming().size())) {
        best = arranged(naming, link, shapes).orElse(best);
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * The key says only what is drawn, and the drawing depends on the room that the key leaves. So
   * there are drafts.
   */
  private Optional<FigurePlan> arranged(Naming naming, Link link, List<Double> closeUps) {
    Needs.Tips tips =
        TreeSide.needs(
            brief,
            naming,
            link == Link.LEADER,
            brief.showsGroups(groups, link, !closeUps.isEmpty()) ? groups.count() : 1);
    double top = Arranger.RIM + (brief.title().isEmpty() ? 0 : 1.7 * brief.titleText());
    List<Legend> keys = new ArrayList<>();
    DoubleUnaryOperator keyHeight =
        width ->
            keys.stream()
                .mapToDouble(key -> brief.keyHeight().applyAsDouble(key, width))
                .max()
                .orElse(brief.options().layout().key() ? GUESSED_KEY : 0);
    Needs needs =
        new Needs(
            brief.options().width() / Measures.MM_PER_POINT,
            brief.options().height() / Measures.MM_PER_POINT,
            top,
            tips,
            brief.whole().shape(),
            closeUps,
            MapNotes.headingRoom(brief.smallText()),
            keyHeight);
    while (true) {
      monitor.checkCancelled();
      Optional<FigurePlan> plan =
          Arranger.arrange(needs)
              .map(
                  sheet ->
                      new FigurePlan(
                          brief, order, groups, naming, sheet, brief.pies(sheet), link, 0, false));
      if (plan.isEmpty() || keys.size() == MOST_DRAFTS) {
        return plan;
      }
      keys.add(FigureLayout.key(plan.get()));
      Envelope room = plan.get().sheet().key();
      if (keys.size() > 1 && keyHeight.applyAsDouble(room.getWidth()) <= room.getHeight() + 1e-6) {
        return plan;
      }
    }
  }

  private FigurePlan required(Optional<FigurePlan> plan, boolean closeUps) {
    FigureOptions options = brief.options();
    List<String> remedies = new ArrayList<>(List.of("give a larger --width or --height"));
    if (options.names() == TipNames.ALL) {
      remedies.add(
          "leave out the names with --tip-labels auto, which the book command prints all of");
    }
    if (closeUps) {
      remedies.add("leave out the close-ups with --maps one");
    }
    if (!brief.look().strips().isEmpty()) {
      remedies.add("leave out some of --traits and --bars");
    }
    if (options.layout().treeShare() != null) {
      remedies.add("lower --tree-share");
    }
    return plan.orElseThrow(
        () ->
            new InputException(
                "The figure of "
                    + Words.count(order.size(), "tip")
                    + " does not fit "
                    + Words.number(options.width())
                    + " by "
                    + Words.number(options.height())
                    + " mm. To make room, "
                    + String.join("; or ", remedies)
                    + "."));
  }
}
