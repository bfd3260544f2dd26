package org.cladeatlas.adapter.basemap;

import org.cladeatlas.adapter.basemap.EarthLevel.Theme;
import org.cladeatlas.adapter.geo.Geodetic;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A rough test of land against open sea, by the built-in base map. */
public final class Land {
  private static final double REACH_DEGREES = 0.3;
  private static final double OFFSHORE_DEGREES = 3;
  private static final double SOUTHERN_OCEAN = -60;
  private static final EarthLevel COARSE = new Earth().level(Earth.levelFor(6000));

  private Land() {}

  /** Whether a place is on land, on a lake, or within about 30 km of a coast. */
  public static boolean isNear(double longitude, double latitude) {
    Envelope near = new Envelope(new Coordinate(Geodetic.wrap(longitude), latitude));
    near.expandBy(REACH_DEGREES);
    return !COARSE.within(near, Theme.LAND, Theme.SPECK).isEmpty();
  }

  /** Whether a place is in the sea off Antarctica or on its coast, where fieldwork is done. */
  public static boolean isOffAntarctica(double longitude, double latitude) {
    return latitude < SOUTHERN_OCEAN
        && shareOfLand(longitude, latitude, OFFSHORE_DEGREES) > 0
        && shareOfLand(longitude, latitude, REACH_DEGREES) < 0.99;
  }

  /** Within so many degrees of latitude, and about as far east and west near Antarctica. */
  private static double shareOfLand(double longitude, double latitude, double reach) {
    Envelope near = new Envelope(new Coordinate(Geodetic.wrap(longitude), latitude));
    near.expandBy(3 * reach, reach);
    near = near.intersection(new Envelope(-360, 360, -90, 90));
    return COARSE.within(near, Theme.LAND).stream()
            .mapToDouble(item -> item.shape().getArea())
            .sum()
        / near.getArea();
  }
}
