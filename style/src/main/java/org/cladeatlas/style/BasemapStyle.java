package org.cladeatlas.style;

import java.util.List;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.HeightBand;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.style.LayerStyle.Area;
import org.cladeatlas.style.LayerStyle.Dot;
import org.cladeatlas.style.LayerStyle.Lettering;
import org.cladeatlas.style.LayerStyle.Line;
import org.cladeatlas.style.LayerStyle.Rule;

/** How the base map's layers look: pale and thin, so that the leaders have all the colour. */
final class BasemapStyle {
  private static final String SHORE = "#9fadb5";
  private static final String RIVER = "#7fb1d6";
  private static final String BORDER = "#9a9387";
  private static final String STATE = "#b7ad9a";
  private static final String GRATICULE = "#c3cacd";
  private static final String OWN = "#8a857a";
  private static final String TINT = "#a9b58f";
  private static final String NAMES = "#6b6b6b";

  private static final List<Rule> POLYGONS =
      List.of(
          new Rule(Kind.SEA, new Area(Palette.SEA, null, 0)),
          band(HeightBand.SHELF),
          new Rule(Kind.LAND, new Area(Palette.LAND, SHORE, 0.35)),
          band(HeightBand.HILLS),
          band(HeightBand.UPLANDS),
          band(HeightBand.MOUNTAINS),
          band(HeightBand.HIGH_MOUNTAINS),
          band(HeightBand.HIGHEST),
          new Rule(Kind.LAKE, new Area(Palette.SEA, SHORE, 0.25)),
          new Rule(Kind.AREA, new Area(TINT, OWN, 0.5, 0.25)));

  private static final List<Rule> LINES =
      List.of(
          new Rule(Kind.COAST, new Line(SHORE, 0.35, false)),
          new Rule(Kind.STATE, new Line(STATE, 0.45, false)),
          new Rule(Kind.RIVER, new Line(RIVER, 0.6, false)),
          new Rule(Kind.BORDER, new Line(BORDER, 0.6, false)),
          new Rule(Kind.GLOBE, new Line(OWN, 0.6, false)),
          new Rule(Kind.LINE, new Line(OWN, 0.5, false)),
          new Rule(Kind.GRATICULE, new Line(GRATICULE, 0.25, false)));

  private static final Rule POINT = new Rule(Kind.POINT, new Dot(Palette.COAST, 2));

  private BasemapStyle() {}

  private static Rule band(HeightBand band) {
    return new Rule(band.kind(), new Area(Palette.of(band), null, 0));
  }

  /** The style of a layer, given the shape that {@link Layer#BASEMAP} has. */
  static LayerStyle of(Layer layer, Table.Shape shapeOfBasemap) {
    if (layer == Layer.BASEMAP_POINTS) {
      return new LayerStyle(
          layer,
          List.of(
              POINT,
              new Rule(Kind.TOWN, new Dot(NAMES, 2)),
              // QGIS labels only the rows that it draws.
              new Rule(Kind.COUNTRY, new Dot(NAMES, LayerStyle.UNSEEN)),
              new Rule(Kind.STATE, new Dot(NAMES, LayerStyle.UNSEEN)),
              new Rule(Kind.GRATICULE, new Dot(GRATICULE, LayerStyle.UNSEEN))),
          new Lettering(Field.TEXT, NAMES));
    }
    List<Rule> rules =
        switch (layer == Layer.BASEMAP ? shapeOfBasemap : layer.shape()) {
          case POLYGON -> POLYGONS;
          case LINE -> LINES;
          case POINT -> List.of(POINT);
        };
    return new LayerStyle(layer, rules, null);
  }
}
