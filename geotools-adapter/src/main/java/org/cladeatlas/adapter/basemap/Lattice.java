package org.cladeatlas.adapter.basemap;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Points at even steps over a frame, row by row from the top. The outer ones are on its edge. */
record Lattice(Envelope frame, int columns, int rows) {
  static Lattice over(Envelope frame, double step) {
    return new Lattice(
        frame,
        1 + (int) Math.ceil(frame.getWidth() / step),
        1 + (int) Math.ceil(frame.getHeight() / step));
  }

  /** The pixels whose centres they are. */
  PixelGrid pixels() {
    Envelope box = new Envelope(frame);
    box.expandBy(frame.getWidth() / (columns - 1) / 2, frame.getHeight() / (rows - 1) / 2);
    return new PixelGrid(box, columns, rows);
  }

  /** From columns and rows, which need not be whole. */
  Coordinate toMap(Coordinate point) {
    return new Coordinate(
        Math.min(frame.getMaxX(), frame.getMinX() + frame.getWidth() * point.x / (columns - 1)),
        Math.max(frame.getMinY(), frame.getMaxY() - frame.getHeight() * point.y / (rows - 1)));
  }

  Coordinate fromMap(Coordinate point) {
    return new Coordinate(
        (point.x - frame.getMinX()) / frame.getWidth() * (columns - 1),
        (frame.getMaxY() - point.y) / frame.getHeight() * (rows - 1));
  }
}
