package org.cladeatlas.adapter.basemap;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.geo.Reprojection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The part of a GeoTIFF that lies under an area of the map. */
final class TiffWindow implements PixelGrid.Source {
  private static final int PROBES_PER_SIDE = 64;

  private final GeoTiff tiff;
  private final Geodetic plane;
  private final Reprojection way;
  private final AffineTransform worldToPixel;
  private final double westernEdge;
  private final Rectangle region;
  private final int step;

  /** With every pixel of the file, or every second or third if that would be too many. */
  TiffWindow(GeoTiff tiff, Geodetic plane, Envelope cover, double mostPixels)
      throws NoninvertibleTransformException {
    this.tiff = tiff;
    this.plane = plane;
    way = new Reprojection(plane, tiff.system);
    worldToPixel = tiff.gridToWorld.createInverse();
    westernEdge = tiff.gridToWorld.createTransformedShape(tiff.grid).getBounds2D().getMinX();
    Rectangle found = regionUnder(cover).intersection(tiff.grid);
    region = found.isEmpty() ? new Rectangle(1, 1) : found;
    step = (int) Math.ceil(Math.sqrt((double) region.width * region.height / mostPixels));
    worldToPixel.preConcatenate(AffineTransform.getTranslateInstance(-region.x, -region.y));
    worldToPixel.preConcatenate(AffineTransform.getScaleInstance(1.0 / step, 1.0 / step));
  }

  /** Its pixels as the file has them. */
  BufferedImage read() throws IOException {
    return tiff.read(region, step);
  }

  /** The true height of one of them. */
  double pixelMetres() {
    double units = Math.hypot(tiff.gridToWorld.getShearX(), tiff.gridToWorld.getScaleY());
    return step * units * tiff.system.metresPerUnit();
  }

  @Override
  public int width() {
    return (region.width + step - 1) / step;
  }

  private Rectangle regionUnder(Envelope cover) {
    Envelope found = new Envelope();
    for (int column = 0; column <= PROBES_PER_SIDE; column++) {
      for (int row = 0; row <= PROBES_PER_SIDE; row++) {
        Point2D pixel =
            pixelAt(
                cover.getMinX() + cover.getWidth() * column / PROBES_PER_SIDE,
                cover.getMinY() + cover.getHeight() * row / PROBES_PER_SIDE);
        if (pixel != null) {
          found.expandToInclude(pixel.getX(), pixel.getY());
        }
      }
    }
    found.expandBy(2 + found.maxExtent() / 5);
    found =
        found.intersection(new Envelope(0, Integer.MAX_VALUE / 2.0, 0, Integer.MAX_VALUE / 2.0));
    return new Rectangle(
        (int) found.getMinX(),
        (int) found.getMinY(),
        (int) found.getWidth() + 1,
        (int) found.getHeight() + 1);
  }

  @Override
  public @Nullable Point2D pixelAt(double x, double y) {
    Coordinate point = new Coordinate(x, y);
    Coordinate world = way.isIdentity() || plane.isOnGlobe(point) ? way.apply(point) : null;
    if (world == null) {
      return null;
    }
    double east =
        tiff.system.isGeographic()
            ? world.x - 360 * Math.floor((world.x - westernEdge) / 360)
            : world.x;
    return worldToPixel.transform(new Point2D.Double(east, world.y), null);
  }
}
