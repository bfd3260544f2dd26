package org.cladeatlas.style.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.trait.Categories;
import org.cladeatlas.core.trait.Swatch;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.trait.Trait;
import org.jspecify.annotations.Nullable;

/** The tips by their numbers in the atlas's tree, each with the distinct records of its sites. */
final class TipRecords {
  static final int NONE = -1;

  /** An entry of the key. */
  record Category(String text, Swatch swatch) {}

  /** What a card shows of one site, and its place among the categories or {@link #NONE}. */
  record SiteRecord(List<String> cells, int category) {}

  private final TipFacts facts;
  private final List<Category> categories = new ArrayList<>();
  private final Map<Swatch, Integer> categoryOf = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Map<SiteRecord, Integer>> records = new ArrayList<>();

  TipRecords(AtlasLayout atlas, TipFacts facts) {
    this.facts = facts;
    Trait trait = facts.look().trait();
    if (trait != null && trait.title() != null) {
      findCategories(trait);
    }
    for (String name : atlas.tree().tipNames()) {
      numbers.put(name, records.size());
      Map<SiteRecord, Integer> own = new LinkedHashMap<>();
      facts
          .table()
          .rows()
          .getOrDefault(name, List.of())
          .forEach(row -> own.putIfAbsent(record(name, row), own.size()));
      records.add(own);
    }
  }

  private void findCategories(Trait trait) {
    Set<Swatch> shown = new HashSet<>();
    facts.table().rows().forEach((tip, rows) -> rows.forEach(row -> shown.add(trait.of(tip, row))));
    if (trait.scale() instanceof Categories scale) {
      scale
          .swatches()
          .forEach(
              (value, swatch) ->
                  categories.add(
                      new Category(facts.look().names().labels().ofValue(value), swatch)));
    }
    categories.add(new Category("no value", Swatch.MISSING));
    categories.removeIf(category -> !shown.contains(category.swatch));
    for (int at = 0; at < categories.size(); at++) {
      categoryOf.putIfAbsent(categories.get(at).swatch, at);
    }
  }

  private SiteRecord record(String tip, List<@Nullable Object> row) {
    Trait trait = facts.look().trait();
    return new SiteRecord(
        facts.columns().stream().map(column -> TipColumns.cell(tip, row, column)).toList(),
        trait == null ? NONE : categoryOf(trait.of(tip, row)));
  }

  /** In the key's order. Empty unless a column gives the colours. */
  List<Category> categories() {
    return categories;
  }

  int categoryOf(Swatch swatch) {
    return categoryOf.getOrDefault(swatch, NONE);
  }

  int number(String tip) {
    return Objects.requireNonNull(numbers.get(tip), tip);
  }

  Set<SiteRecord> of(int tip) {
    return records.get(tip).keySet();
  }

  /** Which of a tip's records a site has, or {@link #NONE} if there is nothing to tell apart. */
  int indexOf(String tip, List<@Nullable Object> values) {
    Map<SiteRecord, Integer> own = records.get(number(tip));
    return own.size() < 2 ? NONE : own.getOrDefault(record(tip, values), NONE);
  }
}
