package org.cladeatlas.core.layout.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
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
  private static final int SAMPLES = 7;
  private static final double SAMPLE_AT_SEA = 5;
  private static final double SAMPLE_ABROAD = 30;

  /** A name this close to a marker is read as the marker's. */
  private static final double AT_MARKER = 9;

  private static final double AT_OWN_MARKER = 10;
  private static final double AT_OTHER_MARKER = 60;

  private static final double HIDES_ISLET = 40;

  /** With fewer sites, an outlying islet does not get its country's name. */
  private static final int SITES_OF_OUTLIER = 3;

  private final Survey survey;
  private final Lettering lettering;
  private final Area area;
  private final Envelope text;
  private final double unit;
  private final List<Coordinate> own = new ArrayList<>();
  private final List<Coordinate> otherSites;
  private final @Nullable Coordinate mainLand;

  AreaLabel(Area area, Envelope text, Survey survey, Lettering lettering) {
    this.area = area;
    this.text = text;
    this.survey = survey;
    this.lettering = lettering;
    unit = lettering.drawing.unit();
    own.addAll(area.probes);
    own.addAll(area.sites);
    mainLand = area.isSlight() ? survey.inView(area.place) : null;
    if (mainLand != null) {
      own.add(mainLand);
    }
    otherSites = new ArrayList<>(survey.sites);
    otherSites.removeAll(new HashSet<>(area.sites));
  }

  /** Takes a good place, if there is one. */
  @Nullable Beside place() {
    Beside found = placeAround(mainLand == null ? heart() : mainLand);
    return found == null && mainLand != null && area.sites.size() >= SITES_OF_OUTLIER
        ? placeAround(heart())
        : found;
  }

  private @Nullable Beside placeAround(Coordinate heart) {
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
    int home = 0;
    int abroad = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      double x = box.getMinX() + box.getWidth() * sample / (SAMPLES - 1);
      List<Place> land = survey.under(new Coordinate(x, centre.y));
      home += isOwn(land) ? 1 : 0;
      abroad += isAbroad(land) ? 1 : 0;
    }
    double off = home > 0 ? 0 : distance(box, own);
    double toOthers = distance(box, otherSites);
    double toOwn = distance(box, area.sites);
    boolean atOther = toOthers < Math.min(Math.max(AT_MARKER, 2 * off), 2 * toOwn);
    // Wholly at sea, a state's name is taken for that of whichever coast is near.
    boolean adrift = home == 0 && area.place.level() == Place.Level.STATE && !area.isSlight();
    boolean misleads = isOwn(middle) ? abroad > home : abroad > 0 || atOther || adrift;
    if (off > furthest || (misleads && Double.isFinite(furthest))) {
      return Double.POSITIVE_INFINITY;
    }
    return SAMPLE_ABROAD * abroad
        + SAMPLE_AT_SEA * (SAMPLES - home - abroad)
        + PER_POINT_OFF * off
        + (hidesIslet(box) ? HIDES_ISLET : 0)
        + (atOther ? AT_OTHER_MARKER : 0)
        + (toOwn < AT_MARKER && !area.isSlight() ? AT_OWN_MARKER : 0);
  }

  private boolean hidesIslet(Envelope box) {
    double extent = survey.extent(area.place);
    return mainLand != null
        && extent * unit < 2 * box.getHeight()
        && distance(box, List.of(mainLand)) < 1 + extent / 2;
  }

  /** To the nearest of some points. */
  private double distance(Envelope box, List<Coordinate> points) {
    double least = Double.POSITIVE_INFINITY;
    for (Coordinate point : points) {
      double east = Math.max(0, Math.max(box.getMinX() - point.x, point.x - box.getMaxX()));
      double north = Math.max(0, Math.max(box.getMinY() - point.y, point.y - box.getMaxY()));
      least = Math.min(least, east * east + north * north);
    }
    return Math.sqrt(least) / unit;
  }

  private boolean isOwn(List<Place> land) {
    return land.contains(area.place);
  }

  private boolean isAbroad(List<Place> land) {
    return !land.isEmpty() && !isOwn(land);
  }
}
