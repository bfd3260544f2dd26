package org.cladeatlas;

import java.nio.file.Path;
import java.util.List;
import org.cladeatlas.adapter.geo.GeoToolsSystems;
import org.cladeatlas.adapter.output.Features;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Montage;
import org.cladeatlas.core.tree.NewickWriter;
import org.cladeatlas.folder.OutputFolder;
import org.cladeatlas.pipeline.Pipeline;
import org.cladeatlas.pipeline.StyledLayers;
import org.cladeatlas.pipeline.WriteStep;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.style.Style;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * A solved and laid-out atlas. It is immutable and may be shared between threads: each collection
 * and style that it returns is a new one.
 *
 * <p>Drawing 0 is the overview, and drawing k is page k. An unknown drawing or layer is an {@link
 * IllegalArgumentException}.
 */
public final class Atlas {
  private final Pipeline.Result result;
  private final StyledLayers layers;
  private final Report report;

  Atlas(Pipeline.Result result) {
    this.result = result;
    layers = result.layers();
    report = new Report(result.findings());
  }

  /** The counts, the proof and the warnings. */
  public Report report() {
    return report;
  }

  /** The coordinate system of every layer, with x east. */
  public CoordinateReferenceSystem crs() {
    return GeoToolsSystems.of(layers.system());
  }

  /** The drawn tree in the chosen order. */
  public String newick() {
    return NewickWriter.write(layers.layout().tree());
  }

  /** A draft of a figure's caption; empty for a map or a book. */
  public String caption() {
    Montage montage = layers.layout().montage();
    return montage == null ? "" : montage.caption();
  }

  /** The layers' names, from the bottom of the picture to its top. A raster base map is not one. */
  public List<String> layerNames() {
    return layers.vectorLayers().stream().map(Layer::tableName).toList();
  }

  /** A layer's features in one drawing. */
  public SimpleFeatureCollection features(String layer, int drawing) {
    return Features.of(
        layers.table(layer(layer), layers.rows(layer(layer), drawing(drawing))), crs());
  }

  /** A layer's features in all drawings, as atlas.gpkg has them. */
  public SimpleFeatureCollection features(String layer) {
    return Features.of(layers.table(layer(layer), layers.allRows(layer(layer))), crs());
  }

  /** The style that draws a layer's features of one drawing, and no others. */
  public Style style(String layer, int drawing) {
    return layers.geoToolsStyle(layer(layer), drawing(drawing));
  }

  /**
   * Writes the result into a folder, whole or not at all.
   *
   * @return the report with the files written, and any warnings from writing them
   */
  public Report write(Path folder, OutputOptions options, Monitor monitor) {
    try (OutputFolder target = OutputFolder.reserve(folder, options)) {
      return new Report(WriteStep.run(result, options, target, monitor));
    }
  }

  private Layer layer(String name) {
    return layers.vectorLayers().stream()
        .filter(layer -> layer.tableName().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "No layer '" + name + "'. There are " + layerNames() + "."));
  }

  private Drawing drawing(int number) {
    if (number < 0 || number > report.pages()) {
      throw new IllegalArgumentException(
          "No drawing " + number + ". There are 0 to " + report.pages() + ".");
    }
    return layers.layout().drawings().get(number);
  }
}
