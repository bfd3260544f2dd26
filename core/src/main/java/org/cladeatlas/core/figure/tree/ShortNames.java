package org.cladeatlas.core.figure.tree;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.core.layout.look.TipLabels;

/**
 * Tips' names with the genus, or the genus and species, that most share as initials.
 *
 * @param meaning what the initials stand for, as in "T. p., Turdus poliocephalus"; or empty
 */
public record ShortNames(TipLabels labels, String meaning) {
  /** The epithet's ending tells a species from a name such as "Lake north". */
  private static final Pattern BINOMIAL =
      Pattern.compile(
          "([A-Z](?:[a-z]{2,}|\\.?)) ([a-z]{2,}(?:a|ae|i|is|us|um|es|as|os|ys|ns|ps|or|er|on|x|e))(?: (.+))?");

  private static final Pattern NO_GENUS =
      Pattern.compile(
          "(?:Sample|Site|Pop|Population|Isolate|Strain|Clone|Lake|River|Upper|Lower|North|South|East|West|Old|New|Proto)(?:ern)? .*");

  private static final int LEAST_SHARING = 4;

  /** Whether most of the tips are named as species are. */
  public static boolean areSpecies(List<String> tips, TipLabels labels) {
    return 2 * binomials(tips, labels).size() > tips.size();
  }

  private static Map<String, MatchResult> binomials(List<String> tips, TipLabels labels) {
    Map<String, MatchResult> found = new LinkedHashMap<>();
    for (String tip : tips) {
      String text = labels.ofTip(tip).text();
      Matcher name = BINOMIAL.matcher(text);
      if (name.matches() && !NO_GENUS.matcher(text).matches()) {
        found.put(tip, name.toMatchResult());
      }
    }
    return found;
  }

  public static ShortNames of(List<String> tips, TipLabels labels) {
    Map<String, MatchResult> names = binomials(tips, labels);
    String genus = ofMost(names.values().stream().map(name -> name.group(1)), tips.size());
    if (genus.length() <= 2) {
      return new ShortNames(labels, "");
    }
    names.values().removeIf(name -> !name.group(1).equals(genus));
    String species =
        ofMost(
            names.values().stream()
                .filter(name -> name.group(3) != null)
                .map(name -> name.group(2)),
            tips.size());
    Map<String, String> texts = new HashMap<>(labels.texts());
    names.forEach(
        (tip, name) -> {
          boolean both = name.group(2).equals(species) && name.group(3) != null;
          texts.put(
              tip,
              initial(genus)
                  + " "
                  + (both
                      ? initial(species) + " " + name.group(3)
                      : name.group().substring(name.start(2))));
        });
    return new ShortNames(
        new TipLabels(texts, labels.style()),
        species.isEmpty()
            ? initial(genus) + ", " + genus
            : initial(genus) + " " + initial(species) + ", " + genus + " " + species);
  }

  private static String initial(String word) {
    return word.charAt(0) + ".";
  }

  /** The word that more than half of the tips have, or an empty one. */
  private static String ofMost(Stream<String> words, int tips) {
    return words
        .collect(Collectors.groupingBy(word -> word, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(word -> word.getValue() >= LEAST_SHARING && 2 * word.getValue() > tips)
        .map(Map.Entry::getKey)
        .findAny()
        .orElse("");
  }
}
