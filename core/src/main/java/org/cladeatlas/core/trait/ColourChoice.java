package org.cladeatlas.core.trait;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --colors} says. At most one part is filled.
 *
 * @param column one of colours
 * @param byValue in the order given
 * @param palette colours without values, in place of our own
 */
record ColourChoice(OptionalInt column, Map<String, String> byValue, List<String> palette) {
  static final String FLAG = "--colors";

  static ColourChoice parse(@Nullable String text, TipColumns table) {
    if (text == null) {
      return new ColourChoice(OptionalInt.empty(), Map.of(), List.of());
    }
    BinaryOperator<String> colours =
        Colours.parserAmong(
            Arrays.stream(text.split(",", -1))
                .map(piece -> piece.substring(piece.lastIndexOf('=') + 1))
                .toList());
    if (table.find(text).isEmpty() && text.contains("=")) {
      return new ColourChoice(OptionalInt.empty(), pairs(text, colours), List.of());
    }
    if (table.find(text).isEmpty()
        && (text.contains(",") || text.contains("#") || Colours.find(text) != null)) {
      return new ColourChoice(
          OptionalInt.empty(),
          Map.of(),
          Arrays.stream(text.split(",", -1)).map(word -> colours.apply(word, FLAG)).toList());
    }
    return new ColourChoice(OptionalInt.of(table.require(text, FLAG)), Map.of(), List.of());
  }

  /** A value may hold commas and equals signs, since a colour holds neither. */
  private static Map<String, String> pairs(String text, BinaryOperator<String> colours) {
    Map<String, String> pairs = new LinkedHashMap<>();
    String pending = "";
    for (String piece : text.split(",", -1)) {
      int sign = piece.lastIndexOf('=');
      if (sign < 0) {
        pending += piece + ",";
        continue;
      }
      String value = (pending + piece.substring(0, sign)).strip();
      if (pairs.put(value, colours.apply(piece.substring(sign + 1), FLAG)) != null) {
        throw new InputException(
            FLAG + " names " + Words.quote(value) + " twice. Give it one colour.");
      }
      pending = "";
    }
    String rest = pending.replace(',', ' ').strip();
    if (!rest.isEmpty()) {
      throw new InputException(
          FLAG
              + ": "
              + Words.quote(rest)
              + " has no colour. Write the list as 'a=#1b9e77,b=#d95f02'.");
    }
    return pairs;
  }
}
