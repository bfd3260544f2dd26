package org.cladeatlas.style.qgis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.style.Qml;
import org.cladeatlas.style.Xml;
import org.cladeatlas.style.sheet.SheetPlanner;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Writes atlas.qgz: one set of layers, which the canvas and the print layout both show. */
public final class QgisProject {
  /**
   * What atlas.gpkg holds.
   *
   * @param tables all its features, those of the sheets too
   */
  public record Contents(List<Table> tables, SheetLayers sheets, @Nullable RasterLayer raster) {}

  private final AtlasLayout atlas;
  private final Crs crs;
  private final Contents contents;
  private final Xml xml = new Xml();

  /** From the top of the picture down to the user's own layers, and from there to its bottom. */
  private final List<ProjectLayer> over = new ArrayList<>();

  private final List<ProjectLayer> under = new ArrayList<>();

  private QgisProject(AtlasLayout atlas, Crs crs, Contents contents) {
    this.atlas = atlas;
    this.crs = crs;
    this.contents = contents;
    List<Table> tables = new ArrayList<>(contents.tables);
    tables.sort(Comparator.comparing(table -> -height(table.layer())));
    if (contents.raster != null) {
      under.add(contents.raster);
    }
    for (Table table : tables) {
      (height(table.layer()) < height(Layer.BASEMAP_LINES) ? under : over)
          .add(
              table.layer() == Layer.BASEMAP_TILES
                  ? new TileLayer()
                  : new FeatureLayer(table, atlas, contents.sheets));
    }
  }

  /** The list of drawings stands first, where it is found, and that of sheets last. */
  private static int height(Layer layer) {
    return switch (layer) {
      case DRAWINGS -> Integer.MAX_VALUE;
      case SHEETS -> -1;
      default -> List.of(Layer.values()).indexOf(layer);
    };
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
    String title = SheetPlanner.nameOf(atlas.overview(), atlas.paper());
    xml.open("qgis", "version", Qml.QGIS_VERSION, "projectname", title).leaf("title", title);
    crs.writeInto(xml.open("projectCrs")).close();
    writeLayerTree(title);
    Envelope view = contents.sheets.overviewWithKey();
    xml.open("mapcanvas", "name", "theMapCanvas").leaf("units", crs.units());
    xml.open("extent").leaf("xmin", view.getMinX()).leaf("ymin", view.getMinY());
    xml.leaf("xmax", view.getMaxX()).leaf("ymax", view.getMaxY()).close();
    crs.writeInto(xml.open("destinationsrs")).close().close();
    xml.open("projectlayers");
    layers().forEach(layer -> layer.write(xml, crs));
    xml.close().open("properties");
    xml.open("SpatialRefSys").leaf("ProjectionsEnabled", 1, "type", "int").close();
    xml.open("Paths").leaf("Absolute", false, "type", "bool").close();
    xml.open("PAL")
        .leaf("ShowingPartialsLabels", true, "type", "bool")
        .leaf("TextFormat", 1, "type", "int")
        // Only the second version keeps the labels of the user's layers off the margins.
        .leaf("PlacementEngineVersion", 1, "type", "int")
        .close();
    xml.open("Variables");
    xml.open("variableNames", "type", "QStringList").leaf("value", Shown.VARIABLE).close();
    xml.open("variableValues", "type", "QStringList").leaf("value", 0).close().close();
    xml.close().open("Layouts");
    new PrintLayout(
            xml, crs, atlas.look().textWidth().families().get(0), contents.sheets, printed())
        .write();
    xml.close().open("ProjectViewSettings");
    crs.writeInto(openExtent(xml, "DefaultViewExtent", view)).close();
    crs.writeInto(openExtent(xml, "PresetFullExtent", view));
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

  private List<ProjectLayer> layers() {
    return Stream.concat(over.stream(), under.stream()).toList();
  }

  private PrintLayout.Sources printed() {
    Predicate<ProjectLayer> furniture =
        layer -> layer instanceof FeatureLayer features && features.isFurniture();
    String margins = Layer.MARGINS.tableName();
    return new PrintLayout.Sources(
        ids(furniture),
        ids(
            furniture.or(
                layer ->
                    layer instanceof RasterLayer
                        || (contents.raster != null && layer.name().equals(margins)))));
  }

  private List<String> ids(Predicate<ProjectLayer> wanted) {
    return layers().stream().filter(wanted).map(ProjectLayer::id).toList();
  }

  private void writeLayerTree(String title) {
    xml.open("layer-tree-group");
    openGroup(title, "result");
    over.forEach(this::writeNode);
    openGroup("Your layers", "yours");
    xml.close();
    under.forEach(this::writeNode);
    xml.close().close();
  }

  private void openGroup(String name, String role) {
    xml.open("layer-tree-group", "name", name, "checked", "Qt::Checked", "expanded", 1);
    new CustomProperties(role).writeInto(xml);
  }

  private void writeNode(ProjectLayer layer) {
    xml.empty(
        "layer-tree-layer",
        "id",
        layer.id(),
        "name",
        layer.name(),
        "checked",
        layer.name().equals(Layer.SHEETS.tableName()) ? "Qt::Unchecked" : "Qt::Checked",
        "expanded",
        layer.isUnfolded() ? 1 : 0);
  }
}
