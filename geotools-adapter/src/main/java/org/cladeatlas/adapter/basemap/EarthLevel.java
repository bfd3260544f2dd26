package org.cladeatlas.adapter.basemap;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cladeatlas.adapter.geo.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The built-in base map at one level of detail, in degrees. A tile is read when it is first needed.
 * tools/basemap_format.py describes the files.
 */
final class EarthLevel {
  /** What a shape is, in the order of the files' codes. */
  enum Theme {
    LAND,
    /** An island too small for an outline, as a point. */
    SPECK,
    LAKE,
    RIVER,
    STATE,
    BORDER
  }

  record Item(Theme theme, Geometry shape) {}

  /** A shape as it is kept in memory: paths of x and y by turns, on the level's grid. */
  private record Packed(Theme theme, List<int[]> paths, Envelope bounds) {}

  private final String name;
  private final double stepsPerDegree;
  private final TileIndex tiles;
  private final Map<Integer, byte[]> volumes = new ConcurrentHashMap<>();
  private final Map<Integer, List<Packed>> read = new ConcurrentHashMap<>();

  EarthLevel(String name) {
    this.name = name;
    tiles = new TileIndex(Resources.read("earth/" + name + ".index"));
    stepsPerDegree = tiles.stepsPerDegree();
  }

  private Coordinate point(int x, int y) {
    return new Coordinate(x / stepsPerDegree, y / stepsPerDegree);
  }

  /** How many tiles have been read so far. */
  int tilesRead() {
    return read.size();
  }

  /** The shapes in a box, cut to it. Its longitudes, and so theirs, may run past 180 degrees. */
  List<Item> within(Envelope box, Theme... themes) {
    List<Theme> wanted = List.of(themes);
    List<Item> items = new ArrayList<>();
    BoxClip clip = new BoxClip(box);
    for (int turn = -360; turn <= 360; turn += 360) {
      Envelope own = new Envelope(box);
      own.translate(-turn, 0);
      BitSet under = tiles.under(own);
      List<Item> found = new ArrayList<>();
      for (TileIndex.Coast coast : tiles.coasts()) {
        if (wanted.contains(Theme.LAND) && own.intersects(coast.bounds())) {
          found.addAll(longCoast(coast.from(), coast.to(), under, turn));
        }
      }
      for (int at = under.nextSetBit(tiles.firstOfShapes());
          at >= 0;
          at = under.nextSetBit(at + 1)) {
        for (Packed packed : contents(at)) {
          if (wanted.contains(packed.theme) && own.intersects(packed.bounds)) {
            found.add(new Item(packed.theme, shape(packed, turn)));
          }
        }
      }
      for (Item item : found) {
        for (Geometry piece : clip.pieces(item.shape)) {
          items.add(new Item(item.theme, piece));
        }
      }
    }
    return items;
  }

  private Geometry shape(Packed packed, int turn) {
    return switch (packed.theme) {
      case SPECK -> Shapes.FACTORY.createPoint(points(packed.paths.get(0), turn)[0]);
      case RIVER, STATE, BORDER ->
          Shapes.FACTORY.createLineString(points(packed.paths.get(0), turn));
      case LAND, LAKE -> {
        List<Coordinate[]> rings = new ArrayList<>();
        for (int[] path : packed.paths) {
          Coordinate[] ring = Arrays.copyOf(points(path, turn), path.length / 2 + 1);
          ring[ring.length - 1] = ring[0].copy();
          rings.add(ring);
        }
        yield BoxClip.polygon(rings);
      }
    };
  }

  private Coordinate[] points(int[] path, int turn) {
    Coordinate[] points = new Coordinate[path.length / 2];
    for (int at = 0; at < points.length; at++) {
      points[at] = point(path[2 * at], path[2 * at + 1]);
      points[at].x += turn;
    }
    return points;
  }

  /** A polygon that is right in the tiles given. Elsewhere it takes short cuts. */
  private List<Item> longCoast(int from, int to, BitSet under, int turn) {
    List<Coordinate[]> rings = new ArrayList<>();
    CoordinateList ring = new CoordinateList();
    for (int at = from; at < to; at++) {
      if (under.get(at)) {
        ring.add(points(contents(at).get(0).paths.get(0), turn), false);
      } else {
        ring.add(points(tiles.start(at), turn), false);
      }
      if (at + 1 == to || tiles.ring(at + 1) != tiles.ring(at)) {
        ring.closeRing();
        if (ring.size() >= 4) {
          rings.add(ring.toCoordinateArray());
        } else if (tiles.ring(at) > 0) {
          return List.of();
        }
        ring.clear();
      }
    }
    return List.of(new Item(Theme.LAND, BoxClip.polygon(rings)));
  }

  private List<Packed> contents(int tile) {
    return read.computeIfAbsent(tile, this::unpack);
  }

  private List<Packed> unpack(int tile) {
    byte[] volume =
        volumes.computeIfAbsent(
            tiles.volume(tile), at -> Resources.read("earth/" + name + "-" + at + ".bin"));
    ByteBuffer data =
        ByteBuffer.wrap(Resources.inflated(volume, tiles.offset(tile), tiles.length(tile)));
    List<Packed> shapes = new ArrayList<>();
    Theme[] themes = Theme.values();
    for (int x = 0, y = 0; data.hasRemaining(); ) {
      Theme theme = themes[number(data)];
      int[][] paths = new int[number(data)][];
      Envelope bounds = new Envelope();
      for (int path = 0; path < paths.length; path++) {
        paths[path] = new int[2 * number(data)];
        for (int at = 0; at < paths[path].length; at += 2) {
          x += number(data);
          y += number(data);
          paths[path][at] = x;
          paths[path][at + 1] = y;
          bounds.expandToInclude(x / stepsPerDegree, y / stepsPerDegree);
        }
      }
      shapes.add(new Packed(theme, List.of(paths), bounds));
    }
    return shapes;
  }

  private static int number(ByteBuffer data) {
    int zigzag = 0;
    for (int shift = 0, next = 0x80; (next & 0x80) != 0; shift += 7) {
      next = data.get();
      zigzag |= (next & 0x7F) << shift;
    }
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }
}
