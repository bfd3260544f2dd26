package org.cladeatlas.adapter.basemap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cladeatlas.adapter.basemap.EarthLevel.Item;
import org.cladeatlas.adapter.basemap.EarthLevel.Theme;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.geo.Shapes;
import org.cladeatlas.core.layer.Backdrop;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.place.Gazetteer;
import org.cladeatlas.core.place.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Shores, rivers and borders. Each frame gets the stored level that suits its scale, as it is:
 * nothing is simplified here, so the lines of a level keep ending on its shores.
 */
final class BuiltInBasemap implements Basemap {
  /** How far a line may stray, in printed points. */
  private static final double TOLERANCE = 0.5;

  /** Fjords and lake districts take the next level, rather than more corners than this. */
  private static final double MOST_CORNERS_PER_SQUARE_POINT = 0.05;

  private static final double SPECK_RADIUS = 0.45;
  private static final int SPECK_CORNERS = 5;

  /** The tolerance for judging landmarks, as a share of the frame. */
  private static final double ROUGH = 1.0 / 150;

  /** Lines this long, as a share of the frame's width, tell where a frame is. */
  private static final double LANDMARK_LENGTH = 1.1;

  private static final double RIVER_WORTH = 0.3;

  /** A river stays blue where it parts two states, as the Mississippi does. */
  private static final List<Theme> FROM_BELOW =
      List.of(Theme.LAND, Theme.SPECK, Theme.LAKE, Theme.STATE, Theme.RIVER, Theme.BORDER);

  private static final int LANDMARK_TOWNS = 3;
  private static final double LANDMARK_PEOPLE = 50_000;

  private final Projector projector;
  private final Earth earth = new Earth();

  BuiltInBasemap(Geodetic plane) {
    projector = new Projector(plane);
  }

  @Override
  public Optional<Table.Shape> shape() {
    return Optional.of(Table.Shape.POLYGON);
  }

  @Override
  public Backdrop under(List<Envelope> frames, double resolution) {
    Envelope frame = Basemap.around(frames);
    double unit = resolution / DETAIL;
    FrameView view = new FrameView(projector, frame);
    int level = Earth.levelFor(TOLERANCE * unit * view.metresPerUnit);
    List<Feature> features = features(view, level, unit);
    if (level < Earth.COARSEST
        && features.stream().mapToInt(each -> each.geometry().getNumPoints()).sum()
            > MOST_CORNERS_PER_SQUARE_POINT * frame.getArea() / (unit * unit)) {
      features = features(view, level + 1, unit);
    }
    return new Backdrop(List.copyOf(features), null);
  }

  private List<Feature> features(FrameView view, int level, double unit) {
    double tolerance = Earth.toleranceMetres(level);
    double step = FrameView.stepFor(tolerance);
    List<Item> items = earth.level(level).within(view.window.bounds(), Theme.values());
    List<Geometry> sea =
        view.window.holdsFrame()
            ? List.of(Shapes.FACTORY.toGeometry(view.frame))
            : view.window.globe(step);
    List<Feature> features = new ArrayList<>();
    view.framed(sea).forEach(piece -> features.add(new Feature(Kind.SEA, piece)));
    double radius =
        Math.max(SPECK_RADIUS * unit, 0.8 * Earth.toleranceMetres(0) / view.metresPerUnit);
    for (Theme theme : FROM_BELOW) {
      List<Geometry> shapes =
          view.window.projectCut(
              items.stream().filter(item -> item.theme() == theme).map(Item::shape).toList(), step);
      if (theme == Theme.SPECK) {
        shapes.replaceAll(point -> speck(point.getCoordinate(), radius));
      }
      view.framed(shapes).forEach(piece -> features.add(new Feature(kindOf(theme), piece)));
    }
    for (Geometry piece : view.window.holdsFrame() ? List.<Geometry>of() : view.framed(sea)) {
      new BoxClip(view.frame)
          .outline(piece)
          .forEach(line -> features.add(new Feature(Kind.GLOBE, line)));
    }
    return features;
  }

  private static Kind kindOf(Theme theme) {
    return switch (theme) {
      case LAND, SPECK -> Kind.LAND;
      case LAKE -> Kind.LAKE;
      case RIVER -> Kind.RIVER;
      case STATE -> Kind.STATE;
      case BORDER -> Kind.BORDER;
    };
  }

  private static Geometry speck(Coordinate centre, double radius) {
    Coordinate[] ring = new Coordinate[SPECK_CORNERS + 1];
    for (int corner = 0; corner <= SPECK_CORNERS; corner++) {
      double angle = 2 * Math.PI * (corner % SPECK_CORNERS) / SPECK_CORNERS;
      ring[corner] =
          new Coordinate(
              centre.x + radius * StrictMath.sin(angle), centre.y + radius * StrictMath.cos(angle));
    }
    return Shapes.FACTORY.createPolygon(ring);
  }

  /** How many towns are in view, of which a small one counts in part. */
  private static double towns(FrameView view) {
    double count = 0;
    for (Place town : Gazetteer.bundled().towns(view.window.bounds())) {
      Coordinate point = view.projector.plane.fromDegrees(town.degrees().x, town.degrees().y);
      if (point != null && view.frame.covers(point)) {
        count += Math.min(1, town.size() / LANDMARK_PEOPLE);
      }
    }
    return count;
  }

  private static boolean showsCoastOrBorder(List<Feature> features, Envelope frame) {
    BoxClip middle = middle(frame);
    for (Feature feature : features) {
      if ((feature.kind() == Kind.LAND || feature.kind() == Kind.BORDER)
          && length(feature, middle) > 0) {
        return true;
      }
    }
    return false;
  }

  /** A coast that only clips a corner tells little. */
  private static BoxClip middle(Envelope frame) {
    Envelope inner = new Envelope(frame);
    inner.expandBy(-frame.getWidth() / 8, -frame.getHeight() / 8);
    return new BoxClip(inner);
  }

  private static double length(Feature feature, BoxClip within) {
    double length = 0;
    for (Geometry line : BoxClip.lines(feature.geometry())) {
      for (Geometry piece : within.pieces(line)) {
        length += piece.getLength();
      }
    }
    return length;
  }

  @Override
  public boolean showsLandmarks(Envelope frame) {
    FrameView view = new FrameView(projector, frame);
    double rough = ROUGH * frame.maxExtent();
    List<Feature> features = features(view, Earth.levelFor(rough * view.metresPerUnit), rough / 3);
    BoxClip middle = middle(frame);
    double length = 0;
    for (Feature feature : features) {
      length += (feature.kind() == Kind.RIVER ? RIVER_WORTH : 1) * length(feature, middle);
    }
    double share = length / (LANDMARK_LENGTH * frame.getWidth());
    if (share < 1 && !showsCoastOrBorder(features, frame)) {
      share += towns(view) / LANDMARK_TOWNS;
    }
    return share >= 1;
  }
}
