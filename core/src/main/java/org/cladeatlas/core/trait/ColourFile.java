package org.cladeatlas.core.trait;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cladeatlas.core.ColumnStyle;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.TextFile;

/** Nextstrain's colors.tsv: lines of a column's name, a value and its colour. */
public final class ColourFile {
  private static final Pattern NAME = Pattern.compile("(?i)@.+|.+\\.(tsv|txt)");
  private static final Pattern LINE =
      Pattern.compile("([^\\t]+)\\t+([^\\t]+)\\t+([^\\t]+)|(\\S+)\\s+(.+?)\\s+(\\S+)");
  private static final Pattern USUAL_LINE = Pattern.compile("[^\\t]+\\t[^\\t]+\\t#\\p{XDigit}{6}");
  private static final int SAMPLE_BYTES = 4096;

  private ColourFile() {}

  /** Whether the value of {@code --colors} is a file's name. */
  public static boolean isName(String colors) {
    return NAME.matcher(colors).matches();
  }

  /** Whether a file starts as such a list does: with no header, and with colours in digits. */
  public static boolean is(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return new String(bytes.readNBytes(SAMPLE_BYTES), StandardCharsets.UTF_8)
          .lines()
          .map(String::strip)
          .filter(ColourFile::hasContent)
          .findFirst()
          .filter(USUAL_LINE.asMatchPredicate())
          .isPresent();
    } catch (IOException unreadable) {
      throw InputException.unreadable(file, unreadable);
    }
  }

  private static boolean hasContent(String line) {
    return !line.isEmpty() && !line.startsWith("#");
  }

  /** The colours that a file gives to each column. */
  public static Map<String, ColumnStyle> read(Path file) {
    Map<String, ColumnStyle> styles = new LinkedHashMap<>();
    try (BufferedReader text = new BufferedReader(TextFile.of(file).open())) {
      int number = 0;
      for (String line; (line = text.readLine()) != null; ) {
        String place = file + ", line " + ++number;
        List<String> cells = hasContent(line.strip()) ? cells(line.strip(), place) : List.of();
        boolean header =
            styles.isEmpty() && !cells.isEmpty() && cells.get(2).matches("(?i).*(colou?r|hex).*");
        if (!cells.isEmpty() && !header) {
          styles
              .computeIfAbsent(
                  cells.get(0), any -> new ColumnStyle("", true, new LinkedHashMap<>()))
              .colours()
              .putIfAbsent(cells.get(1), Colours.parse(cells.get(2), place));
        }
      }
    } catch (IOException unreadable) {
      throw InputException.unreadable(file, unreadable);
    }
    return styles;
  }

  private static List<String> cells(String line, String place) {
    Matcher cells = LINE.matcher(line);
    if (!cells.matches()) {
      throw new InputException(
          place
              + ": it should hold a column's name, a value and a colour, with tabs between them.");
    }
    int first = cells.group(1) == null ? 4 : 1;
    return IntStream.range(first, first + 3).mapToObj(cells::group).map(String::strip).toList();
  }
}
