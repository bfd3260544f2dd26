package org.cladeatlas;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.adapter.basemap.Basemap;
import org.cladeatlas.adapter.basemap.Basemaps;
import org.cladeatlas.adapter.geo.CrsText;
import org.cladeatlas.adapter.geo.MapPlane;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.adapter.output.GeoPackageWriter;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.AtlasLayout;
import org.cladeatlas.core.layout.Ground;
import org.cladeatlas.core.layout.Look;
import org.cladeatlas.core.layout.Overview;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Typeface;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The steps from matched sites to an atlas: project, page, lay out. Every door comes here. */
final class Pipeline {
  /** How far beyond the overview the pages' frames usually reach, as a share of its size. */
  private static final double PAGE_REACH = 0.25;

  private static final int MOST_COLUMNS = 1900;

  private final AtlasOptions options;
  private final List<String> warnings;

  Pipeline(AtlasOptions options, List<String> warningsSoFar) {
    this.options = options;
    warnings = new ArrayList<>(warningsSoFar);
  }

  Atlas run(Samples samples, Monitor monitor) {
    monitor.checkCancelled();
    monitor.progress("Projecting the sites and the base map", 0);
    warnings.addAll(samples.warnings());
    List<Column> columns = usersColumns(samples);
    MapPlane plane =
        MapPlane.of(samples.tree(), samples.sites(), samples.crs(), options.crs, options.extent);
    warnings.addAll(plane.warnings());
    List<Overview> sides =
        (options.side == Side.BEST
                ? List.of(Side.TOP, Side.LEFT, Side.BOTTOM, Side.RIGHT)
                : List.of(options.side))
            .stream()
                .map(
                    side ->
                        new Overview(
                            samples.tree(),
                            plane.sites(),
                            side,
                            options.multiSite,
                            plane.extent(),
                            plane.system().metresPerUnit()))
                .toList();
    Envelope frames = new Envelope();
    sides.forEach(side -> frames.expandToInclude(side.frame()));
    Envelope cover = new Envelope(frames);
    cover.expandBy(PAGE_REACH * cover.maxExtent());
    Basemap basemap = openBasemap(plane, cover, monitor.part(0, 0.1));
    if (options.basemapFile != null
        && basemap.under(List.of(frames), frames.maxExtent() / 200).isBlank()) {
      warnings.add("The base map has nothing within the map's frame. Check its coordinate system.");
    }
    warnings.addAll(basemap.warnings());

    BestSide solved = BestSide.among(sides, options.paging, monitor.part(0.1, 0.85));
    warnings.addAll(solved.paging().notes());

    Typeface typeface = new Typeface();
    Look look = new Look(Palette.PAGES, Palette.BACKBONE, typeface::width);
    AtlasLayout layout =
        AtlasLayout.of(
            solved.overview(),
            solved.paging(),
            options.layout,
            look,
            ground(plane, basemap),
            monitor.part(0.85, 1));
    warnings.addAll(layout.warnings());
    layout.drawings().forEach(drawing -> frames.expandToInclude(drawing.frame()));
    if (!cover.covers(frames)) {
      basemap = openBasemap(plane, frames, monitor.part(1, 1));
    }
    if (options.gapRaised) {
      warnings.add("--min-gap was raised to 1, the least at which labels do not overlap.");
    }
    var crs = plane.system().crs();
    String crsText =
        CrsText.epsgCode(crs).map(code -> "EPSG:" + code).orElseGet(() -> CrsText.wkt(crs));
    Report report =
        new Report(
            solved.paging(),
            options.paging.coloring(),
            solved.overview().side(),
            crsText,
            samples,
            warnings,
            List.of());
    monitor.progress("Laying out the pages", 1);
    return new Atlas(
        new AtlasLayers(layout, plane.system(), basemap, columns), solved.paging(), report);
  }

  private List<Column> usersColumns(Samples samples) {
    List<Column> given = samples.columns();
    if (given.size() > MOST_COLUMNS) {
      throw new InputException(
          "The sites and the tips' annotations have "
              + Words.count(given.size(), "column")
              + ", and a GeoPackage holds at most 1,900 of them. Remove some.");
    }
    List<String> reserved = new ArrayList<>(GeoPackageWriter.RESERVED_COLUMNS);
    Layer.SITES.columns().forEach(column -> reserved.add(column.name()));
    List<Column> columns = Column.distinct(given, reserved);
    List<String> renamed = new ArrayList<>();
    for (int at = 0; at < given.size(); at++) {
      // Every GeoPackage has a fid, so that one is not worth a warning.
      if (!given.get(at).equals(columns.get(at)) && !given.get(at).name().equals("fid")) {
        renamed.add(
            Words.quote(given.get(at).name()) + " is " + Words.quote(columns.get(at).name()));
      }
    }
    if (!renamed.isEmpty()) {
      warnings.add(
          "Some column names were taken, so in the sites layer "
              + String.join(", ", renamed)
              + ".");
    }
    return columns;
  }

  private Basemap openBasemap(MapPlane plane, Envelope cover, Monitor monitor) {
    if (!options.hasBasemap) {
      return Basemap.NONE;
    }
    return options.basemapFile == null
        ? Basemaps.builtIn(plane.system(), cover)
        : Basemaps.of(options.basemapFile, plane.system(), cover, monitor);
  }

  private static Ground ground(MapPlane plane, Basemap basemap) {
    return new Ground() {
      @Override
      public double metresPerUnit(Coordinate point) {
        return plane.metresPerUnit(point);
      }

      @Override
      public double north(Coordinate point) {
        return plane.north(point);
      }

      @Override
      public boolean showsLandmarks(Envelope frame) {
        return basemap.showsLandmarks(frame);
      }
    };
  }
}
