package org.cladeatlas.adapter.basemap;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.cladeatlas.adapter.geo.CrsText;
import org.cladeatlas.core.InputException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.util.factory.Hints;

/** A GeoTIFF's place on the earth, and its pixels as colours. */
final class GeoTiff {
  private static final int DARKEST_GREY = 120;

  final CoordinateReferenceSystem crs;
  final Rectangle grid;
  final AffineTransform gridToWorld;

  private final Path file;
  private final double noData;

  GeoTiff(Path file) throws IOException {
    this.file = file;
    GeoTiffReader reader = open(file);
    try {
      crs = CrsText.eastFirst(reader.getCoordinateReferenceSystem(), file.toString());
      grid =
          new Rectangle(
              reader.getOriginalGridRange().getSpan(0), reader.getOriginalGridRange().getSpan(1));
      gridToWorld =
          new AffineTransform(
              (AffineTransform) reader.getOriginalGridToWorld(PixelInCell.CELL_CORNER));
      noData = reader.getMetadata().hasNoData() ? reader.getMetadata().getNoData() : Double.NaN;
    } finally {
      reader.dispose();
    }
  }

  private static GeoTiffReader open(Path file) {
    try {
      return new GeoTiffReader(
          file.toFile(), new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true));
    } catch (IOException unplaced) {
      throw new InputException(
          file
              + ": this TIFF is damaged, or does not say where on earth it is. Export it as a GeoTIFF with a coordinate system.",
          unplaced);
    }
  }

  /** Every step-th pixel of a region. A single band of measurements becomes light greys. */
  BufferedImage read(Rectangle region, int step) throws IOException {
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
    try (ImageInputStream bytes = new FileImageInputStream(file.toFile())) {
      reader.setInput(bytes);
      ImageReadParam part = reader.getDefaultReadParam();
      part.setSourceRegion(region);
      part.setSourceSubsampling(step, step, 0, 0);
      return coloured(reader.read(0, part));
    } finally {
      reader.dispose();
    }
  }

  private BufferedImage coloured(BufferedImage source) {
    Raster raster = source.getRaster();
    boolean indexed = source.getColorModel() instanceof IndexColorModel;
    boolean bytes = raster.getTransferType() == DataBuffer.TYPE_BYTE;
    int bands = raster.getNumBands();
    double[] range = bytes ? new double[] {0, 255} : range(raster);
    BufferedImage colours =
        new BufferedImage(source.getWidth(), source.getHeight(), BufferedImage.TYPE_INT_ARGB);
    double[] pixel = new double[bands];
    for (int y = 0; y < source.getHeight(); y++) {
      for (int x = 0; x < source.getWidth(); x++) {
        raster.getPixel(x, y, pixel);
        if (isMissing(pixel[0]) && isMissing(pixel[Math.min(2, bands - 1)])) {
          continue;
        }
        int alpha = bytes && source.getColorModel().hasAlpha() ? (int) pixel[bands - 1] : 255;
        int floor = bands < 3 && !bytes ? DARKEST_GREY : 0;
        int argb = alpha;
        for (int band = 0; band < 3; band++) {
          double share = (pixel[bands < 3 ? 0 : band] - range[0]) / (range[1] - range[0]);
          argb =
              (argb << 8)
                  | (floor + (int) Math.round((255 - floor) * Math.max(0, Math.min(1, share))));
        }
        colours.setRGB(x, y, indexed ? source.getRGB(x, y) : argb);
      }
    }
    return colours;
  }

  private boolean isMissing(double value) {
    return Double.isNaN(value) || (float) value == (float) noData;
  }

  /** The first band's values without the outer 2% on each side. */
  private double[] range(Raster raster) {
    int step = 1 + Math.max(raster.getWidth(), raster.getHeight()) / 300;
    DoubleStream.Builder sample = DoubleStream.builder();
    for (int y = 0; y < raster.getHeight(); y += step) {
      for (int x = 0; x < raster.getWidth(); x += step) {
        sample.add(raster.getSampleDouble(x, y, 0));
      }
    }
    double[] values = sample.build().filter(value -> !isMissing(value)).sorted().toArray();
    return values.length == 0
        ? new double[] {0, 1}
        : new double[] {
          values[values.length / 50], Math.nextUp(values[values.length - 1 - values.length / 50])
        };
  }
}
