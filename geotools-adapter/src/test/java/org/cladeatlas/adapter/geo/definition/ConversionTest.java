package org.cladeatlas.adapter.geo.definition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import org.cladeatlas.adapter.geo.datum.Ellipsoid;
import org.cladeatlas.adapter.geo.projection.Axes;
import org.cladeatlas.adapter.geo.projection.Method;
import org.cladeatlas.adapter.geo.projection.Parameter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;

class ConversionTest {
  private static Conversion conversion(Method method) {
    return new Conversion(
        method,
        Map.of(
            Parameter.LATITUDE, method == Method.NEW_ZEALAND ? -41.0 : 40.0,
            Parameter.FIRST_PARALLEL, 30.0,
            Parameter.SECOND_PARALLEL, 50.0,
            Parameter.SECOND_LONGITUDE, 20.0,
            Parameter.AZIMUTH, 30.0,
            Parameter.GRID_ANGLE, 25.0,
            Parameter.SCALE, 0.999,
            Parameter.HEIGHT, 3e7,
            Parameter.EASTING, 1e5),
        Ellipsoid.WGS84,
        0.3048,
        Axes.SOUTH_WEST);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void theInverseFindsThePlaceAgain(Method method) {
    Conversion conversion = conversion(method);
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      Coordinate place = new Coordinate(random.nextDouble(-15, 15), random.nextDouble(25, 55));
      if (method == Method.NEW_ZEALAND) {
        place = new Coordinate(place.x / 3, -place.y / 3 - 28);
      }
      assertThat(conversion.inverse(conversion.forward(place.x, place.y)).distance(place))
          .isLessThan(1e-8);
    }
  }

  /** GeoTools keeps the transforms that it has made, and can mistake one for another. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void eachParameterCountsAlsoWhileASimilarProjectionIsInUse(Method method) {
    Conversion first = conversion(method);
    for (Parameter each : first.values().keySet()) {
      Map<Parameter, Double> values = new EnumMap<>(first.values());
      values.put(each, values.get(each) * 0.9);
      Conversion second = new Conversion(method, values, Ellipsoid.WGS84, 0.3048, Axes.SOUTH_WEST);
      double north = first.get(Parameter.LATITUDE) + 5;
      assertThat(second.forward(10, north).distance(first.forward(10, north)))
          .as(each.name())
          .isGreaterThan(1);
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "TRANSVERSE_MERCATOR",
        "POLAR_STEREOGRAPHIC",
        "LAMBERT_2SP",
        "AZIMUTHAL_EQUAL_AREA",
        "MOLLWEIDE"
      })
  void aPoleThatIsAPointIsExactlyOne(Method method) {
    assertThat(conversion(method).forward(-120, 90)).isEqualTo(conversion(method).forward(70, 90));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aPointOffTheGlobeGetsNoPlaceThatBelongsElsewhere(Method method) {
    Conversion conversion = conversion(method);
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      // Within the width of the cylinders, which repeat.
      Coordinate point = new Coordinate(random.nextDouble(-6e7, 6e7), random.nextDouble(-4e7, 4e7));
      Coordinate place = conversion.inverse(point);
      if (place != null) {
        assertThat(conversion.forward(place.x, place.y).distance(point)).isLessThan(1);
      }
    }
  }
}
