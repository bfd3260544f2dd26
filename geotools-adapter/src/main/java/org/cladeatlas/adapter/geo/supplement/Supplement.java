package org.cladeatlas.adapter.geo.supplement;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.cladeatlas.adapter.geo.projection.Method;
import org.cladeatlas.adapter.geo.projection.Parameter;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.operation.projection.Krovak;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.ProjectionException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The provider of a projection that GeoTools lacks or gets wrong. It is registered nowhere, since
 * under GeoTools' own names it would change what the rest of a host computes.
 */
public final class Supplement extends MapProjection.AbstractProvider {
  private static final long serialVersionUID = 1;

  private final Method method;

  /** For a method that has no name {@link Method#inGeoTools in GeoTools}. */
  public Supplement(Method method) {
    super(method == Method.KROVAK ? new Krovak.Provider().getParameters() : descriptors(method));
    this.method = method;
  }

  private static ParameterDescriptorGroup descriptors(Method method) {
    List<ParameterDescriptor<?>> all =
        new ArrayList<>(
            List.of(SEMI_MAJOR, SEMI_MINOR, CENTRAL_MERIDIAN, FALSE_EASTING, FALSE_NORTHING));
    all.addAll(List.of(LATITUDE_OF_ORIGIN, STANDARD_PARALLEL_1, SCALE_FACTOR));
    for (Parameter own : List.of(Parameter.AZIMUTH, Parameter.HEIGHT)) {
      all.add(DefaultParameterDescriptor.create(own.wktName, 0.0, -1e12, 1e12, null));
    }
    // GeoTools takes two methods with the same parameters for one, whatever their names.
    String name = method.name().toLowerCase(Locale.ROOT);
    all.add(DefaultParameterDescriptor.create(name, 1, 1, 1));
    return new DefaultParameterDescriptorGroup(name, all.toArray(ParameterDescriptor<?>[]::new));
  }

  @Override
  public MapProjection createMathTransform(ParameterValueGroup values) {
    return switch (method) {
      case TRANSVERSE_MERCATOR -> new WideTransverseMercator(values);
      case KROVAK -> new UnfoldedKrovak(values);
      default -> new Projection(values);
    };
  }

  private Formula formula(Figure figure, ParameterValueGroup values) {
    ToDoubleFunction<Parameter> value = each -> values.parameter(each.wktName).doubleValue();
    double origin = Math.toRadians(value.applyAsDouble(Parameter.LATITUDE));
    double parallel = Math.toRadians(value.applyAsDouble(Parameter.FIRST_PARALLEL));
    double azimuth = Math.toRadians(value.applyAsDouble(Parameter.AZIMUTH));
    double height = value.applyAsDouble(Parameter.HEIGHT) / doubleValue(SEMI_MAJOR, values);
    return switch (method) {
      case LABORDE -> SurveyGrids.laborde(figure, origin, azimuth);
      case CASSINI -> SurveyGrids.cassini(figure, origin, false);
      case HYPERBOLIC_CASSINI -> SurveyGrids.cassini(figure, origin, true);
      case POLYCONIC -> SurveyGrids.polyconic(figure, origin);
      case BONNE -> SurveyGrids.bonne(figure, parallel);
      case GUAM -> SurveyGrids.guam(figure, origin);
      case COLOMBIA_URBAN -> SurveyGrids.colombiaUrban(figure, origin, height);
      case ORTHOGRAPHIC -> WorldViews.orthographic(figure, origin);
      case PERSPECTIVE -> WorldViews.perspective(origin, height);
      case AITOFF -> WorldViews.aitoff();
      case WINKEL_TRIPEL -> WorldViews.winkelTripel(parallel);
      case VAN_DER_GRINTEN -> WorldViews.vanDerGrinten();
      case HAMMER -> WorldViews.hammer();
      case WAGNER_7 -> WorldViews.wagner7();
      case HOMOLOSINE -> Homolosine.uncut();
      case HOMOLOSINE_LAND -> Homolosine.LAND;
      case HOMOLOSINE_OCEANS -> Homolosine.OCEANS;
      default -> Cylindrical.of(method, figure, origin, parallel);
    };
  }

  /** An inner class, because GeoTools asks for the descriptors before any field is set. */
  private final class Projection extends MapProjection {
    private static final long serialVersionUID = 1;

    private final ParameterValueGroup values;
    private final Formula formula;

    Projection(ParameterValueGroup values) {
      super(values);
      this.values = values.clone();
      formula = formula(new Figure(excentricitySquared, at -> mlfn(at, sin(at), cos(at))), values);
    }

    @Override
    public ParameterDescriptorGroup getParameterDescriptors() {
      return getParameters();
    }

    @Override
    public ParameterValueGroup getParameterValues() {
      return values.clone();
    }

    @Override
    protected Point2D transformNormalized(double east, double north, @Nullable Point2D into)
        throws ProjectionException {
      return located(formula.forward(east, north), into);
    }

    @Override
    protected Point2D inverseTransformNormalized(double x, double y, @Nullable Point2D into)
        throws ProjectionException {
      return located(formula.inverse(x, y), into);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Projection same && values.equals(same.values);
    }

    @Override
    public int hashCode() {
      return values.hashCode();
    }
  }

  static Point2D located(@Nullable Coordinate point, @Nullable Point2D into)
      throws ProjectionException {
    if (point == null || !point.isValid()) {
      throw new Outside();
    }
    Point2D result = into == null ? new Point2D.Double() : into;
    result.setLocation(point.x, point.y);
    return result;
  }

  /** Without a stack trace but for assertions, since the corners of a world map have many. */
  private static final class Outside extends ProjectionException {
    private static final long serialVersionUID = 1;

    Outside() {
      super("A point lies outside the projection.");
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
      return MapProjection.class.desiredAssertionStatus() ? super.fillInStackTrace() : this;
    }
  }
}
