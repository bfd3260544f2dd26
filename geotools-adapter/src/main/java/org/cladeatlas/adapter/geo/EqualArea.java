package org.cladeatlas.adapter.geo;

import java.util.List;
import org.cladeatlas.core.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Coordinate;

/** Chooses an equal-area projection centred on some sites, wherever on the globe they are. */
final class EqualArea {
  /** Beyond this many degrees from its centre an azimuthal map bends too much. */
  private static final double WIDEST_AZIMUTHAL = 70;

  private static final double POLAR_FROM = 45;

  private EqualArea() {}

  /** For sites in Greenwich degrees. The projection keeps their datum, so no shift is needed. */
  static CoordinateReferenceSystem around(List<Coordinate> sites, Geodetic source) {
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
    boolean plain = source.degreesPerUnit() == 1 && source.centralMeridian() == 0;
    String base = plain ? CrsText.wkt(source.base()) : CrsText.WGS84_WKT;
    String meridian = Words.number(longitude);
    String wkt =
        compact
            ? projected(
                "Lambert azimuthal equal-area on " + Words.number(latitude) + ", " + meridian,
                base,
                "PROJECTION[\"Lambert_Azimuthal_Equal_Area\"],PARAMETER[\"latitude_of_center\","
                    + Words.number(latitude)
                    + "],PARAMETER[\"longitude_of_center\","
                    + meridian
                    + "],PARAMETER[\"false_easting\",0],PARAMETER[\"false_northing\",0]")
            : projected(
                "Eckert IV on " + meridian,
                base,
                "PROJECTION[\"Eckert_IV\"],PARAMETER[\"central_meridian\"," + meridian + "]");
    return CrsText.given(wkt, "The automatic projection");
  }

  private static String projected(String name, String base, String method) {
    return "PROJCS[\"" + name + "\"," + base + "," + method + ",UNIT[\"metre\",1]]";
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
