package org.cladeatlas.adapter.input.options;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's word on what the reader would otherwise guess. Null leaves the guess to it.
 *
 * @param headerLine the line of the sites' header, or 0 if there is none
 * @param longitudeFirst the order of a bare pair of numbers in one cell
 * @param oIsEast whether the letter O is east or west
 * @param zoneField the column of UTM zones, or {@code none}
 * @param joinOn columns that join tables, each as {@code NAME} or {@code ONE=OTHER}
 * @param plainNames whether names are never undecorated
 * @param tipsOnly whether sites named after inner nodes are left out
 * @param where the conditions that choose rows, each as {@code COLUMN=VALUE} or {@code
 *     COLUMN!=VALUE}
 * @param placeField the columns with names of places, between commas
 */
public record Overrides(
    @Nullable Integer headerLine,
    @Nullable Boolean longitudeFirst,
    @Nullable Boolean oIsEast,
    @Nullable String zoneField,
    List<String> joinOn,
    boolean plainNames,
    boolean tipsOnly,
    List<String> where,
    @Nullable String placeField) {
  /** Leaves every guess to the reader. */
  public static final Overrides NONE =
      new Overrides(null, null, null, null, List.of(), false, false, List.of(), null);
}
