package org.cladeatlas.adapter.source.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.cladeatlas.adapter.source.TableHints;

/**
 * A table's header.
 *
 * @param line the last line before the rows
 * @param headings one for each column, blank where the table gives none
 * @param fitsRows whether most of the first rows have as many cells
 */
record Header(long line, List<String> headings, Evidence evidence, boolean fitsRows) {
  /** How the header was told, from the weakest way to the strongest. */
  enum Evidence {
    /** The table starts with values. */
    ABSENT,
    PLACE,
    LIKELY_WORDS,
    WORDS
  }

  /**
   * Finds the header.
   *
   * @param delimited whether the cells come from text, where they can slip out of their columns
   */
  static Header of(Grid grid, TableHints hints, boolean delimited) throws IOException {
    int given = hints.headerLine().orElse(-1);
    List<Line> sample = grid.sample(given - 1);
    if (delimited) {
      regroupHeader(sample, hints);
    }
    if (sample.isEmpty()) {
      return new Header(Math.max(given, 0), List.of(), Evidence.PLACE, false);
    }
    if (given == 0) {
      return absent(sample.get(0), sample);
    }
    List<Line> candidates = given > 0 ? sample.subList(0, 1) : sample;
    long widest = candidates.stream().mapToLong(Line::filledCells).max().orElse(0);
    List<Line> known = matching(candidates, hints::isHeader);
    Evidence evidence = Evidence.WORDS;
    if (known.isEmpty()) {
      known = matching(candidates, hints::mayBeHeader);
      evidence = known.isEmpty() ? Evidence.PLACE : Evidence.LIKELY_WORDS;
    }
    List<Line> lines = known.isEmpty() ? candidates : known;
    Line header =
        lines.stream()
            .filter(line -> 2 * line.filledCells() > widest)
            .findFirst()
            .orElse(lines.get(0));
    if (evidence == Evidence.PLACE && given < 0 && hints.isData(header.cells())) {
      return absent(
          matching(sample, hints::isData).stream()
              .filter(line -> !line.isComment())
              .findFirst()
              .orElse(header),
          sample);
    }
    List<String> names = new ArrayList<>(header.cells());
    if (names.get(0).startsWith("#")) {
      names.set(0, names.get(0).substring(1));
    }
    List<Line> body = sample.stream().filter(line -> line.number() > header.number()).toList();
    if (delimited && lacksRowNameHeading(names, body)) {
      names.add(0, "");
    }
    names.replaceAll(heading -> heading.replace('\u00A0', ' ').strip());
    return new Header(header.number(), names, evidence, mostHave(names.size(), body));
  }

  /**
   * A header that was typed by hand may have blanks where its rows have tabs. Its words are the
   * headings if only then do the rows have coordinates under those that name them.
   */
  private static void regroupHeader(List<Line> sample, TableHints hints) {
    int at = 0;
    while (at + 1 < sample.size() && sample.get(at + 1).cells().get(0).startsWith("#")) {
      at++;
    }
    if (at + 1 >= sample.size()) {
      return;
    }
    List<String> cells = sample.get(at).cells();
    List<Line> body = sample.subList(at + 1, sample.size());
    List<String> words =
        List.of(String.join(" ", cells).replaceFirst("^#+", "").strip().split("\\s+"));
    if (words.size() > sample.get(at).filledCells()
        && 2 * body.stream().filter(line -> line.filledCells() == words.size()).count()
            > body.size()
        && hints.isHeader(words)
        && standsOverCoordinates(words, body, hints)
        && !standsOverCoordinates(cells, body, hints)
        && !(cells.size() > 1
            && !cells.get(0).startsWith("#")
            && lacksRowNameHeading(cells, body))) {
      sample.set(at, new Line(sample.get(at).number(), words));
    }
  }

  private static boolean standsOverCoordinates(
      List<String> names, List<Line> body, TableHints hints) {
    Predicate<List<String>> test = hints.coordinatesUnder(names);
    return test != null && 2 * matching(body, test).size() > body.size();
  }

  private static List<Line> matching(List<Line> lines, Predicate<List<String>> test) {
    return lines.stream().filter(line -> test.test(line.cells())).toList();
  }

  private static Header absent(Line first, List<Line> sample) {
    List<Line> body =
        sample.stream()
            .filter(line -> line.number() >= first.number() && !line.isComment())
            .toList();
    int width = body.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    return new Header(
        first.number() - 1, Collections.nCopies(width, ""), Evidence.ABSENT, mostHave(width, body));
  }

  private static boolean mostHave(int width, List<Line> body) {
    return 2 * body.stream().filter(line -> line.cells().size() == width).count() > body.size();
  }

  /** R's write.table leaves out the heading of its row names, which come first. */
  private static boolean lacksRowNameHeading(List<String> names, List<Line> body) {
    return !body.isEmpty()
        && body.stream().allMatch(line -> line.cells().size() == names.size() + 1)
        && body.stream().anyMatch(line -> !line.cells().get(names.size()).isBlank());
  }

  boolean isRecognised() {
    return evidence == Evidence.WORDS || evidence == Evidence.LIKELY_WORDS;
  }
}
