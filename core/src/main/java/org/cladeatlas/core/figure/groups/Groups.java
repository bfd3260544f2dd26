package org.cladeatlas.core.figure.groups;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.figure.groups.CladeSearch.Cuts;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The tips in groups.
 *
 * @param ofTip each tip's group, from 0
 * @param column that whose values they are; null if they were chosen by geography
 * @param names by group: the column's values, or letters
 */
public record Groups(List<Integer> ofTip, @Nullable String column, List<String> names) {
  /** As many as there are colours that everybody can tell apart. */
  public static final int MOST = 8;

  /** The name of the tips that have no value in the column. */
  public static final String NO_VALUE = "no value";

  /** A chosen group holds at least one in so many tips. */
  private static final int SMALLEST_SHARE = 50;

  /** What a further group has to explain to be worth its colour and its map. */
  private static final double LEAST_GAIN = 0.025;

  /** In a small tree any cut gains much, so there it must gain as much as this many tips hold. */
  private static final double LEAST_GAIN_IN_TIPS = 1.2;

  /** Below this the best groups are chance, and a few large ones say more. */
  private static final double CHANCE = 0.15;

  private static final int LARGE_GROUPS = 4;

  /** Unasked, a tree gets one cut for so many tips at most. */
  private static final int TIPS_FOR_EACH = 4;

  /** All tips in one. */
  public static Groups none(Tree tree) {
    return lettered(new int[tree.tipCount()]);
  }

  /** As many as are worth having, up to {@code most}. */
  public static Groups chosen(Tree tree, Spread spread, int most, Monitor monitor) {
    if (spread.whole() == 0) {
      return none(tree);
    }
    CladeSearch search = new CladeSearch(tree, spread, leastTips(tree), monitor);
    List<Cuts> found =
        search.upTo(Math.min(Math.min(MOST, most), 1 + tree.tipCount() / TIPS_FOR_EACH));
    double gain = Math.max(LEAST_GAIN, LEAST_GAIN_IN_TIPS / tree.tipCount());
    Cuts best =
        Collections.min(
            found,
            Comparator.comparingDouble(
                cuts -> cuts.spread() / spread.whole() + gain * cuts.nodes().size()));
    int large = tree.tipCount() / (2 * LARGE_GROUPS);
    if (large >= 2 && best.spread() > (1 - CHANCE) * spread.whole()) {
      found = new CladeSearch(tree, spread, large, monitor).upTo(Math.min(LARGE_GROUPS, most));
      best = found.get(found.size() - 1);
    }
    return lettered(search.groupOf(best.nodes()));
  }

  /** So many, with smaller ones than usual if the tree has no others. */
  public static Groups exactly(int count, Tree tree, Spread spread, Monitor monitor) {
    if (count > tree.tipCount()) {
      throw new InputException(
          "--groups "
              + count
              + " is more than the "
              + Words.count(tree.tipCount(), "tip")
              + " drawn.");
    }
    for (int least = leastTips(tree); least > 0; least /= 2) {
      CladeSearch search = new CladeSearch(tree, spread, least, monitor);
      List<Cuts> found = search.upTo(count);
      if (found.size() == count) {
        return lettered(search.groupOf(found.get(count - 1).nodes()));
      }
    }
    throw new InputException(
        "--groups " + count + ": the tree has too few clades. Ask for fewer, or name a column.");
  }

  private static int leastTips(Tree tree) {
    return Math.max(2, tree.tipCount() / SMALLEST_SHARE);
  }

  private static Groups lettered(int[] groupOf) {
    int count = IntStream.of(groupOf).max().orElseThrow() + 1;
    return new Groups(
        IntStream.of(groupOf).boxed().toList(),
        null,
        IntStream.range(0, count).mapToObj(group -> Character.toString('A' + group)).toList());
  }

  /** A column's values. A tip whose sites differ goes with most of them. */
  public static Groups ofColumn(TipColumns table, int column) {
    Set<String> missing = Cells.missingAmong(table.values(column));
    List<String> named = new ArrayList<>();
    table
        .rows()
        .forEach(
            (tip, rows) -> {
              Map<String, Integer> counts = new LinkedHashMap<>();
              rows.stream()
                  .map(row -> TipColumns.cell(tip, row, column))
                  .filter(cell -> !cell.isEmpty() && !missing.contains(cell))
                  .forEach(cell -> counts.merge(cell, 1, Integer::sum));
              named.add(
                  counts.entrySet().stream()
                      .max(Map.Entry.comparingByValue())
                      .map(Map.Entry::getKey)
                      .orElse(NO_VALUE));
            });
    List<String> names = named.stream().distinct().toList();
    return new Groups(named.stream().map(names::indexOf).toList(), table.name(column), names);
  }

  /** How many there are besides that of the tips with no value. */
  public int values() {
    return count() - (names.contains(NO_VALUE) ? 1 : 0);
  }

  public int count() {
    return names.size();
  }

  /** The same, numbered and lettered as they first appear in an order of the tips. */
  public Groups along(List<Integer> order) {
    List<Integer> met = order.stream().map(ofTip::get).distinct().toList();
    return new Groups(
        ofTip.stream().map(met::indexOf).toList(),
        column,
        column == null ? names : met.stream().map(names::get).toList());
  }

  /** The same with digits in place of letters. */
  public Groups numbered() {
    return new Groups(
        ofTip, column, IntStream.rangeClosed(1, count()).mapToObj(Integer::toString).toList());
  }

  /** As in "A–F". */
  public String range() {
    return names.get(0) + "\u2013" + names.get(count() - 1);
  }

  /** The share of the tips' spread that lies between the groups. */
  public double explained(Spread spread) {
    return spread.explained(ofTip.stream().mapToInt(group -> group).toArray());
  }
}
