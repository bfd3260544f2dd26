package org.cladeatlas.adapter.geo.supplement;

import java.awt.geom.Point2D;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.referencing.operation.projection.Krovak;
import org.geotools.referencing.operation.projection.ProjectionException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** GeoTools' Krovak, which folds what lies north of its cone's apex back over the south. */
final class UnfoldedKrovak extends Krovak {
  private static final long serialVersionUID = 1;

  UnfoldedKrovak(ParameterValueGroup values) {
    super(values, values.getDescriptor(), false);
  }

  @Override
  protected Point2D transformNormalized(double east, double north, @Nullable Point2D into)
      throws ProjectionException {
    Point2D point = super.transformNormalized(east, north, into);
    // The inverse does not fold, so it tells which side the place is on.
    if (super.inverseTransformNormalized(point.getX(), point.getY(), null).getY() > north - 1e-9) {
      return point;
    }
    double angle = Math.atan2(point.getX(), -point.getY());
    double unfolded = Math.copySign(Math.PI * Math.sin(pseudoStandardParallel), east) - angle;
    double radius = point.distance(0, 0);
    return Supplement.located(
        new Coordinate(radius * Math.sin(unfolded), -radius * Math.cos(unfolded)), point);
  }
}
