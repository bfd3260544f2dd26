package org.cladeatlas.style.qgis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.LayerStyle;
import org.cladeatlas.style.Qml;
import org.cladeatlas.style.Xml;
import org.cladeatlas.style.qgis.ProjectLayer.Role;
import org.cladeatlas.style.sheet.SheetPlanner;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Writes atlas.qgz: a group of layers per drawing, and a print layout that steps through them. */
public final class QgisProject {
  /** Past this many pages only the overview gets a group, so that the project opens quickly. */
  public static final int MOST_GROUPED_PAGES = 100;

  /**
   * What atlas.gpkg holds.
   *
   * @param tables all its features, those of the sheets too
   */
  public record Contents(List<Table> tables, SheetLayers sheets, boolean raster) {}

  /** A table's style, the drawings that have rows in it, and whether the pages share some. */
  private record Source(LayerStyle style, BitSet drawings, boolean shared) {}

  private final AtlasLayout atlas;
  private final Crs crs;
  private final Contents contents;
  private final Map<Layer, Source> sources = new EnumMap<>(Layer.class);
  private final Xml xml = new Xml();

  private QgisProject(AtlasLayout atlas, Crs crs, Contents contents) {
    this.atlas = atlas;
    this.crs = crs;
    this.contents = contents;
    for (Table table : contents.tables) {
      BitSet drawings = new BitSet();
      boolean shared = false;
      for (Table.Row row : table.rows()) {
        if (table.layer().value(row, Field.DRAWING) instanceof Number drawing) {
          drawings.set(drawing.intValue());
        } else {
          shared = true;
        }
      }
      LayerStyle style = LayerStyle.of(table.layer(), table.shape()).suiting(atlas);
      sources.put(table.layer(), new Source(style, drawings, shared));
    }
  }

  /** Writes the project, which finds atlas.gpkg beside itself. */
  public static void write(Path file, AtlasLayout atlas, Crs crs, Contents contents)
      throws IOException {
    String document = "<!DOCTYPE qgis>\n" + new QgisProject(atlas, crs, contents).document();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      ZipEntry entry = new ZipEntry("atlas.qgs");
      entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
      zip.putNextEntry(entry);
      zip.write(document.getBytes(StandardCharsets.UTF_8));
    }
  }

  private String document() {
    Drawing overview = atlas.overview();
    List<Drawing> grouped =
        atlas.pages().size() > MOST_GROUPED_PAGES ? List.of(overview) : atlas.drawings();
    String title = SheetPlanner.nameOf(overview, atlas.paper());
    xml.open("qgis", "version", Qml.QGIS_VERSION, "projectname", title).leaf("title", title);
    crs.writeInto(xml.open("projectCrs")).close();
    writeLayerTree(grouped);
    Envelope view = contents.sheets.overviewWithKey();
    xml.open("mapcanvas", "name", "theMapCanvas").leaf("units", crs.units());
    xml.open("extent").leaf("xmin", view.getMinX()).leaf("ymin", view.getMinY());
    xml.leaf("xmax", view.getMaxX()).leaf("ymax", view.getMaxY()).close();
    crs.writeInto(xml.open("destinationsrs")).close().close();
    xml.open("projectlayers");
    grouped.forEach(drawing -> layersOf(drawing).forEach(this::writeLayer));
    layersOf(null).forEach(this::writeLayer);
    xml.close().open("properties");
    xml.open("SpatialRefSys").leaf("ProjectionsEnabled", 1, "type", "int").close();
    xml.open("Paths").leaf("Absolute", false, "type", "bool").close();
    xml.open("PAL")
        .leaf("ShowingPartialsLabels", true, "type", "bool")
        .leaf("TextFormat", 1, "type", "int")
        .close();
    xml.close().open("Layouts");
    new PrintLayout(xml, crs, contents.sheets, printed()).write();
    xml.close().open("ProjectViewSettings");
    crs.writeInto(openExtent(xml, "DefaultViewExtent", view));
    return xml.finish();
  }

  static Xml openExtent(Xml xml, String element, Envelope box) {
    return xml.open(
        element,
        "xmin",
        box.getMinX(),
        "ymin",
        box.getMinY(),
        "xmax",
        box.getMaxX(),
        "ymax",
        box.getMaxY());
  }

  /** From the top of the picture to its bottom; with no drawing, those of the print layout. */
  private List<ProjectLayer> layersOf(@Nullable Drawing drawing) {
    List<ProjectLayer> layers = new ArrayList<>();
    for (Layer layer : Layer.values()) {
      ProjectLayer features = new ProjectLayer(layer, Role.FEATURES, drawing);
      if (shows(features)) {
        layers.add(0, features);
      }
      if (layer == Layer.BASEMAP && contents.raster) {
        layers.add(0, new ProjectLayer(layer, Role.RASTER, drawing));
        layers.add(0, new ProjectLayer(Layer.FRAMES, Role.MASK, drawing));
        if (drawing == null) {
          layers.add(0, new ProjectLayer(Layer.FRAMES, Role.LOCATOR_MASK, null));
        }
      }
    }
    return layers;
  }

  private boolean shows(ProjectLayer features) {
    Source source = sources.get(features.layer());
    Drawing drawing = features.drawing();
    if (source == null || drawing == null) {
      return source != null;
    }
    // Only the overview's furniture lies where its sheet has it.
    if (features.layer() == Layer.SHEETS || (features.isFurniture() && drawing.number() > 0)) {
      return false;
    }
    return source.drawings.get(drawing.number()) || (source.shared && drawing.number() > 0);
  }

  private PrintLayout.Sources printed() {
    Set<Layer> unseen = Set.of(Layer.DRAWINGS, Layer.SHEETS);
    return new PrintLayout.Sources(
        new ProjectLayer(Layer.SHEETS, Role.FEATURES, null).id(),
        printed(
            each ->
                !each.isFurniture()
                    && !unseen.contains(each.layer())
                    && each.role() != Role.LOCATOR_MASK),
        printed(ProjectLayer::isFurniture),
        printed(
            each ->
                each.isFurniture()
                    || each.role() == Role.RASTER
                    || each.role() == Role.LOCATOR_MASK));
  }

  private List<String> printed(Predicate<ProjectLayer> wanted) {
    return layersOf(null).stream().filter(wanted).map(ProjectLayer::id).toList();
  }

  private void writeLayerTree(List<Drawing> grouped) {
    xml.open("layer-tree-group");
    xml.open(
        "layer-tree-group",
        "name",
        "Drawings",
        "checked",
        "Qt::Checked",
        "expanded",
        1,
        "mutually-exclusive",
        1,
        "mutually-exclusive-child",
        0);
    writeGroup(atlas.paper() == null ? "Overview" : "Index", true, layersOf(grouped.get(0)));
    for (Drawing page : grouped.subList(1, grouped.size())) {
      writeGroup(page.title(), false, layersOf(page));
    }
    xml.close();
    // Unseen on the canvas. They are listed so that their styles and rows can be edited.
    writeGroup("Print layout", false, layersOf(null));
    xml.close();
  }

  private void writeGroup(String name, boolean shown, List<ProjectLayer> layers) {
    String checked = shown ? "Qt::Checked" : "Qt::Unchecked";
    xml.open("layer-tree-group", "name", name, "checked", checked, "expanded", shown ? 1 : 0);
    for (ProjectLayer layer : layers) {
      xml.empty(
          "layer-tree-layer",
          "id",
          layer.id(),
          "name",
          layer.name(),
          "checked",
          "Qt::Checked",
          "expanded",
          0);
    }
    xml.close();
  }

  private void writeLayer(ProjectLayer layer) {
    if (layer.role() == Role.RASTER) {
      layer.writeRaster(xml, crs);
    } else {
      Source source = Objects.requireNonNull(sources.get(layer.layer()));
      layer.writeFeatures(xml, crs, source.style, source.shared);
    }
  }
}
