package org.cladeatlas.pipeline;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.cladeatlas.adapter.basemap.Basemap;
import org.cladeatlas.adapter.basemap.Basemaps;
import org.cladeatlas.adapter.basemap.GraticuleLines;
import org.cladeatlas.core.layer.Backdrop;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layout.plan.Drawing;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The base map's shapes under each frame, made once or cut from the ground that pages share. */
final class FrameFeatures {
  /** A map longer than this, in printed points, is seen from afar and gets no more detail. */
  private static final double LONGEST_IN_DETAIL = 4000;

  private final Basemap basemap;
  private final boolean hasShapes;
  private final @Nullable GraticuleLines graticule;
  private final Relief relief;
  private final Set<List<Object>> drawn;

  /** The frames and scales of the pages that are cut from the common ground. */
  private final Set<List<Object>> served;

  private final List<Feature> commonFeatures;
  private final Map<List<Object>, View> views = new ConcurrentHashMap<>();

  /** Takes whether the pages may share a common ground. */
  FrameFeatures(
      List<Basemap> layers,
      @Nullable GraticuleLines graticule,
      Relief relief,
      List<Drawing> drawings,
      boolean mayShare) {
    this.graticule = graticule;
    this.relief = relief;
    basemap = Basemaps.stacked(layers);
    hasShapes = layers.stream().anyMatch(each -> each.shape().isPresent());
    drawn = keys(drawings);
    CommonGround common =
        mayShare && hasShapes && drawn.size() > 2
            ? CommonGround.of(drawings.subList(1, drawings.size())).orElse(null)
            : null;
    served = common == null ? Set.of() : keys(drawings.stream().filter(common::serves).toList());
    commonFeatures = common == null ? List.of() : ground(common.frame(), common.unit(), true);
  }

  boolean hasShapes() {
    return hasShapes;
  }

  /** Whether a frame at a scale is a drawing's, and not a locator's. */
  boolean isDrawn(Envelope frame, double unit) {
    return drawn.contains(key(frame, unit));
  }

  boolean isCommon() {
    return !served.isEmpty();
  }

  /** Those of the common ground, if there is one. */
  List<Feature> common() {
    return commonFeatures;
  }

  /** Whether there are several, all with one frame and scale. */
  static boolean areAlike(List<Drawing> pages) {
    return pages.size() > 1 && keys(pages).size() == 1;
  }

  private static List<Object> key(Envelope frame, double unit) {
    return List.of(frame, unit);
  }

  private static Set<List<Object>> keys(List<Drawing> drawings) {
    return drawings.stream()
        .map(each -> key(each.frame(), each.unit()))
        .collect(Collectors.toSet());
  }

  List<Feature> under(Envelope frame, double unit) {
    List<Object> key = key(frame, unit);
    if (served.contains(key)) {
      List<Feature> features = new ArrayList<>(Basemaps.cut(commonFeatures, frame));
      features.addAll(graticule(frame));
      return features;
    }
    return views.computeIfAbsent(key, unused -> new View(frame, unit)).features();
  }

  private List<Feature> ground(Envelope frame, double unit, boolean withRelief) {
    List<Feature> flat =
        hasShapes ? basemap.under(List.of(frame), Basemap.DETAIL * unit).features() : List.of();
    return new Backdrop(withRelief ? relief.among(flat, frame, unit) : flat, null)
        .repaired()
        .features();
  }

  List<Feature> graticule(Envelope frame) {
    return graticule == null ? List.of() : graticule.under(frame);
  }

  /** A frame's features, made once for all the files that show it while memory lasts. */
  private final class View {
    private final Envelope frame;
    private final double unit;
    private SoftReference<@Nullable List<Feature>> kept = new SoftReference<>(null);

    View(Envelope frame, double unit) {
      this.frame = frame;
      this.unit = unit;
    }

    synchronized List<Feature> features() {
      List<Feature> features = kept.get();
      if (features == null) {
        double coarser = Math.max(unit, frame.maxExtent() / LONGEST_IN_DETAIL);
        features = new ArrayList<>(ground(frame, coarser, isDrawn(frame, unit)));
        features.addAll(graticule(frame));
        features = new Backdrop(features, null).packed().features();
        kept = new SoftReference<>(features);
      }
      return features;
    }
  }
}
