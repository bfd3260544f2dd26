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
import java.util.List;
import java.util.stream.DoubleStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.cladeatlas.adapter.geo.GeoToolsSystems;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.geo.Systems;
import org.cladeatlas.adapter.source.open.SourceFile;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.TextFile;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/** A GeoTIFF's place on the earth, and its pixels as colours. */
final class GeoTiff {
  private static final int DARKEST_GREY = 120;

  private static final int MODEL_KEY = 1024;
  private static final int GEOGRAPHIC_KEY = 2048;
  private static final int PROJECTED_KEY = 3072;
  private static final int CITATION_KEY = 3073;
  private static final List<String> NOT_CODES = List.of("0", "32767");
  private static final String ESRI_PREFIX = "ESRI PE String = ";

  final Path file;
  final Geodetic system;
  final Rectangle grid;
  final AffineTransform gridToWorld;

  private final double noData;

  GeoTiff(Path file) throws IOException {
    this.file = file;
    Geodetic named = namedSystem(file);
    GeoTiffReader reader = open(file, named != null);
    try {
      system =
          named == null
              ? GeoToolsSystems.from(reader.getCoordinateReferenceSystem(), file.toString())
              : named;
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

  /** Whether a file starts as a TIFF does. */
  static boolean isOne(Path file) {
    byte[] head = SourceFile.head(file);
    return TextFile.startsWith(head, 'I', 'I') || TextFile.startsWith(head, 'M', 'M');
  }

  /** The system that the file gives by a code or in ESRI's words. GeoTools knows fewer of those. */
  private static @Nullable Geodetic namedSystem(Path file) throws IOException {
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
    try (ImageInputStream bytes = new FileImageInputStream(file.toFile())) {
      reader.setInput(bytes);
      GeoTiffIIOMetadataDecoder keys = new GeoTiffIIOMetadataDecoder(reader.getImageMetadata(0));
      if (!keys.hasGeoKey()) {
        return null;
      }
      boolean inDegrees = "2".equals(keys.getGeoKey(MODEL_KEY));
      String code = keys.getGeoKey(inDegrees ? GEOGRAPHIC_KEY : PROJECTED_KEY);
      String citation = keys.getGeoKey(CITATION_KEY);
      if (code != null && !NOT_CODES.contains(code)) {
        return Systems.declared("EPSG:" + code, file.toString());
      }
      return citation != null && citation.startsWith(ESRI_PREFIX)
          ? Systems.declared(citation.substring(ESRI_PREFIX.length()), file.toString())
          : null;
    } finally {
      reader.dispose();
    }
  }

  private static GeoTiffReader open(Path file, boolean systemIsKnown) {
    Hints hints = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
    if (systemIsKnown) {
      // Any system here keeps the reader from decoding the file's own.
      hints.put(Hints.DEFAULT_COORDINATE_REFERENCE_SYSTEM, DefaultEngineeringCRS.GENERIC_2D);
    }
    try {
      return new GeoTiffReader(file.toFile(), hints);
    } catch (IOException unplaced) {
      throw new InputException(
          file
              + ": this TIFF is damaged, or does not say where on earth it is. Export it as a GeoTIFF with a coordinate system.",
          unplaced);
    }
  }

  /** Every step-th pixel of a region. */
  BufferedImage read(Rectangle region, int step) throws IOException {
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
    try (ImageInputStream bytes = new FileImageInputStream(file.toFile())) {
      reader.setInput(bytes);
      ImageReadParam part = reader.getDefaultReadParam();
      part.setSourceRegion(region);
      part.setSourceSubsampling(step, step, 0, 0);
      return reader.read(0, part);
    } finally {
      reader.dispose();
    }
  }

  /** A single band of measurements becomes light greys. */
  BufferedImage coloured(BufferedImage source) {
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

  boolean isMissing(double value) {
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
