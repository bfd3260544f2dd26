package org.cladeatlas.adapter.basemap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.geo.Shapes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * The part of the globe that a projection shows faithfully within some area of its plane.
 *
 * <p>It is found by trial, cell by cell, so it works for any projection. It ends at the meridian
 * opposite the centre. Shapes are cut to it before they are projected, which is what keeps streaks
 * off the map.
 */
final class GlobeWindow {
  private static final int CELL = 5;
  private static final int ROWS = 180 / CELL;
  private static final int COLUMNS = 360 / CELL;
  private static final double LONGEST_CELL_METRES = 7_000_000;
  private static final double INSIDE = 1e-7;
  private static final double SEAM_METRES = 5;
  private static final double GRID = 1e6;

  private final Geodetic plane;
  private final double meridian;
  private final Geometry area;
  private final PreparedGeometry prepared;

  /** Whether the two sides of the cut meet on the map, as round a pole. */
  private final boolean seamCloses;

  GlobeWindow(Geodetic plane, Envelope cover) {
    this.plane = plane;
    meridian = plane.centralMeridian();
    seamCloses = meetsAtSeam(60) || meetsAtSeam(-60);
    BitSet shown = shownCells(cover);
    List<Geometry> strips = new ArrayList<>();
    for (int south = -90; south < 90; south += CELL) {
      int from = -180;
      for (int west = -180; west <= 180; west += CELL) {
        if (west == 180 || !shown.get(cellAt(west, south))) {
          if (west > from) {
            strips.add(Shapes.FACTORY.toGeometry(new Envelope(from, west, south, south + CELL)));
          }
          from = west + CELL;
        }
      }
    }
    area =
        strips.isEmpty()
            ? Shapes.FACTORY.createPolygon()
            : DouglasPeuckerSimplifier.simplify(OverlayNGRobust.union(strips), 0);
    prepared = PreparedGeometryFactory.prepare(area);
  }

  private static int cellAt(double east, double latitude) {
    int row = Math.max(0, Math.min(ROWS - 1, (int) ((latitude + 90) / CELL)));
    return row * COLUMNS + Math.floorMod((int) Math.floor((east + 180) / CELL), COLUMNS);
  }

  /** Spreads from the centre, so the far side, where a projection is nonsense, is never tried. */
  private BitSet shownCells(Envelope cover) {
    Coordinate centre = plane.isOnGlobe(cover.centre()) ? plane.toDegrees(cover.centre()) : null;
    Coordinate[] reference = cell(0, centre == null ? 0 : Math.max(-80, Math.min(75, centre.y)));
    double winding = reference == null ? 0 : Math.signum(Area.ofRingSigned(reference));
    Deque<Integer> pending = new ArrayDeque<>();
    if (centre == null) {
      IntStream.range(0, ROWS * COLUMNS).forEach(pending::add);
    } else {
      addWithNeighbours(pending, centre.x - meridian, centre.y);
    }
    BitSet tried = new BitSet();
    BitSet shown = new BitSet();
    while (!pending.isEmpty()) {
      int cell = pending.pop();
      int west = cell % COLUMNS * CELL - 180;
      int south = cell / COLUMNS * CELL - 90;
      if (!tried.get(cell) && isShown(west, south, cover, winding)) {
        shown.set(cell);
        addWithNeighbours(pending, west, south);
      }
      tried.set(cell);
    }
    return shown;
  }

  private static void addWithNeighbours(Deque<Integer> cells, double east, double latitude) {
    for (int across = -CELL; across <= CELL; across += CELL) {
      for (int up = -CELL; up <= CELL; up += CELL) {
        cells.add(cellAt(east + across, latitude + up));
      }
    }
  }

  private boolean meetsAtSeam(double latitude) {
    Coordinate one = plane.fromDegrees(meridian - 180 + INSIDE, latitude);
    Coordinate other = plane.fromDegrees(meridian + 180 - INSIDE, latitude);
    return one != null
        && other != null
        && one.distance(other) * plane.metresPerUnit() < SEAM_METRES;
  }

  /** Projects a longitude that is counted from the central meridian. */
  private @Nullable Coordinate point(double east, double latitude) {
    // Rounded, so that the two sides of a cut get the very same points and can be joined.
    double along = Math.rint(east * GRID) / GRID;
    double limit = 180 - INSIDE;
    double longitude =
        meridian
            + (seamCloses && Math.abs(along) >= 180
                ? limit
                : Math.max(-limit, Math.min(limit, along)));
    Coordinate point = plane.fromDegrees(longitude, Math.rint(latitude * GRID) / GRID);
    // Some projections fail to converge right at a pole.
    return point == null && Math.abs(latitude) > 89.9
        ? plane.fromDegrees(longitude, Math.copySign(89.9, latitude))
        : point;
  }

  private Coordinate @Nullable [] cell(double west, double south) {
    Coordinate[] ring = new Coordinate[5];
    for (int corner = 0; corner < 4; corner++) {
      Coordinate point =
          point(west + (corner == 1 || corner == 2 ? CELL : 0), south + (corner < 2 ? 0 : CELL));
      if (point == null) {
        return null;
      }
      ring[corner] = point;
    }
    ring[4] = ring[0];
    return ring;
  }

  private boolean isShown(int west, int south, Envelope cover, double winding) {
    Coordinate[] ring = cell(west, south);
    if (ring == null) {
      return false;
    }
    Envelope bounds = CoordinateArrays.envelope(ring);
    double size = bounds.maxExtent();
    bounds.expandBy(size / 8);
    if (!bounds.intersects(cover)
        || size * plane.metresPerUnit() > LONGEST_CELL_METRES
        || Area.ofRingSigned(ring) * winding < 0) {
      return false;
    }
    double east = west + CELL / 2.0;
    double latitude = south + CELL / 2.0;
    Coordinate centre = point(east, latitude);
    Coordinate back =
        centre != null && PointLocation.isInRing(centre, ring) ? plane.toDegrees(centre) : null;
    return back != null
        && Math.abs(back.y - latitude) < 0.1
        && Math.abs(Geodetic.wrap(back.x - meridian - east)) < 0.1;
  }

  /** Whether something within these bounds, in Greenwich degrees, could be on the map. */
  boolean mayShow(Envelope bounds) {
    for (int turn = -2; turn <= 2; turn++) {
      Envelope moved = new Envelope(bounds);
      moved.translate(360 * turn - meridian, 0);
      if (area.getEnvelopeInternal().intersects(moved)
          && prepared.intersects(Shapes.FACTORY.toGeometry(moved))) {
        return true;
      }
    }
    return false;
  }

  /** The window itself on the map. */
  List<Geometry> globe() {
    return projectPieces(Shapes.parts(area), false);
  }

  /** The pieces on the map of a single shape in Greenwich degrees. */
  List<Geometry> project(Geometry part) {
    if (part.isEmpty() || !mayShow(part.getEnvelopeInternal())) {
      return List.of();
    }
    Geometry centred = AffineTransformation.translationInstance(-meridian, 0).transform(part);
    boolean inside = prepared.containsProperly(centred.getEnvelope());
    boolean roundPole = part.getEnvelopeInternal().getWidth() > 359;
    return projectPieces(
        inside ? List.of(centred) : Shapes.clipRoundGlobe(centred, area), roundPole);
  }

  private List<Geometry> projectPieces(List<Geometry> pieces, boolean roundPole) {
    boolean wasCut = false;
    List<Geometry> projected = new ArrayList<>();
    for (Geometry piece : pieces) {
      Envelope bounds = piece.getEnvelopeInternal();
      boolean atSeam = bounds.getMaxX() >= 180 || bounds.getMinX() <= -180;
      wasCut |= piece.getDimension() == 2 && (roundPole || (seamCloses && atSeam));
      Geometry shape = Shapes.densified(piece, 0.5);
      if (moveToPlane(shape)) {
        projected.add(shape);
      }
    }
    // Joining the pieces again keeps a border from being drawn along the cut.
    return wasCut ? Shapes.parts(Shapes.FACTORY.buildGeometry(projected).buffer(0)) : projected;
  }

  private boolean moveToPlane(Geometry shape) {

    for (Coordinate vertex : shape.getCoordinates()) {
      Coordinate point = point(vertex.x, vertex.y);
      if (point == null) {
        return false;
      }
      vertex.setCoordinate(point);
    }
    shape.geometryChanged();
    return true;
  }
}
