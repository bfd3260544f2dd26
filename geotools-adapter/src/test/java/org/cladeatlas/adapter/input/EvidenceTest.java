package org.cladeatlas.adapter.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cladeatlas.adapter.input.Fixtures.CLEAN;
import static org.cladeatlas.adapter.input.Fixtures.TREE;
import static org.cladeatlas.adapter.input.Fixtures.read;
import static org.cladeatlas.adapter.input.Fixtures.sitesOf;
import static org.cladeatlas.adapter.input.Fixtures.warningsOf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing becomes a place, a name or a link without evidence. In templates, # is a number. */
class EvidenceTest extends InFolder {
  private static final int SEEDS = 25;
  private static final String STATES =
      "(a[&state=Lyon,length_range={4.1E-4,1.6}],b[&state=Oslo,length_range={7.2E-3,2.5}]);";

  /** Numbers that all fit degrees, in the spellings that programs use. */
  private static String filled(String template, Random random) {
    return Pattern.compile("#")
        .matcher(template)
        .replaceAll(
            any ->
                random.nextBoolean()
                    ? String.format(
                        Locale.ROOT, "%.3fE-%d", 1 + 8 * random.nextDouble(), 1 + random.nextInt(5))
                    : String.format(Locale.ROOT, "%.4f", 80 * random.nextDouble()));
  }

  private static List<String> some(String all, Random random) {
    List<String> items = new ArrayList<>(List.of(all.split(" ")));
    Collections.shuffle(items, random);
    return items.subList(0, 1 + random.nextInt(4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // BEAST, with discrete and continuous traits
        "length_range={#,#} length_95%_HPD={#,#} height=# height_range={#,#} rate_range={#,#} rate=# location=Lyon location.prob=#"
            + " location.set.prob={#,#} location.rate_range={#,#} location.rate_95%_HPD={#,#} coordinates.rate_range={#,#}"
            + " location.rewards={#,#} location_counts={#,#} geo_dist={#,#}",
        "location1_80%HPD_1={#,#,#},location2_80%HPD_1={#,#,#} location1_range={#,#},location2_range={#,#}"
            + " lat_range={#,#},long_range={#,#} clock.rate1=#,clock.rate2=# posterior1=#,posterior2=# PC1=#,PC2=# bodySize={#,#}"
            + " locus1=#,locus2=# population1=#,population2=# trait1=#,trait2=#,trait3=# pos1=#,pos2=#,pos3=# ag1=#,ag2=#",
        // MrBayes
        "prob=# prob_stddev=# prob_range={#,#} length_mean=# length_median=# length_95%HPD={#,#} effectivebrlenIgrBrlens_95%HPD={#,#}",
        // IQ-TREE with LSD, and TreeTime
        "date=# CI_height={#,#} CI_date={#,#} gCF=#,sCF=# sCF/sDF1=#/# mutations=\"S13N,E84W\" region=Asia"
      })
  void theAnnotationsOfProgramsAreNoPlaces(String annotations) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      String own = String.join(",", some(annotations, random));
      String tree = filled("((a[&@],b[&@]),c[&@]);".replace("@", own), random);
      assertThatThrownBy(() -> read(tree, null), tree)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("there are no coordinates")
          .message()
          .doesNotContain("range", "HPD", "rate", "height", "CI_");
    }
  }

  @Test
  void measurementsAndComponentsAreNoPlaces() throws IOException {
    String columns =
        "PC1=#|PC2=# PCoA1=#|PCoA2=# Coord1=#|Coord2=# X1=#|X2=# UMAP_x=#|UMAP_y=# mass=#|mass=# length=#|width=#"
            + " long_diameter=#|lat_diameter=# lat_error=#|lon_error=# Länge_mm=#|Breite_mm=# locus1=#/# svl=#,#"
            + " size_range=c(#,#) position_range=#;# location.rate=#,# longevity=#|latency=#";
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      Random random = new Random(seed);
      String chosen = "|" + String.join("|", some(columns, random));
      String row = chosen.replaceAll("\\|[^=]*=", "\t");
      String table =
          "id"
              + chosen.replaceAll("=[^|]*", "").replace('|', '\t')
              + filled("~a" + row + "~b" + row, random);
      Path file = make.lines("sites.txt", table);
      assertThatThrownBy(() -> read(TREE, file), table).isInstanceOf(InputException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trait1=Y,trait2=X,rate_range={1.5E-4,1.6}",
        "location1=Y,location2=X,location1_80%HPD_1={1,2,3},location2_80%HPD_1={1,2,3},trait1=1,trait2=2",
        "coordinates={Y,X},coordinates.rate_range={1.5,2.5}",
        "gps={Y,X}",
        "lat=Y,long=X,lat_range={1,2},long_range={1,2}"
      })
  void aNameThatMeansAPlaceIsEvidence(String own) {
    String tree =
        "(a[&"
            + own.replace("Y", "50").replace("X", "10.5")
            + "],b[&"
            + own.replace("Y", "-12.5").replace("X", "-11")
            + "]);";
    assertThat(sitesOf(read(tree, null))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource({
    "Latitude of range, Longitude of range, false",
    "Latitude (4 dp precision), Longitude (4 dp precision), false",
    "Centroid latitude (breeding range), Centroid longitude (breeding range), false",
    "site_lat, site_long, false",
    "geogr. Breite, geogr. Länge, false",
    "lat_line, long_spine, true",
    "Kopf Breite, Kopf Länge, true"
  })
  void headingsAmongOtherWordsAreReadAndDoubtsAreTold(String y, String x, boolean doubt)
      throws IOException {
    Samples samples = make.readLines(TREE, "id|" + y + "|" + x + "~a|50|10.5~b|-12.5|-11");
    assertThat(sitesOf(samples)).isEqualTo(CLEAN);
    assertThat(warningsOf(samples).contains("If they are measurements")).isEqualTo(doubt);
  }

  /** Samples from one region, on land or at sea, and an outgroup from far away. */
  @Test
  void noSiteIsMovedAndAFarOutgroupIsSeldomTakenForASlip() throws IOException {
    int trials = 4 * SEEDS;
    int suspected = 0;
    for (int seed = 0; seed < trials; seed++) {
      Random random = new Random(seed * 7919L);
      int north = random.nextInt(-55, 65);
      int east = random.nextInt(-170, 170);
      StringBuilder table = new StringBuilder("id,lat,lon");
      List<String> expected = new ArrayList<>();
      for (char tip = 'a'; tip <= 'j'; tip++) {
        int y = tip == 'j' ? random.nextInt(-55, 65) : north + random.nextInt(6);
        int x = tip == 'j' ? random.nextInt(-170, 170) : east + random.nextInt(6);
        table.append("~" + tip + "," + y + "," + x);
        expected.add(tip + " " + x + " " + y);
      }
      Samples samples = make.readLines("(a,b,c,d,e,f,g,h,i,j);", table.toString());
      assertThat(sitesOf(samples)).isEqualTo(expected);
      suspected += warningsOf(samples).contains("far from the other sites") ? 1 : 0;
    }
    assertThat(suspected).isLessThanOrEqualTo(trials / 20);
  }

  @Test
  void aTableOfCoordinatesGoesBeforeAnUnnamedTrait() throws IOException {
    Path table = make.lines("t.csv", "id,lat,lon~a,50,10.5~b,-12.5,-11");
    String tree = "(a[&trait1=1,trait2=2],b[&trait1=3,trait2=4]);";
    assertThat(sitesOf(read(tree, null, "table", table.toString()))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "place,lat,lon~Lyon,50,10.5~Oslo,-12.5,-11~Riga,1,1",
        "Lyon\t50\t10.5~Oslo\t-12.5\t-11",
        "#place longitude\tlatitude\t\t~Lyon\t10.5\t50~Oslo\t-11\t-12.5",
        "# From the atlas~# place lon lat~Lyon\t10.5\t50~Oslo\t-11\t-12.5"
      })
  void tipsFindTheirStatesInATableOfPlaces(String lines) throws IOException {
    assertThatThrownBy(() -> read(STATES, null))
        .hasMessageContainingAll("'state' may name places", "--table");
    Path places = make.lines("places.txt", lines);
    assertThat(sitesOf(read(STATES, places))).isEqualTo(CLEAN);
    assertThat(sitesOf(read(STATES, null, "table", places.toString()))).isEqualTo(CLEAN);
  }

  @Test
  void columnsNamedByPlaceAreTheTablesAndNotTheAnnotations() throws IOException {
    String places = make.lines("places.txt", "Lyon\t10.5\t50~Oslo\t-11\t-12.5").toString();
    assertThat(warningsOf(read(STATES, null, "table", places)))
        .contains("--x-field column2 --y-field column3");
    assertThat(
            sitesOf(
                read(STATES, null, "table", places, "x-field", "column2", "y-field", "column3")))
        .isEqualTo(CLEAN);
  }

  @Test
  void otherSamplesOfTheSameStateAreNotATipsSites() {
    assertThatThrownBy(
            () ->
                make.readLines(
                    STATES, "id,state,lat,lon~p,Lyon,1,1~q,Lyon,2,2~r,Oslo,3,3~s,Oslo,4,4"))
        .hasMessageContaining("no tip matches");
  }

  @Test
  void measurementsNameNoTips() throws IOException {
    String table = "id,clutch_size,lat,lon~p,1,5,5~q,2,6,6";
    assertThatThrownBy(() -> make.readLines("(1,2);", table))
        .hasMessageContaining("no tip matches");
    assertThat(make.readLines("(1,2);", table, "name-field", "clutch_size").sites()).hasSize(2);
  }

  @Test
  void measurementsJoinNoTables() throws IOException {
    String places = make.lines("places.csv", "site,lat,lon~1,5,5~2,6,6").toString();
    assertThatThrownBy(() -> make.readLines(TREE, "id,body_mass~a,1~b,2", "table", places))
        .hasMessageContaining("--join-on");
  }

  @Test
  void aHeadingWithABlankStaysOneHeading() throws IOException {
    assertThat(sitesOf(make.readLines(TREE, "lat\tlon\tsample id~a\t50\t10.5\t7~b\t-12.5\t-11\t8")))
        .isEqualTo(CLEAN);
    assertThat(sitesOf(make.readLines(TREE, ",lat,lon,sample id~1,50,10.5,a~2,-12.5,-11,b")))
        .isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id|raw lat long|lat_long~a|50°0'N 10°30'E|50, 10.5~b||-12.5, -11",
        "id|Lat|latitude|lon~a|50.004|50|10.5~b|NA|-12.5|-11"
      })
  void ofColumnsThatAgreeTheFullerIsUsed(String lines) throws IOException {
    Samples samples = make.readLines(TREE, lines);
    assertThat(sitesOf(samples)).isEqualTo(CLEAN);
    assertThat(warningsOf(samples)).contains("-field names another");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a|51, 10.5|50, 10.5~b||1, 1", "a|50, 10.5|~b||1, 1"})
  void columnsThatDisagreeOrCompleteEachOtherAreAskedAbout(String rows) {
    assertThatThrownBy(() -> make.readLines(TREE, "id|raw lat long|lat_long~" + rows))
        .hasMessageContaining("more than one column holds places");
  }

  @ParameterizedTest
  @CsvSource({
    "Georgia, Georgia, b 43 42",
    "India, Punjab, b 75 31",
    "Australia, Victoria, b 144 -37",
    "Canada, Victoria, b -100 56",
    "Luxembourg, Luxembourg, b 6.2 49.6"
  })
  void aNamesakeInAnotherCountryIsNotATipsPlace(String country, String division, String site)
      throws IOException {
    Path list =
        make.lines(
            "lat_longs.tsv",
            ("division Georgia 33 -83~division Punjab 31 75~division Victoria -37 144~division Luxembourg 49.6 6.2~country Georgia 42 43"
                    + "~country USA 39 -98~country India 21 78~country Australia -25 134~country Canada 56 -100~country Luxembourg 49.8 6.1")
                .replace(' ', '\t'));
    Samples samples =
        make.readLines(
            "(a,b,c);",
            "id,country,division~a,USA,Georgia~b,"
                + country
                + ","
                + division
                + "~c,Australia,Victoria",
            "table",
            list.toString());
    assertThat(sitesOf(samples)).containsExactly("a -83 33", site, "c 144 -37");
  }

  private Samples species(String tips) throws IOException {
    String others =
        IntStream.range(0, 8)
            .mapToObj(at -> "~Alia sp" + at + ",9,9")
            .collect(Collectors.joining());
    return make.readLines(
        "(Rana_alba,Rana_atra,p,q,r,s,t," + tips + ");",
        "species,lat,lon~Rana alba,1,1~Rana atra,2,2~Hyla minor,3,3~Hyla major,4,4~Isolate B,5,5~Isolate C,6,6"
            + others);
  }

  @Test
  void aVoucherNumberIsDroppedFromAFewSpeciesButNotFromOtherNames() throws IOException {
    assertThat(sitesOf(species("101_Hyla_minor,2045_Hyla_major")))
        .contains("101_Hyla_minor 3 3", "2045_Hyla_major 4 4");
    assertThat(species("1_Isolate_B,2_Isolate_C").sites()).hasSize(2);
    assertThat(species("Hyla_minor_alba,Hyla_major_alba").sites()).hasSize(2);
  }
}
