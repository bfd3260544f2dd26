package org.cladeatlas.core.layout.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cladeatlas.core.layout.names.Lettering.Beside;
import org.cladeatlas.core.layout.names.Survey.Area;
import org.cladeatlas.core.place.Place;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds room for the name of a country, state or island: on its land, or in the sea right beside
 * it, and never on a neighbour. Costs are distances in printed points.
 */
final class AreaLabel {
  private static final double AROUND = 24;
  private static final double STEP = 4;
  private static final int MOST_TRIED = 260;
  private static final double FURTHEST_OFF = 11;
  private static final double PER_POINT_OFF = 4;
  private static final double DOUBT = 0.8;
  private static final double END_AT_SEA = 12;
  private static final double END_ABROAD = 60;

  private final Survey survey;
  private final Lettering lettering;
  private final Area area;
  private final Envelope text;
  private final double unit;
  private final List<Coordinate> own = new ArrayList<>();

  AreaLabel(Area area, Envelope text, Survey survey, Lettering lettering) {
    this.area = area;
    this.text = text;
    this.survey = survey;
    this.lettering = lettering;
    unit = lettering.drawing.unit();
    own.addAll(area.probes);
    own.addAll(area.sites);
  }

  /** Takes a good place, if there is one. */
  @Nullable Beside place() {
    Coordinate heart = heart();
    Envelope around = text.copy();
    around.expandBy(AROUND * unit);
    around.translate(heart.x, heart.y);
    List<Coordinate> centres = Survey.grid(around, Math.max(STEP * unit, around.getWidth() / 20));
    centres.addAll(area.probes);
    return take(centres, heart, MOST_TRIED, FURTHEST_OFF);
  }

  /** Takes any free place that is not on a neighbour, for a map that names nothing else. */
  @Nullable Beside placeAnywhere() {
    Envelope frame = lettering.drawing.frame();
    List<Coordinate> centres =
        Survey.grid(frame, Math.max(STEP * unit, Math.sqrt(frame.getArea()) / 120));
    return take(centres, heart(), centres.size(), Double.POSITIVE_INFINITY);
  }

  /** Its point nearest to halfway between the middle of what is seen and that of its sites. */
  private Coordinate heart() {
    Coordinate land = mean(area.probes.isEmpty() ? area.sites : area.probes);
    return Survey.nearest(own, area.sites.isEmpty() ? land : mean(List.of(land, mean(area.sites))));
  }

  private static Coordinate mean(List<Coordinate> points) {
    Coordinate mean = new Coordinate(0, 0);
    for (Coordinate point : points) {
      mean.x += point.x / points.size();
      mean.y += point.y / points.size();
    }
    return mean;
  }

  private @Nullable Beside take(
      List<Coordinate> centres, Coordinate heart, int most, double furthest) {
    List<Beside> places = new ArrayList<>();
    for (Coordinate centre : centres) {
      Envelope box = text.copy();
      box.translate(centre.x, centre.y);
      // A name is wide, so a step sideways takes it less far from its place.
      double east = (centre.x - heart.x) / 2;
      double north = centre.y - heart.y;
      places.add(new Beside(centre, box, 0, Math.sqrt(east * east + north * north) / unit));
    }
    places.sort(Comparator.comparingDouble(Beside::cost));
    Beside found =
        lettering.space.place(
            places.stream().limit(most + area.probes.size()), place -> surcharge(place, furthest));
    return found == null || isOwn(survey.under(found.point()))
        ? found
        : new Beside(Survey.nearest(own, found.point()), found.box(), 0, 0);
  }

  private double surcharge(Beside place, double furthest) {
    Envelope box = place.box();
    Coordinate centre = place.point();
    List<Place> middle = survey.under(centre);
    if (isAbroad(middle)) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = 0;
    boolean touches = isOwn(middle);
    for (double x : new double[] {box.getMinX(), box.getMaxX()}) {
      List<Place> end = survey.under(new Coordinate(x, centre.y));
      cost += isOwn(end) ? 0 : isAbroad(end) ? END_ABROAD : END_AT_SEA;
      touches |= isOwn(end);
    }
    if (touches) {
      return cost + (isOwn(middle) ? 0 : END_AT_SEA);
    }
    Coordinate nearest = Survey.nearest(own, centre);
    double off = box.distance(new Envelope(nearest)) / unit;
    boolean misleads = cost > 2 * END_AT_SEA || isNearerOtherSite(centre, nearest);
    return off > furthest || (misleads && Double.isFinite(furthest))
        ? Double.POSITIVE_INFINITY
        : cost + END_AT_SEA + PER_POINT_OFF * off;
  }

  /** A name in the sea is read as that of the nearest marker's land. */
  private boolean isNearerOtherSite(Coordinate centre, Coordinate land) {
    Coordinate site = survey.sites.isEmpty() ? land : Survey.nearest(survey.sites, centre);
    return site.distance(centre) < DOUBT * land.distance(centre) && !area.sites.contains(site);
  }

  private boolean isOwn(List<Place> land) {
    return land.contains(area.place);
  }

  private boolean isAbroad(List<Place> land) {
    return !land.isEmpty() && !isOwn(land);
  }
}
