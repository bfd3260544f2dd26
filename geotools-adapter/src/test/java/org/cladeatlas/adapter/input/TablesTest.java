package org.cladeatlas.adapter.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cladeatlas.adapter.input.Fixtures.CLEAN;
import static org.cladeatlas.adapter.input.Fixtures.TREE;
import static org.cladeatlas.adapter.input.Fixtures.read;
import static org.cladeatlas.adapter.input.Fixtures.sitesOf;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cladeatlas.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  @TempDir Path folder;

  private Path table(String content) throws IOException {
    return new Fixtures(folder).text(content);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,lat,long\na,50,10.5\nb,-12.5,-11",
        "name\tdecimalLatitude\tdecimalLongitude\r\na\t50\t10.5\r\nb\t-12.5\t-11\r\n",
        "name;Latitude;lng\na;50,0;10,5\nb;-12,5;-11",
        "sep=;\nname;y;x\na;50;10,5\nb;-12,5;-11",
        "Sites, by lat and long\n\n,,\nname,lat,lon\n\na,50,10.5\n,,\nb,-12.5,-11\nEnd of list",
        "\"name\" \"lat\" \"lon\"\n\"1\" \"a\" 50 10.5\n\"2\" \"b\" -12.5 -11",
        "\"\",\"name\",\"lat\",\"lon\",\"note\"\n1,a,50,10.5,\"two\nlines; here\"\n2,b,-12.5,-11,5\" long",
        "name, lat_wgs84, lon_wgs84\na, 50°N, 10°30′E\nb, 12°30'S, W 11",
        "name,lat,lon\na,50 0 0,10:30:00\nb,12.5 S,\u221211",
        "name,lat,lon\na,5E1,10.5\nb,-12°30'0\",349",
      })
  void formsOfATableGiveTheSameSites(String content) throws IOException {
    assertThat(sitesOf(read(TREE, table(content)))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void readsEachEncoding(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.csv"), "name,lat,lon\nCôte,1,2\nb,3,4", Charset.forName(charset));
    assertThat(sitesOf(read("(Côte,b);", file))).containsExactly("Côte 2 1", "b 4 3");
  }

  @Test
  void findsTheSheetAndSaysWhichColumnBecameWhich() throws IOException {
    Samples samples = read(TREE, new Fixtures(folder).workbook());
    assertThat(sitesOf(samples)).isEqualTo(CLEAN);
    assertThat(samples.understood().toString())
        .contains("'Sites'", "longitude from 'Long', latitude from 'Lat (°N)'");
  }

  @Test
  void missingCoordinatesGiveNoSiteAndNeverZero() throws IOException {
    Samples samples =
        read("(a,b,c,d);", table("name,lat,lon\na,50,10.5\nb,-12.5,-11\nc,,\nd,NA,3\nb,NA,NA"));
    assertThat(sitesOf(samples)).isEqualTo(CLEAN);
    assertThat(samples.unmatchedTips()).containsExactly("c", "d");
    assertThat(samples.warnings()).contains("Left out 3 rows with no coordinates.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name,lat,lon/a,120,10/b,1,1          | line 2: x = 10, y = 120 has a latitude past 90. If x and y are swapped, swap the columns
          name,y,x/a,5500000,400000/b,1,1      | cannot be degrees. If these are metres, name their system with --sites-crs
          name,lat,lon/a,1,1//b,north,1        | line 4: 'north' in 'lat' is not a coordinate
          name,lat,lon/a,12 E,1/b,1,1          | belongs to the other axis
          name,lat,lon/a,1,1/b,1,5,2,5         | line 3: it has 5 cells, but the header has 3
          name,north,east/a,1,1/b,1,1          | choose --x-field and --y-field from 'north', 'east'
          name,lat,lon,long/a,1,1,2/b,1,1,2    | more than one column looks like longitude
          name,lat,lon/a,,/b,,                 | fewer than two have coordinates
          ` `                                  | it is empty
          """)
  void saysWhatIsWrongAndWhere(String content, String message) throws IOException {
    Path file = table(content.replace('/', '\n'));
    assertThatThrownBy(() -> read(TREE, file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("sites.txt")
        .hasMessageContaining(message);
  }

  @Test
  void metresAreReadOnceTheirSystemIsNamed() throws IOException {
    Path file = table("name,N,E\na,5500000,400000\nb,5600000,500000");
    Samples samples = read(TREE, file, "x-field", "E", "y-field", "N", "sites-crs", "EPSG:32633");
    assertThat(sitesOf(samples)).containsExactly("a 400000 5500000", "b 500000 5600000");
    assertThatThrownBy(() -> read(TREE, file, "x-field", "E", "y-field", "N", "sites-crs", "UTM"))
        .hasMessageContaining("--sites-crs: the coordinate system 'UTM' is not understood");
  }

  @Test
  void coordinatesComeFromAnnotations() {
    String tree = "(a[&location1=50,location2=10.5],b[&location={-12.5,-11}]);";
    assertThat(sitesOf(read(tree, null, "x-field", "location2", "y-field", "location1")))
        .isEqualTo(CLEAN);
    assertThatThrownBy(() -> read(TREE, null)).hasMessageContaining("--sites");
  }

  @Test
  void refusesTooManyRows() throws IOException {
    Path file = table("name,lat,lon\n" + "x\n".repeat(5_000_001));
    assertThatThrownBy(() -> read(TREE, file, "name-field", "name"))
        .hasMessageContaining("limit of 5,000,000 rows");
  }

  @Test
  void refusesTooManyLeadersAndNamesTheWayOut() throws IOException {
    StringBuilder rows = new StringBuilder("name,lat,lon\nb,1,1\n");
    for (int row = 0; row < 10_000; row++) {
      rows.append("a,2,").append(row / 100.0).append('\n');
    }
    Path file = table(rows.toString());
    assertThatThrownBy(() -> read(TREE, file))
        .hasMessageContaining("10,000 leaders")
        .hasMessageContaining("--multi-site central");
    assertThat(read(TREE, file, "central", "").sites()).hasSize(10_001);
  }
}
