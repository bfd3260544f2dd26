package org.cladeatlas.adapter.output;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.cladeatlas.adapter.geo.Shapes;
import org.cladeatlas.core.layer.Backdrop.Raster;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.locationtech.jts.geom.Envelope;

/** A page's raster as rows of small pictures, so that one layer holds those of all pages. */
public final class PictureTiles {
  /** In pixels. QGIS rounds each tile's size down, which would leave seams. */
  private static final int OVERLAP = 8;

  private PictureTiles() {}

  public static List<Row> rows(int drawing, Raster raster) throws IOException {
    BufferedImage image = raster.image();
    Envelope bounds = raster.bounds();
    double across = bounds.getWidth() / image.getWidth();
    double down = bounds.getHeight() / image.getHeight();
    int side = GeoPackageTiles.TILE;
    List<Row> rows = new ArrayList<>();
    for (int top = 0; top < image.getHeight(); top += side - OVERLAP) {
      for (int left = 0; left < image.getWidth(); left += side - OVERLAP) {
        double x = bounds.getMinX() + left * across;
        double y = bounds.getMaxY() - top * down;
        rows.add(
            Layer.BASEMAP_TILES
                .row(
                    drawing,
                    Shapes.FACTORY.toGeometry(
                        new Envelope(x, x + side * across, y - side * down, y)))
                .with(
                    Field.PICTURE,
                    Base64.getEncoder().encodeToString(GeoPackageTiles.tile(image, left, top)))
                .build());
      }
    }
    return rows;
  }
}
