package org.cladeatlas.adapter.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cladeatlas.adapter.input.Fixtures.warningsOf;

import java.io.IOException;
import java.nio.file.Path;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layer.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sites from the names of places, and the files in which names must place nothing. */
class NamedPlacesTest {
  private static final String TREE = "((a,b),c);";

  @TempDir Path folder;

  private Samples read(String lines, String options) throws IOException {
    return new Fixtures(folder)
        .readLines(TREE, lines, options == null ? new String[0] : options.split(" ", -1));
  }

  /** Each site's tip, and the first part of its place if it has one. */
  private static String places(Samples samples) {
    int place = samples.columns().stream().map(Column::name).toList().lastIndexOf("place");
    return String.join(
        "; ",
        samples.sites().stream()
            .map(
                site ->
                    samples.tree().tipName(site.tip())
                        + (site.byName()
                            ? " " + site.values().get(place).toString().split(",", -1)[0]
                            : ""))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,country~a,Kenya~b,Peru~c,Viet Nam                 |                   | a Kenya; b Peru; c Vietnam | 3 tips at the middle of a country
          id,Country of origin~a,Georgia~b,Zaire~c,Congo       |                   | a Georgia; b DR Congo      | Republic of the Congo (country)
          id,countryCode~a,KE~b,CA~c,NA                        |                   | a Kenya; b Canada          | 'NA' may be Namibia
          id,country~a,Kenya~b,Peru~c,NA                       |                   | a Kenya; b Peru            | 1 tip without a site
          id,country~a,Kenya~b,Peru~c,NC                       |                   | a Kenya; b Peru            | 1 tip without a site
          id,country~a,KE~b,SA~c,NC                            |                   | a Kenya; b Saudi Arabia; c New Caledonia | hollow
          id,country~a,Kenya~b,UK~c,SA                         |                   | a Kenya; b United Kingdom  | South Africa (country)
          id,country,N,E~a,Kenya,1.2,37.1~b,Peru,-9.1,-75.2~c,Chad,15.2,19.1 | | a Kenya; b Peru; c Chad | --y-field 'N' --x-field 'E'
          id,country,lat,lon,kind~a,Kenya,1,37,x~b,Peru,,,x~b,Chad,15,19,y | place-field country where kind=x | a; b Peru | hollow
          id,country~a,Kenya~b,Peru~c,Narnia                   |                   | a Kenya; b Peru            | no place for 'Narnia'
          id,country~a,Kenya~a,Peru~a,KEN~b,Chad               |                   | a Kenya; a Peru; b Chad    | hollow
          id,country,lat,lon~a,Kenya,,~b,Peru,NA,NA            |                   | a Kenya; b Peru            | hollow
          id,geo_loc_name,lat_lon~a,USA: Ohio,missing~b,Peru,  |                   | a Ohio; b Peru             | 1 tip at the middle of a state
          id,country,kind~a,Kenya,x~b,Peru,x~c,Chad,y          | where kind=x      | a Kenya; b Peru            | --where
          id,spot~a,Kenya~b,Mexico~c,Georgia                   | place-field spot  | a Kenya; b Mexico          | Georgia, United States (state)
          id,spot~a,Eldoret~b,Iquitos~c,Armenia                | place-field spot  | a Eldoret; b Iquitos       | Armenia, Quindío
          id,state~a,Texas~b,Ohio~c,Georgia                    | place-field state | a Texas; b Ohio; c Georgia | 3 tips at the middle of a state
          id,state~a,Kenya~b,Peru~c,Georgia                    | place-field state | a Kenya; b Peru            | 2 readings
          id,town,state~a,Springfield,Ohio~b,,Ohio~c,Springfield, | place-field town,state | a Springfield; b Ohio | Springfield, Missouri
          id,country,lat,lon~a,Kenya,1,37~b,Peru,-9,-75~c,Chad,, |                 | a; b                       | 1 tip without a site
          id,country,lat,lon~a,Kenya,1,37~b,Peru,-9,-75~c,Chad,, | place-field country | a; b; c Chad           | 1 tip at the middle
          id,country,lat,lon,kind~a,Kenya,1,37,x~b,Peru,,,x~c,Chad,,,y | place-field country where kind=x | a; b Peru | --where
          """)
  void namesPlaceWhatTheyClearlyMean(String lines, String options, String sites, String warning)
      throws IOException {
    Samples samples = read(lines, options);
    assertThat(places(samples)).isEqualTo(sites);
    assertThat(warningsOf(samples)).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,county~a,Kenya~b,Peru~c,Chad",
        "id,location~a,Kenya~b,Peru~c,Chad",
        "id,author_country~a,Kenya~b,Peru~c,Chad",
        "id,country_exposure~a,Kenya~b,Peru~c,Chad",
        "id,host~a,Turkey~b,Guinea~c,Chad",
        "id,country~a,1~b,2~c,3",
        "id,country~a,AF~b,AS~c,SA",
        "id,country~a,north~b,south~c,Chad",
        "id,country~a,Texas~b,Ohio~c,Georgia",
        "id,country,latitude~a,Kenya,1~b,Peru,-9~c,Chad,15",
        "id,country,lat_lon~a,Kenya,by the river~b,Peru,grid 7~c,Chad,",
        "id,country,lat,lon~a,Kenya,1,37~b,Peru,,~c,Chad,,",
        "id,country,x,y~a,Kenya,500000,110000~b,Kenya,510000,120000"
      })
  void unaskedTheyPlaceNothingUnlessCountriesAreAllThereIs(String lines) {
    assertThatThrownBy(() -> read(lines, null)).isInstanceOf(InputException.class);
  }

  @Test
  void onlyARunWithSuchSitesHasTheirColumns() throws IOException {
    String table = "id,country,lat,lon~a,Kenya,1,37~b,Peru,-9,-75";
    assertThat(read(table, "place-field country").columns()).hasSize(4);
    Samples filled = read(table + "~c,Chad,,", "place-field country");
    assertThat(filled.columns()).extracting(Column::name).endsWith("place", "precision");
    assertThat(filled.sites().get(0).values().subList(4, 6)).containsOnlyNulls();
    assertThat(filled.sites().get(2).values()).endsWith("Chad", "country");
  }

  @Test
  void measurementsBesideCountriesAreNotSuggestedAsCoordinates() throws IOException {
    assertThat(
            warningsOf(
                read("id,country,p,q~a,Kenya,1.2,37.1~b,Peru,1.3,37.2~c,Chad,1.4,36.9", null)))
        .doesNotContain("--y-field");
  }

  @Test
  void aTipThatLacksTheChosenRowIsNotPlacedByItsAnnotation() throws IOException {
    String tree = "(a[&country=Kenya],b[&country=Peru],c[&country=Chad]);";
    Fixtures make = new Fixtures(folder);
    assertThat(places(make.readLines(tree, "id,host~a,cow~b,cow", "where", "host=cow")))
        .isEqualTo("a Kenya; b Peru");
    assertThat(places(make.readLines(tree, "id,host~a,cow~b,pig", "where", "host!=pig")))
        .isEqualTo("a Kenya; c Chad");
    String countries = make.lines("c.csv", "id,country~a,Kenya~b,Peru~c,Chad").toString();
    assertThat(
            places(
                make.readLines(
                    TREE, "id,host~a,cow~b,pig~c,cow", "table", countries, "where", "host=cow")))
        .isEqualTo("a Kenya; c Chad");
  }

  @Test
  void aGapAmongProjectedSitesIsFilledInTheirSystem() throws IOException {
    Samples samples =
        read(
            "id,town,x,y~a,,4000000,3000000~b,,4100000,3100000~c,Bielefeld,,",
            "place-field town sites-crs EPSG:3035");
    assertThat(samples.sites().get(2).place().x).isBetween(4_215_000.0, 4_226_000.0);
  }

  @Test
  void annotationsAndFurtherTablesHaveNamesToo() throws IOException {
    assertThat(places(Fixtures.read("(a[&country=Kenya],b[&country=Peru]);", null)))
        .isEqualTo("a Kenya; b Peru");
    assertThat(places(Fixtures.read("(Kenya,Peru);", null, "place-field", "tip")))
        .isEqualTo("Kenya Kenya; Peru Peru");
    Path pops = new Fixtures(folder).lines("pops.csv", "pop,country~p1,Kenya~p2,Peru");
    assertThat(
            places(
                new Fixtures(folder)
                    .readLines(TREE, "id,pop~a,p1~b,p1~c,p2", "table", pops.toString())))
        .isEqualTo("a Kenya; b Kenya; c Peru");
  }

  @Test
  void coordinatesInTheTreeOrATableComeBeforeTheCountry() throws IOException {
    String annotated = "(a[&country=Kenya,location={1,37}],b[&country=Peru,location={-9,-75}]);";
    assertThat(places(Fixtures.read(annotated, null))).isEqualTo("a; b");
    Path points =
        new Fixtures(folder).lines("points.csv", "country,lat,lon~Kenya,1,37~Peru,-9,-75");
    assertThat(
            places(
                new Fixtures(folder)
                    .readLines(TREE, "id,country~a,Kenya~b,Peru", "table", points.toString())))
        .isEqualTo("a; b");
  }

  @Test
  void refusalsSayWhatToDo() {
    assertThatThrownBy(() -> read("id,location~a,Kenya~b,Peru", null))
        .hasMessageContaining("--place-field 'location'");
    assertThatThrownBy(() -> read("id,location~a,pond~b,ditch", null))
        .hasMessageNotContaining("--place-field");
    assertThatThrownBy(() -> read("id,spot~a,Kenya~b,Peru", "place-field nation"))
        .hasMessageContainingAll("'nation'", "'spot'");
    assertThatThrownBy(() -> read("id,spot~a,Kenya~b,Congo", "place-field spot"))
        .hasMessageContainingAll("fewer than two have a place", "DR Congo");
  }
}
