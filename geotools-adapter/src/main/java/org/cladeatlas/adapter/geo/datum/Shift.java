package org.cladeatlas.adapter.geo.datum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.adapter.geo.projection.Referencing;
import org.geotools.api.referencing.operation.MathTransform;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A Helmert transformation to WGS 84.
 *
 * @param area where it holds, in degrees; the east may be past 180
 * @param values as TOWGS84 has them: three lengths in metres, the position vector's three turns in
 *     seconds of arc, and the scale in parts per million
 */
public record Shift(Envelope area, List<Double> values) {
  private static final List<String> NAMES = List.of("dx", "dy", "dz", "ex", "ey", "ez", "ppm");

  /**
   * One that a definition states.
   *
   * @throws IllegalArgumentException unless there are three or seven values
   */
  public static Shift everywhere(List<Double> values) {
    if (values.size() != 3 && values.size() != 7) {
      throw new IllegalArgumentException("its shift to WGS 84 has neither 3 nor 7 numbers");
    }
    List<Double> seven = new ArrayList<>(values);
    seven.addAll(Collections.nCopies(7 - values.size(), 0.0));
    return new Shift(new Envelope(-180, 180, -90, 90), List.copyOf(seven));
  }

  static Shift parse(String cell) {
    List<Double> all = Arrays.stream(cell.split(" ")).map(Double::valueOf).toList();
    double east = all.get(2) < all.get(0) ? all.get(2) + 360 : all.get(2);
    return new Shift(new Envelope(all.get(0), east, all.get(1), all.get(3)), all.subList(4, 11));
  }

  boolean holdsAt(Coordinate degrees) {
    return area.covers(degrees) || area.covers(degrees.x + 360, degrees.y);
  }

  boolean isNone() {
    return values.stream().allMatch(value -> value == 0);
  }

  /** GeoTools' transform of degrees on an ellipsoid. */
  MathTransform from(Ellipsoid ellipsoid) {
    Map<String, Double> named = new HashMap<>();
    NAMES.forEach(name -> named.put(name, values.get(NAMES.indexOf(name))));
    named.put("src_semi_major", ellipsoid.semiMajor());
    named.put("src_semi_minor", ellipsoid.semiMinor());
    named.put("tgt_semi_major", Ellipsoid.WGS84.semiMajor());
    named.put("tgt_semi_minor", Ellipsoid.WGS84.semiMinor());
    return Referencing.create("Position Vector transformation (geog2D domain)", named);
  }
}
