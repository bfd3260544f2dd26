package org.cladeatlas.core.layout.frame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.EdgePlane;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.paging.PagingProblem;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The overview's frame, ports and leaders for one side: all that is fixed before solving. */
public final class Overview {
  private static final double PADDING = 0.07;
  private static final double PADDING_AT_EDGE = 0.12;
  private static final double LEAST_DEPTH = 0.5;
  private static final double MOST_DEPTH = 2;
  private static final double METRES_ROUND_ONE_POINT = 1_000_000;
  private static final int MOST_SITES_COMPARED = 2000;

  private final Tree tree;
  public final EdgePlane plane;
  private final Placement placement;

  /** Whether the user set the frame. */
  private final boolean framedByUser;

  private final MultiSite multiSite;
  private final double metresPerUnit;

  /** Null until the labels are known. */
  private final @Nullable Look look;

  /** By tip. */
  private final List<List<Site>> sites = new ArrayList<>();

  private final List<List<Coordinate>> anchors = new ArrayList<>();

  /**
   * Frames the sites.
   *
   * @param extent the frame, with every site strictly inside it; or null to choose one
   */
  public Overview(
      Tree tree,
      List<Site> allSites,
      Side side,
      MultiSite multiSite,
      @Nullable Envelope extent,
      double metresPerUnit) {
    this.tree = tree;
    framedByUser = extent != null;
    this.multiSite = multiSite;
    this.metresPerUnit = metresPerUnit;
    look = null;
    plane = new EdgePlane(side);
    int tips = tree.tipCount();
    IntStream.range(0, tips).forEach(tip -> sites.add(new ArrayList<>()));
    allSites.forEach(site -> sites.get(site.tip()).add(site));
    Envelope box = new Envelope();
    for (List<Site> own : sites) {
      List<Coordinate> places = own.stream().map(s -> plane.fromMap(s.place())).distinct().toList();
      places.forEach(box::expandToInclude);
      for (Site site : own) {
        if (site.range() != null) {
          box.expandToInclude(plane.fromMap(site.range().getEnvelopeInternal()));
        }
      }
      anchors.add(
          multiSite == MultiSite.ALL || places.isEmpty() ? places : List.of(central(places)));
    }
    Envelope frame = extent == null ? frameAround(box, metresPerUnit) : plane.fromMap(extent);
    placement = placementIn(frame);
  }

  private Overview(Overview other, Envelope frame, @Nullable Look look) {
    this.look = look;
    multiSite = other.multiSite;
    metresPerUnit = other.metresPerUnit;
    tree = other.tree;
    plane = other.plane;
    framedByUser = other.framedByUser;
    sites.addAll(other.sites);
    anchors.addAll(other.anchors);
    placement = placementIn(frame);
  }

  /** The same at the scale that a look's labels need. */
  public Overview lettered(Look wanted) {
    return new Overview(this, placement.frame(), wanted);
  }

  /** The same sites with the tree at another side. */
  public Overview at(Side side) {
    List<Site> all = sites.stream().flatMap(List::stream).toList();
    return new Overview(tree, all, side, multiSite, framedByUser ? frame() : null, metresPerUnit);
  }

  boolean hasNames() {
    return look == null || look.names().printed();
  }

  double size(double usual) {
    return look == null ? usual : look.size(usual);
  }

  /**
   * The same with the tree's edge so many times as long as the frame is deep, as far as it may
   * grow.
   */
  public Overview lengthened(double aspect) {
    Envelope frame = new Envelope(placement.frame());
    double gain = Math.min(aspect, 1 / LEAST_DEPTH) * frame.getHeight() - frame.getWidth();
    if (framedByUser || gain <= 0) {
      return this;
    }
    frame.expandBy(gain / 2, 0);
    return new Overview(this, frame, look);
  }

  private Placement placementIn(Envelope frame) {
    int tips = tree.tipCount();
    double pitch = frame.getWidth() / (tips + 1);
    double smallest = size(Measures.SMALLEST_LABEL);
    double unit = frame.maxExtent() / Measures.EDGE;
    unit = hasNames() ? Math.min(unit, pitch / (Measures.LINE * smallest)) : unit;
    double fitting = Math.min(Measures.LARGEST_LABEL, pitch / unit / Measures.LINE);
    double labelSize = size(hasNames() ? fitting : smallest);
    return new Placement(plane, frame, evenPorts(frame, tips), unit, labelSize);
  }

  static List<Double> evenPorts(Envelope frame, int count) {
    return IntStream.range(0, count).mapToObj(port -> evenPort(frame, count, port)).toList();
  }

  static double evenPort(Envelope frame, int count, int port) {
    return frame.getMinX() + frame.getWidth() * (port + 1) / (count + 1);
  }

  private static Coordinate central(List<Coordinate> places) {
    if (places.size() <= 2) {
      return places.get(0);
    }
    // Of very many sites, only those nearest to the mean are compared.
    Coordinate mean = new Coordinate(0, 0);
    for (Coordinate place : places) {
      mean.x += place.x / places.size();
      mean.y += place.y / places.size();
    }
    Coordinate best = places.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Coordinate candidate :
        places.stream()
            .sorted(Comparator.comparingDouble(mean::distance))
            .limit(Math.max(1, MOST_SITES_COMPARED * MOST_SITES_COMPARED / places.size()))
            .toList()) {
      double total = places.stream().mapToDouble(candidate::distance).sum();
      if (total < least) {
        least = total;
        best = candidate;
      }
    }
    return best;
  }

  private static Envelope frameAround(Envelope sites, double metresPerUnit) {
    double size =
        sites.maxExtent() > 0
            ? Math.max(sites.maxExtent(), 10 / metresPerUnit)
            : METRES_ROUND_ONE_POINT / metresPerUnit;
    double width =
        Math.max(sites.getWidth() + 2 * PADDING * size, sites.maxExtent() > 0 ? 0 : size);
    double depth = sites.getHeight() + (PADDING + PADDING_AT_EDGE) * size;
    double fullWidth = Math.max(width, depth / MOST_DEPTH);
    double fullDepth = Math.max(depth, fullWidth * LEAST_DEPTH);
    double left = (sites.getMinX() + sites.getMaxX() - fullWidth) / 2;
    double edge = sites.getMinY() - PADDING_AT_EDGE * size - (fullDepth - depth) / 2;
    return new Envelope(left, left + fullWidth, edge, edge + fullDepth);
  }

  /** The sites of each tip, by its number. */
  public List<List<Site>> sites() {
    return Collections.unmodifiableList(sites);
  }

  /** The tree's edge. */
  public Side side() {
    return plane.side();
  }

  /** The frame in the map's coordinates. */
  public Envelope frame() {
    return plane.toMap(placement.frame());
  }

  /** What the solver is asked. */
  public PagingProblem problem() {
    return new PagingProblem(tree, anchors, placement.ports(), placement.edge());
  }

  public Tree tree() {
    return tree;
  }

  public Placement placement() {
    return placement;
  }

  /** By tip, where its leaders start, in the edge plane. */
  public List<List<Coordinate>> anchors() {
    return anchors;
  }
}
