package org.cladeatlas.adapter.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cladeatlas.adapter.input.Fixtures.read;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Seeded: tables are written in many spellings and read back, and damaged ones are read. */
class TablePropertiesTest extends InFolder {
  private static final List<String> NOTES =
      List.of(
          "ok",
          "",
          "\"big pond",
          "length 5\"",
          "12°30'15\"S",
          "x, y; z",
          "two\nlines",
          "say \"no\"",
          "Côte");

  private final Random random = new Random(12);

  /** An angle as a whole number of seconds, which every spelling holds exactly. */
  private record Arc(int seconds, String letters) {
    String degrees(boolean signed) {
      return (signed && seconds < 0 ? "-" : "") + Math.abs(seconds) / 3600;
    }

    String minutes() {
      return String.valueOf(Math.abs(seconds) / 60 % 60);
    }

    String rest() {
      return String.valueOf(Math.abs(seconds) % 60);
    }

    String decimal(boolean signed) {
      return String.format(Locale.ROOT, "%.9f", (signed ? seconds : Math.abs(seconds)) / 3600.0);
    }

    String letter() {
      return letters.substring(seconds < 0 ? 1 : 0).substring(0, 1);
    }

    String sexagesimal(String... marks) {
      return degrees(false) + marks[0] + minutes() + marks[1] + rest() + marks[2] + letter();
    }
  }

  private record Spelling(String headings, BiFunction<Arc, Arc, List<String>> cells) {
    static Spelling ofEach(String headings, Function<Arc, List<String>> cells) {
      return new Spelling(
          headings,
          (lat, lon) -> Stream.of(lat, lon).flatMap(arc -> cells.apply(arc).stream()).toList());
    }
  }

  private static final List<Spelling> SPELLINGS =
      List.of(
          Spelling.ofEach("lat|lon", arc -> List.of(arc.decimal(true))),
          Spelling.ofEach("Breite|Länge", arc -> List.of(arc.decimal(true).replace('.', ','))),
          Spelling.ofEach(
              "Breite|Länge", arc -> List.of(arc.sexagesimal("°", "'", "\"").replace('E', 'O'))),
          Spelling.ofEach(
              "Latitud|Longitud",
              arc -> List.of(arc.sexagesimal("º ", "´ ", "” ").replace('W', 'O'))),
          Spelling.ofEach("lat|lon", arc -> List.of(arc.sexagesimal("d", "m", "s"))),
          Spelling.ofEach("lat|NS|lon|EW", arc -> List.of(arc.decimal(false), arc.letter())),
          Spelling.ofEach(
              "lat|lat_min|lat_sec|lon|lon_min|lon_sec",
              arc -> List.of(arc.degrees(true), arc.minutes(), arc.rest())),
          Spelling.ofEach(
              "LatD|LatM|LatS|LatH|LonD|LonM|LonS|LonH",
              arc -> List.of(arc.degrees(false), arc.minutes(), arc.rest(), arc.letter())),
          Spelling.ofEach(
              "Lat (°S)|Long (°W)",
              arc -> List.of(arc.decimal(false) + (arc.seconds < 0 ? "" : arc.letter()))),
          new Spelling(
              "lat_lon",
              (lat, lon) ->
                  List.of(
                      lat.decimal(false)
                          + " "
                          + lat.letter()
                          + " "
                          + lon.decimal(false)
                          + " "
                          + lon.letter())),
          new Spelling(
              "coordinates", (lat, lon) -> List.of(lat.decimal(true) + ", " + lon.decimal(true))),
          new Spelling(
              "long/lat", (lat, lon) -> List.of(lon.decimal(true) + " " + lat.decimal(true))),
          new Spelling(
              "GPS",
              (lat, lon) ->
                  List.of(lon.sexagesimal("°", "'", "\"") + " " + lat.sexagesimal("°", "'", "\""))),
          new Spelling(
              "WKT",
              (lat, lon) ->
                  List.of("POINT (" + lon.decimal(true) + " " + lat.decimal(true) + ")")));

  private <T> T any(List<T> things) {
    return things.get(random.nextInt(things.size()));
  }

  /** Quotes only what must be, unless told to quote all; so a quote in a cell may be stray. */
  private static String line(List<String> cells, String separator, boolean quotesAll) {
    return cells.stream()
        .map(
            cell ->
                quotesAll || cell.contains(separator) || cell.contains("\n")
                    ? '"' + cell.replace("\"", "\"\"") + '"'
                    : cell)
        .collect(Collectors.joining(separator));
  }

  private List<String> row(String name, String note, List<String> coordinates, int notePlace) {
    List<String> cells = new ArrayList<>(List.of(name));
    cells.addAll(coordinates);
    cells.add(List.of(0, 1, cells.size()).get(notePlace), note);
    return cells;
  }

  @Test
  void everySpellingIsReadBack() throws IOException {
    for (int round = 0; round < 600; round++) {
      Spelling spelling = SPELLINGS.get(round % SPELLINGS.size());
      String separator = any(List.of(",", ";", "\t"));
      String decoration = any(List.of("%s", "%s", "%s_ott12", "%s.fasta", "%s [x1]"));
      boolean quotesAll = random.nextInt(4) == 0;
      int notePlace = random.nextInt(3);
      List<String> headings = List.of(spelling.headings.split("\\|"));
      List<String> lines = new ArrayList<>(any(List.of(List.of(), List.of("Field work", ""))));
      lines.add(line(row("name", "note", headings, notePlace), separator, quotesAll));
      Map<String, Coordinate> wanted = new LinkedHashMap<>();
      for (int tip = 0, tips = 2 + random.nextInt(6); tip < tips; tip++) {
        Arc lat = new Arc(random.nextInt(2 * 89 * 3600) - 89 * 3600, "NS");
        Arc lon = new Arc(random.nextInt(2 * 179 * 3600) - 179 * 3600, "EW");
        String name = "tip" + (char) ('a' + tip);
        boolean missing = tip > 2 && random.nextInt(4) == 0;
        List<String> cells =
            missing
                ? Collections.nCopies(
                    headings.size(), any(List.of("", "NA", "not collected", "-999")))
                : spelling.cells.apply(lat, lon);
        lines.add(
            line(
                row(decoration.formatted(name), any(NOTES), cells, notePlace),
                separator,
                quotesAll));
        if (!missing) {
          wanted.put(name, new Coordinate(lon.seconds / 3600.0, lat.seconds / 3600.0));
        }
      }
      String text = String.join("\n", lines).replace("\n", any(List.of("\n", "\r\n", "\r")));
      Path file =
          Files.writeString(
              folder.resolve("sites.txt"),
              text,
              Charset.forName(any(List.of("UTF-8", "UTF-16", "windows-1252"))));
      Samples samples =
          assertDoesNotThrow(() -> read("(tipa,tipb,tipc,tipd,tipe,tipf,tipg);", file), text);
      assertThat(samples.tree().tipNames()).as(text).containsExactlyElementsOf(wanted.keySet());
      assertThat(samples.sites())
          .as(text)
          .hasSize(wanted.size())
          .allMatch(
              site -> site.place().distance(wanted.get(samples.tree().tipName(site.tip()))) < 1e-8);
    }
  }

  private static byte[] original(String kind) throws IOException {
    String text =
        switch (kind) {
          case "kml" -> FormatsTest.KML;
          case "gpx" -> FormatsTest.GPX;
          case "ods" -> FormatsTest.ODS.replace("document-content", "document");
          case "parts" ->
              "id,note,lat,lat_min,NS,Lon (°W)\na.fa,\"x\ny\",12,30,S,70d15m0sO\nb.fa,\"5\"\"\",1,2,N,3E\n";
          case "pairs" ->
              "id;lat_lon\na;12°30'S 45.1 E\nb;-1,5, 2,5\na;POINT Z (1 2 3)\nb;POLYGON ((0 0,1 1,2 0,0 0))";
          case "zones" ->
              "id,easting,northing,zone\na,500000,4982950,32T\nb,400 000.5,5017049,33 south\n";
          case "headerless" -> "a\t10\t120\nb\t11\t21\n";
          default -> "country\tP\t50\t10\ncountry\tQ\t51\t11\n";
        };
    return kind.equals("xls")
        ? FormatsTest.workbook("sites.xls")
        : text.getBytes(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"kml", "gpx", "ods", "xls", "parts", "pairs", "zones", "headerless", "places"})
  void aDamagedFileGivesSitesOrAnInputError(String kind) throws IOException {
    byte[] original = original(kind);
    byte[] telling = "\"\n\t,;-.09 <>/=()NSWO".getBytes(StandardCharsets.US_ASCII);
    int rounds = Integer.getInteger("fuzz.rounds", 250);
    int refusals = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] bytes =
          Arrays.copyOf(
              original, round % 10 == 9 ? 1 + random.nextInt(original.length) : original.length);
      for (int change = round == 0 ? 0 : 1 + random.nextInt(3); change > 0; change--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(4) == 0
                ? (byte) random.nextInt()
                : telling[random.nextInt(telling.length)];
      }
      Path file = Files.write(folder.resolve("sites.txt"), bytes);
      try {
        assertThat(read("(a[&country=P],b[&country=Q]);", file).sites())
            .allMatch(site -> site.place().isValid());
      } catch (InputException refused) {
        assertThat(round).as(refused.getMessage()).isPositive();
        refusals++;
      }
    }
    assertThat(refusals).isBetween(1, rounds - 2);
  }
}
