package org.cladeatlas.adapter.basemap;

import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.core.layer.Backdrop;
import org.locationtech.jts.geom.Envelope;

/** A GeoTIFF, resampled into the map's plane for each frame as it is asked for. */
final class RasterBasemap implements Basemap {
  private static final double MOST_SOURCE_PIXELS = 25e6;

  private final List<String> warnings;
  private final TiffWindow window;
  private final BufferedImage pixels;

  RasterBasemap(GeoTiff tiff, Geodetic plane, Envelope cover)
      throws IOException, NoninvertibleTransformException {
    warnings = Basemaps.doubts(tiff.system, plane);
    window = new TiffWindow(tiff, plane, cover, MOST_SOURCE_PIXELS);
    pixels = tiff.coloured(window.read());
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public Backdrop under(List<Envelope> frames, double resolution) {
    PixelGrid grid = PixelGrid.of(Basemap.around(frames), resolution);
    BufferedImage image =
        new BufferedImage(grid.width(), grid.height(), BufferedImage.TYPE_INT_ARGB);
    grid.walk(window, (column, row, x, y) -> image.setRGB(column, row, colourAt(x, y)));
    return new Backdrop(List.of(), new Backdrop.Raster(image, grid.box()));
  }

  /** The colour between the four nearest pixels, or the nearest one's at the rim of the data. */
  private int colourAt(double x, double y) {
    if (x < 0 || y < 0 || x >= pixels.getWidth() || y >= pixels.getHeight()) {
      return 0;
    }
    int left = (int) Math.max(0, x - 0.5);
    int top = (int) Math.max(0, y - 0.5);
    int right = Math.min(left + 1, pixels.getWidth() - 1);
    int bottom = Math.min(top + 1, pixels.getHeight() - 1);
    int[] corners = {
      pixels.getRGB(left, top),
      pixels.getRGB(right, top),
      pixels.getRGB(left, bottom),
      pixels.getRGB(right, bottom)
    };
    if ((corners[0] & corners[1] & corners[2] & corners[3]) >>> 24 != 0xFF) {
      return pixels.getRGB((int) x, (int) y);
    }
    double across = Math.max(0, x - 0.5 - left);
    return blend(
        blend(corners[0], corners[1], across),
        blend(corners[2], corners[3], across),
        Math.max(0, y - 0.5 - top));
  }

  private static int blend(int one, int other, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int from = (one >>> shift) & 0xFF;
      mixed |= (int) Math.round(from + (((other >>> shift) & 0xFF) - from) * share) << shift;
    }
    return mixed;
  }
}
