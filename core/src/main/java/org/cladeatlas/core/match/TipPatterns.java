package org.cladeatlas.core.match;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.core.text.Words;

/**
 * Patterns to advise for tips that carry a voucher beside their name. No rule applies them, since
 * several tips may then share a name, and only the user knows whether they share its sites.
 */
public final class TipPatterns {
  private static final int MOST_NAMES = 50_000;

  /** Without a first word that has a digit; without such a last one; the first two words. */
  private static final List<Pattern> USUAL =
      Stream.of(
              "^(?:[A-Za-z.-]*[0-9][A-Za-z0-9.-]*[_ |])?(.+)",
              "^(.+?)(?:[_ |][A-Za-z.-]*[0-9][A-Za-z0-9.-]*)?$",
              "^([^_ ]+(?:[_ ][^_ ]+)?)")
          .map(Pattern::compile)
          .toList();

  private TipPatterns() {}

  /**
   * A sentence after a blank, or nothing if no pattern does better.
   *
   * @param matched how many tips match without one
   */
  public static String advice(List<String> tips, Stream<String> names, int matched) {
    if (tips.size() > MOST_NAMES) {
      return "";
    }
    Set<String> known = names.limit(MOST_NAMES).map(LooseNames::loosen).collect(Collectors.toSet());
    String advice = "";
    int most = matched;
    for (Pattern pattern : USUAL) {
      Set<String> found = new HashSet<>();
      for (String tip : tips) {
        Matcher part = pattern.matcher(tip);
        if (part.find() && known.contains(LooseNames.loosen(part.group(1)))) {
          found.add(tip);
        }
      }
      if (found.size() > most) {
        most = found.size();
        advice = " With --tip-pattern " + Words.quote(pattern.pattern()) + ", more tips match.";
      }
    }
    return advice;
  }
}
