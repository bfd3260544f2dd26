package org.cladeatlas.core.trait;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A look for each value.
 *
 * @param swatches in the legend's order
 * @param spellings the value that a cell stands for, where that is not the cell itself
 */
public record Categories(Map<String, Swatch> swatches, Map<String, String> spellings)
    implements Scale {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED_DIGITS = 12;

  public Categories(Map<String, Swatch> swatches) {
    this(swatches, Map.of());
  }

  @Override
  public Swatch of(String cell) {
    return swatches.getOrDefault(spellings.getOrDefault(cell, cell), Swatch.MISSING);
  }

  /**
   * The chosen colours first, in their order. The other values follow alphabetically, through the
   * colours of the palette that are left, and through them again with each further shape.
   */
  static Categories of(
      Collection<String> values, Map<String, String> chosen, List<String> palette) {
    Map<String, Swatch> swatches = new LinkedHashMap<>();
    chosen.forEach((value, colour) -> swatches.put(value, Swatch.plain(colour, swatches.size())));
    List<Swatch> free = new ArrayList<>();
    for (MarkerShape shape : MarkerShape.values()) {
      palette.stream()
          .filter(colour -> shape != MarkerShape.CIRCLE || !chosen.containsValue(colour))
          .forEach(colour -> free.add(new Swatch(colour, shape, 0)));
    }
    for (String value : sorted(values)) {
      if (!chosen.containsKey(value)) {
        Swatch next = free.get((swatches.size() - chosen.size()) % free.size());
        swatches.put(value, new Swatch(next.colour(), next.shape(), swatches.size()));
      }
    }
    return new Categories(swatches);
  }

  /** Without regard to case, and with "clade 9" before "clade 10". */
  static List<String> sorted(Collection<String> values) {
    Map<String, String> byKey = new TreeMap<>();
    for (String value : values) {
      String padded =
          DIGITS
              .matcher(value.toLowerCase(Locale.ROOT))
              .replaceAll(
                  number ->
                      "0".repeat(Math.max(0, PADDED_DIGITS - number.group().length()))
                          + number.group());
      byKey.put(Normalizer.normalize(padded, Normalizer.Form.NFD) + "\n" + value, value);
    }
    return List.copyOf(byKey.values());
  }

  /** How many values look different. */
  long looks() {
    return swatches.values().stream()
        .map(swatch -> swatch.colour() + swatch.shape())
        .distinct()
        .count();
  }
}
