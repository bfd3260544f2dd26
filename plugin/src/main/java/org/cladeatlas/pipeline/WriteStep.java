package org.cladeatlas.pipeline;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.cladeatlas.OutputOptions;
import org.cladeatlas.OutputOptions.Figure;
import org.cladeatlas.OutputOptions.PageFormat;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.output.GeoJsonWriter;
import org.cladeatlas.adapter.output.GeoPackageWriter;
import org.cladeatlas.adapter.output.GeoPackageWriter.StyledTable;
import org.cladeatlas.adapter.output.PictureTiles;
import org.cladeatlas.adapter.output.ShapefileSetWriter;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Backdrop.Raster;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Montage;
import org.cladeatlas.core.tree.NewickWriter;
import org.cladeatlas.folder.Checksums;
import org.cladeatlas.folder.OutputFolder;
import org.cladeatlas.folder.ResultFiles;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.style.qgis.Crs;
import org.cladeatlas.style.qgis.QgisProject;
import org.cladeatlas.style.qgis.RasterLayer;
import org.cladeatlas.style.qgis.SheetLayers;
import org.cladeatlas.style.sheet.Figures;

/** Step 7: all the files of a result. */
public final class WriteStep {
  /** Beyond so many, memory is spared, and the pages' files leave out what they would repeat. */
  private static final int MANY_PAGES = 2000;

  private final Pipeline.Result atlas;
  private final StyledLayers layers;
  private final OutputOptions options;
  private final List<Drawing> pages;

  /** Sorted, so that their order does not depend on which thread was first. */
  private final Set<String> warnings = new ConcurrentSkipListSet<>();

  private WriteStep(Pipeline.Result atlas, OutputOptions options) {
    this.atlas = atlas;
    this.options = options;
    layers = atlas.layers();
    pages = layers.layout().pages();
  }

  /** Fills a reserved folder, and returns the findings with its files. */
  public static Findings run(
      Pipeline.Result atlas, OutputOptions options, OutputFolder target, Monitor monitor) {
    return new WriteStep(atlas, options).write(target, monitor);
  }

  private Findings write(OutputFolder target, Monitor monitor) {
    Path folder = target.staging();
    try {
      if (!options.perPage().isEmpty()) {
        Files.createDirectory(folder.resolve(ResultFiles.PAGES));
      }
      SideBySide.run(monitor, "Writing the layers and figures", jobs(folder));
      Files.writeString(
          folder.resolve(ResultFiles.TREE), NewickWriter.write(layers.layout().tree()));
      Montage montage = layers.layout().montage();
      if (montage != null) {
        Files.writeString(folder.resolve(ResultFiles.CAPTION), montage.caption());
      }
      List<String> files = new ArrayList<>(ResultFiles.under(folder));
      files.add(ResultFiles.REPORT);
      warnings.addAll(target.keepEdits());
      Findings report = atlas.findings().written(files, List.copyOf(warnings));
      try (Writer json = Files.newBufferedWriter(folder.resolve(ResultFiles.REPORT))) {
        ReportJson.write(report, Checksums.of(folder, files), json);
      }
      monitor.checkCancelled();
      target.commit();
      monitor.progress("Done", 1);
      return report;
    } catch (IOException failure) {
      throw target.unwritable(failure);
    }
  }

  private List<SideBySide.Job> jobs(Path folder) {
    SideBySide.Job tables = part -> writeLayers(folder, part);
    SideBySide.Job html = part -> warnings.addAll(HtmlStep.write(folder, atlas, options, part));
    if (pages.size() <= MANY_PAGES) {
      return List.of(
          part -> writePdf(folder, part), part -> writePictures(folder, part), tables, html);
    }
    // The overview's pixels wait, so as not to be in memory together with all pages' rows.
    SideBySide.Job figures =
        part -> {
          writePdf(folder, part.part(0, 0.9));
          writePictures(folder, part.part(0.9, 1));
        };
    return List.of(figures, tables, html);
  }

  private void writeLayers(Path folder, Monitor monitor) throws IOException {
    try (GeoPackageWriter packages = new GeoPackageWriter(layers.system())) {
      writeAtlasLayers(folder, packages, monitor);
      if (wants(PageFormat.GPKG) || wants(PageFormat.SHP) || wants(PageFormat.GEOJSON)) {
        writePageLayers(folder, packages, monitor);
      }
    }
  }

  private void writeAtlasLayers(Path folder, GeoPackageWriter packages, Monitor monitor)
      throws IOException {
    Geodetic system = layers.system();
    BasemapPictures pictures = layers.basemap().pictures(true);
    Raster raster = pictures.shared(layers.layout());
    List<Drawing> sharper = pictures.withTheirOwn(layers.layout());
    List<Table.Row> tiles = new ArrayList<>();
    for (Drawing page : sharper) {
      monitor.checkCancelled();
      tiles.addAll(
          PictureTiles.rows(page.number(), Objects.requireNonNull(pictures.forFile(page))));
    }
    Drawing overview = layers.layout().overview();
    SheetLayers sheets =
        SheetLayers.of(
            layers.layout(),
            layers.basemap()::backdrop,
            LookGroup.layout(atlas.settings()),
            monitor);
    List<StyledTable> styled = new ArrayList<>();
    layers
        .vectorLayers()
        .forEach(each -> styled.add(layers.styled(each, layers.allRows(each), overview)));
    sheets.layers().forEach(each -> styled.add(layers.styled(each, sheets.rows(each), overview)));
    if (!tiles.isEmpty()) {
      styled.add(layers.styled(Layer.BASEMAP_TILES, tiles, overview));
    }
    packages.write(folder.resolve(ResultFiles.PACKAGE), styled, raster);
    List<Table> tables = styled.stream().map(StyledTable::table).toList();
    QgisProject.write(
        folder.resolve(ResultFiles.PROJECT),
        layers.layout(),
        new Crs(
            system.name(),
            system.wkt(),
            system.code(),
            system.isGeographic() ? "degrees" : "meters",
            system.metresPerUnit()),
        new QgisProject.Contents(
            tables,
            sheets,
            raster == null
                ? null
                : new RasterLayer(sharper.stream().map(Drawing::number).toList())));
  }

  private void writePageLayers(Path folder, GeoPackageWriter packages, Monitor monitor)
      throws IOException {
    ShapefileSetWriter shapefiles = new ShapefileSetWriter(layers.system());
    GeoJsonWriter geoJson = wants(PageFormat.GEOJSON) ? new GeoJsonWriter(layers.system()) : null;
    boolean lean = pages.size() > MANY_PAGES && layers.basemap().isCommon();
    for (Drawing page : pages) {
      String stem = begin(page, monitor);
      List<StyledTable> tables = new ArrayList<>();
      for (Layer layer : layers.vectorLayers()) {
        if (layer.isBasemap() && lean) {
          continue;
        }
        tables.add(
            layers.styled(
                layer,
                layer.isBasemap() ? layers.basemap().rowsForFile(layer, page) : page.rows(layer),
                page));
      }
      if (wants(PageFormat.GPKG)) {
        packages.write(
            folder.resolve(stem + ".gpkg"),
            lean ? tables.stream().map(StyledTable::forQgisOnly).toList() : tables,
            lean ? null : layers.basemap().pictures(true).forFile(page));
      }
      for (StyledTable table : tables) {
        String name = stem + "-" + table.table().name();
        if (wants(PageFormat.SHP)) {
          shapefiles.write(folder.resolve(name), table);
        }
        if (geoJson != null) {
          geoJson.write(folder.resolve(name + ".geojson"), table.table());
        }
      }
    }
    if (lean) {
      warnings.add(
          "So many pages show the same area that their own files have no base map, and their GeoPackages no SLD. atlas.gpkg has both.");
    }
    if (shapefiles.shortenedAnything()) {
      warnings.add(
          "Shapefiles hold only 255 columns, names of 10 plain letters and text of 254 bytes, so some"
              + " were shortened. atlas.gpkg has them whole.");
    }
    warnings.addAll(geoJson == null ? List.of() : geoJson.warnings());
  }

  private void writePdf(Path folder, Monitor monitor) throws IOException {
    if (options.figures().contains(Figure.PDF)) {
      Figures figures = newFigures();
      figures.writePdf(
          folder.resolve(ResultFiles.of(Figure.PDF)), atlas.findings().paging(), monitor);
      warnings.addAll(figures.warnings());
    }
  }

  private void writePictures(Path folder, Monitor monitor) throws IOException {
    boolean svg = options.figures().contains(Figure.SVG);
    boolean png = options.figures().contains(Figure.PNG);
    if (!svg && !png && !wants(PageFormat.SVG) && !wants(PageFormat.PNG)) {
      return;
    }
    Figures figures = newFigures();
    Drawing overview = layers.layout().overview();
    if (svg) {
      figures.writeSvg(folder.resolve(ResultFiles.of(Figure.SVG)), overview);
    }
    if (png) {
      figures.writePng(folder.resolve(ResultFiles.of(Figure.PNG)), overview);
    }
    for (Drawing page : pages) {
      String stem = begin(page, monitor);
      if (wants(PageFormat.SVG)) {
        figures.writeSvg(folder.resolve(stem + ".svg"), page);
      }
      if (wants(PageFormat.PNG)) {
        figures.writePng(folder.resolve(stem + ".png"), page);
      }
    }
    warnings.addAll(figures.warnings());
  }

  private Figures newFigures() {
    return new Figures(
        layers.layout(), layers.basemap()::backdrop, LookGroup.layout(atlas.settings()));
  }

  /** Reports a page as begun, and returns the start of its files' names. */
  private String begin(Drawing page, Monitor monitor) {
    monitor.checkCancelled();
    monitor.progress("Writing the pages", (double) page.number() / (pages.size() + 1));
    return ResultFiles.stemOf(page.number(), pages.size());
  }

  private boolean wants(PageFormat format) {
    return options.perPage().contains(format);
  }
}
