package org.cladeatlas.pipeline;

import java.util.List;
import java.util.Optional;
import org.cladeatlas.adapter.basemap.Basemap;
import org.cladeatlas.core.layout.plan.Drawing;
import org.locationtech.jts.geom.Envelope;

/**
 * The area that hundreds of pages show again and again at about one scale. Its base map is made and
 * stored once.
 *
 * @param unit map units per printed point
 */
record CommonGround(Envelope frame, double unit) {
  private static final int LEAST_PAGES = 200;
  private static final double LEAST_REPEATS = 10;
  private static final double LEAST_SHARE = 0.9;

  /** How far a page's scale may differ. The base map's own levels lie 2.2 times apart. */
  private static final double MOST_RATIO = 1.5;

  /** Empty if the pages are few, or differ in place or scale. */
  static Optional<CommonGround> of(List<Drawing> pages) {
    if (pages.size() < LEAST_PAGES) {
      return Optional.empty();
    }
    CommonGround common =
        new CommonGround(
            Basemap.around(pages.stream().map(Drawing::frame).toList()),
            pages.stream().mapToDouble(Drawing::unit).sorted().toArray()[pages.size() / 2]);
    List<Drawing> served = pages.stream().filter(common::serves).toList();
    double area = served.stream().mapToDouble(page -> page.frame().getArea()).sum();
    return served.size() >= LEAST_SHARE * pages.size()
            && area >= LEAST_REPEATS * common.frame.getArea()
        ? Optional.of(common)
        : Optional.empty();
  }

  /** Whether its base map suits a drawing. */
  boolean serves(Drawing page) {
    return page.number() > 0
        && page.unit() <= MOST_RATIO * unit
        && unit <= MOST_RATIO * page.unit();
  }
}
