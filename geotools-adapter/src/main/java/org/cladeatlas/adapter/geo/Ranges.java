package org.cladeatlas.adapter.geo;

import static org.cladeatlas.adapter.geo.Cells.CELL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Brings the polygons that sites stand for into the map's plane. They are cut where the projection
 * cuts the globe, and whatever it cannot show is left out.
 */
final class Ranges {
  private static final double LONGEST_SIDE_DEGREES = 0.5;
  private static final double LONGEST_SIDE_METRES = 50_000;
  private static final double LAST_EAST = 180 - 1e-9;

  /** Joins the two sides of a cut that closes on the map, as round a pole. */
  private static final double SEAM_METRES = 0.01;

  private final Geodetic source;
  private final Geodetic target;
  private final boolean inPlane;
  private final double meridian;
  private final Map<Envelope, Boolean> shownCells = new HashMap<>();

  Ranges(Geodetic source, Geodetic target) {
    this.source = source;
    this.target = target;
    inPlane = !source.isGeographic() && new Reprojection(source, target).isIdentity();
    meridian = target.centralMeridian();
  }

  /** Valid polygons, or null if nothing of the range can be shown. */
  @Nullable Geometry project(Geometry range) {
    List<Geometry> pieces = new ArrayList<>();
    for (Geometry part : Shapes.parts(range)) {
      if (part.getDimension() == 2) {
        pieces.addAll(inPlane ? List.of(valid(part)) : projectPart(part));
      }
    }
    Geometry all = pieces.size() == 1 ? pieces.get(0) : OverlayNGRobust.union(pieces);
    return all == null || all.isEmpty() ? null : all;
  }

  private List<Geometry> projectPart(Geometry part) {
    Geometry degrees =
        Longitudes.unwrapped(
            source.isGeographic()
                ? part
                : Shapes.densified(part, LONGEST_SIDE_METRES / source.metresPerUnit()),
            source::toDegrees);
    Geometry centred = AffineTransformation.translationInstance(-meridian, 0).transform(degrees);
    List<Geometry> cut =
        Shapes.clipRoundGlobe(centred, Shapes.FACTORY.toGeometry(new Envelope(-180, 180, -90, 90)));
    List<Geometry> pieces = new ArrayList<>();
    for (Geometry piece : cut) {
      Shapes.parts(shownPart(piece)).forEach(shown -> pieces.add(inPlane(shown)));
    }
    boolean atCut = cut.stream().anyMatch(piece -> piece.getEnvelopeInternal().getMaxX() >= 180);
    if (pieces.isEmpty() || !atCut) {
      return pieces;
    }
    double seam = SEAM_METRES / target.metresPerUnit();
    return List.of(Shapes.FACTORY.buildGeometry(pieces).buffer(seam, 1).buffer(-seam, 1));
  }

  private Geometry shownPart(Geometry piece) {
    Envelope bounds = piece.getEnvelopeInternal();
    List<Geometry> hidden = new ArrayList<>();
    for (int west = cellStart(bounds.getMinX()); west < bounds.getMaxX(); west += CELL) {
      for (int south = cellStart(bounds.getMinY()); south < bounds.getMaxY(); south += CELL) {
        Envelope cell = new Envelope(west, west + CELL, south, south + CELL);
        if (!shownCells.computeIfAbsent(cell, this::isShown)) {
          hidden.add(Shapes.FACTORY.toGeometry(cell));
        }
      }
    }
    return hidden.isEmpty() ? piece : piece.difference(OverlayNGRobust.union(hidden));
  }

  private static int cellStart(double degrees) {
    return CELL * (int) Math.floor(degrees / CELL);
  }

  private boolean isShown(Envelope cell) {
    Cells cells = new Cells(target, this::point);
    Coordinate[] ring = cells.ring(cell.getMinX(), cell.getMinY());
    return ring != null && cells.isFaithful(cell.getMinX(), cell.getMinY(), ring);
  }

  private Geometry inPlane(Geometry piece) {
    Geometry shape = Shapes.densified(piece, LONGEST_SIDE_DEGREES);
    for (Coordinate vertex : shape.getCoordinates()) {
      Coordinate point = point(vertex);
      if (point == null) {
        return Shapes.FACTORY.createPolygon();
      }
      vertex.setCoordinate(point);
    }
    shape.geometryChanged();
    return valid(shape);
  }

  /** Projects a longitude that is counted from the central meridian. */
  private @Nullable Coordinate point(Coordinate centred) {
    return target.fromDegrees(
        meridian + Math.max(-LAST_EAST, Math.min(LAST_EAST, centred.x)), centred.y);
  }

  private static Geometry valid(Geometry shape) {
    return shape.isValid() ? shape : GeometryFixer.fix(shape);
  }
}
