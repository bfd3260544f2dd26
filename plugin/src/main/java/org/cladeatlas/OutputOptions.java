package org.cladeatlas;

import java.util.Set;
import org.cladeatlas.options.OutputGroup;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.Settings;

/**
 * Which files to write besides atlas.gpkg, atlas.qgz, tree.nwk and report.json.
 *
 * @param figures the figures of the whole atlas
 * @param perPage what to write for each page under {@code pages/}
 * @param overwrite whether to replace an earlier result in the folder
 */
public record OutputOptions(Set<Figure> figures, Set<PageFormat> perPage, boolean overwrite) {
  /** atlas.pdf, overview.png, overview.svg and atlas.html. */
  public enum Figure {
    PDF,
    PNG,
    SVG,
    HTML
  }

  /** The formats of a single page. */
  public enum PageFormat {
    GPKG,
    SHP,
    GEOJSON,
    SVG,
    PNG
  }

  /** Copies the sets. */
  public OutputOptions {
    figures = Set.copyOf(figures);
    perPage = Set.copyOf(perPage);
  }

  /** The PDF, the PNG and a GeoPackage per page, with no overwriting. */
  public static OutputOptions defaults() {
    return OutputGroup.output(Settings.DEFAULTS);
  }

  /** What the {@code book} command writes: the {@linkplain #defaults defaults} and atlas.html. */
  public static OutputOptions bookDefaults() {
    return OutputGroup.output(Settings.DEFAULTS.making(Product.BOOK));
  }

  /** What {@code cladeatlas figure} writes: a PDF, an SVG and a PNG of its sheet. */
  public static OutputOptions figureDefaults() {
    return OutputGroup.output(Settings.DEFAULTS.making(Product.FIGURE));
  }
}
