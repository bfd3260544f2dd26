package org.cladeatlas.adapter.geo;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.RingClipper;

/** Clipping that copes with the invalid polygons of real data. */
public final class Shapes {
  /** Makes the adapter's geometries. */
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  /** The non-empty single parts of a geometry. */
  public static List<Geometry> parts(Geometry geometry) {
    List<Geometry> parts = new ArrayList<>();
    geometry.apply(
        (GeometryFilter)
            each -> {
              if (!(each instanceof GeometryCollection) && !each.isEmpty()) {
                parts.add(each);
              }
            });
    return parts;
  }

  /** A shape with no side longer than this. Its points are its own, so they may be moved. */
  public static Geometry densified(Geometry shape, double longestSide) {
    Densifier densifier = new Densifier(shape);
    densifier.setDistanceTolerance(longestSide);
    densifier.setValidate(false);
    return densifier.getResultGeometry().copy();
  }

  /** The valid parts of a shape that lie in an area, without those of a lower dimension. */
  public static List<Geometry> clip(Geometry part, Geometry area) {
    if (!area.getEnvelopeInternal().intersects(part.getEnvelopeInternal())) {
      return List.of();
    }
    Geometry valid = part.isValid() ? part : GeometryFixer.fix(part);
    boolean inside =
        area.isRectangle() && area.getEnvelopeInternal().covers(part.getEnvelopeInternal());
    Geometry clipped =
        inside ? valid : OverlayNGRobust.overlay(valid, area, OverlayNG.INTERSECTION);
    return parts(clipped).stream()
        .filter(each -> each.getDimension() == part.getDimension())
        .toList();
  }

  /** A polygon cut to a box. This is quick, but its outline may run along the box twice. */
  public static Geometry trim(Geometry part, Envelope box) {
    if (!(part instanceof Polygon polygon) || box.covers(part.getEnvelopeInternal())) {
      return part;
    }
    List<LinearRing> rings = new ArrayList<>();
    for (int index = -1; index < polygon.getNumInteriorRing(); index++) {
      LinearRing ring = index < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(index);
      var points = new RingClipper(box).clip(ring.getCoordinates());
      if (points.length >= 4) {
        rings.add(FACTORY.createLinearRing(points));
      } else if (index < 0) {
        return FACTORY.createPolygon();
      }
    }
    return FACTORY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
  }

  /** The parts of a shape in degrees that lie in an area, when moved by any whole turns. */
  public static List<Geometry> clipRoundGlobe(Geometry part, Geometry area) {
    Envelope own = part.getEnvelopeInternal();
    Envelope window = area.getEnvelopeInternal();
    List<Geometry> pieces = new ArrayList<>();
    for (int turn = (int) Math.ceil((window.getMinX() - own.getMaxX()) / 360);
        !part.isEmpty() && own.getMinX() + 360 * turn <= window.getMaxX();
        turn++) {
      pieces.addAll(
          clip(AffineTransformation.translationInstance(360 * turn, 0).transform(part), area));
    }
    return pieces;
  }
}
