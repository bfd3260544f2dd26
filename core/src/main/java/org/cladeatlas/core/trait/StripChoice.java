package org.cladeatlas.core.trait;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.ColumnStyle;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.match.LooseNames;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** What {@code --traits} and {@code --bars} ask for, with their part of {@code --colors}. */
public final class StripChoice {
  private static final String FLAG = "--traits";
  private static final int MOST_STRIPS = 60;
  private static final int MOST_VALUES = 40;
  private static final int MOST_TOLD_APART = 20;
  private static final int MOST_IN_KEY = 160;
  private static final Swatch YES = Swatch.plain("#2b2b2b", 0);
  private static final Swatch NO = Swatch.plain("#dedede", 1);

  private final TipColumns table;
  private final List<Integer> traits;
  private final List<Integer> bars;
  private final @Nullable String colors;
  private final Map<String, String> chosen = new HashMap<>();

  /** Columns with the same values, such as a genotype at each locus, share their colours. */
  private final Map<List<String>, Categories> byValues = new HashMap<>();

  private final Map<Integer, List<String>> valuesOf = new HashMap<>();
  private final StripColours colours = new StripColours();
  private ColumnStyles styles;

  /** The table gives a collapsed clade the rows of all its tips. */
  public StripChoice(
      TipColumns table, @Nullable String traits, @Nullable String bars, @Nullable String colors) {
    this.table = table;
    this.traits = traits == null ? List.of() : ColumnList.parse(traits, table, FLAG, any -> true);
    this.bars = bars == null ? List.of() : Shares.columns(bars, table);
    this.colors = colors;
    styles = new ColumnStyles(table, Map.of());
    ColourChoice.parse(colors, table)
        .byValue()
        .forEach((value, colour) -> chosen.put(LooseNames.loosen(value), colour));
    if (this.traits.size() > MOST_STRIPS) {
      throw new InputException(
          FLAG
              + " names "
              + Words.count(this.traits.size(), "column")
              + ", and a sheet holds at most "
              + MOST_STRIPS
              + ". Leave some out.");
    }
  }

  /** Lets the strips follow what the files declare of their columns. */
  public StripChoice following(Map<String, ColumnStyle> declared) {
    styles = new ColumnStyles(table, declared);
    return this;
  }

  /** What is left of {@code --colors} for the markers, without what only strips and bars use. */
  public @Nullable String colorsLeft(@Nullable String colorBy) {
    Set<String> own = new HashSet<>();
    bars.forEach(column -> own.add(LooseNames.loosen(table.name(column))));
    traits.forEach(
        column -> table.values(column).forEach(value -> own.add(LooseNames.loosen(value))));
    if (colorBy != null) {
      table
          .find(colorBy)
          .ifPresent(
              column ->
                  table.values(column).forEach(value -> own.remove(LooseNames.loosen(value))));
    }
    if (Collections.disjoint(own, chosen.keySet())) {
      return colors;
    }
    String left =
        ColourChoice.parse(colors, table).byValue().entrySet().stream()
            .filter(pair -> !own.contains(LooseNames.loosen(pair.getKey())))
            .map(pair -> pair.getKey() + "=" + pair.getValue())
            .collect(Collectors.joining(","));
    return left.isEmpty() ? null : left;
  }

  /**
   * Settles the colours.
   *
   * @param uncollapsed the table as it was before any clades were collapsed
   * @param markers what colours the markers, whose strip then looks the same; or null
   * @param pies whether the markers are to show the bars, which then take the main palette
   * @param warnings is added to
   */
  public Strips strips(
      TipColumns uncollapsed,
      @Nullable Trait markers,
      boolean pies,
      List<String> palette,
      List<String> warnings) {
    Shares shares = null;
    if (!bars.isEmpty()) {
      shares =
          new Shares(
              table,
              uncollapsed,
              bars,
              colours(
                  bars.stream().map(table::name).toList(), Map.of(), pies ? palette : List.of()),
              warnings);
    }
    List<Strip> strips = new ArrayList<>();
    for (int column : traits) {
      Strip strip = strip(column, markers, warnings);
      // The yes and no columns stand together, where the first of them was named.
      int last =
          IntStream.range(0, strips.size())
              .filter(at -> strips.get(at).inMatrix())
              .max()
              .orElse(-1);
      strips.add(strip.inMatrix() && last >= 0 ? last + 1 : strips.size(), strip);
    }
    return fittingKey(new Strips(List.copyOf(strips), shares, pies && shares != null));
  }

  /** Those that were chosen, and for the other names the palette and then further colours. */
  private List<String> colours(
      List<String> names, Map<String, String> declared, List<String> palette) {
    List<String> given =
        names.stream()
            .map(
                name ->
                    chosen.getOrDefault(LooseNames.loosen(name), declared.getOrDefault(name, "")))
            .toList();
    Deque<String> free =
        new ArrayDeque<>(
            palette.stream().distinct().filter(colour -> !given.contains(colour)).toList());
    free.addAll(
        colours.next(
            Collections.frequency(given, "") - free.size(),
            Stream.concat(given.stream(), palette.stream()).toList()));
    List<String> all = new ArrayList<>();
    given.forEach(colour -> all.add(colour.isEmpty() ? free.remove() : colour));
    return all;
  }

  private Strip strip(int column, @Nullable Trait markers, List<String> warnings) {
    Set<String> values = table.values(column);
    String name = table.name(column);
    boolean listed = values.stream().map(LooseNames::loosen).anyMatch(chosen::containsKey);
    if (markers != null && markers.explains(column) && needsNoShapes(markers.scale())) {
      return Strip.of(table, column, markers.scale(), false);
    }
    YesNo answers = YesNo.of(values);
    if (answers != null && !listed) {
      Map<String, String> spellings = new HashMap<>();
      answers.byCell().forEach((cell, yes) -> spellings.put(cell, yes ? "yes" : "no"));
      Map<String, Swatch> both = new LinkedHashMap<>(Map.of("yes", YES));
      both.put("no", NO);
      return Strip.of(table, column, new Categories(both, spellings), true);
    }
    ColumnStyle style = styles.of(column);
    if (style != null && style.categorical()) {
      return Strip.of(
          table,
          column,
          categories(values, name, ColumnStyles.among(style, values), warnings),
          false);
    }
    Quantities quantities = Quantities.of(values);
    if (quantities != null
        && (style != null || Ramps.twins(quantities, values).isEmpty())
        && !values.stream().map(LooseNames::loosen).allMatch(chosen::containsKey)) {
      return Strip.of(table, column, new Gradient(quantities, colours.nextRamp()), false);
    }
    return Strip.of(table, column, categories(values, name, Map.of(), warnings), false);
  }

  private static boolean needsNoShapes(Scale scale) {
    return !(scale instanceof Categories categories)
        || categories.swatches().values().stream()
            .allMatch(swatch -> swatch.shape() == MarkerShape.CIRCLE);
  }

  private Categories categories(
      Set<String> cells, String name, Map<String, String> declared, List<String> warnings) {
    List<String> values = values(cells);
    String about = FLAG + ": column " + Words.quote(name);
    String noRamp =
        Quantities.isNearly(cells) && Quantities.of(cells) == null
            ? " It is no ramp, since " + Quantities.obstacle(cells) + "."
            : "";
    String many = about + " has " + Words.count(values.size(), "value");
    if (values.size() > MOST_VALUES) {
      throw new InputException(
          many
              + ", and a strip shows at most "
              + MOST_VALUES
              + ". Leave it out, or print it with --label."
              + noRamp);
    } else if (values.size() > MOST_TOLD_APART) {
      warnings.add(many + ", whose colours are hard to tell apart." + noRamp);
    } else if (values.isEmpty()) {
      warnings.add(about + " is empty for the tips drawn.");
    } else if (!noRamp.isEmpty()) {
      warnings.add(about + " is drawn as categories." + noRamp);
    }
    List<String> widest = values;
    for (int column : traits) {
      List<String> other = valuesOf.computeIfAbsent(column, unused -> values(table.values(column)));
      boolean wider = other.size() > widest.size() && other.size() <= MOST_TOLD_APART;
      widest = wider && !values.isEmpty() && other.containsAll(values) ? other : widest;
    }
    return declared.isEmpty()
        ? byValues.computeIfAbsent(widest, all -> coloured(all, declared))
        : coloured(values, declared);
  }

  private List<String> values(Set<String> cells) {
    Set<String> gaps = Cells.missingAmong(cells);
    return Categories.sorted(
        cells.stream()
            .filter(cell -> !gaps.contains(cell) || chosen.containsKey(LooseNames.loosen(cell)))
            .toList());
  }

  private Categories coloured(List<String> values, Map<String, String> declared) {
    Map<String, Swatch> swatches = new LinkedHashMap<>();
    for (String colour : colours(values, declared, List.of())) {
      swatches.put(values.get(swatches.size()), Swatch.plain(colour, swatches.size()));
    }
    return new Categories(swatches);
  }

  private static Strips fittingKey(Strips strips) {
    ToIntFunction<List<Strip>> entries =
        alike ->
            alike.get(0).scale() instanceof Categories categories
                ? categories.swatches().size()
                : 0;
    List<List<Strip>> legends = new ArrayList<>(strips.byLegend());
    legends.sort(Comparator.comparingInt(entries).reversed());
    int all = legends.stream().mapToInt(entries).sum();
    List<String> longest = new ArrayList<>();
    for (int at = 0, left = all;
        left > MOST_IN_KEY;
        left -= entries.applyAsInt(legends.get(at++))) {
      legends.get(at).forEach(strip -> longest.add(strip.name()));
    }
    if (!longest.isEmpty()) {
      throw new InputException(
          FLAG
              + ": the key would have "
              + Words.count(all, "colour")
              + ", and holds "
              + MOST_IN_KEY
              + ". Leave out "
              + Words.some(longest, longest.size())
              + ".");
    }
    return strips;
  }
}
