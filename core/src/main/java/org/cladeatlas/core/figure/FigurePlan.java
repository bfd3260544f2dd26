package org.cladeatlas.core.figure;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cladeatlas.core.CrossingCount;
import org.cladeatlas.core.figure.groups.Groups;
import org.cladeatlas.core.figure.groups.Spread;
import org.cladeatlas.core.figure.maps.Arrows;
import org.cladeatlas.core.figure.maps.Focus;
import org.cladeatlas.core.figure.maps.Pies;
import org.cladeatlas.core.figure.maps.Window;
import org.cladeatlas.core.figure.sheet.Arrangement;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.paging.Paging;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * All that is settled about a figure before its rows are made.
 *
 * @param order the tip at each rank
 * @param groups numbered along that order
 * @param closeUps the groups, from 0, that have one on the sheet
 * @param proven whether no order has fewer crossings
 */
public record FigurePlan(
    Brief brief,
    List<Integer> order,
    Groups groups,
    Naming naming,
    Arrangement sheet,
    List<Integer> closeUps,
    Pies pies,
    Link link,
    long totalCrossings,
    boolean proven) {

  /** What leads from a tip to its sites, besides its colour. */
  public enum Link {
    NONE,
    NUMBER,
    LEADER
  }

  /**
   * How the tips are named.
   *
   * @param size in points
   * @param initials what those in the names stand for; may be empty
   */
  public record Naming(Look look, double size, String initials) {
    public boolean printed() {
      return look.names().printed();
    }
  }

  /** The groups as pages. A choice by geography is never proven. */
  public Paging paging() {
    boolean settled = groups.column() != null || groups.count() == 1;
    List<Integer> pageOf = groups.ofTip().stream().map(group -> group + 1).toList();
    return new Paging(
        order, pageOf, groups.count(), crossings(), proven && settled, 1, List.of(), List.of());
  }

  FigurePlan inOrder(List<Integer> other, long crossings, boolean fewest) {
    return new FigurePlan(
        brief, other, groups.along(other), naming, sheet, closeUps, pies, link, crossings, fewest);
  }

  /** Those between leaders of one group. */
  long crossings() {
    if (totalCrossings == 0) {
      return 0;
    }
    Placement placement = placement();
    List<List<Coordinate>> anchors = anchors();
    return IntStream.range(0, groups.count())
        .mapToLong(
            group ->
                CrossingCount.of(
                    brief.options().layout().leaders(),
                    order.stream()
                        .map(
                            tip ->
                                groups.ofTip().get(tip) == group
                                    ? anchors.get(tip)
                                    : List.<Coordinate>of())
                        .toList(),
                    placement.ports(),
                    placement.edge()))
        .sum();
  }

  /** The share of the tips' spread that lies between the groups. */
  public double explained() {
    return groups.explained(Spread.ofSites(brief.overview().sites()));
  }

  public boolean leaders() {
    return link == Link.LEADER;
  }

  boolean showsGroups() {
    return brief.showsGroups(groups, link, hasCloseUps());
  }

  public boolean hasCloseUps() {
    return !closeUps.isEmpty();
  }

  /** The same on another frame, with leaders whose crossings are yet to be counted. */
  FigurePlan framed(Focus focus) {
    Brief other = brief.framed(focus);
    return new FigurePlan(
        other, order, groups, naming, sheet, closeUps, other.pies(sheet), link, 0, false);
  }

  Window window() {
    return brief.whole().in(sheet.map());
  }

  double pitch() {
    return sheet.tips().getHeight() / order.size();
  }

  /** The tips' places along the map's left edge, which they may outrun. */
  Placement placement() {
    Window window = window();
    Envelope tips = sheet.tips();
    Envelope beside =
        new Envelope(sheet.map().getMinX(), sheet.map().getMaxX(), tips.getMinY(), tips.getMaxY());
    Envelope frame = Window.PLANE.fromMap(window.onMap(beside));
    List<Double> ports =
        IntStream.range(0, order.size())
            .mapToObj(rank -> frame.getMinX() + (rank + 0.5) * pitch() * window.unit())
            .toList();
    return new Placement(Window.PLANE, frame, ports, window.unit(), naming.size, tips.getWidth());
  }

  /**
   * By tip, where its leaders start in the edge plane: at markers, or at the arrows for far sites.
   */
  List<List<Coordinate>> anchors() {
    Window window = window();
    Function<Coordinate, Coordinate> start =
        anchor -> {
          Coordinate place = Window.PLANE.toMap(anchor.x, anchor.y);
          return Window.PLANE.fromMap(
              window.shows(place)
                  ? pies.markerOf().getOrDefault(place, place)
                  : window.towards(place, Arrows.TAIL));
        };
    return brief.overview().anchors().stream()
        .map(
            own ->
                link != Link.NONE
                    ? own.stream().map(start).distinct().toList()
                    : List.<Coordinate>of())
        .toList();
  }
}
