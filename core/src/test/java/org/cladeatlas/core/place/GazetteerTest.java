package org.cladeatlas.core.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cladeatlas.core.place.Place.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class GazetteerTest {
  private static final Gazetteer GAZETTEER = Gazetteer.bundled();

  private static List<Place> all(Level level) {
    List<Place> found = new ArrayList<>();
    GAZETTEER.forEach(0, (place, names) -> found.add(place));
    return found.stream().filter(place -> place.level() == level).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "39.7, -105, United States, Colorado",
    "5.5, 117, Malaysia, Borneo",
    "-6, 144, Papua New Guinea, New Guinea",
    "41.6, 1.8, Spain, Catalonia",
    "67, 179.97, Russia, Chukotka",
    "67, -179.97, Russia, Chukotka",
    "4, -53, French Guiana, South America"
  })
  void aPointHasItsCountryAndItsOtherAreas(double lat, double lon, String country, String other) {
    assertThat(GAZETTEER.under(new Coordinate(lon, lat)))
        .extracting(Place::name)
        .startsWith(country)
        .contains(other);
  }

  @Test
  void eachCountrysPointIsOnItsOwnLand() {
    assertThat(all(Level.COUNTRY))
        .hasSize(250)
        .allSatisfy(
            country -> {
              if (country.size() > 1000) {
                assertThat(GAZETTEER.under(country.degrees())).startsWith(country);
              } else {
                assertThat(GAZETTEER.nearestLand(country.degrees(), 3))
                    .as(country.name())
                    .isNotNull();
              }
            });
  }

  @ParameterizedTest
  @CsvSource({
    "United States, 30, 45, -110, -85",
    "France, 44, 50, 0, 6",
    "Malaysia, 2, 6, 100, 104",
    "Denmark, 55, 58, 8, 11",
    "Norway, 58, 66, 6, 14",
    "Fiji, -18.3, -17.3, 177, 179"
  })
  void thatLandIsItsMainOne(String name, double south, double north, double west, double east) {
    Coordinate point = NameIndex.bundled().readings(name, true).get(0).degrees();
    assertThat(new Envelope(west, east, south, north).covers(point)).as("%s", point).isTrue();
  }

  @Test
  void theTownsOfABoxAreThoseThatASearchOfAllFinds() {
    List<Place> towns = all(Level.TOWN);
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      double west = round % 2 == 0 ? random.nextDouble(-540, 400) : random.nextDouble(100, 180);
      double south = random.nextDouble(-60, 50);
      Envelope box = new Envelope(west, west + random.nextDouble(120), south, south + 12);
      List<Place> inside =
          towns.stream()
              .filter(
                  town ->
                      Stream.of(-360, 0, 360)
                          .anyMatch(turn -> box.covers(town.degrees().x + turn, town.degrees().y)))
              .toList();
      assertThat(new HashSet<>(GAZETTEER.towns(box))).isEqualTo(new HashSet<>(inside));
    }
  }

  @Test
  void theNearestLandIsFoundAcrossTheDateLineAndNotFromTheOpenSea() {
    assertThat(GAZETTEER.nearestLand(new Coordinate(-179.5, -37.7), 400).areas().get(0).name())
        .isEqualTo("New Zealand");
    assertThat(GAZETTEER.nearestLand(new Coordinate(-10.5, 38.78), 400).km()).isBetween(80.0, 92.0);
    assertThat(GAZETTEER.nearestLand(new Coordinate(-130, -45), 400)).isNull();
  }

  @Test
  void theDataStaysUnderFourMegabytes() throws Exception {
    Path areas = Path.of(Gazetteer.class.getResource("areas.gz").toURI());
    try (Stream<Path> files = Files.list(areas.getParent())) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isLessThan(4_000_000);
    }
  }
}
