package org.cladeatlas.adapter.input.names;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.source.SourceRow;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.match.NameRule;
import org.cladeatlas.core.match.NearMisses;
import org.cladeatlas.core.match.TipIndex;
import org.cladeatlas.core.match.TipPatterns;
import org.cladeatlas.core.text.Words;

/**
 * Matches the rows of a layer to nodes, and accounts for them. Of the others it keeps the names.
 */
public final class NameLedger {
  private final Naming naming;
  private final BitSet namedKeys = new BitSet();
  private final Set<String> unmatched = new LinkedHashSet<>();
  private final Map<String, String> looseMatches = new LinkedHashMap<>();
  private final Map<String, String> ruledMatches = new LinkedHashMap<>();
  private long rows;
  private long namelessRows;

  /** Starts on a layer. */
  public NameLedger(Naming naming) {
    this.naming = naming;
  }

  /** The nodes that the next row names. */
  public List<Integer> nodesOf(SourceRow row) {
    String name = naming.field().of(row.values());
    if (name.isBlank()) {
      namelessRows += row.values().stream().allMatch(value -> Values.text(value).isBlank()) ? 0 : 1;
      return List.of();
    }
    rows++;
    // A table of occurrences repeats its names, and loose matching is slow.
    if (unmatched.contains(name)) {
      return List.of();
    }
    TipIndex.Key key = naming.find(name);
    if (key == null) {
      unmatched.add(name);
      return List.of();
    }
    namedKeys.set(key.number());
    if (!key.text().equals(name) && !key.nodes().isEmpty()) {
      (naming.tips().find(name) == null ? ruledMatches : looseMatches).put(name, key.text());
    }
    return key.nodes();
  }

  /** The names that match no node, in the order of their rows. */
  public List<String> unmatchedNames() {
    return List.copyOf(unmatched);
  }

  /** Pairs of a tip and a name that are both left over, and nearly the same. */
  public List<NearMisses.Pair> nearMisses() {
    return NearMisses.between(
        naming.tips().keys().stream()
            .filter(key -> key.isTip() && !namedKeys.get(key.number()))
            .map(TipIndex.Key::text)
            .toList(),
        unmatched);
  }

  /** A sentence on a pattern that pairs more tips, after a blank; or nothing. */
  public String wayToMatchMore(InputOptions options) {
    if (unmatched.isEmpty() || options.tipPattern() != null) {
      return "";
    }
    List<TipIndex.Key> tips = naming.tips().keys().stream().filter(TipIndex.Key::isTip).toList();
    List<String> matched =
        tips.stream().filter(key -> namedKeys.get(key.number())).map(TipIndex.Key::text).toList();
    return TipPatterns.advice(
        tips.stream().map(TipIndex.Key::text).toList(),
        Stream.concat(matched.stream(), unmatched.stream()),
        matched.size());
  }

  /** How many nodes the rows name. */
  public int namedNodes() {
    return namedKeys.stream().map(key -> naming.tips().keys().get(key).nodes().size()).sum();
  }

  /** The error for when fewer than two nodes are named. */
  public InputException tooFewMatches(InputOptions options) {
    return NameFieldFinder.tooFewMatches(
        naming.layer(),
        namedNodes() == 0 ? "no tip matches" : "only one tip matches",
        naming.tips(),
        "the other names in column "
            + Words.quote(naming.field().title())
            + " are "
            + Words.some(unmatched, 5),
        wayToMatchMore(options));
  }

  /** How many rows have a name. */
  public long rows() {
    return rows;
  }

  /** The names that matched, but not exactly. */
  public List<String> guesses() {
    List<String> guesses = new ArrayList<>();
    if (!looseMatches.isEmpty()) {
      guesses.add(
          Words.count(looseMatches.size(), "name")
              + " matched only when ignoring case, blanks, underscores or Unicode form, such as "
              + example(looseMatches)
              + ".");
    }
    NameRule rule = naming.rule();
    if (rule != null && !ruledMatches.isEmpty()) {
      guesses.add(
          "Matched "
              + Words.count(ruledMatches.size(), "name")
              + " by "
              + rule.description()
              + ", such as "
              + example(ruledMatches)
              + "; --plain-names turns that off.");
    }
    return guesses;
  }

  /** The same, and the rows without a name. */
  public List<String> warnings() {
    List<String> warnings = guesses();
    if (namelessRows > 0) {
      warnings.add("Left out " + Words.count(namelessRows, "row") + " with no name.");
    }
    return warnings;
  }

  private static String example(Map<String, String> matches) {
    Map.Entry<String, String> first = matches.entrySet().iterator().next();
    return Words.quote(first.getKey()) + " for " + Words.quote(first.getValue());
  }
}
