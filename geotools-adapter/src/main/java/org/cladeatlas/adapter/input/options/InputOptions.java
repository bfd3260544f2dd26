package org.cladeatlas.adapter.input.options;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to read sites and match them to tips. Null leaves a choice to the reader.
 *
 * @param keepUnplaced whether tips without a site stay in the tree
 * @param tables further tables, joined to the sites on the columns that share values
 */
public record InputOptions(
    @Nullable String nameField,
    @Nullable String layer,
    @Nullable String xField,
    @Nullable String yField,
    @Nullable String sitesCrs,
    @Nullable String tipKey,
    @Nullable String tipPattern,
    boolean strict,
    Leaders leaders,
    boolean keepUnplaced,
    List<Path> tables,
    Overrides overrides) {
  /** What counts towards the limit on leaders while the sites are read. */
  public enum Leaders {
    PER_SITE,
    PER_TIP,
    /** Nothing, as tips are yet to be merged. */
    COUNTED_LATER
  }

  /** Whether the coordinates are named as column2 and the like, as only those of a file can be. */
  public boolean namesColumnsByPlace() {
    return Stream.of(xField, yField)
        .anyMatch(given -> given != null && given.matches("(?s).*column\\d.*"));
  }

  /** The same with other columns for the coordinates. */
  public InputOptions withCoordinateFields(@Nullable String x, @Nullable String y) {
    return new InputOptions(
        nameField,
        layer,
        x,
        y,
        sitesCrs,
        tipKey,
        tipPattern,
        strict,
        leaders,
        keepUnplaced,
        tables,
        overrides);
  }
}
