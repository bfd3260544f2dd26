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
import org.cladeatlas.core.layout.placer.Disc;
import org.cladeatlas.core.layout.placer.Obstacle;
import org.cladeatlas.core.layout.placer.Placer;
import org.cladeatlas.core.layout.placer.Placer.Spot;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.rows.Rows;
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

  private final Placer placer;

  private record Dot(Disc disc, int page) implements Obstacle {
    @Override
    public Envelope box() {
      return disc.box();
    }

    @Override
    public boolean meets(Envelope text) {
      return disc.meets(text);
    }
  }

  private PageNumbers(Envelope frame, double unit, double size) {
    this.size = size;
    this.frame = frame;
    this.unit = unit;
    placer = new Placer(frame, unit, 0);
  }

  /** Follows the markers' rows. */
  static void add(Envelope frame, double unit, Cartography shared, Rows rows) {
    double size = shared.look().size(SIZE);
    PageNumbers numbers = new PageNumbers(frame, unit, size);
    Map<Integer, List<Disc>> byPage = new TreeMap<>();
    rows.in(Layer.SITES).stream()
        .map(
            site ->
                new Dot(
                    new Disc(
                        site.geometry().getCoordinate(), Layer.SITES.number(site, Field.SIZE) / 2),
                    (int) Layer.SITES.number(site, Field.PAGE)))
        .distinct()
        .forEach(
            dot -> {
              byPage.computeIfAbsent(dot.page, unused -> new ArrayList<>()).add(dot.disc);
              numbers.placer.spare(dot);
            });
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
  private @Nullable Coordinate place(int page, List<Disc> sites, double width) {
    Coordinate middle =
        new Coordinate(median(sites, site -> site.x), median(sites, site -> site.y));
    List<Spot> spots = new ArrayList<>();
    for (Disc marker :
        sites.stream()
            .sorted(Comparator.comparingDouble(each -> middle.distance(each.centre())))
            .limit(MOST_SITES_TRIED)
            .toList()) {
      Coordinate site = marker.centre();
      double dot = marker.radius() / unit;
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

    Envelope around = new Envelope(box);
    around.expandBy(size * unit / 2);
    return 5 * placer.count(box, Dot.class, near -> near.meets(box))
        + 0.6
            * placer.count(
                around,
                Dot.class,
                near -> near.page != page && near.meets(around) && !near.meets(box));
  }

  private static double median(List<Disc> sites, ToDoubleFunction<Coordinate> axis) {
    return sites.stream().map(Disc::centre).mapToDouble(axis).sorted().toArray()[sites.size() / 2];
  }
}
