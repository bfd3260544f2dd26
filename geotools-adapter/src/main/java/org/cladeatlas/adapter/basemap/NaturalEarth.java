package org.cladeatlas.adapter.basemap;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.cladeatlas.adapter.geo.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** The built-in countries. tools/convert_countries.py makes their file and describes its format. */
final class NaturalEarth {
  private final ByteBuffer data;
  private final double stepX;
  private final double stepY;
  private final double originX;
  private final double originY;

  private NaturalEarth(ByteBuffer data) {
    this.data = data;
    stepX = data.getDouble();
    stepY = data.getDouble();
    originX = data.getDouble();
    originY = data.getDouble();
  }

  /** The polygons, in degrees, whose bounds are wanted. The others are not decoded. */
  static List<Geometry> polygons(Predicate<Envelope> wanted) {
    try (InputStream bytes = NaturalEarth.class.getResourceAsStream("countries.bin")) {
      return new NaturalEarth(ByteBuffer.wrap(Objects.requireNonNull(bytes).readAllBytes()))
          .read(wanted);
    } catch (IOException brokenJar) {
      throw new UncheckedIOException(brokenJar);
    }
  }

  private List<Geometry> read(Predicate<Envelope> wanted) {
    List<Geometry> polygons = new ArrayList<>();
    while (data.hasRemaining()) {
      Envelope bounds = new Envelope(point(number(), number()), point(number(), number()));
      int length = number();
      if (wanted.test(bounds)) {
        LinearRing[] rings = new LinearRing[number()];
        Arrays.setAll(rings, unused -> ring());
        polygons.add(
            Shapes.FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length)));
      } else {
        data.position(data.position() + length);
      }
    }
    return polygons;
  }

  private LinearRing ring() {
    Coordinate[] points = new Coordinate[number()];
    for (int at = 0, x = 0, y = 0; at < points.length; at++) {
      x += number();
      y += number();
      points[at] = point(x, y);
    }
    return Shapes.FACTORY.createLinearRing(points);
  }

  private Coordinate point(int x, int y) {
    return new Coordinate(originX + x * stepX, originY + y * stepY);
  }

  private int number() {
    int zigzag = 0;
    for (int shift = 0, next = 0x80; (next & 0x80) != 0; shift += 7) {
      next = data.get();
      zigzag |= (next & 0x7F) << shift;
    }
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }
}
