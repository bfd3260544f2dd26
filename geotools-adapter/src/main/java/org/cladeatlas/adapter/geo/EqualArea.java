package org.cladeatlas.adapter.geo;

import java.util.List;
import java.util.Map;
import org.cladeatlas.adapter.geo.datum.Datum;
import org.cladeatlas.adapter.geo.definition.Conversion;
import org.cladeatlas.adapter.geo.definition.Definition;
import org.cladeatlas.adapter.geo.definition.Registry;
import org.cladeatlas.adapter.geo.projection.Axes;
import org.cladeatlas.adapter.geo.projection.Method;
import org.cladeatlas.adapter.geo.projection.Parameter;
import org.cladeatlas.core.text.Words;
import org.locationtech.jts.geom.Coordinate;

/** Chooses an equal-area projection centred on some sites, wherever on the globe they are. */
final class EqualArea {
  /** Beyond this many degrees from its centre an azimuthal map bends too much. */
  private static final double WIDEST_AZIMUTHAL = 70;

  private static final double POLAR_FROM = 45;

  private EqualArea() {}

  /** For sites in degrees. The projection keeps their datum, so no shift is needed. */
  static Geodetic around(List<Coordinate> sites, Geodetic source) {
    double[] longitudes = sites.stream().mapToDouble(site -> site.x).sorted().toArray();
    double widestGap = longitudes[0] + 360 - longitudes[longitudes.length - 1];
    double west = longitudes[0];
    for (int at = 1; at < longitudes.length; at++) {
      if (longitudes[at] - longitudes[at - 1] > widestGap) {
        widestGap = longitudes[at] - longitudes[at - 1];
        west = longitudes[at];
      }
    }
    double south = sites.stream().mapToDouble(site -> site.y).min().orElseThrow();
    double north = sites.stream().mapToDouble(site -> site.y).max().orElseThrow();
    boolean roundPole = widestGap < 180 && (south > POLAR_FROM || north < -POLAR_FROM);
    double longitude = rounded(Geodetic.wrap(west + (360 - widestGap) / 2));
    double latitude = roundPole ? Math.copySign(90, north) : rounded((south + north) / 2);
    boolean compact =
        sites.stream()
            .allMatch(site -> degreesApart(site, longitude, latitude) <= WIDEST_AZIMUTHAL);
    Datum datum = source.definition.primeMeridian() == 0 ? source.definition.datum() : Datum.WGS84;
    String meridian = Words.number(longitude);
    String name =
        compact
            ? "Lambert azimuthal equal-area on " + Words.number(latitude) + ", " + meridian
            : "Eckert IV on " + meridian;
    Conversion conversion =
        new Conversion(
            compact ? Method.AZIMUTHAL_EQUAL_AREA : Method.ECKERT_4,
            Map.of(Parameter.LATITUDE, latitude, Parameter.LONGITUDE, longitude),
            datum.ellipsoid(),
            1,
            Axes.EAST_NORTH);
    return new Geodetic(Registry.Entry.of(new Definition(name, datum, 0, 1, conversion), null));
  }

  private static double rounded(double degrees) {
    return Math.round(degrees * 100) / 100.0;
  }

  private static double degreesApart(Coordinate site, double longitude, double latitude) {
    double one = Math.toRadians(site.y);
    double other = Math.toRadians(latitude);
    double cosine =
        Math.sin(one) * Math.sin(other)
            + Math.cos(one) * Math.cos(other) * Math.cos(Math.toRadians(site.x - longitude));
    return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
  }
}
