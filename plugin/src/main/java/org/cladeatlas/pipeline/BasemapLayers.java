package org.cladeatlas.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cladeatlas.adapter.basemap.Basemap;
import org.cladeatlas.adapter.basemap.Basemaps;
import org.cladeatlas.adapter.basemap.GraticuleLines;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Backdrop;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.Graticule;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.names.MapNames;
import org.cladeatlas.core.layout.names.MapNames.Named;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.options.MapGroup;
import org.cladeatlas.options.Settings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The base map that the options ask for, and what each drawing shows of it. */
final class BasemapLayers {
  /** How far beyond the overview the pages' frames usually reach, as a share of its size. */
  private static final double PAGE_REACH = 0.25;

  /** A locator map shorter than this, in printed points, has no room for the lesser lines. */
  private static final double THUMBNAIL = 150;

  private static final Set<Kind> LESSER = Set.of(Kind.RIVER, Kind.STATE, Kind.GRATICULE);

  private final List<Path> files;
  private final List<Basemap> layers;
  private final Basemap basemap;
  private final @Nullable GraticuleLines graticule;
  private final Relief relief;
  private final List<String> warnings;
  private final FrameFeatures features;

  private BasemapLayers(
      List<Path> files,
      List<Basemap> layers,
      @Nullable GraticuleLines graticule,
      Relief relief,
      List<String> warnings,
      List<Drawing> drawings) {
    this.files = files;
    this.layers = layers;
    this.graticule = graticule;
    this.warnings = warnings;
    this.relief = relief;
    basemap = Basemaps.stacked(layers);
    features = new FrameFeatures(layers, graticule, relief, drawings, !isOneFile());
  }

  static BasemapLayers open(ProjectStep.Projected projected, Settings settings, Monitor monitor) {
    List<Path> files = settings.get(MapGroup.BASEMAP).stream().distinct().toList();
    Envelope cover = new Envelope(projected.frames());
    cover.expandBy(PAGE_REACH * cover.maxExtent());
    Geodetic system = projected.plane().system();
    List<Basemap> layers = new ArrayList<>();
    for (Path file : files) {
      Monitor part =
          monitor.part((double) layers.size() / files.size(), (layers.size() + 1.0) / files.size());
      layers.add(
          file.equals(MapGroup.BUILT_IN)
              ? Basemaps.builtIn(system)
              : Basemaps.of(file, system, cover, part));
    }
    boolean ruled = !files.isEmpty() && settings.get(MapGroup.GRATICULE) == Graticule.AUTO;
    return new BasemapLayers(
        files,
        layers,
        ruled ? new GraticuleLines(system) : null,
        Relief.of(settings, layers, system),
        List.of(),
        List.of());
  }

  /** The same, reaching as far as the drawings do, and with its warnings. */
  BasemapLayers covering(AtlasLayout layout, Monitor monitor) {
    Envelope frames = Basemap.around(frames(layout.drawings()));
    Envelope overview = layout.overview().frame();
    List<Basemap> reaching = layers.stream().map(each -> each.reaching(frames, monitor)).toList();
    List<String> found = new ArrayList<>();
    for (int at = 0; at < files.size(); at++) {
      Basemap layer = reaching.get(at);
      String prefix = files.size() == 1 ? "" : files.get(at).getFileName() + ": ";
      if (!files.get(at).equals(MapGroup.BUILT_IN)
          && layer.under(List.of(overview), overview.maxExtent() / 200).isBlank()) {
        found.add(
            prefix
                + "The base map has nothing within the map's frame. Check its coordinate system.");
      }
      layer.warnings().forEach(warning -> found.add(prefix + warning));
    }
    found.addAll(relief.warnings(overview));
    return new BasemapLayers(
        files, reaching, graticule, relief, List.copyOf(found), layout.drawings());
  }

  /** A drawing that knows its relief, with its names. */
  Named named(Drawing drawing, MapNames names) {
    List<Feature> under = features.under(drawing.frame(), drawing.unit());
    return names.on(drawing.over(relief.bands(under, drawing.frame())), under);
  }

  Relief relief() {
    return relief;
  }

  List<String> warnings() {
    return warnings;
  }

  boolean showsLandmarks(Envelope frame) {
    return basemap.showsLandmarks(frame);
  }

  /** The geometry of the {@code basemap} layer; empty if there is none. */
  Optional<Table.Shape> shape() {
    return basemap.shape();
  }

  /** A single file of the user's keeps the layer {@code basemap} to itself, whatever its shape. */
  private boolean isOneFile() {
    return files.size() == 1 && !files.contains(MapGroup.BUILT_IN);
  }

  /** Whether the atlas has one of the base map's layers. */
  boolean has(Layer layer) {
    return layer == Layer.BASEMAP
        ? shape().isPresent()
        : graticule != null || (!isOneFile() && features.hasShapes());
  }

  /** What a figure draws under a frame, but for the names, which each drawing has itself. */
  Backdrop backdrop(Envelope frame, double unit) {
    boolean drawn = features.isDrawn(frame, unit);
    boolean small = frame.maxExtent() < THUMBNAIL * unit && !drawn;
    return new Backdrop(
        features.under(frame, unit).stream()
            .filter(each -> !(small && LESSER.contains(each.kind())))
            .toList(),
        pictures(drawn).under(frame, unit));
  }

  List<Row> rows(Layer layer, Drawing drawing) {
    List<Row> rows = new ArrayList<>(shapes(layer, drawing, drawing.number()));
    rows.addAll(drawing.rows(layer));
    return rows;
  }

  private List<Row> shapes(Layer layer, Drawing drawing, @Nullable Integer number) {
    List<Feature> own =
        features.under(drawing.frame(), drawing.unit()).stream()
            .filter(each -> layerOf(each) == layer)
            .toList();
    return new Backdrop(own, null).rows(layer, number);
  }

  private Layer layerOf(Feature feature) {
    return isOneFile() && feature.kind() != Kind.GRATICULE ? Layer.BASEMAP : feature.layer();
  }

  /** The rows for a page's own file. */
  List<Row> rowsForFile(Layer layer, Drawing page) {
    if (layer != Layer.BASEMAP || !isOneFile()) {
      return rows(layer, page);
    }
    double detail = BasemapPictures.DETAIL_OF_PAGE_FILE * page.frame().maxExtent();
    return basemap.under(List.of(page.frame()), detail).repaired().rows(layer, page.number());
  }

  /** Whether the pages repeat each other so much that they share one base map. */
  boolean isCommon() {
    return features.isCommon();
  }

  /** All drawings' rows. Those that the pages share have no drawing. */
  List<Row> allRows(Layer layer, AtlasLayout layout) {
    List<Row> rows = new ArrayList<>(rows(layer, layout.overview()));
    List<Drawing> pages = layout.pages();
    boolean alike = FrameFeatures.areAlike(pages);
    if (layer == Layer.BASEMAP && isOneFile()) {
      rows.addAll(under(basemap, pages).repaired().rows(layer, null));
    } else if (layer != Layer.BASEMAP_POINTS && alike) {
      rows.addAll(shapes(layer, pages.get(0), null));
    } else if (layer != Layer.BASEMAP_POINTS && isCommon()) {
      List<Feature> own = features.common().stream().filter(each -> each.layer() == layer).toList();
      rows.addAll(new Backdrop(own, null).rows(layer, null));
      for (Drawing page : layer == Layer.BASEMAP_LINES ? pages : List.<Drawing>of()) {
        rows.addAll(
            new Backdrop(features.graticule(page.frame()), null)
                .packed()
                .rows(layer, page.number()));
      }
    } else {
      pages.forEach(page -> rows.addAll(rows(layer, page)));
    }
    return rows;
  }

  /** A locator has no relief. */
  BasemapPictures pictures(boolean withRelief) {
    return new BasemapPictures(
        Basemaps.stacked(layers.stream().filter(each -> each.shape().isEmpty()).toList()),
        withRelief ? relief.file() : null,
        features::under);
  }

  private static Backdrop under(Basemap basemap, List<Drawing> drawings) {
    double finest = drawings.stream().mapToDouble(Drawing::unit).min().orElseThrow();
    return basemap.under(frames(drawings), Basemap.DETAIL * finest);
  }

  private static List<Envelope> frames(List<Drawing> drawings) {
    return drawings.stream().map(Drawing::frame).distinct().toList();
  }
}
