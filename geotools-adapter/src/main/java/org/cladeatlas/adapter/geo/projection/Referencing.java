package org.cladeatlas.adapter.geo.projection;

import java.awt.geom.Point2D;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransform2D;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.DefaultMathTransformFactory;
import org.geotools.referencing.operation.projection.MapProjection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** GeoTools' projections and datum shifts by their names, which opens no EPSG database. */
public final class Referencing {
  private static final MathTransformFactory FACTORY = new DefaultMathTransformFactory();

  static {
    parametersOf("Lambert_Azimuthal_Equal_Area");
  }

  private Referencing() {}

  /**
   * Loads GeoTools' formulas, or waits for the thread that does. Its classes need each other, so
   * two threads that began with different ones could wait for ever.
   */
  public static void load() {}

  /** A method's parameters, to be filled in. */
  public static ParameterValueGroup parametersOf(String method) {
    try {
      return FACTORY.getDefaultParameters(method);
    } catch (FactoryException missing) {
      throw new IllegalStateException(missing);
    }
  }

  /** A method with these values. */
  public static MathTransform create(String method, Map<String, Double> values) {
    ParameterValueGroup parameters = parametersOf(method);
    values.forEach((name, value) -> parameters.parameter(name).setValue(value.doubleValue()));
    return create(parameters);
  }

  /**
   * The method whose parameters these are.
   *
   * @throws IllegalArgumentException if they give no transform
   */
  public static MathTransform create(ParameterValueGroup parameters) {
    // A factory hands out an equal transform again, and this one's equals ignores its parallels.
    boolean confusable =
        parameters.getDescriptor().getName().getCode().endsWith("Equidistant_Conic");
    try {
      return (confusable ? new DefaultMathTransformFactory() : FACTORY)
          .createParameterizedTransform(parameters);
    } catch (FactoryException refused) {
      String reason = String.valueOf(refused.getMessage()).replaceFirst("\\.$", "");
      throw new IllegalArgumentException(
          "its parameters give no projection (" + reason + ")", refused);
    }
  }

  /** The way back. */
  public static MathTransform inverse(MathTransform transform) {
    try {
      return transform.inverse();
    } catch (NoninvertibleTransformException unexpected) {
      throw new IllegalStateException(unexpected);
    }
  }

  /** Null where there is no point, which GeoTools says in several ways. */
  public static @Nullable Coordinate apply(MathTransform transform, double x, double y) {
    Point2D point = new Point2D.Double(Double.NaN, Double.NaN);
    try {
      point = ((MathTransform2D) transform).transform(new Point2D.Double(x, y), point);
    } catch (TransformException | IllegalArgumentException | AssertionError failure) {
      if (!isFromSelfCheck(failure)) {
        return null;
      }
    }
    Coordinate found = new Coordinate(point.getX(), point.getY());
    return found.isValid() ? found : null;
  }

  /**
   * With assertions on, a projection gives its point and then tries the way back, which fails at a
   * rim or by some millimetres. A host must get the same map either way.
   */
  private static boolean isFromSelfCheck(Throwable failure) {
    return MapProjection.class.desiredAssertionStatus()
        && Stream.of(failure.getStackTrace())
            .anyMatch(frame -> frame.getMethodName().equals("checkReciprocal"));
  }
}
