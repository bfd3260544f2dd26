package org.cladeatlas.adapter.basemap;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.geo.Shapes;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.HeightBand;
import org.cladeatlas.core.layer.Kind;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * The shelf and the bands of height. They are traced for each frame in the map's own plane, so they
 * suit its scale and keep within its shores. Lengths are in printed points.
 */
public final class BuiltInRelief {
  private static final double STEP = 2.5;
  private static final double MOST_STEPS = 400_000;

  /** The heights lie between so many steps apart and twice that. Closer ones would be noise. */
  private static final double LEAST_SPACING = 0.9;

  /** Where they lie further apart than this, bands would show what the data does not know. */
  private static final double WIDEST_SPACING = 14;

  private static final double METRES_PER_MINUTE = FrameView.METRES_PER_DEGREE / 60;

  /** In steps: the bands keep off the line of the shore, and may be at any height soon after. */
  private static final double OFF_SHORE = 0.1;

  private static final double SEA_LEVEL = EarthHeights.code(0);
  private static final double STEEPEST =
      (EarthHeights.code(4000) - SEA_LEVEL) / (ShoreDistances.REACH - OFF_SHORE);

  /** With fewer points than this on the shelf, a frame is not said to show one. */
  private static final int LEAST_SHELF = 30;

  private final Projector projector;
  private final Map<Integer, EarthHeights> levels = new ConcurrentHashMap<>();

  /** Prepares for frames in a coordinate system. */
  public BuiltInRelief(Geodetic plane) {
    projector = new Projector(plane);
  }

  /**
   * A frame's features with the shelf under their land and the bands over it, if the data is fine
   * enough.
   *
   * @param unit map units per printed point
   */
  public List<Feature> among(List<Feature> features, Envelope frame, double unit) {
    double metresPerUnit = FrameView.metresPerUnit(projector, frame);
    int minutes = EarthHeights.FINEST_MINUTES;
    if (minutes * METRES_PER_MINUTE > WIDEST_SPACING * unit * metresPerUnit) {
      return features;
    }
    double step = Math.max(STEP * unit, Math.sqrt(frame.getArea() / MOST_STEPS));
    while (minutes < EarthHeights.COARSEST_MINUTES
        && minutes * METRES_PER_MINUTE < LEAST_SPACING * step * metresPerUnit) {
      minutes *= 2;
    }
    Lattice lattice = Lattice.over(frame, step);
    float[] codes = sampled(lattice, levels.computeIfAbsent(minutes, EarthHeights::new), step);
    float[] inland = ShoreDistances.of(lattice, land(features, step));
    List<Feature> all = new ArrayList<>(features);
    double shelf = EarthHeights.code(HeightBand.SHELF.metres());
    if (IntStream.range(0, codes.length).filter(at -> inland[at] < 0 && codes[at] > shelf).count()
        >= LEAST_SHELF) {
      all.addAll(
          after(Kind.SEA, all), onGlobe(band(HeightBand.SHELF, lattice, codes), features, frame));
    }
    for (int at = 0; at < codes.length; at++) {
      codes[at] = (float) Math.min(codes[at], SEA_LEVEL + STEEPEST * (inland[at] - OFF_SHORE));
    }
    List<Feature> bands = new ArrayList<>();
    for (HeightBand band : HeightBand.values()) {
      bands.addAll(band == HeightBand.SHELF ? List.of() : band(band, lattice, codes));
    }
    all.addAll(after(Kind.LAND, all), bands);
    return all;
  }

  /** Off the globe they are 0, as for the deep sea. */
  private float[] sampled(Lattice lattice, EarthHeights heights, double step) {
    float[] codes = new float[lattice.columns() * lattice.rows()];
    PixelGrid.Source globe =
        new PixelGrid.Source() {
          @Override
          public @Nullable Point2D pixelAt(double x, double y) {
            Coordinate degrees = projector.degrees(new Coordinate(x, y), step);
            return degrees == null
                ? null
                : new Point2D.Double(
                    (degrees.x + projector.meridian + 180) / 360 * heights.columns,
                    (degrees.y + 90) / 360 * heights.columns);
          }

          @Override
          public int width() {
            return heights.columns;
          }
        };
    lattice
        .pixels()
        .walk(
            globe,
            (column, row, x, y) ->
                codes[row * lattice.columns() + column] =
                    (float) PixelGrid.smoothed(heights, x, y));
    return codes;
  }

  /** That which is large enough for a band. */
  private static List<Polygon> land(List<Feature> features, double step) {
    return features.stream()
        .filter(each -> each.kind() == Kind.LAND)
        .map(each -> (Polygon) each.geometry())
        .filter(each -> each.getEnvelopeInternal().minExtent() > step)
        .toList();
  }

  private static List<Feature> band(HeightBand band, Lattice lattice, float[] codes) {
    double level = EarthHeights.code(band.metres());
    return Contours.above(lattice, codes, level).stream()
        .map(polygon -> new Feature(band.kind(), polygon))
        .toList();
  }

  /** The shelf runs on under the land, and so would show beyond the globe's edge. */
  private static List<Feature> onGlobe(
      List<Feature> shelf, List<Feature> features, Envelope frame) {
    List<Geometry> globe =
        features.stream().filter(each -> each.kind() == Kind.SEA).map(Feature::geometry).toList();
    if (globe.isEmpty()
        || (globe.size() == 1
            && globe.get(0).isRectangle()
            && globe.get(0).getEnvelopeInternal().covers(frame))) {
      return shelf;
    }
    return globe.stream()
        .flatMap(
            piece -> shelf.stream().flatMap(each -> Shapes.clip(each.geometry(), piece).stream()))
        .map(part -> new Feature(Kind.SHELF, part))
        .toList();
  }

  private static int after(Kind kind, List<Feature> features) {
    return features.stream().map(Feature::kind).toList().lastIndexOf(kind) + 1;
  }
}
