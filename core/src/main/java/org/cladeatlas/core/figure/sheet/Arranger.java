package org.cladeatlas.core.figure.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Tries the ways to share a sheet, and takes the one with the least cost. The tree stands at the
 * left and the whole map beside it. The close-ups and the key go under the map or under both.
 *
 * <p>Costs are logarithms of sizes, so that each part gains as much from growing by a tenth.
 */
public final class Arranger {
  /** Round the sheet, so that no line is cut in half. A journal sets its own margins. */
  public static final double RIM = 2;

  private static final double GAP = 5;
  private static final double STEP = 4;
  private static final double LEAST_MAP = 60;
  private static final double LEAST_MAP_SHARE = 0.28;
  private static final double LEAST_CLOSE_UP = 56;
  private static final int MOST_IN_ROW = 5;
  private static final double LEAST_KEY = 100;

  /** The whole map is at most so much higher than its sites ask, unless leaders need its edge. */
  private static final double MOST_STRETCH = 1.35;

  /** Beyond this many points from tip to tip a tree looks stretched. */
  private static final double LOOSE_PITCH = 14;

  private static final double MAP_SIZE = 2.6;
  private static final double MAP_SHAPE = 1.2;
  private static final double CLOSE_UP_SIZE = 1.1;
  private static final double CLOSE_UP_SHAPE = 0.7;
  private static final double UNEVEN_ROWS = 1.4;
  private static final double BRANCHES = 1.3;
  private static final double CROWDED = 4;
  private static final double STRETCHED = 0.8;
  private static final double BLANK = 9;
  private static final double HEIGHT = 0.9;

  /** Rows of one height, with so many cells in each. Those that no close-up takes hold the key. */
  private record Grid(
      List<Integer> rows, double rowHeight, boolean besideTree, boolean holdsKey, double cost) {}

  private record Choice(
      double left, Grid grid, boolean keyBesideTree, double mapHeight, double bodyHeight) {}

  private final Needs needs;
  private final double right;
  private final Map<Double, Double> keyHeights = new HashMap<>();
  private @Nullable Choice best;
  private double leastCost = Double.POSITIVE_INFINITY;

  private Arranger(Needs needs) {
    this.needs = needs;
    right = needs.width() - RIM;
  }

  /** Empty if the sheet is too small. */
  public static Optional<Arrangement> arrange(Needs needs) {
    Arranger arranger = new Arranger(needs);
    needs.tips().branches().forEach(arranger::tryBranches);
    return Optional.ofNullable(arranger.best).map(arranger::arrangement);
  }

  private void tryBranches(double branches) {
    double left = RIM + branches + needs.tips().beside();
    if (right - left < Math.max(LEAST_MAP, LEAST_MAP_SHARE * needs.width())) {
      return;
    }
    for (Grid grid : grids(left)) {
      for (boolean keyBesideTree : List.of(true, false)) {
        tryHeights(left, grid, keyBesideTree, grid.cost - BRANCHES * Math.log(branches));
      }
    }
  }

  private void tryHeights(double left, Grid grid, boolean keyBesideTree, double costSoFar) {
    Needs.Tips tips = needs.tips();
    double key = keyRoom(grid, keyBesideTree ? left : RIM);
    double underMap = (grid.besideTree ? height(grid) : 0) + (keyBesideTree ? key : 0);
    double around = needs.top() + height(grid) + key - underMap + RIM;
    double room = needs.height() - around;
    double least = tips.height(Math.max(tips.leastPitch(), LEAST_MAP / tips.count()));
    double tallest =
        tips.alongMap() ? room : Math.max(LEAST_MAP, MOST_STRETCH * needs.map() * (right - left));
    for (double map = Math.min(tallest, room - underMap);
        map >= LEAST_MAP && least <= room;
        map -= STEP) {
      double column = map + underMap;
      double mapCost = cost(needs.map(), right - left, map, MAP_SIZE, MAP_SHAPE);
      for (double wanted : new double[] {least, Math.max(least, tips.height(tips.goodPitch()))}) {
        double body = Math.max(column, Math.min(room, wanted));
        double pitch = tips.pitch(treeHeight(map, body));
        double loose = Math.max(0, Math.log(pitch / LOOSE_PITCH));
        double cost =
            costSoFar
                + mapCost
                + CROWDED * Math.max(0, Math.log(tips.goodPitch() / pitch))
                + STRETCHED * loose * (1 + loose)
                + BLANK * blank(left, map, column, body) / (needs.width() * (around + body))
                + HEIGHT * (around + body) / needs.width();
        if (pitch >= tips.leastPitch() && cost < leastCost) {
          leastCost = cost;
          best = new Choice(left, grid, keyBesideTree, map, body);
        }
      }
    }
  }

  private double treeHeight(double map, double body) {
    return needs.tips().alongMap() ? Math.min(body, map + needs.tips().foot()) : body;
  }

  private double blank(double left, double map, double column, double body) {
    return (right - left) * (body - column) + left * (body - treeHeight(map, body));
  }

  /** A map should be large, and have the shape of what it shows. */
  private static double cost(
      double shape, double width, double height, double forSize, double forShape) {
    double misfit = Math.log(height / width / shape);
    return forShape * misfit * misfit - forSize * Math.log(Math.min(width, height / shape));
  }

  private List<Grid> grids(double left) {
    int count = needs.closeUps().size();
    if (count == 0) {
      return List.of(new Grid(List.of(), 0, true, false, 0));
    }
    List<Grid> grids = new ArrayList<>();
    for (List<Integer> rows : splits(count)) {
      for (boolean besideTree : needs.tips().alongMap() ? List.of(false) : List.of(true, false)) {
        double from = besideTree ? left : RIM;
        boolean fits = cellWidth(from, Collections.max(rows)) >= LEAST_CLOSE_UP;
        for (double height = LEAST_CLOSE_UP;
            fits && height * rows.size() < needs.height();
            height += STEP) {
          double cost = cost(rows, from, height);
          double spare = spareWidth(rows, from);
          double unused = spare > 0 ? height + needs.heading() - keyHeight(spare) : 0;
          if (spare <= 0 || (spare >= LEAST_KEY && unused >= 0)) {
            grids.add(
                new Grid(
                    rows,
                    height,
                    besideTree,
                    spare > 0,
                    cost + BLANK * spare * unused / needs.width() / needs.height()));
          }
        }
      }
    }
    return grids;
  }

  /**
   * Rows that differ by one at most, with the longer ones first or last; or equal ones with cells
   * to spare.
   */
  private static Set<List<Integer>> splits(int count) {
    Set<List<Integer>> splits = new LinkedHashSet<>();
    for (int rows = (count + MOST_IN_ROW - 1) / MOST_IN_ROW; rows <= count; rows++) {
      List<Integer> split = new ArrayList<>(Collections.nCopies(count % rows, count / rows + 1));
      split.addAll(Collections.nCopies(rows - count % rows, count / rows));
      splits.add(List.copyOf(split));
      Collections.reverse(split);
      splits.add(split);
      if (count % rows > 0 && rows - count % rows < count / rows + 1) {
        splits.add(Collections.nCopies(rows, count / rows + 1));
      }
    }
    return splits;
  }

  private double cost(List<Integer> rows, double from, double height) {
    double sum = 0;
    Iterator<Double> shapes = needs.closeUps().iterator();
    for (int cells : rows) {
      for (int cell = 0; cell < cells && shapes.hasNext(); cell++) {
        sum += cost(shapes.next(), cellWidth(from, cells), height, CLOSE_UP_SIZE, CLOSE_UP_SHAPE);
      }
    }
    double uneven = Math.log((double) Collections.max(rows) / Collections.min(rows));
    return sum / needs.closeUps().size() + UNEVEN_ROWS * uneven * uneven;
  }

  private double spareWidth(List<Integer> rows, double from) {
    int spare = rows.stream().mapToInt(cells -> cells).sum() - needs.closeUps().size();
    return spare * (cellWidth(from, rows.get(0)) + GAP) - GAP;
  }

  private double cellWidth(double from, int cells) {
    return (right - from + GAP) / cells - GAP;
  }

  private double height(Grid grid) {
    return grid.rows.size() * (GAP / 2 + needs.heading() + grid.rowHeight);
  }

  private double keyHeight(double width) {
    return keyHeights.computeIfAbsent(width, needs.keyHeight()::applyAsDouble);
  }

  private double keyRoom(Grid grid, double from) {
    double height = grid.holdsKey ? 0 : keyHeight(right - from);
    return height > 0 ? GAP + height : 0;
  }

  private Arrangement arrangement(Choice choice) {
    Grid grid = choice.grid;
    double top = needs.top();
    double underMap = top + choice.mapHeight;
    double underBody = top + choice.bodyHeight;
    List<Envelope> closeUps =
        cells(grid, grid.besideTree ? choice.left : RIM, grid.besideTree ? underMap : underBody);
    underMap += grid.besideTree ? height(grid) : 0;
    underBody += grid.besideTree ? 0 : height(grid);
    double keyLeft = choice.keyBesideTree ? choice.left : RIM;
    double keyTop = choice.keyBesideTree ? underMap : underBody;
    double keyBottom = keyTop + keyRoom(grid, keyLeft);
    double height = Math.max(underBody, keyBottom) + RIM;
    double column = (choice.keyBesideTree ? keyBottom : underMap) - top;
    double lastTip = top + treeHeight(choice.mapHeight, choice.bodyHeight) - needs.tips().foot();
    Envelope key = new Envelope(keyLeft, right, Math.min(keyTop + GAP, keyBottom), keyBottom);
    if (grid.holdsKey) {
      Envelope last = closeUps.get(closeUps.size() - 1);
      double width = spareWidth(grid.rows, grid.besideTree ? choice.left : RIM);
      double from = last.getMinY() - needs.heading();
      key = new Envelope(right - width, right, from, from + keyHeight(width));
    }
    return new Arrangement(
        needs.width(),
        height,
        new Envelope(RIM, choice.left, top + needs.tips().head(), lastTip),
        new Envelope(choice.left, right, top, top + choice.mapHeight),
        closeUps,
        key,
        blank(choice.left, choice.mapHeight, column, choice.bodyHeight) / (needs.width() * height));
  }

  private List<Envelope> cells(Grid grid, double from, double top) {
    List<Envelope> cells = new ArrayList<>();
    for (int row = 0; row < grid.rows.size(); row++) {
      double bottom = top + height(grid) * (row + 1) / grid.rows.size();
      double width = cellWidth(from, grid.rows.get(row));
      for (int cell = 0; cell < grid.rows.get(row); cell++) {
        double left = from + cell * (width + GAP);
        cells.add(new Envelope(left, left + width, bottom - grid.rowHeight, bottom));
      }
    }
    return cells.subList(0, needs.closeUps().size());
  }
}
