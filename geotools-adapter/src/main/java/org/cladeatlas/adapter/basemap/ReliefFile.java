package org.cladeatlas.adapter.basemap;

import java.awt.Rectangle;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.source.Damage;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layer.Heights;
import org.locationtech.jts.geom.Envelope;

/** A GeoTIFF of heights. It is read anew for each frame, so a close-up gets all its detail. */
public final class ReliefFile {
  /** For each pixel of the picture, counting those read in a margin round it. */
  private static final double MOST_READ = 4;

  // In metres. Other values stand for no data, whether or not the file says so.
  private static final double DEEPEST = -11_000;
  private static final double HIGHEST = 9_000;
  private static final float USUAL_GAP = -9999;

  private final GeoTiff tiff;
  private final Projector projector;

  private ReliefFile(GeoTiff tiff, Geodetic plane) {
    this.tiff = tiff;
    projector = new Projector(plane);
  }

  /**
   * Opens a file for frames in a coordinate system.
   *
   * @throws InputException if it is no GeoTIFF of heights
   */
  public static ReliefFile open(Path file, Geodetic plane) {
    if (!GeoTiff.isOne(file)) {
      throw new InputException(
          file + ": this is no GeoTIFF. --relief takes auto, none or a GeoTIFF of heights.");
    }
    GeoTiff tiff = Damage.guard(file.toString(), () -> new GeoTiff(file));
    BufferedImage corner = Damage.guard(file.toString(), () -> tiff.read(new Rectangle(1, 1), 1));
    if (corner.getRaster().getTransferType() == DataBuffer.TYPE_BYTE
        || corner.getColorModel().getNumColorComponents() > 1
        || corner.getRaster().getNumBands() > 2) {
      throw new InputException(
          file
              + ": this is a picture, and --relief needs one band of heights in metres, of 16 bits or"
              + " more. Give a picture as --basemap.");
    }
    return new ReliefFile(tiff, plane);
  }

  /** Why it may be out of place on the map. */
  public List<String> warnings() {
    return Basemaps.doubts(tiff.system, projector.plane);
  }

  /** On the pixels that any picture of a frame has at this resolution, in map units. */
  public Heights under(Envelope frame, double resolution) {
    return Damage.guard(tiff.file.toString(), () -> sampled(PixelGrid.of(frame, resolution)));
  }

  private Heights sampled(PixelGrid grid) throws IOException, NoninvertibleTransformException {
    float[] metres = new float[grid.width() * grid.height()];
    Arrays.fill(metres, Float.NaN);
    TiffWindow window =
        new TiffWindow(tiff, projector.plane, grid.box(), MOST_READ * metres.length);
    Raster read = window.read().getRaster();
    int width = read.getWidth();
    int height = read.getHeight();
    float[] source = read.getSamples(0, 0, width, height, 0, (float[]) null);
    for (int at = 0; at < source.length; at++) {
      float value = source[at];
      boolean gap = tiff.isMissing(value) || value == USUAL_GAP;
      source[at] = gap || value < DEEPEST || value > HIGHEST ? Float.NaN : value;
    }
    PixelGrid.Values values =
        (x, y) ->
            source[
                Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
    grid.walk(
        window,
        (column, row, x, y) -> {
          if (x >= 0 && y >= 0 && x < width && y < height) {
            double smooth = PixelGrid.smoothed(values, x - 0.5, y - 0.5);
            metres[row * grid.width() + column] =
                (float) (Double.isNaN(smooth) ? values.at((int) x, (int) y) : smooth);
          }
        });
    double pixel =
        FrameView.metresPerUnit(projector, grid.box()) * grid.box().getWidth() / grid.width();
    return new Heights(
        metres, grid.width(), grid.box(), pixel, Math.max(pixel, window.pixelMetres()));
  }
}
