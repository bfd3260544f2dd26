package org.cladeatlas.adapter.geo.datum;

/** The shape of the Earth, with its semi-major axis in metres. */
public record Ellipsoid(double semiMajor, double flattening) {
  public static final Ellipsoid WGS84 = new Ellipsoid(6_378_137, 1 / 298.257223563);

  private static final double SAME_METRES = 0.01;

  /**
   * Checks the shape.
   *
   * @throws IllegalArgumentException if it is not that of a planet
   */
  public Ellipsoid {
    if (!(semiMajor > 0 && flattening >= 0 && flattening < 0.1)) {
      throw new IllegalArgumentException("its ellipsoid is not that of a planet");
    }
  }

  /** Whether the two differ by no more than GRS 1980 and WGS 84 do, or than rounding does. */
  public boolean isLike(Ellipsoid other) {
    return Math.abs(semiMajor - other.semiMajor) < SAME_METRES
        && Math.abs(flattening - other.flattening) * semiMajor < SAME_METRES;
  }

  /** The distance from the centre to a pole. */
  public double semiMinor() {
    return semiMajor * (1 - flattening);
  }

  /** The radius of the sphere that has its area. */
  public double authalicRadius() {
    double eccentricity = Math.sqrt(flattening * (2 - flattening));
    double stretch = Math.log((1 + eccentricity) / (1 - eccentricity)) / (2 * eccentricity);
    return flattening == 0
        ? semiMajor
        : Math.sqrt((semiMajor * semiMajor + semiMinor() * semiMinor() * stretch) / 2);
  }
}
