package org.cladeatlas.core.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.core.place.Whereabouts.Detail;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class WhereaboutsTest {
  private static List<Coordinate> sites(String pairs) {
    return Stream.of(pairs.split(" "))
        .map(pair -> pair.split(","))
        .map(pair -> new Coordinate(Double.parseDouble(pair[1]), Double.parseDouble(pair[0])))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          16,121 8,125 11,122.5 5.5,117 -1,114 -0.5,110.5 | BRIEF  | Philippines and Borneo
          -1,120.2 -4,120 -3.8,122 0.7,122.5              | BRIEF  | Sulawesi
          20.45,121.97 22.05,121.55                       | BRIEF  | Philippines and Taiwan
          47,8 47.3,8.4 46.9,7.5 46.3,8.8 46.7,9.5        | BRIEF  | Switzerland
          48,11 49,11                                     | BRIEF  | Germany – Bavaria
          0,37 1,32.5 -6,35 9,39 -2,30                    | BRIEF  | East Africa
          48.1,11.5 49.45,11.1                            | TOWNS  | Bavaria, near Munich and Nuremberg
          48.1,11.5 49.45,11.1 48.37,10.9 49.8,9.95       | TOWNS  | Bavaria, Würzburg to Munich
          48,11 49.26,11                                  | DEGREES | Germany – Bavaria, 48.0°N to 49.3°N
          -8,112 -17.8,178 -18,178.4 -16.6,179.3          | BRIEF  | Fiji and East Java
          48,11 49,11 52,13 51,7 50.9,11                  | STATES | Germany – Bavaria, Brandenburg and 2 more regions
          -12,-79 -12.2,-79                               | BRIEF  | Near Peru – Lima
          -45,-130 -46,-131                               | BRIEF  | At sea, from 45°S 130°W
          -45,-130 -42,146.5                              | BRIEF  | Tasmania, and at sea
          """)
  void sitesAreSaidInFewWords(String pairs, Detail detail, String words) {
    assertThat(new Whereabouts(sites(pairs), null).say(detail)).isEqualTo(words);
  }

  @Test
  void roughWordsSayMostlyOnlyOfMoreThanHalf() {
    assertThat(new Whereabouts(sites("48,11 49,11 52,13 47,2 40,-4"), null).sayRoughly())
        .containsExactly("Mostly Germany and France", "Mostly Germany");
    assertThat(new Whereabouts(sites("48,11 49,11 47,2 46,2"), null).sayRoughly())
        .containsExactly("Germany and France", "Germany and others");
  }

  @Test
  void theCountryOfNearlyAllSitesGoesWithoutSaying() {
    List<Coordinate> sites = sites("31,-99 32,-98 39,-105 40,-83 43,-75 33,-84 28,-106");
    Place home = Whereabouts.home(sites);
    assertThat(new Whereabouts(sites.subList(0, 6), home).say(Detail.BRIEF))
        .isEqualTo("Texas, Colorado and 3 more states");
    assertThat(Whereabouts.home(sites.subList(4, 7))).isNull();
  }
}
