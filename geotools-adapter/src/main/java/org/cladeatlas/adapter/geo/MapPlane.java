package org.cladeatlas.adapter.geo;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import net.sf.geographiclib.Geodesic;
import org.cladeatlas.adapter.geo.datum.Datum;
import org.cladeatlas.adapter.geo.definition.Conversion;
import org.cladeatlas.adapter.geo.projection.Method;
import org.cladeatlas.adapter.geo.projection.Referencing;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The sites in the map's coordinate system.
 *
 * @param extent the frame that the user asked for, if any
 */
public record MapPlane(
    Geodetic system, List<Site> sites, @Nullable Envelope extent, List<String> warnings) {
  private static final int STEPS_PER_SIDE = 32;
  private static final double PROBE_METRES = 100;
  private static final Set<Method> INTERRUPTED =
      Set.of(Method.HOMOLOSINE_LAND, Method.HOMOLOSINE_OCEANS);

  /**
   * Projects sites. A projected input keeps its system, and degrees get an equal-area projection.
   *
   * @param crs the map's system as the user gave it, if they did
   * @param extent west, south, east and north: in that system, or without one in the sites'
   */
  public static MapPlane of(
      Tree tree,
      List<Site> sites,
      Geodetic source,
      @Nullable String crs,
      @Nullable List<Double> extent) {
    return of(tree, sites, sites, source, crs, extent);
  }

  /** The same, with an equal-area projection chosen for only some of the sites. */
  public static MapPlane of(
      Tree tree,
      List<Site> sites,
      List<Site> central,
      Geodetic source,
      @Nullable String crs,
      @Nullable List<Double> extent) {
    Referencing.load();
    boolean automatic = crs == null && source.isGeographic();
    Geodetic target = crs == null ? source : Systems.given(crs, "--crs");
    if (automatic) {
      List<Coordinate> degrees =
          central.stream()
              .map(site -> Objects.requireNonNull(source.toDegrees(site.place())))
              .toList();
      target = EqualArea.around(degrees, source);
    }
    Reprojection way = new Reprojection(source, target);
    Ranges ranges = new Ranges(source, target);
    IdentityHashMap<Geometry, @Nullable Geometry> projected = new IdentityHashMap<>();
    List<Site> placed = new ArrayList<>();
    for (Site site : sites) {
      Coordinate point = way.apply(site.place());
      if (point == null
          || (crs != null && !way.isIdentity() && !comesBack(source, target, site, point))) {
        throw new InputException(
            "The site of "
                + Words.quote(tree.tipName(site.tip()))
                + " cannot be shown in "
                + target.title()
                + ". Choose another --crs.");
      }
      placed.add(
          site.at(
              new Coordinate(point.x + 0.0, point.y + 0.0),
              site.range() == null
                  ? null
                  : projected.computeIfAbsent(site.range(), ranges::project)));
    }
    Envelope frame = null;
    if (extent != null) {
      boolean inDegrees = automatic && fitsDegrees(extent);
      requireInside(tree, inDegrees ? sites : placed, extent, inDegrees);
      frame =
          inDegrees
              ? projected(extent, way, placed)
              : new Envelope(extent.get(0), extent.get(2), extent.get(1), extent.get(3));
    }
    return new MapPlane(target, List.copyOf(placed), frame, warnings(source, target, sites));
  }

  private static List<String> warnings(Geodetic source, Geodetic target, List<Site> sites) {
    Set<String> warnings = new LinkedHashSet<>(source.warnings());
    warnings.addAll(target.warnings());
    boolean shifted = !source.definition.datum().isSameAs(target.definition.datum());
    for (Geodetic system : shifted ? List.of(source, target) : List.of(source)) {
      Datum datum = system.definition.datum();
      boolean strange =
          datum.moves()
              && sites.stream()
                  .map(site -> source.toDegrees(site.place()))
                  .anyMatch(place -> place != null && datum.isStrangeAt(place));
      if (datum.lacksShift() || strange) {
        warnings.add(
            "No datum shift between "
                + system.title()
                + " and WGS 84 is known"
                + (strange ? " at some of the sites" : "")
                + (shifted ? ", so the sites" : ", so the base map")
                + " may be off by some hundred metres."
                + (system.equals(source) && system.code().isEmpty()
                    ? " Name the sites' system by its code with --sites-crs."
                    : ""));
      }
    }
    Conversion conversion = target.definition.conversion();
    if (conversion != null && conversion.axes().isMirrored()) {
      warnings.add(
          "The axes of "
              + target.title()
              + " make the map a mirror image, as they do in QGIS. Choose a --crs with x east and y north.");
    }
    if (conversion != null && INTERRUPTED.contains(conversion.method())) {
      warnings.add(
          "The gaps between the lobes of "
              + target.title()
              + " are not drawn, and land beside them may be missing.");
    }
    return List.copyOf(warnings);
  }

  /** Far outside its zone a projection gives numbers, but not ones that mean the same place. */
  private static boolean comesBack(Geodetic source, Geodetic target, Site site, Coordinate point) {
    Coordinate before = source.toDegrees(site.place());
    Coordinate after = target.toDegrees(point);
    return before != null && after != null && metresBetween(before, after) < 20_000;
  }

  private static boolean fitsDegrees(List<Double> extent) {
    return Math.max(Math.abs(extent.get(0)), Math.abs(extent.get(2))) <= 360
        && Math.max(Math.abs(extent.get(1)), Math.abs(extent.get(3))) <= 90;
  }

  private static double eastOf(List<Double> extent) {
    return extent.get(2) > extent.get(0) ? extent.get(2) : extent.get(2) + 360;
  }

  private static void requireInside(
      Tree tree, List<Site> sites, List<Double> extent, boolean inDegrees) {
    double west = extent.get(0);
    double east = inDegrees ? eastOf(extent) : extent.get(2);
    if (west >= east || west == extent.get(2) || extent.get(1) >= extent.get(3)) {
      throw new InputException("--extent is empty. Give it as XMIN,YMIN,XMAX,YMAX.");
    }
    for (Site site : sites) {
      Coordinate at = site.place();
      if (!isInside(at, extent, inDegrees)) {
        throw new InputException(
            "The site of "
                + Words.quote(tree.tipName(site.tip()))
                + " at "
                + Words.number(at.x)
                + ", "
                + Words.number(at.y)
                + " is outside --extent or on its edge. Widen the extent, or give --keep-unplaced to draw its tip without a leader.");
      }
    }
  }

  private static boolean isInside(Coordinate at, List<Double> extent, boolean inDegrees) {
    double west = extent.get(0);
    double x = inDegrees ? at.x - 360 * Math.floor((at.x - west) / 360) : at.x;
    return x > west
        && x < (inDegrees ? eastOf(extent) : extent.get(2))
        && at.y > extent.get(1)
        && at.y < extent.get(3);
  }

  /** Tells the sites that {@link #of} will find inside an extent. */
  public static Predicate<Site> within(List<Double> extent, Geodetic source, @Nullable String crs) {
    if (crs == null) {
      // The plane that degrees get depends on the sites, so an extent in it cannot choose them.
      boolean inDegrees = source.isGeographic();
      return site ->
          (inDegrees && !fitsDegrees(extent)) || isInside(site.place(), extent, inDegrees);
    }
    Reprojection way = new Reprojection(source, Systems.given(crs, "--crs"));
    return site -> {
      Coordinate point = way.apply(site.place());
      return point != null && isInside(point, extent, false);
    };
  }

  /** The rectangle that holds all of a box of longitudes and latitudes. */
  private static Envelope projected(List<Double> extent, Reprojection way, List<Site> sites) {
    Envelope frame = new Envelope();
    for (int column = 0; column <= STEPS_PER_SIDE; column++) {
      for (int row = 0; row <= STEPS_PER_SIDE; row++) {
        double x = extent.get(0) + (eastOf(extent) - extent.get(0)) * column / STEPS_PER_SIDE;
        double y = extent.get(1) + (extent.get(3) - extent.get(1)) * row / STEPS_PER_SIDE;
        Coordinate point = way.apply(new Coordinate(x, y));
        if (point != null) {
          frame.expandToInclude(point);
        }
      }
    }
    // A curved side bulges between the points that were sampled.
    sites.forEach(site -> frame.expandToInclude(site.place()));
    frame.expandBy(frame.maxExtent() / 1000);
    return frame;
  }

  /** The true length of one unit of x near a point. */
  public double metresPerUnit(Coordinate point) {
    double step = PROBE_METRES / system.metresPerUnit();
    Coordinate here = system.toDegrees(point);
    Coordinate there = system.toDegrees(new Coordinate(point.x + step, point.y));
    double metres = here == null || there == null ? 0 : metresBetween(here, there);
    return metres > PROBE_METRES / 100 && metres < PROBE_METRES * 100
        ? metres / step
        : system.metresPerUnit();
  }

  /** Degrees clockwise from straight up to true north at a point; 0 at a pole or off the globe. */
  public double north(Coordinate point) {
    Coordinate here = system.toDegrees(point);
    if (here == null || Math.abs(here.y) > 89) {
      return 0;
    }
    Coordinate from = system.fromDegrees(here.x, here.y);
    Coordinate to = system.fromDegrees(here.x, here.y + 0.01);
    return from == null || to == null
        ? 0
        : Math.toDegrees(Math.atan2(to.x - from.x, to.y - from.y));
  }

  private static double metresBetween(Coordinate one, Coordinate other) {
    return Geodesic.WGS84.Inverse(one.y, one.x, other.y, other.x).s12;
  }
}
