package org.cladeatlas.core.trait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cladeatlas.core.ColumnStyle;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.match.LooseNames;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Works out an atlas's colours from {@code --color-by} and {@code --colors}. */
public final class Traits {
  private static final int MOST_LISTED = 12;

  private final TipColumns table;
  private final ColourChoice choice;
  private final ColumnStyles styles;
  private final List<String> palette;
  private final List<String> ramp;
  private final List<String> warnings;

  /** For columns of which no file says anything. */
  public Traits(
      TipColumns table,
      @Nullable String colors,
      List<String> palette,
      List<String> ramp,
      List<String> warnings) {
    this(table, colors, Map.of(), palette, ramp, warnings);
  }

  /**
   * Reads {@code --colors}.
   *
   * @param declared by the columns' names; what {@code --colors} says goes before it
   * @param palette for categories and pages, unless the user gives another
   * @param ramp the same for numbers and dates
   * @param warnings is added to
   */
  public Traits(
      TipColumns table,
      @Nullable String colors,
      Map<String, ColumnStyle> declared,
      List<String> palette,
      List<String> ramp,
      List<String> warnings) {
    this.table = table;
    styles = new ColumnStyles(table, declared);
    choice = ColourChoice.parse(colors, table);
    List<String> given = choice.palette();
    this.palette = given.isEmpty() ? palette : given;
    this.ramp =
        given.isEmpty() ? ramp : given.size() == 1 ? List.of("#d9d9d9", given.get(0)) : given;
    this.warnings = warnings;
  }

  /** The colours for pages. */
  public List<String> palette() {
    return palette;
  }

  /** The trait that colours the atlas, or null if its pages do. */
  public @Nullable Trait by(@Nullable String colorBy) {
    return by(colorBy, ColorScale.AUTO);
  }

  /** The same on a scale that the user has chosen. */
  public @Nullable Trait by(@Nullable String colorBy, ColorScale scale) {
    if (colorBy != null) {
      return explained(table.require(colorBy, "--color-by"), scale);
    }
    if (choice.column().isPresent()) {
      int column = choice.column().getAsInt();
      return new Trait(
          table, column, Categories.of(List.of(), coloursBy(column, column), palette), null);
    }
    if (choice.byValue().isEmpty()) {
      return null;
    }
    if (holdsEveryChoice(TipColumns.TIP)) {
      return new Trait(
          table,
          TipColumns.TIP,
          Categories.of(List.of(), chosenAmong(TipColumns.TIP), palette),
          null);
    }
    return explained(onlyColumnChosenFrom(), scale);
  }

  private int onlyColumnChosenFrom() {
    int[] columns =
        IntStream.range(0, table.names().size()).filter(this::holdsEveryChoice).toArray();
    if (columns.length != 1) {
      List<String> names =
          columns.length == 0
              ? table.names()
              : Arrays.stream(columns).mapToObj(table::name).toList();
      throw new InputException(
          "--colors: "
              + (columns.length == 0 ? "no column has" : "several columns have")
              + " the values "
              + Words.some(choice.byValue().keySet(), 3)
              + ". Name the column with --color-by, from: "
              + Words.some(names, MOST_LISTED)
              + ".");
    }
    return columns[0];
  }

  private boolean holdsEveryChoice(int column) {
    Set<String> loose =
        table.values(column).stream().map(LooseNames::loosen).collect(Collectors.toSet());
    return choice.byValue().keySet().stream().map(LooseNames::loosen).allMatch(loose::contains);
  }

  private Trait explained(int column, ColorScale scale) {
    Set<String> values = table.values(column);
    String name = table.name(column);
    if (values.isEmpty()) {
      warnings.add(
          "Column " + Words.quote(name) + " is empty for the tips drawn, so all are grey.");
    }
    Map<String, String> chosen =
        choice.column().isPresent()
            ? coloursBy(column, choice.column().getAsInt())
            : chosenAmong(column);
    ColumnStyle style = styles.of(column);
    String title = style == null || style.title().isEmpty() ? name : style.title();
    boolean ownColours = !chosen.isEmpty() || !choice.palette().isEmpty();
    if (scale == ColorScale.RAMP && !chosen.isEmpty()) {
      throw new InputException(
          "--color-scale ramp takes no colours for single values. Give --colors as a list such as 'white,navy'.");
    }
    boolean open =
        scale == ColorScale.AUTO && chosen.isEmpty() && (style == null || !style.categorical());
    Ramps ramps = new Ramps(table, column, warnings);
    Quantities quantities =
        scale == ColorScale.RAMP ? ramps.asked() : open ? ramps.guessed(style != null) : null;
    if (quantities != null) {
      List<String> stops =
          style == null || ownColours ? List.of() : ColumnStyles.ramp(style, quantities);
      return new Trait(
          table, column, new Gradient(quantities, stops.isEmpty() ? ramp : stops), title);
    }
    if (style != null && style.categorical() && !ownColours) {
      chosen = ColumnStyles.among(style, values);
    }
    return new Trait(table, column, categories(values, chosen, name), title);
  }

  private Categories categories(Set<String> values, Map<String, String> chosen, String name) {
    YesNo answers = chosen.isEmpty() ? YesNo.of(values) : null;
    Map<String, String> spellings = answers == null ? Map.of() : answers.firstSpellings();
    List<String> listed =
        withoutGaps(values, chosen.keySet(), name).stream()
            .map(value -> spellings.getOrDefault(value, value))
            .toList();
    Categories categories =
        new Categories(Categories.of(listed, chosen, palette).swatches(), spellings);
    if (categories.swatches().size() > categories.looks() + chosen.size()) {
      warnings.add(
          "Column "
              + Words.quote(name)
              + " has "
              + Words.count(categories.swatches().size(), "value")
              + ", and colours and shapes tell only "
              + categories.looks()
              + " apart. Choose a coarser column, or set them with --colors.");
    }
    return categories;
  }

  private List<String> withoutGaps(Set<String> values, Set<String> chosen, String column) {
    Set<String> gaps = Cells.missingAmong(values);
    gaps.removeAll(chosen);
    if (!gaps.isEmpty()) {
      warnings.add(
          "In column "
              + Words.quote(column)
              + ", "
              + Words.some(gaps, 3)
              + " is taken as no value. If it is one, give it a colour with --colors.");
    }
    return values.stream().filter(value -> !gaps.contains(value)).toList();
  }

  /** The listed colours, by the values as the column spells them. */
  private Map<String, String> chosenAmong(int column) {
    Set<String> values = table.values(column);
    Map<String, String> chosen = new LinkedHashMap<>();
    List<String> absent = new ArrayList<>();
    choice
        .byValue()
        .forEach(
            (given, colour) -> {
              String loose = LooseNames.loosen(given);
              List<String> meant =
                  values.contains(given)
                      ? List.of(given)
                      : values.stream()
                          .filter(value -> LooseNames.loosen(value).equals(loose))
                          .toList();
              meant.forEach(value -> chosen.put(value, colour));
              absent.addAll(meant.isEmpty() ? List.of(given) : List.of());
            });
    // One list may serve several parts of a tree, so a value is only refused if it looks misspelt.
    List<String> others = values.stream().filter(value -> !chosen.containsKey(value)).toList();
    String noTip = "no tip drawn has ";
    String where = " in column " + Words.quote(table.name(column)) + ".";
    for (String given : absent) {
      String suggestion = Suggestions.among(others, given);
      if (chosen.isEmpty() || !suggestion.isEmpty()) {
        throw new InputException(
            "--colors: "
                + noTip
                + Words.quote(given)
                + where
                + suggestion
                + " Choose from: "
                + Words.some(Categories.sorted(values), MOST_LISTED)
                + ".");
      }
    }
    if (!absent.isEmpty()) {
      warnings.add("Of the values in --colors, " + noTip + Words.some(absent, 3) + where);
    }
    return chosen;
  }

  /** For each value of one column, the first colour that stands beside it in another. */
  private Map<String, String> coloursBy(int column, int colourColumn) {
    Map<String, String> first = new HashMap<>();
    Set<String> contested = new LinkedHashSet<>();
    BinaryOperator<String> colours = Colours.parserAmong(table.values(colourColumn));
    table
        .rows()
        .forEach(
            (tip, rows) -> {
              for (List<@Nullable Object> row : rows) {
                String value = TipColumns.cell(tip, row, column);
                String cell = TipColumns.cell(tip, row, colourColumn);
                if (!value.isEmpty() && !Cells.isMissing(cell)) {
                  String colour =
                      colours.apply(
                          cell,
                          "--colors, column "
                              + Words.quote(table.name(colourColumn))
                              + " of tip "
                              + Words.quote(tip));
                  if (!colour.equals(first.computeIfAbsent(value, unused -> colour))) {
                    contested.add(value);
                  }
                }
              }
            });
    if (!contested.isEmpty()) {
      warnings.add(
          "Column "
              + Words.quote(table.name(colourColumn))
              + " has several colours for "
              + Words.some(contested, 3)
              + ", so the first is used. Without --color-by, each site has its own.");
    }
    Map<String, String> ordered = new LinkedHashMap<>();
    Categories.sorted(first.keySet())
        .forEach(value -> ordered.put(value, Objects.requireNonNull(first.get(value))));
    return ordered;
  }
}
