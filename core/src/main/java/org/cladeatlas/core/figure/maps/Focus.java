package org.cladeatlas.core.figure.maps;

import java.util.List;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.plan.Site;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * What a map has to show, before its size is known.
 *
 * @param exact whether the box is the user's own frame, which gets no margin
 * @param hasFarSites whether its margin must hold arrows
 */
public record Focus(Envelope box, boolean exact, boolean hasFarSites) {
  private static final double METRES_ROUND_ONE_PLACE = 1_000_000;
  private static final double FLATTEST = 0.5;
  private static final double TALLEST = 1.8;

  /** In points, and as a share of the frame's shorter side. */
  private static final double MARGIN = 6;

  private static final double MARGIN_SHARE = 0.055;
  private static final double ARROW_MARGIN = 7;

  /** A close-up of one place shows this share of the whole map, and none is blank below that. */
  private static final double ROUND_ONE_PLACE = 0.12;

  /** A marker's width as a share of a close-up's. */
  private static final double ONE_MARKER = 0.04;

  /** On the near ones among all sites, or on the user's frame. */
  public static Focus ofWhole(
      List<Site> sites, List<Site> near, @Nullable Envelope extent, Ground ground) {
    if (extent != null) {
      return new Focus(extent, true, false);
    }
    Focus focus = on(sites, near);
    if (focus.box.maxExtent() == 0) {
      focus.box.expandBy(METRES_ROUND_ONE_PLACE / 2 / ground.metresPerUnit(focus.box.centre()));
    }
    return focus;
  }

  /**
   * On some of the sites of this one. Those that are far from it stay so, unless there are no
   * others.
   */
  public Focus closeUp(List<Site> sites, Ground ground) {
    List<Site> within = sites.stream().filter(site -> box.contains(site.place())).toList();
    Focus focus =
        sites.isEmpty()
            ? new Focus(box.copy(), false, false)
            : on(sites, FarSites.nearInCloseUp(within.isEmpty() ? sites : within));
    Envelope own = focus.box;
    if (own.maxExtent() == 0) {
      own.expandBy(ROUND_ONE_PLACE * box.maxExtent() / 2);
    }
    while (own.maxExtent() < ROUND_ONE_PLACE * box.maxExtent() && !ground.showsLandmarks(own)) {
      own.expandBy(own.maxExtent() / 4 + ROUND_ONE_PLACE * box.maxExtent() / 100);
    }
    return focus;
  }

  private static Focus on(List<Site> sites, List<Site> near) {
    Envelope box = new Envelope();
    for (Site site : near) {
      box.expandToInclude(site.place());
      if (site.range() != null) {
        box.expandToInclude(site.range().getEnvelopeInternal());
      }
    }
    return new Focus(box, false, near.size() < sites.size());
  }

  /** Whether some sites would be more than one marker in it. */
  public boolean partsSome(List<Site> sites) {
    return on(sites, sites).box.maxExtent() > ONE_MARKER * box.maxExtent();
  }

  /** With more room at the left, and above or else below, in shares of its extent. */
  public Focus widened(double left, double above) {
    Envelope wider = box.copy();
    wider.expandToInclude(
        box.getMinX() - left * box.maxExtent(),
        (above > 0 ? box.getMaxY() : box.getMinY()) + above * box.maxExtent());
    return new Focus(wider, exact, hasFarSites);
  }

  /** The height over the width of a frame that suits it. */
  public double shape() {
    double rim = exact ? 0 : 2 * MARGIN_SHARE * box.maxExtent();
    double shape = (box.getHeight() + rim) / (box.getWidth() + rim);
    return exact ? shape : Math.max(FLATTEST, Math.min(TALLEST, shape));
  }

  /**
   * Its frame in some room on the sheet. The user's own keeps its shape, and may leave some over.
   */
  public Window in(Envelope room) {
    double margin =
        exact ? 0 : MARGIN + MARGIN_SHARE * room.minExtent() + (hasFarSites ? ARROW_MARGIN : 0);
    double unit =
        Math.max(
            box.getWidth() / (room.getWidth() - 2 * margin),
            box.getHeight() / (room.getHeight() - 2 * margin));
    Envelope frame = exact ? box : new Envelope(box.centre());
    if (!exact) {
      frame.expandBy(room.getWidth() * unit / 2, room.getHeight() * unit / 2);
    }
    return new Window(frame, unit, room.getMinX(), room.getMinY());
  }
}
