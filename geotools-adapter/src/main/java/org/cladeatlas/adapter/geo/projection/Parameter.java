package org.cladeatlas.adapter.geo.projection;

/** A parameter of a projection, in degrees, metres or as a plain number. */
public enum Parameter {
  LATITUDE(Kind.ANGLE, "latitude_of_origin", "lat_0"),
  LONGITUDE(Kind.ANGLE, "central_meridian", "lon_0"),
  FIRST_PARALLEL(Kind.ANGLE, "standard_parallel_1", "lat_1"),
  SECOND_PARALLEL(Kind.ANGLE, "standard_parallel_2", "lat_2"),
  FIRST_LONGITUDE(Kind.ANGLE, "longitude_of_1st_point", "lon_1"),
  SECOND_LONGITUDE(Kind.ANGLE, "longitude_of_2nd_point", "lon_2"),
  AZIMUTH(Kind.ANGLE, "azimuth", "alpha"),
  GRID_ANGLE(Kind.ANGLE, "rectified_grid_angle", "gamma"),
  SCALE(Kind.NUMBER, "scale_factor", "k_0"),
  HEIGHT(Kind.LENGTH, "satellite_height", "h"),
  EASTING(Kind.LENGTH, "false_easting", "x_0"),
  NORTHING(Kind.LENGTH, "false_northing", "y_0"),
  /** Of a sphere that the formulas use in place of the datum's ellipsoid, as Web Mercator does. */
  RADIUS(Kind.LENGTH, "", "R");

  /** What a parameter measures. */
  public enum Kind {
    ANGLE,
    LENGTH,
    NUMBER
  }

  public final Kind kind;

  /** Its usual name in WKT 1. */
  public final String wktName;

  /** Its usual key in a PROJ string. */
  public final String projKey;

  Parameter(Kind kind, String wktName, String projKey) {
    this.kind = kind;
    this.wktName = wktName;
    this.projKey = projKey;
  }

  /** The value that it has when none is given. */
  public double neutral() {
    return this == SCALE ? 1 : 0;
  }
}
