package org.cladeatlas.adapter.geo;

import java.util.HashMap;
import java.util.Map;
import org.cladeatlas.adapter.geo.definition.Conversion;
import org.cladeatlas.adapter.geo.definition.Definition;
import org.cladeatlas.adapter.geo.definition.WktWriter;
import org.cladeatlas.adapter.geo.projection.Parameter;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.CRS;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;
import si.uom.SI;

/**
 * A system round the very projection that a run uses, for where GeoTools would make another of the
 * definition. It brings its own WKT, since GeoTools could not write it either.
 */
final class AssembledSystem extends DefaultProjectedCRS {
  private static final long serialVersionUID = 1;

  private final String wkt;

  private AssembledSystem(Geodetic system, GeographicCRS base, Conversion conversion) {
    super(
        names(system),
        base,
        conversion.about(Definition.wrap(conversion.get(Parameter.LONGITUDE))),
        new DefaultCartesianCS(
            "plane",
            axis("x", AxisDirection.EAST, system),
            axis("y", AxisDirection.NORTH, system)));
    wkt = system.wkt();
  }

  /** With the widest of its datum's shifts. */
  static CoordinateReferenceSystem of(Geodetic system) {
    try {
      GeographicCRS base = (GeographicCRS) CRS.parseWKT(WktWriter.base(system.definition, true));
      Conversion conversion = system.definition.conversion();
      return conversion == null ? base : new AssembledSystem(system, base, conversion);
    } catch (FactoryException unexpected) {
      throw new IllegalStateException(unexpected);
    }
  }

  private static Map<String, Object> names(Geodetic system) {
    Map<String, Object> names = new HashMap<>(Map.of(NAME_KEY, system.name()));
    system
        .code()
        .map(code -> code.split(":", 2))
        .map(parts -> new NamedIdentifier(Citations.fromName(parts[0]), parts[1]))
        .ifPresent(code -> names.put(IDENTIFIERS_KEY, code));
    return names;
  }

  private static CoordinateSystemAxis axis(String name, AxisDirection way, Geodetic system) {
    return new DefaultCoordinateSystemAxis(name, way, SI.METRE.multiply(system.metresPerUnit()));
  }

  @Override
  public String toWKT() {
    return wkt;
  }

  @Override
  public String toWKT(int indentation, boolean strict) {
    return wkt;
  }

  @Override
  public String toString() {
    return wkt;
  }
}
