package org.cladeatlas.adapter.geo.supplement;

import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.min;
import static java.lang.Math.toRadians;
import static org.cladeatlas.adapter.geo.supplement.Numbers.polynomial;

import java.util.Arrays;
import java.util.List;
import org.cladeatlas.adapter.geo.datum.Tables;
import org.locationtech.jts.geom.Coordinate;

/**
 * Robinson's projection is a table with a row every five degrees, and programs differ by kilometres
 * in how they interpolate it. These cubics are PROJ's, measured.
 */
final class Robinson implements Cylindrical.Parallels {
  private static final double STEP = toRadians(5);

  /** For each step, the cubic of the width and then that of the height. */
  private final List<double[]> cubics =
      Tables.text("robinson")
          .lines()
          .map(line -> Arrays.stream(line.split("\t")).mapToDouble(Double::parseDouble).toArray())
          .toList();

  @Override
  public Coordinate at(double latitude) {
    int step = min((int) (abs(latitude) / STEP + 1e-12), cubics.size() / 2 - 1);
    double share = abs(latitude) / STEP - step;
    return new Coordinate(
        polynomial(share, cubics.get(2 * step)),
        copySign(polynomial(share, cubics.get(2 * step + 1)), latitude));
  }
}
