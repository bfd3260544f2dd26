package org.cladeatlas.core.layout.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.rows.Piles.Visit;
import org.cladeatlas.core.trait.Shares;
import org.cladeatlas.core.trait.Swatch;
import org.locationtech.jts.geom.Coordinate;

/**
 * A marker as a pie of its tips' mean shares. The slices are shapes over the sites, which keep one
 * row each.
 */
final class SharePies {
  private static final int CORNERS = 48;

  /** In points: the white that sets a pie off from what it covers. */
  private static final double RIM = 0.25;

  /** Less than this would be no ink. */
  private static final double LEAST_SLICE = 1e-3;

  private SharePies() {}

  /** The diameter is in points. */
  static void add(List<Visit> visits, double diameter, double unit, Shares shares, Rows rows) {
    Coordinate centre = visits.get(0).site().place();
    double radius = (diameter / 2 - RIM) * unit;
    addSlice(centre, radius + 2 * RIM * unit, 0, 1, Legend.PAPER, rows);
    double[] mean = mean(visits, shares).orElse(null);
    if (mean == null) {
      addSlice(centre, radius, 0, 1, Swatch.MISSING.colour(), rows);
      return;
    }
    double from = 0;
    for (int at = 0; at < mean.length; from += mean[at++]) {
      if (mean[at] >= LEAST_SLICE) {
        addSlice(centre, radius, from, from + mean[at], shares.colours().get(at), rows);
      }
    }
  }

  /** Each tip counts once: by its rows here, or by its mean if those have no values. */
  private static Optional<double[]> mean(List<Visit> visits, Shares shares) {
    Map<Integer, List<Optional<double[]>>> byTip = new TreeMap<>();
    for (Visit visit : visits) {
      for (int tip : visit.counted()) {
        byTip
            .computeIfAbsent(tip, unused -> new ArrayList<>())
            .add(
                visit.site().originalTips().isEmpty()
                    ? shares.of(visit.site().values()).or(() -> shares.ofTip(visit.tip().name()))
                    : shares.ofOriginal(tip));
      }
    }
    return shares.mean(byTip.values().stream().map(own -> shares.mean(own.stream())));
  }

  /** In turns clockwise from straight up. */
  private static void addSlice(
      Coordinate centre, double radius, double from, double to, String colour, Rows rows) {
    boolean whole = to - from > 1 - LEAST_SLICE;
    List<Coordinate> corners = new ArrayList<>(whole ? List.of() : List.of(centre));
    int steps = whole ? CORNERS : (int) Math.ceil(CORNERS * (to - from));
    for (int step = 0; step < (whole ? steps : steps + 1); step++) {
      double angle =
          2 * Math.PI * (whole ? (double) step / steps : from + (to - from) * step / steps);
      corners.add(
          new Coordinate(
              centre.x + radius * StrictMath.sin(angle),
              centre.y + radius * StrictMath.cos(angle)));
    }
    rows.add(
        rows.of(Layer.SHAPES, Rows.polygon(corners.toArray(Coordinate[]::new)))
            .with(Field.KIND, whole ? Kind.DISK : Kind.SLICE)
            .with(Field.COLOR, colour));
  }
}
