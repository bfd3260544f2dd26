package org.cladeatlas.pipeline;

import java.awt.Graphics2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.cladeatlas.adapter.basemap.Basemap;
import org.cladeatlas.adapter.basemap.ReliefFile;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.Backdrop.Raster;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.figure.ShadedRelief;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The part of the base map that is pixels: the user's GeoTIFFs, over the shaded relief.
 *
 * @param features those under a frame, at so many map units per printed point
 */
record BasemapPictures(
    Basemap rasters,
    @Nullable ReliefFile relief,
    BiFunction<Envelope, Double, List<Feature>> features) {
  /** Each adds a megabyte or two to atlas.gpkg, and to the memory that writing it takes. */
  private static final int MOST_OF_THEIR_OWN = 100;

  /** A user's picture in a page's file has this detail, as a share of the frame. */
  static final double DETAIL_OF_PAGE_FILE = 1.0 / 1200;

  @Nullable Raster under(Envelope frame, double unit) {
    Raster own = rasters.under(List.of(frame), Basemap.DETAIL * unit).raster();
    if (relief == null) {
      return own;
    }
    Raster shaded =
        ShadedRelief.over(features.apply(frame, unit), relief.under(frame, Basemap.DETAIL * unit));
    if (own != null) {
      Graphics2D canvas = shaded.image().createGraphics();
      canvas.drawImage(own.image(), 0, 0, null);
      canvas.dispose();
    }
    return shaded;
  }

  @Nullable Raster forFile(Drawing page) {
    double usual = DETAIL_OF_PAGE_FILE * page.frame().maxExtent() / Basemap.DETAIL;
    return under(page.frame(), relief == null ? usual : page.unit());
  }

  /** The one picture that serves all drawings without one of their own. */
  @Nullable Raster shared(AtlasLayout layout) {
    double finest = layout.drawings().stream().mapToDouble(Drawing::unit).min().orElseThrow();
    return under(
        Basemap.around(layout.drawings().stream().map(Drawing::frame).toList()),
        relief == null ? finest : layout.overview().unit());
  }

  /** The pages at a larger scale than the overview's, for which its relief would be blurred. */
  List<Drawing> withTheirOwn(AtlasLayout layout) {
    return layout.pages().stream()
        .filter(page -> relief != null && page.unit() < layout.overview().unit())
        .sorted(Comparator.comparingDouble(Drawing::unit))
        .limit(MOST_OF_THEIR_OWN)
        .sorted(Comparator.comparingInt(Drawing::number))
        .toList();
  }
}
