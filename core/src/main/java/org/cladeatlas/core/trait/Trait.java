package org.cladeatlas.core.trait;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The column that colours an atlas in place of its pages. */
public final class Trait {
  private final @Nullable String title;
  private final int column;
  private final Scale scale;
  private final Map<String, Swatch> ofTip = new HashMap<>();

  Trait(TipColumns table, int column, Scale scale, @Nullable String title) {
    this.title = title;
    this.column = column;
    this.scale = scale;
    table
        .rows()
        .forEach(
            (tip, rows) -> {
              List<Swatch> known =
                  rows.stream()
                      .map(row -> of(tip, row))
                      .filter(swatch -> !swatch.equals(Swatch.MISSING))
                      .distinct()
                      .limit(2)
                      .toList();
              if (known.size() < 2) {
                ofTip.put(tip, known.isEmpty() ? Swatch.MISSING : known.get(0));
              }
            });
  }

  /** One colour for all tips, which means nothing. */
  public static Trait plain(TipColumns table, String colour) {
    Map<String, Swatch> alike = new HashMap<>();
    table.values(TipColumns.TIP).forEach(tip -> alike.put(tip, Swatch.plain(colour, 0)));
    return new Trait(table, TipColumns.TIP, new Categories(alike), null);
  }

  /** The column's name, or null if the colours were only given and mean nothing that we know. */
  public @Nullable String title() {
    return title;
  }

  /** Whether it explains this column. */
  boolean explains(int other) {
    return title != null && column == other;
  }

  public Scale scale() {
    return scale;
  }

  /** The look of one site of a tip. */
  public Swatch of(String tip, List<@Nullable Object> row) {
    return scale.of(TipColumns.cell(tip, row, column));
  }

  /** The look of a tip, or null if its sites have different values. */
  public @Nullable Swatch of(String tip) {
    return ofTip.get(tip);
  }
}
