package org.cladeatlas.adapter.geo;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import org.cladeatlas.adapter.geo.definition.Conversion;
import org.cladeatlas.adapter.geo.definition.Registry;
import org.cladeatlas.adapter.geo.definition.WktReader;
import org.cladeatlas.adapter.geo.projection.Referencing;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.wkt.Formattable;

/** Coordinate systems from and to GeoTools' objects. */
public final class GeoToolsSystems {
  /** So that a caller gets back the object that it gave, and each is made only once. */
  private static final Map<Geodetic, CoordinateReferenceSystem> OBJECTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  static {
    Referencing.load();
  }

  private GeoToolsSystems() {}

  /** The horizontal part of a system, for coordinates that are swapped if it is north first. */
  public static Geodetic from(CoordinateReferenceSystem crs, String source) {
    String remedy = "Name another with --sites-crs, or give the layer in WGS 84.";
    Geodetic system = Systems.read(() -> entry(crs), crs.getName().getCode(), null, source, remedy);
    CoordinateReferenceSystem flat = CRS.getHorizontalCRS(crs);
    if (flat != null && !isNorthFirst(flat) && !system.equals(Geodetic.WGS84)) {
      OBJECTS.put(system, flat);
    }
    return system;
  }

  private static Registry.Entry entry(CoordinateReferenceSystem crs) {
    return Registry.byWkt(wkt(Objects.requireNonNullElse(CRS.getHorizontalCRS(crs), crs)), false);
  }

  private static String wkt(CoordinateReferenceSystem crs) {
    return crs instanceof Formattable own ? own.toWKT(Formattable.SINGLE_LINE, false) : crs.toWKT();
  }

  /** For the codes that the tables lack: newer ones, and those that a host has added. */
  static Registry.Entry decoded(String code) {
    try {
      return entry(CRS.decode(code, true));
    } catch (FactoryException unknown) {
      throw new IllegalArgumentException(unknown);
    }
  }

  /** Whether the first coordinate is the latitude or northing, and the second points east. */
  public static boolean isNorthFirst(CoordinateReferenceSystem crs) {
    CoordinateSystem axes = crs.getCoordinateSystem();
    if (axes.getDimension() < 2) {
      return false;
    }
    // Round a pole both axes point along meridians, and only their names tell.
    return axes.getAxis(0).getDirection().name().contains(" along ")
        ? axes.getAxis(0).getName().getCode().equalsIgnoreCase("Northing")
        : axes.getAxis(0).getDirection().equals(AxisDirection.NORTH)
            && axes.getAxis(1).getDirection().equals(AxisDirection.EAST);
  }

  /** A system as an object with x first, with which GeoTools puts places where we do. */
  public static CoordinateReferenceSystem of(Geodetic system) {
    return system.equals(Geodetic.WGS84)
        ? DefaultGeographicCRS.WGS84
        : OBJECTS.computeIfAbsent(system, GeoToolsSystems::made);
  }

  /** If it can be, the object that a host would make itself, and may compare ours with. */
  private static CoordinateReferenceSystem made(Geodetic system) {
    Conversion conversion = system.definition.conversion();
    // Of the spheres that stand in for an ellipsoid, GeoTools knows only Web Mercator's.
    boolean web = system.code().equals(Optional.of("EPSG:3857"));
    if (conversion != null && !conversion.isRightInGeoTools() && !web) {
      return AssembledSystem.of(system);
    }
    return system
        .code()
        .flatMap(code -> ifSame(() -> CRS.decode(code, true), system))
        .or(() -> ifSame(() -> CRS.parseWKT(system.wkt()), system))
        .orElseGet(() -> AssembledSystem.of(system));
  }

  /** GeoTools has another edition of the codes, and knows fewer datums and dialects. */
  private static Optional<CoordinateReferenceSystem> ifSame(
      Callable<CoordinateReferenceSystem> reading, Geodetic system) {
    try {
      return Optional.of(reading.call())
          .filter(crs -> !isNorthFirst(crs))
          .filter(crs -> wkt(crs).contains("TOWGS84") || !system.definition.datum().moves())
          .filter(crs -> new WktReader(wkt(crs)).definition().isSameAs(system.definition));
    } catch (Exception unknownToGeoTools) {
      return Optional.empty();
    }
  }
}
