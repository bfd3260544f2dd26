package org.cladeatlas.core.layout.plan;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.core.layer.HeightBand;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Legend;
import org.locationtech.jts.geom.Envelope;

/**
 * One picture in the map's coordinates: 0 is the overview, and k is page k.
 *
 * @param plane at which edge its tree stands
 * @param order the numbers of its tips in the atlas's tree, along that edge
 * @param unit map units per printed point
 * @param frame the map's rectangle
 * @param bounds the rectangle round frame, labels and tree
 * @param north degrees clockwise from straight up to true north at the frame's centre
 * @param sheets the part of it on each printed sheet: all on one, unless it is a long index
 */
public record Drawing(
    int number,
    String title,
    EdgePlane plane,
    List<Integer> order,
    double unit,
    Envelope frame,
    Envelope bounds,
    ScaleBar scaleBar,
    double north,
    Map<Layer, List<Row>> layers,
    List<Envelope> sheets,
    Legend legend,
    Pen pen) {
  /** With the usual pen. */
  public Drawing(
      int number,
      String title,
      EdgePlane plane,
      List<Integer> order,
      double unit,
      Envelope frame,
      Envelope bounds,
      ScaleBar scaleBar,
      double north,
      Map<Layer, List<Row>> layers,
      List<Envelope> sheets,
      Legend legend) {
    this(
        number, title, plane, order, unit, frame, bounds, scaleBar, north, layers, sheets, legend,
        Pen.USUAL);
  }

  /** The same, printed in parts. */
  public Drawing onSheets(List<Envelope> parts) {
    return copy(layers, List.copyOf(parts));
  }

  /** The same with other rows in one layer. */
  public Drawing with(Layer layer, List<Row> rows) {
    Map<Layer, List<Row>> changed = new EnumMap<>(Layer.class);
    changed.putAll(layers);
    changed.put(layer, rows);
    return copy(changed, sheets);
  }

  public Drawing inked(Pen other) {
    return inFigure(legend, other);
  }

  private Drawing copy(Map<Layer, List<Row>> rows, List<Envelope> parts) {
    return new Drawing(
        number, title, plane, order, unit, frame, bounds, scaleBar, north, rows, parts, legend,
        pen);
  }

  /** The same over a base map with some bands of height. */
  public Drawing over(List<HeightBand> relief) {
    return inFigure(new Legend(legend.sections(), relief), pen);
  }

  /** The same as part of a figure, which has one key for all its drawings. */
  public Drawing inFigure(Legend shared, Pen finer) {
    return new Drawing(
        number, title, plane, order, unit, frame, bounds, scaleBar, north, layers, sheets, shared,
        finer);
  }

  /** A bar of a round true length at the frame's centre. */
  public record ScaleBar(double points, String text) {
    /** What follows the length on a map so wide that its scale varies. */
    public static final String AT_THE_CENTRE = " at the centre";

    /** The text without that remark. */
    public String length() {
      return text.replace(AT_THE_CENTRE, "");
    }
  }

  /** A layer's rows. The base map's are not kept here. */
  public List<Row> rows(Layer layer) {
    return layers.getOrDefault(layer, List.of());
  }
}
