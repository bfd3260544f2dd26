package org.cladeatlas.core.label;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the Latin words of a label from its codes, numbers, ranks and places. */
public final class SpeciesNames {
  /** A genus, an epithet or an initial, in any brackets or quotes. */
  private static final Pattern LATIN =
      Pattern.compile(
          "\\p{Punct}*(?=\\p{IsLatin})(\\p{L}\\.(\\p{Ll}\\.)?(\\p{Ll}{2,})?|\\p{L}\\p{Ll}+(-\\p{Ll}+)?)\\p{Punct}*");

  private static final Pattern BRACKET = Pattern.compile("[(\\[]");

  /** After a genus or a common name: a subgenus before its epithet, or a binomial. */
  private static final Pattern LATIN_IN_BRACKETS =
      Pattern.compile("[(\\[]\\p{Lu}(\\p{Ll}+\\) \\p{Ll}.*|(\\p{Ll}+|\\.) \\p{Ll}{2}.*)");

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
    String[] words = text.split(" ", -1);
    boolean epithet = false;
    for (int at = 0; at < words.length; at++) {
      String word = words[at];
      String bare = bare(word);
      String next = at + 1 < words.length ? words[at + 1] : "";
      boolean begun = italics.indexOf("i") >= 0;
      boolean italic = false;
      if (begun
          && BRACKET.matcher(word).lookingAt()
          && (epithet || !LATIN_IN_BRACKETS.matcher(word + " " + next).matches())) {
        place = Place.AFTER_NAME;
      } else if (bare.length() == 1
          && Character.isLowerCase(bare.charAt(0))
          && word.endsWith(".")) {
        // Between a genus and a subspecies it is the epithet's initial, and else as in "n. sp.".
        italic =
            begun
                && !epithet
                && place != Place.AFTER_NAME
                && !ENDS.contains(bare(next))
                && !bare(next).matches("l|s|lat");
        epithet |= italic;
        place = italic ? Place.AFTER_EPITHET : place;
      } else if (LINKS.contains(bare)) {
        boolean hybrid = bare.length() == 1 && !bare.equals("f");
        place = hybrid || !epithet ? Place.BEFORE_EPITHET : Place.AFTER_EPITHET;
        epithet &= !hybrid;
      } else if (ENDS.contains(bare.toLowerCase(Locale.ROOT))) {
        // Before any genus, as in "strain 7 Vibrio cholerae", the name is still to come.
        place = begun ? Place.AFTER_NAME : place;
      } else if (place != Place.AFTER_NAME && LATIN.matcher(word).matches()) {
        boolean capital = Character.isUpperCase(bare.charAt(0));
        italic = !capital || place == Place.BEFORE_EPITHET;
        epithet |= !capital && begun;
        place = !capital ? Place.AFTER_EPITHET : italic ? place : Place.AFTER_NAME;
      }
      italics.append(italic ? 'i' : 'u');
    }
    return italics.toString();
  }

  private static String bare(String word) {
    return OUTER_MARKS.matcher(word).replaceAll("");
  }
}
