package org.cladeatlas.core.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.figure.FigurePlan.Link;
import org.cladeatlas.core.figure.FigurePlan.Naming;
import org.cladeatlas.core.figure.groups.FewRuns;
import org.cladeatlas.core.figure.groups.Groups;
import org.cladeatlas.core.figure.maps.Focus;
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
import org.jspecify.annotations.Nullable;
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
  private @Nullable Map<Integer, Focus> worthCloseUps;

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
      return cleared(solved(required(arranged(Link.LEADER, each), each)));
    }
    int tips = order.size();
    if (asked == null && !each && tips <= MOST_TIPS_FOR_LEADERS) {
      Optional<FigurePlan> classic =
          arranged(Link.LEADER, false)
              .filter(this::hasFewLeaders)
              .map(this::solved)
              .filter(plan -> plan.totalCrossings() <= CROSSINGS_PER_TIP * tips)
              .map(this::cleared)
              .or(() -> arranged(Link.NUMBER, false).filter(this::hasRoomForNumbers));
      if (classic.isPresent()) {
        return classic.get();
      }
    }
    if (options.maps() == Maps.AUTO && mayHaveCloseUps()) {
      // A sheet with a guessed key is enough to judge by, and spares drawing the tree.
      Optional<FigurePlan> withCloseUps =
          arranged(Link.NONE, false, 0)
              .filter(
                  without -> without.sheet().blank() > BLANK || without.pies().hidden() > MERGED)
              .flatMap(
                  without ->
                      arranged(Link.NONE, true)
                          .filter(with -> with.naming().printed() == without.naming().printed()));
      if (withCloseUps.isPresent()) {
        return withCloseUps.get();
      }
    }
    return required(arranged(Link.NONE, each), each);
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

  private boolean mayHaveCloseUps() {
    return groups.count() > 1 && !worthCloseUps().isEmpty();
  }

  private Map<Integer, Focus> worthCloseUps() {
    if (worthCloseUps == null) {
      worthCloseUps = brief.closeUps(groups);
    }
    return worthCloseUps;
  }

  /**
   * With its leaders clear of other markers, if they are few enough to be followed. That may cost a
   * crossing, unless the user asked for leaders, and so for the fewest.
   */
  private FigurePlan cleared(FigurePlan solved) {
    if (!hasFewLeaders(solved)) {
      return solved;
    }
    FigurePlan clear =
        ClearLeaders.of(solved, brief.options().solving().sequence().of(brief.tree()).isEmpty());
    FigurePlan fewest = clear.brief().whole().equals(brief.whole()) ? solved : solved(clear);
    boolean more = clear.totalCrossings() > fewest.totalCrossings();
    return more && brief.options().leaders() != null
        ? fewest
        : clear.inOrder(clear.order(), clear.totalCrossings(), fewest.proven() && !more);
  }

  /** In the order with the fewest crossings. The sheet does not depend on the order. */
  private FigurePlan solved(FigurePlan plan) {
    Placement placement = plan.placement();
    PagingProblem problem =
        new PagingProblem(brief.tree(), plan.anchors(), placement.ports(), placement.edge());
    Paging best = Pager.solve(problem, brief.options().solving(), monitor);
    return plan.inOrder(best.order(), best.crossings(), best.optimal());
  }

  /**
   * With the first way to name the tips that fits, or in smaller type if that leaves less blank.
   */
  private Optional<FigurePlan> arranged(Link link, boolean closeUps) {
    return arranged(link, closeUps, MOST_DRAFTS);
  }

  private Optional<FigurePlan> arranged(Link link, boolean closeUps, int drafts) {
    Map<Integer, Focus> shown = closeUps ? worthCloseUps() : Map.of();
    boolean mayFillBlank = !closeUps && brief.options().maps() == Maps.AUTO && mayHaveCloseUps();
    FigurePlan best = null;
    for (Naming naming : TreeSide.namings(brief, link == Link.NUMBER)) {
      if (best == null
          || (!mayFillBlank
              && best.sheet().blank() > BLANK
              && naming.printed()
              && naming.size() < best.naming().size())) {
        best = arranged(naming, link, shown, drafts).orElse(best);
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * The key says only what is drawn, and the drawing depends on the room that the key leaves. So
   * there are drafts.
   */
  private Optional<FigurePlan> arranged(
      Naming naming, Link link, Map<Integer, Focus> closeUps, int drafts) {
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
            closeUps.values().stream().map(Focus::shape).toList(),
            MapNotes.headingRoom(brief.smallText()),
            keyHeight);
    while (true) {
      monitor.checkCancelled();
      Optional<FigurePlan> plan =
          Arranger.arrange(needs)
              .map(
                  sheet ->
                      new FigurePlan(
                          brief,
                          order,
                          groups,
                          naming,
                          sheet,
                          List.copyOf(closeUps.keySet()),
                          brief.pies(sheet),
                          link,
                          0,
                          false));
      if (plan.isEmpty() || keys.size() == drafts) {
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
