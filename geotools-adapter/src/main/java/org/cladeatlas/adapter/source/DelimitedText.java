package org.cladeatlas.adapter.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cladeatlas.adapter.source.GridLayer.Line;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.TextFile;
import org.jspecify.annotations.Nullable;

/** CSV and its kin, with the separator told from the header. */
final class DelimitedText {
  private static final String SEPARATORS = "\t;,| ";

  private DelimitedText() {}

  static SourceLayer layer(
      TextFile text, String file, String name, Predicate<List<String>> isHeader)
      throws IOException {
    GridLayer best = null;
    InputException failure = null;
    for (int at = 0; at < SEPARATORS.length(); at++) {
      char separator = SEPARATORS.charAt(at);
      try {
        GridLayer layer =
            new GridLayer(
                file,
                name,
                /* delimited= */ true,
                () -> lines(text, file, separator),
                isHeader,
                text.warnings());
        boolean lastResort = separator == ' ';
        if (best == null
            || (lastResort ? failure == null && score(best) <= 1 : score(layer) > score(best))) {
          best = layer;
        }
      } catch (InputException unbalanced) {
        failure = unbalanced;
      }
    }
    if (failure != null && (best == null || !best.hasRecognisedHeader())) {
      throw failure;
    }
    return Objects.requireNonNull(best);
  }

  private static long score(GridLayer layer) {
    return (layer.hasRecognisedHeader() ? 1L << 32 : 0) + layer.columns().size();
  }

  private static Cursor<Line> lines(TextFile text, String file, char separator) throws IOException {
    CSVParser parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setTrailingData(true)
            .setIgnoreSurroundingSpaces(separator == ',' || separator == ';')
            .get()
            .parse(text.open());
    Iterator<CSVRecord> records = parser.iterator();
    return new Cursor<>() {
      @Override
      public @Nullable Line next() {
        long number = parser.getCurrentLineNumber() + 1;
        try {
          if (!records.hasNext()) {
            return null;
          }
        } catch (UncheckedIOException unclosed) {
          throw new InputException(
              file + ", line " + number + ": a double quote is never closed. Close or remove it.",
              unclosed);
        }
        List<String> cells = Arrays.asList(records.next().values());
        return new Line(
            number, separator == ' ' ? cells.stream().filter(c -> !c.isEmpty()).toList() : cells);
      }

      @Override
      public void close() throws IOException {
        parser.close();
      }
    };
  }
}
