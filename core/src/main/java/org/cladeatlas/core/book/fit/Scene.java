package org.cladeatlas.core.book.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.plan.Placement;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A piece on a sheet of some format at some scale, before its frame is placed. Its markers are in
 * the edge plane, in mm from the corner of the box that the frame must show.
 */
final class Scene {
  /** Between the sites and the frame. */
  private static final double PADDING = 6;

  private static final double PADDING_AT_EDGE = 9;

  final Content content;
  final Format format;
  final double labelSize;
  final double gap;
  final Spots spots;
  final double[] x;
  final double[] y;

  /** mm per map unit. */
  final double scale;

  final Press press;
  private final double panel;
  private final Envelope box;

  /** The labels must {@linkplain Press#hasRoom leave room}. A zoom above 1 widens the frame. */
  Scene(
      Content content, Format format, double labelSize, double zoom, boolean nudged, Press press) {
    this.content = content;
    this.format = format;
    this.labelSize = labelSize;
    panel = press.panel(format, content.widestLabel, labelSize, content.levels);
    this.press = press;
    gap = press.gap(labelSize);
    box = format.plane().fromMap(content.box);
    scale = tightScale(content, format, labelSize, press) / zoom;
    spots =
        new Spots(content, scale, Math.min(format.edge(), depth()) / press.leastGround(), nudged);
    x = new double[spots.centres.size()];
    y = new double[x.length];
    for (int spot = 0; spot < x.length; spot++) {
      Coordinate centre = format.plane().fromMap(spots.centres.get(spot));
      x[spot] = (centre.x - box.getMinX()) * scale;
      y[spot] = (centre.y - box.getMinY()) * scale;
    }
  }

  /** The scale of the tightest frame, in mm per map unit. */
  static double tightScale(Content content, Format format, double labelSize, Press press) {
    double depth =
        format.across() - press.panel(format, content.widestLabel, labelSize, content.levels);
    double shorter = Math.min(format.edge(), depth);
    Envelope box = format.plane().fromMap(content.box);
    if (box.maxExtent() == 0) {
      return shorter / press.groundRoundOnePlace();
    }
    double filling =
        Math.min(
            (format.edge() - 2 * PADDING) / box.getWidth(),
            (depth - PADDING - PADDING_AT_EDGE) / box.getHeight());
    return Math.min(filling, shorter / press.leastGround());
  }

  int leaves() {
    return content.piece.leaves();
  }

  /** The map's size away from the edge. */
  double depth() {
    return format.across() - panel;
  }

  /** How far the sites are from the middle of a frame: 1 if they are at its rim. */
  double offCentre(Frame frame) {
    double along = (box.getWidth() * scale / 2 - frame.left()) / format.edge();
    double away = (box.getHeight() * scale / 2 + frame.rise()) / depth();
    return 2 * (Math.abs(along - 0.5) + Math.abs(away - 0.5));
  }

  /** The sites at shares of their spare room from the start of the edge, and away from the edge. */
  Frame frame(double along, double away) {
    double spareWidth = format.edge() - 2 * PADDING - box.getWidth() * scale;
    double left = -PADDING - along * spareWidth;
    return new Frame(
        left,
        PADDING_AT_EDGE + away * spareDepth(),
        left + press.firstPort(),
        left + press.lastPort(format));
  }

  /** The share of the spare depth that centres the sites, or less if leaders would then be long. */
  double easyDistance() {
    double room = Strain.EASY_LENGTH - PADDING_AT_EDGE - box.getHeight() * scale;
    return room <= 0 ? 0 : Math.min(0.5, room / Math.max(1, spareDepth()));
  }

  double spareDepth() {
    return depth() - PADDING - PADDING_AT_EDGE - box.getHeight() * scale;
  }

  /** By leaf, the middle of its markers along the edge; NaN if it has none. */
  double[] targets() {
    double[] targets = new double[leaves()];
    for (int leaf = 0; leaf < targets.length; leaf++) {
      for (int spot : spots.ofLeaf[leaf]) {
        targets[leaf] += x[spot];
      }
      targets[leaf] /= spots.ofLeaf[leaf].length;
    }
    return targets;
  }

  /** A frame in the edge plane, in map units. */
  Envelope inMapUnits(Frame frame) {
    double left = box.getMinX() + frame.left() / scale;
    double edge = box.getMinY() - frame.rise() / scale;
    return new Envelope(left, left + format.edge() / scale, edge, edge + depth() / scale);
  }

  /** The finished page, with its leaves in this order at these ports. */
  Setting set(Frame frame, int[] order, double[] ports) {
    Map<Coordinate, Coordinate> markerOf = new HashMap<>();
    for (int at = 0; at < content.anchors.size(); at++) {
      markerOf.put(content.anchors.get(at).place(), spots.centres.get(spots.spotOfAnchor[at]));
    }
    List<Double> inUnits =
        Arrays.stream(ports).mapToObj(port -> box.getMinX() + port / scale).toList();
    Placement placement =
        new Placement(
            format.plane(),
            inMapUnits(frame),
            inUnits,
            Measures.MM_PER_POINT / scale,
            labelSize,
            panel / Measures.MM_PER_POINT);
    return new Setting(
        content.piece,
        Arrays.stream(order).boxed().toList(),
        placement,
        markerOf,
        Strain.of(this, frame, order, ports));
  }
}
