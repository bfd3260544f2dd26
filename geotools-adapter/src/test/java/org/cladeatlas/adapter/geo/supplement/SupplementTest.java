package org.cladeatlas.adapter.geo.supplement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.geo.Systems;
import org.cladeatlas.adapter.geo.datum.Ellipsoid;
import org.cladeatlas.adapter.geo.definition.ProjReader;
import org.cladeatlas.adapter.geo.projection.Referencing;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.referencing.operation.projection.MapProjection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/**
 * The evidence for each correction, against PROJ 9.1.1. When a newer GeoTools fails a case here, it
 * has that projection right, and ours is to be deleted.
 */
class SupplementTest {
  private static MathTransform geoTools(String method, String parameter, Double value) {
    Map<String, Double> values = new HashMap<>();
    values.put("semi_major", Ellipsoid.WGS84.semiMajor());
    values.put("semi_minor", Ellipsoid.WGS84.semiMinor());
    if (parameter != null) {
      values.put(parameter, value);
    }
    return Referencing.create(method, values);
  }

  @ParameterizedTest
  @CsvSource({
    "tmerc, Transverse_Mercator,,, 30, 20, 3254119.69, 2524099.33, 40",
    "cass, Cassini_Soldner,,, 10, 45, 786456.13, 5033846.43, 20",
    "ortho +lat_0=47, Orthographic, latitude_of_origin, 47, 10, 60, 555171.39, 1469959.90, 1400",
    "cea +lat_ts=30, Cylindrical_Equal_Area, standard_parallel_1, 30, 20, 45, 1929725.61, 5180102.33, 750000",
    "eqearth, Equal Earth,,, 20, 45, 1643608.31, 5466867.76, 19000",
    "moll, Mollweide,,, 170, 89.5, 762580.85, 9011008.49, 760000",
    "igh, Goode_Homolosine,,, 170, 89.5, 3967592.48, 8674220.35, 620000",
    "vandg +R=6378137, World_Van_der_Grinten_I,,, 0.001, 0.00001, 111.32, 1.11, 17000",
    "robin, Robinson,,, 170, 44, 14479451.77, 4699790.49, 1700"
  })
  void weAreRightWhereGeoToolsIsMetresOff(
      String words,
      String method,
      String parameter,
      Double value,
      double east,
      double north,
      double x,
      double y,
      double metres) {
    Coordinate truth = new Coordinate(x, y);
    Geodetic ours = Systems.given("+proj=" + words, "--crs");
    assertThat(ours.fromDegrees(east, north).distance(truth)).isLessThan(0.1);
    assertThat(ours.toDegrees(truth).distance(new Coordinate(east, north))).isLessThan(1e-4);
    assertThat(Referencing.apply(geoTools(method, parameter, value), east, north).distance(truth))
        .isGreaterThan(metres);
  }

  /** PROJ folds it too, but like GeoTools it reads the unfolded point rightly. */
  @Test
  void icelandIsNotFoldedOverInKrovak() {
    Geodetic ours = Systems.given("+proj=krovak +lon_0=0", "--crs");
    MathTransform theirs = geoTools("Krovak", "longitude_of_center", 0.0);
    Coordinate point = ours.fromDegrees(-45, 64);
    assertThat(Referencing.apply(theirs, -45, 64).distance(point)).isGreaterThan(1e6);
    Coordinate back = Referencing.apply(Referencing.inverse(theirs), point.x, point.y);
    assertThat(back.distance(new Coordinate(-45, 64))).isLessThan(1e-6);
  }

  @Test
  void weFindAPlaceAgainWhereGeoToolsPolyconicDoesNot() {
    double x = 7420613.79;
    double y = 10346387.15;
    Coordinate place = new Coordinate(120, 40);
    Geodetic ours = Systems.given("+proj=poly", "--crs");
    assertThat(ours.toDegrees(new Coordinate(x, y)).distance(place)).isLessThan(1e-6);
    assertThat(Referencing.apply(Referencing.inverse(geoTools("Polyconic", null, null)), x, y))
        .matches(found -> found == null || found.distance(place) > 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Winkel_Tripel", "Aitoff"})
  void geoToolsHasNoInverse(String method) {
    assertThatThrownBy(geoTools(method, null, null)::inverse)
        .isInstanceOf(NoninvertibleTransformException.class);
  }

  @ParameterizedTest
  @CsvSource({"laea, true", "eck4, true", "merc, true", "robin, false", "tmerc, false"})
  void everyProjectionIsGeoToolsOwnOrOfItsKind(String words, boolean own) {
    MathTransform transform = ProjReader.definition("+proj=" + words).conversion().about(10);
    assertThat(transform).isInstanceOf(MapProjection.class);
    assertThat(transform.getClass().getName().startsWith("org.geotools.")).isEqualTo(own);
  }
}
