package org.cladeatlas.adapter.geo.datum;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/**
 * The tables that tools/geodesy/make_tables.py makes from PROJ's database. Each is read when asked.
 */
public final class Tables {
  private Tables() {}

  /** A table's lines, or nothing if there is no such table. */
  public static String text(String table) {
    try (InputStream packed = Tables.class.getResourceAsStream(table + ".tsv.gz")) {
      if (packed == null) {
        return "";
      }
      try (InputStream plain = new GZIPInputStream(packed)) {
        return new String(plain.readAllBytes(), StandardCharsets.UTF_8);
      }
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }

  /** The columns of the rows whose first column is a key. */
  public static List<List<String>> rows(String table, String key) {
    return rowsHolding("\n" + text(table), "\n" + key + "\t");
  }

  static List<List<String>> rowsHolding(String text, String part) {
    List<List<String>> rows = new ArrayList<>();
    for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
      String line = text.substring(text.lastIndexOf('\n', at) + 1, text.indexOf('\n', at + 1));
      rows.add(List.of(line.split("\t", -1)));
    }
    return rows;
  }

  /**
   * A name without its case, blanks and punctuation, in which the dialects of WKT differ. The plus
   * of CH1903+ stays.
   */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char each : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if ((each >= 'a' && each <= 'z') || (each >= '0' && each <= '9') || each == '+') {
        key.append(each);
      }
    }
    return key.toString();
  }
}
