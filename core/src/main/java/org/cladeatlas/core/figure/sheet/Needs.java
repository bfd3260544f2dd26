package org.cladeatlas.core.figure.sheet;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * What a sheet has to hold, in points.
 *
 * @param height the most that it may have
 * @param top the room above tree and maps
 * @param map the height of what the whole map must show, over its width
 * @param closeUps the same for each close-up
 * @param heading the room above a close-up
 * @param keyHeight by the key's width
 */
public record Needs(
    double width,
    double height,
    double top,
    Tips tips,
    double map,
    List<Double> closeUps,
    double heading,
    DoubleUnaryOperator keyHeight) {

  /**
   * The tree's side of the sheet.
   *
   * @param branches the widths that the branches may have
   * @param beside all between the branches and the maps
   * @param head the room above the first tip
   * @param foot the room below the last
   * @param leastPitch from tip to tip, below which their names would touch
   * @param goodPitch below which they look crowded
   * @param alongMap whether the map has to reach to the last tip, for the leaders
   */
  public record Tips(
      int count,
      List<Double> branches,
      double beside,
      double head,
      double foot,
      double leastPitch,
      double goodPitch,
      boolean alongMap) {
    double height(double pitch) {
      return head + count * pitch + foot;
    }

    double pitch(double height) {
      return (height - head - foot) / count;
    }
  }
}
