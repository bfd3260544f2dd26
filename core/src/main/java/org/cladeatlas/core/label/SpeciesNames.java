package org.cladeatlas.core.label;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the Latin words of a label from its codes, numbers, ranks and places. */
public final class SpeciesNames {
  /** A genus, an epithet or an initial, in any brackets or quotes. */
  private static final Pattern LATIN =
      Pattern.compile(
          "\\p{Punct}*(?=\\p{IsLatin})(\\p{L}\\.(\\p{Ll}{2,})?|\\p{L}\\p{Ll}+(-\\p{Ll}+)?)\\p{Punct}*");

  private static final Pattern OUTER_MARKS = Pattern.compile("^\\p{Punct}+|\\p{Punct}+$");

  /** Upright, with more Latin after them. */
  private static final Set<String> LINKS =
      Set.of(
          "subsp", "ssp", "var", "subvar", "f", "forma", "cf", "aff", "nr", "pv", "sect", "subg",
          "x", "\u00d7");

  /** Upright, and so is what follows. */
  private static final Set<String> ENDS =
      Set.of(
          "sp", "spp", "spec", "nov", "gen", "indet", "sensu", "s.l", "s.s", "s.str", "agg",
          "complex", "group", "clade", "lineage", "strain", "str", "isolate", "clone", "voucher",
          "serovar", "hybrid", "cv", "tips");

  private enum Place {
    BEFORE_EPITHET,
    AFTER_EPITHET,
    AFTER_NAME
  }

  private SpeciesNames() {}

  /** The value for {@link Label#italics}. */
  public static String italics(String text) {
    StringBuilder italics = new StringBuilder();
    Place place = Place.BEFORE_EPITHET;
    for (String word : text.split(" ", -1)) {
      String bare = OUTER_MARKS.matcher(word).replaceAll("");
      boolean italic = false;
      if (LINKS.contains(bare)) {
        place = Place.BEFORE_EPITHET;
      } else if (ENDS.contains(bare.toLowerCase(Locale.ROOT))) {
        // Before any genus, as in "strain 7 Vibrio cholerae", the name is still to come.
        place = italics.indexOf("i") < 0 ? place : Place.AFTER_NAME;
      } else if (place != Place.AFTER_NAME && LATIN.matcher(word).matches()) {
        boolean capital = Character.isUpperCase(bare.charAt(0));
        italic = !capital || place == Place.BEFORE_EPITHET;
        place = !capital ? Place.AFTER_EPITHET : italic ? place : Place.AFTER_NAME;
      }
      italics.append(italic ? 'i' : 'u');
    }
    return italics.toString();
  }
}
