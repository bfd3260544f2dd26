package org.cladeatlas.adapter.geo;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;

/**
 * The globe in square cells of degrees, by which to try what a projection can show.
 *
 * @param point projects degrees that are counted from the central meridian
 */
public record Cells(Geodetic plane, Function<Coordinate, @Nullable Coordinate> point) {
  /** A cell's side in degrees. */
  public static final int CELL = 5;

  private static final double LONGEST_METRES = 7_000_000;

  /** Nearer a pole a cell can be a bent sliver, whose centre lies outside its straight sides. */
  private static final double SLIVERS_FROM = 70;

  /** A cell's corners on the map, or null if one has no place there. */
  public Coordinate @Nullable [] ring(double west, double south) {
    Coordinate[] ring = new Coordinate[5];
    for (int corner = 0; corner < 4; corner++) {
      double east = west + (corner == 1 || corner == 2 ? CELL : 0);
      Coordinate found = point.apply(new Coordinate(east, south + (corner < 2 ? 0 : CELL)));
      if (found == null) {
        return null;
      }
      ring[corner] = found;
    }
    ring[4] = ring[0];
    return ring;
  }

  /** Far from its zone a projection tears a cell, or puts it where something else belongs. */
  public boolean isFaithful(double west, double south, Coordinate[] ring) {
    Envelope bounds = CoordinateArrays.envelope(ring);
    double size = bounds.maxExtent();
    bounds.expandBy(size / 8);
    Coordinate middle = new Coordinate(west + CELL / 2.0, south + CELL / 2.0);
    Coordinate centre = size * plane.metresPerUnit() > LONGEST_METRES ? null : point.apply(middle);
    boolean sliver = Math.abs(middle.y) > SLIVERS_FROM;
    Coordinate back =
        centre != null && (sliver ? bounds.covers(centre) : PointLocation.isInRing(centre, ring))
            ? plane.toDegrees(centre)
            : null;
    return back != null
        && Math.abs(back.y - middle.y) < 0.1
        && Math.abs(Geodetic.wrap(back.x - plane.centralMeridian() - middle.x)) < 0.1;
  }
}
