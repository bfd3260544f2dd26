package org.cladeatlas.core.book.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.placer.Obstacle;
import org.cladeatlas.core.layout.placer.Placer;
import org.cladeatlas.core.layout.placer.Placer.Spot;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.layout.rows.Rows;
import org.cladeatlas.core.layout.rows.SiteRows;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Writes each page's number on the index's map, beside one of its sites where there is room. */
final class PageNumbers {
  private static final double SIZE = 9;

  private static final int DIRECTIONS = 12;
  private static final double[] DISTANCES = {1, 4, 9};
  private static final int MOST_SITES_TRIED = 25;

  private final Envelope frame;
  private final double unit;
  private final double size;

  /** The radius of a site's dot, in points. */
  private final double dot;

  private final Placer placer;

  private record Dot(Envelope box, int page) implements Obstacle {}

  private PageNumbers(Envelope frame, double unit, double dot, double size) {
    this.size = size;
    this.dot = dot;
    this.frame = frame;
    this.unit = unit;
    placer = new Placer(frame, unit, 0);
  }

  static void add(List<Tip> tips, Envelope frame, double unit, Cartography shared, Rows rows) {
    double size = shared.look().size(SIZE);
    PageNumbers numbers =
        new PageNumbers(
            frame,
            unit,
            SiteRows.indexDot(tips.stream().mapToInt(tip -> tip.sites().size()).sum()) / 2,
            size);
    Map<Integer, List<Coordinate>> byPage = new TreeMap<>();
    for (Tip tip : tips) {
      for (Site site : tip.sites()) {
        byPage.computeIfAbsent(tip.page(), unused -> new ArrayList<>()).add(site.place());
        numbers.placer.spare(new Dot(new Envelope(site.place()), tip.page()));
      }
    }
    byPage.forEach(
        (page, sites) -> {
          String text = page.toString();
          Coordinate at =
              numbers.place(page, sites, shared.look().textWidth().applyAsDouble(text) * size);
          if (at != null) {
            rows.add(
                rows.text(Layer.NOTES, text, at, size * unit, 0, 0.5)
                    .with(Field.KIND, Kind.PAGE)
                    .with(Field.PAGE, page)
                    .with(Field.COLOR, shared.colourOfPage().apply(page)));
          }
        });
  }

  /**
   * The free place that hides the fewest dots, is nearest to the page's middle and has the fewest
   * of others' round it.
   */
  private @Nullable Coordinate place(int page, List<Coordinate> sites, double width) {
    Coordinate middle =
        new Coordinate(median(sites, site -> site.x), median(sites, site -> site.y));
    List<Spot> spots = new ArrayList<>();
    for (Coordinate site :
        sites.stream()
            .distinct()
            .sorted(Comparator.comparingDouble(middle::distance))
            .limit(MOST_SITES_TRIED)
            .toList()) {
      for (double distance : DISTANCES) {
        double base = distance / 4 + 10 * middle.distance(site) / frame.maxExtent();
        for (int turn = 0; turn < DIRECTIONS; turn++) {
          double angle = 2 * Math.PI * turn / DIRECTIONS;
          double east =
              Math.max(-1, Math.min(1, 1.4 * StrictMath.cos(angle))) * (width / 2 + dot + distance);
          double north =
              Math.max(-1, Math.min(1, 1.4 * StrictMath.sin(angle)))
                  * (0.4 * size + dot + distance);
          Envelope box = new Envelope(new Coordinate(site.x + east * unit, site.y + north * unit));
          box.expandBy((width / 2 + 1) * unit, (0.4 * size + 1) * unit);
          spots.add(new Spot(box, base));
        }
      }
    }
    Spot best =
        placer.place(
            spots.stream().sorted(Comparator.comparingDouble(Spot::cost)),
            spot -> confusion(spot.box(), page));
    return best == null ? null : best.box().centre();
  }

  private double confusion(Envelope box, int page) {
    Envelope hidden = new Envelope(box);
    hidden.expandBy(dot * unit / 2);
    Envelope around = new Envelope(box);
    around.expandBy(size * unit * 0.7);
    return 5 * placer.count(hidden, Dot.class, near -> near.meets(hidden))
        + 0.6
            * placer.count(
                around,
                Dot.class,
                near -> near.page != page && near.meets(around) && !near.meets(hidden));
  }

  private static double median(List<Coordinate> sites, ToDoubleFunction<Coordinate> axis) {
    return sites.stream().mapToDouble(axis).sorted().toArray()[sites.size() / 2];
  }
}
