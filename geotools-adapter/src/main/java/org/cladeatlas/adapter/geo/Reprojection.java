package org.cladeatlas.adapter.geo;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Takes points from one system to another, with a datum shift where one is needed and known. */
public final class Reprojection {
  /** Datums that agree with WGS 84 to a few metres. */
  private static final Pattern MODERN =
      Pattern.compile(
          "(?i).*(WGS.?(19)?84|World.Geodetic.System.1984|ETRS|European.Terrestrial|NAD.?83"
              + "|North.American.(Datum.)?1983|GDA|Geocentric.Datum.of.Australia|SIRGAS).*");

  private final Geodetic from;
  private final Geodetic to;
  private final boolean identity;
  private @Nullable MathTransform shifting;
  private boolean lacksShift;

  /** Prepares the way between two systems. */
  public Reprojection(Geodetic from, Geodetic to) {
    this.from = from;
    this.to = to;
    identity = CRS.equalsIgnoreMetadata(from.crs(), to.crs());
    GeodeticDatum source = from.base().getDatum();
    GeodeticDatum target = to.base().getDatum();
    if (!identity && !CRS.equalsIgnoreMetadata(source, target) && !areModern(source, target)) {
      try {
        shifting = CRS.findMathTransform(from.crs(), to.crs(), false);
      } catch (FactoryException unknownShift) {
        lacksShift = true;
      }
    }
  }

  private static boolean areModern(GeodeticDatum... datums) {
    return Arrays.stream(datums)
        .allMatch(each -> MODERN.matcher(each.getName().getCode()).matches());
  }

  /** Whether the two systems are the same. */
  public boolean isIdentity() {
    return identity;
  }

  /** Whether the datums differ by an unknown shift, which can be some hundred metres. */
  public boolean lacksShift() {
    return lacksShift;
  }

  /** The point in the other system, or null if it has no place there. */
  public @Nullable Coordinate apply(Coordinate point) {
    if (identity) {
      return point;
    }
    if (shifting != null) {
      return Geodetic.apply(shifting, point.x, point.y);
    }
    Coordinate degrees = from.toDegrees(point);
    return degrees == null ? null : to.fromDegrees(degrees.x, degrees.y);
  }
}
