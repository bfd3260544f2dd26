package org.cladeatlas.core.layout.names;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Font;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.place.Place;
import org.cladeatlas.core.place.Whereabouts;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Writes on a finished drawing, in the room that it leaves: first the names of its sites, then the
 * graticule's labels, and last the names of places.
 *
 * @param ground null for no names of places
 * @param siteName what a row of the sites is called; null for no names of sites
 * @param home the country of nearly all sites, which only the overview needs to name
 */
public record MapNames(
    Font font,
    @Nullable Ground ground,
    @Nullable Function<Row, String> siteName,
    @Nullable Place home) {
  /** A drawing with its names, and how many of its markers found no room for theirs. */
  public record Named(Drawing drawing, int unnamed) {}

  /** The same for the drawings that go with an overview. */
  public MapNames beside(Drawing overview) {
    if (ground == null) {
      return this;
    }
    List<Coordinate> sites =
        overview.rows(Layer.SITES).stream()
            .map(site -> ground.toDegrees(site.geometry().getCoordinate()))
            .filter(Objects::nonNull)
            .toList();
    return new MapNames(font, ground, siteName, Whereabouts.home(sites));
  }

  /** Takes the base map's features under the drawing, among which is the graticule. */
  public Named on(Drawing drawing, List<Feature> features) {
    Lettering lettering = new Lettering(drawing, font);
    Drawing named = drawing;
    int unnamed = 0;
    List<Row> siteLabels = List.of();
    if (siteName != null) {
      SiteLabels sites = new SiteLabels(lettering, siteName);
      unnamed = sites.add();
      siteLabels = sites.notes;
      named = adding(adding(drawing, Layer.NOTES, sites.notes), Layer.SHAPES, sites.ties);
    }
    new GraticuleLabels(lettering)
        .add(features.stream().filter(each -> each.kind() == Kind.GRATICULE).toList());
    if (ground != null) {
      new PlaceLabels(lettering, ground, drawing.number() == 0 ? null : home).add(siteLabels);
    }
    return new Named(adding(named, Layer.BASEMAP_POINTS, lettering.rows), unnamed);
  }

  /** On the sites that have no name on their page. The overview is crowded by its nature. */
  public static Optional<String> warning(List<Named> drawings) {
    int unnamed =
        drawings.stream().skip(Math.min(1, drawings.size() - 1)).mapToInt(Named::unnamed).sum();
    return unnamed == 0
        ? Optional.empty()
        : Optional.of(
            "--site-label found no room for the names of "
                + Words.count(unnamed, "marker")
                + ". Choose a column of shorter names.");
  }

  private static Drawing adding(Drawing drawing, Layer layer, List<Row> rows) {
    return drawing.with(layer, Stream.concat(drawing.rows(layer).stream(), rows.stream()).toList());
  }
}
