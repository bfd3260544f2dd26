package org.cladeatlas.core.layout.plan;

import java.util.List;
import org.cladeatlas.core.place.Place;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A place of a tip, with the values of the user's columns.
 *
 * @param range the polygons that the place stands for, in the same coordinates; null for a point
 * @param originalTips the numbers that the tips sampled here had before their clade became one tip;
 *     empty if the tree was not collapsed
 * @param named the place whose middle it is, if it has no coordinates of its own
 * @param truePlace where it is, if {@code place} is that of a figure's marker
 */
public record Site(
    int tip,
    Coordinate place,
    List<@Nullable Object> values,
    @Nullable Geometry range,
    List<Integer> originalTips,
    @Nullable Place named,
    @Nullable Coordinate truePlace) {
  public Site(
      int tip,
      Coordinate place,
      List<@Nullable Object> values,
      @Nullable Geometry range,
      List<Integer> originalTips,
      @Nullable Place named) {
    this(tip, place, values, range, originalTips, named, null);
  }

  /** A site in a tree that was not collapsed. */
  public Site(int tip, Coordinate place, List<@Nullable Object> values, @Nullable Geometry range) {
    this(tip, place, values, range, List.of(), null);
  }

  /** A site that is a point. */
  public Site(int tip, Coordinate place, List<@Nullable Object> values) {
    this(tip, place, values, null);
  }

  /** The same site elsewhere, as in another plane. */
  public Site at(Coordinate newPlace, @Nullable Geometry newRange) {
    return new Site(tip, newPlace, values, newRange, originalTips, named);
  }

  /** The same site under a marker that others may share. */
  public Site markedAt(Coordinate marker) {
    return new Site(tip, marker, values, range, originalTips, named, place);
  }

  public boolean byName() {
    return named != null;
  }
}
