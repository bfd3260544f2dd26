package org.cladeatlas.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.adapter.geo.MapPlane;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.figure.maps.FarSites;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.options.MapGroup;
import org.cladeatlas.options.PagingGroup;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.Settings;
import org.locationtech.jts.geom.Envelope;

/** Step 3: the sites in the map's plane, and the frame round them. */
final class ProjectStep {
  private static final List<Side> ALL_SIDES = List.of(Side.TOP, Side.LEFT, Side.BOTTOM, Side.RIGHT);

  private ProjectStep() {}

  /**
   * The projected sites.
   *
   * @param overviews their frame for each side at which the tree may stand
   * @param framed the sites less those that a figure shows as arrows
   */
  record Projected(
      MapPlane plane, List<Overview> overviews, UsersColumns columns, List<Site> framed) {
    /** The rectangle round the frames of all the sides. */
    Envelope frames() {
      Envelope frames = new Envelope();
      overviews.forEach(overview -> frames.expandToInclude(overview.frame()));
      return frames;
    }

    /** A code if the system has one, and else WKT. */
    String crsText() {
      return plane.system().code().orElseGet(plane.system()::wkt);
    }

    List<String> warnings() {
      return Stream.concat(columns.warnings().stream(), plane.warnings().stream()).toList();
    }
  }

  static Projected run(Samples samples, Settings settings, Monitor monitor) {
    monitor.checkCancelled();
    monitor.progress("Projecting the sites and the base map", 0);
    UsersColumns columns = UsersColumns.of(samples.columns(), settings.product() == Product.FIGURE);
    MapPlane plane =
        MapPlane.of(
            samples.tree(),
            samples.sites(),
            samples.crs(),
            settings.find(MapGroup.CRS),
            settings.find(MapGroup.EXTENT));
    List<Site> framed = plane.sites();
    if (settings.product() == Product.FIGURE && plane.extent() == null) {
      List<Integer> near = FarSites.nearOnes(plane.sites());
      if (near.size() < framed.size()) {
        // Far sites must not tilt the map.
        List<Site> central = near.stream().map(samples.sites()::get).toList();
        plane =
            MapPlane.of(
                samples.tree(),
                samples.sites(),
                central,
                samples.crs(),
                settings.find(MapGroup.CRS),
                null);
        framed = near.stream().map(plane.sites()::get).toList();
      }
    }
    Side chosen = settings.get(PagingGroup.SIDE);
    List<Overview> overviews = new ArrayList<>();
    // A book frames each page by itself, and needs one overview only for the sites.
    List<Side> open = settings.product() == Product.BOOK ? List.of(Side.TOP) : ALL_SIDES;
    for (Side side : chosen == Side.BEST ? open : List.of(chosen)) {
      overviews.add(
          new Overview(
              samples.tree(),
              plane.sites(),
              side,
              settings.get(PagingGroup.MULTI_SITE),
              plane.extent(),
              plane.system().metresPerUnit()));
    }
    return new Projected(plane, overviews, columns, framed);
  }
}
