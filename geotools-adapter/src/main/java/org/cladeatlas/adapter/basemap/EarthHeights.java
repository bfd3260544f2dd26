package org.cladeatlas.adapter.basemap;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The built-in heights at one level of detail, as codes that grow with them. A tile is read when it
 * is first needed. tools/convert_relief.py describes the files.
 */
final class EarthHeights implements PixelGrid.Values {
  static final int FINEST_MINUTES = 5;
  static final int COARSEST_MINUTES = 80;

  private static final int TILE = 135;
  private static final int SEA_LEVEL = 64;

  final int columns;

  private final byte[] file;
  private final AtomicReferenceArray<byte[]> tiles;

  EarthHeights(int minutes) {
    columns = 360 * 60 / minutes;
    file = Resources.read("relief/" + minutes + ".bin");
    tiles = new AtomicReferenceArray<>(columns / TILE * (columns / TILE) / 2);
  }

  static double code(double metres) {
    return SEA_LEVEL + 2 * Math.signum(metres) * Math.sqrt(Math.abs(metres));
  }

  /** Columns run east from 180 degrees and round the globe, and rows north from the south pole. */
  @Override
  public double at(int column, int row) {
    int x = column >= 0 && column < columns ? column : Math.floorMod(column, columns);
    int y = Math.max(0, Math.min(columns / 2 - 1, row));
    int number = y / TILE * (columns / TILE) + x / TILE;
    byte[] tile = tiles.get(number);
    return (tile == null ? unpack(number) : tile)[y % TILE * TILE + x % TILE] & 0xFF;
  }

  private byte[] unpack(int number) {
    int start = ByteBuffer.wrap(file).getInt(Integer.BYTES * number);
    int end = ByteBuffer.wrap(file).getInt(Integer.BYTES * (number + 1));
    byte[] tile = Resources.inflated(file, start, end - start);
    for (int at = 1; at < tile.length; at++) {
      tile[at] += tile[at - 1];
    }
    tiles.set(number, tile);
    return tile;
  }
}
