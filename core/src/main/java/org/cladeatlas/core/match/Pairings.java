package org.cladeatlas.core.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.cladeatlas.core.match.NameParts.Doubt;
import org.cladeatlas.core.match.NameParts.Part;
import org.cladeatlas.core.match.NameParts.Way;
import org.jspecify.annotations.Nullable;

/** What each way of undecorating would pair, among the tips and names that are left over. */
final class Pairings {
  /** A rival with this share of the best rule's pairs must not contradict it. */
  private static final double CLOSE = 0.8;

  private static final int SHORTEST_CUT = 5;
  private static final int SHORTEST_CUT_IN_NUMBER = 16;
  private static final int WIDEST_DBF_FIELD = 254;

  /** So few short numbers can agree by chance. */
  private static final int FEW_NUMBERS = 8;

  private static final Way PUNCTUATION = new Way(Doubt.KNOWN, "ignoring punctuation and accents");

  private static final Pattern SPECIES = Pattern.compile("\\p{Lu}\\p{Ll}+([ _]\\p{Ll}{3,}){1,2}");

  private record Pair(int tip, int site) {}

  private record Outcome(Way way, List<Pair> pairs) {}

  /** One side's names, and where each bare form is among them. */
  private record Side(String owner, List<String> names, Map<String, List<Integer>> byBareForm) {
    static Side of(String owner, List<String> names) {
      Map<String, List<Integer>> places = new HashMap<>();
      for (int at = 0; at < names.size(); at++) {
        List<Integer> alike =
            places.computeIfAbsent(NameParts.bare(names.get(at)), bare -> new ArrayList<>(1));
        // Two are enough to spoil a pair.
        if (alike.size() < 2) {
          alike.add(at);
        }
      }
      places.remove("");
      return new Side(owner, names, places);
    }

    List<Integer> find(String bare) {
      return byBareForm.getOrDefault(bare, List.of());
    }
  }

  private final List<TipIndex.Key> keys;
  private final Side tips;
  private final Side sites;
  private final int tipCount;
  private final Map<Way, Set<Pair>> byWay = new LinkedHashMap<>();
  private final Set<Pair> alike = new LinkedHashSet<>();

  Pairings(List<TipIndex.Key> keys, List<String> names, NameTraits ofTips, NameTraits ofSites) {
    this.keys = keys;
    tips = Side.of(" the tips' names", keys.stream().map(TipIndex.Key::text).toList());
    sites = Side.of(" the sites' names", names);
    tipCount = ofTips.count();
    byWay.put(PUNCTUATION, Set.of());
    for (int tip = 0; tip < keys.size(); tip++) {
      int at = tip;
      String name = tips.names.get(tip);
      sites.find(NameParts.bare(name)).forEach(site -> alike.add(new Pair(at, site)));
      addParts(name, ofTips, tips, sites, site -> new Pair(at, site));
    }
    for (int site = 0; site < names.size(); site++) {
      int at = site;
      addParts(names.get(site), ofSites, sites, tips, tip -> new Pair(tip, at));
    }
    addCuts(tips, sites, ofSites.longest());
    addCuts(sites, tips, ofTips.longest());
  }

  private void addParts(
      String name, NameTraits traits, Side decorated, Side plain, IntFunction<Pair> pairWith) {
    for (Part part : NameParts.of(name)) {
      for (int other : plain.find(part.bare())) {
        part.ways().forEach(way -> add(way, decorated, pairWith.apply(other)));
      }
    }
    for (Map.Entry<String, String> core : traits.cores(name).entrySet()) {
      for (int other : plain.find(core.getValue())) {
        add(new Way(Doubt.CONSTANT, core.getKey()), decorated, pairWith.apply(other));
      }
    }
  }

  /** One name that starts another proves no cut, and nor do whole words or short numbered names. */
  private void addCuts(Side full, Side cut, int width) {
    List<Pair> pairs = new ArrayList<>();
    boolean withinWord = false;
    for (int at = 0; at < full.names.size() && width >= SHORTEST_CUT; at++) {
      String name = full.names.get(at);
      if (name.length() > width) {
        for (int other : cut.find(NameParts.bare(name.substring(0, width)))) {
          pairs.add(full.owner.equals(tips.owner) ? new Pair(at, other) : new Pair(other, at));
          char next = name.charAt(width);
          withinWord |=
              NameParts.isOfWord(name.charAt(width - 1))
                  && (Character.isLetter(next)
                      || (Character.isDigit(next) && width >= SHORTEST_CUT_IN_NUMBER));
        }
      }
    }
    boolean usualWidth = (width % 5 == 0 && width > SHORTEST_CUT) || width == WIDEST_DBF_FIELD;
    if ((pairs.size() > 1 || usualWidth) && withinWord) {
      Way way = new Way(Doubt.KNOWN, "keeping the first " + width + " characters of");
      pairs.forEach(pair -> add(way, full, pair));
    }
  }

  private void add(Way way, Side decorated, Pair pair) {
    byWay
        .computeIfAbsent(
            new Way(way.doubt(), way.words() + decorated.owner), w -> new LinkedHashSet<>())
        .add(pair);
  }

  /**
   * The best rule, unless another that is nearly as good contradicts it.
   *
   * @param plain how many keys plain matching pairs
   * @param names how many distinct names the column has
   * @param countsRows whether the column only numbers its rows
   */
  @Nullable NameRule best(int plain, int names, boolean countsRows) {
    List<Pair> base = oneToOne(alike);
    Set<Integer> takenTips = new LinkedHashSet<>(alike.stream().map(Pair::tip).toList());
    Set<Integer> takenSites = new LinkedHashSet<>(alike.stream().map(Pair::site).toList());
    List<Outcome> outcomes = new ArrayList<>();
    byWay.forEach(
        (way, found) -> {
          List<Pair> open =
              found.stream()
                  .filter(pair -> !takenTips.contains(pair.tip) && !takenSites.contains(pair.site))
                  .toList();
          List<Pair> own = oneToOne(open);
          int without = plain + base.size();
          // Tips that share a site under the rule count against it.
          int reached = without + (int) open.stream().map(Pair::tip).distinct().count();
          if ((isBelieved(way, own.size(), without, Math.max(names, reached))
                  || dropsVouchers(way, own))
              && !isChance(own, countsRows)) {
            outcomes.add(new Outcome(way, own));
          }
        });
    outcomes.sort(
        Comparator.<Outcome>comparingInt(each -> -each.pairs.size())
            .thenComparing(each -> each.way.doubt()));
    if (outcomes.isEmpty() || isContradicted(outcomes)) {
      return null;
    }
    Map<String, TipIndex.Key> pairs = new LinkedHashMap<>();
    for (List<Pair> some : List.of(outcomes.get(0).pairs, base)) {
      some.forEach(
          pair -> pairs.put(LooseNames.loosen(sites.names.get(pair.site)), keys.get(pair.tip)));
    }
    Way way = outcomes.get(0).way;
    return pairs.isEmpty() ? null : new NameRule(way.words(), !way.equals(PUNCTUATION), pairs);
  }

  private boolean isBelieved(Way way, int gained, int without, int names) {
    int possible = Math.min(tipCount, names);
    boolean pairsMost = 2 * (without + gained) > possible;
    return switch (way.doubt()) {
      case KNOWN -> pairsMost && (gained > 0 || way.equals(PUNCTUATION));
      case CONSTANT -> pairsMost && gained > 1 && 2 * gained > possible - without;
      case FREE -> gained > 1 && 2 * gained > tipCount;
    };
  }

  /** A number beside a species' name is its voucher, however few of the tips have one. */
  private boolean dropsVouchers(Way way, List<Pair> pairs) {
    return way.doubt() == Doubt.CONSTANT
        && pairs.size() > 1
        && pairs.stream()
            .allMatch(
                pair -> {
                  String site = sites.names.get(pair.site);
                  return SPECIES.matcher(site).matches()
                      && NameParts.bare(tips.names.get(pair.tip).replaceAll("\\d", ""))
                          .equals(NameParts.bare(site));
                });
  }

  /** Whether the pairs rest on nothing but row numbers, or on a few short numbers. */
  private boolean isChance(List<Pair> pairs, boolean countsRows) {
    boolean few = pairs.size() < FEW_NUMBERS;
    return !pairs.isEmpty()
        && pairs.stream()
            .allMatch(
                pair -> {
                  String site = sites.names.get(pair.site).strip();
                  return countsRows
                      || (few && (isShortNumber(site) || isShortNumber(tips.names.get(pair.tip))));
                });
  }

  private static boolean isShortNumber(String name) {
    return name.matches("\\d{1,2}");
  }

  private static boolean isContradicted(List<Outcome> outcomes) {
    List<Pair> best = outcomes.get(0).pairs;
    Map<Integer, Integer> siteOfTip = new HashMap<>();
    Map<Integer, Integer> tipOfSite = new HashMap<>();
    best.forEach(pair -> siteOfTip.put(pair.tip, pair.site));
    best.forEach(pair -> tipOfSite.put(pair.site, pair.tip));
    return outcomes.stream()
        .filter(rival -> rival.pairs.size() >= CLOSE * best.size())
        .flatMap(rival -> rival.pairs.stream())
        .anyMatch(
            pair ->
                siteOfTip.getOrDefault(pair.tip, pair.site) != pair.site
                    || tipOfSite.getOrDefault(pair.site, pair.tip) != pair.tip);
  }

  private static List<Pair> oneToOne(Collection<Pair> pairs) {
    Map<Integer, Integer> perTip = new HashMap<>();
    Map<Integer, Integer> perSite = new HashMap<>();
    for (Pair pair : pairs) {
      perTip.merge(pair.tip, 1, Integer::sum);
      perSite.merge(pair.site, 1, Integer::sum);
    }
    return pairs.stream()
        .filter(
            pair ->
                perTip.getOrDefault(pair.tip, 0) == 1 && perSite.getOrDefault(pair.site, 0) == 1)
        .toList();
  }
}
