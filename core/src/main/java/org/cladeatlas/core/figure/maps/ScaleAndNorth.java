package org.cladeatlas.core.figure.maps;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.placer.Disc;
import org.cladeatlas.core.layout.placer.Placer.Spot;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.rows.Rows;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A map's scale bar, and its needle if north is not up. Lengths are in points. */
final class ScaleAndNorth {
  private static final double BAR_LINE = 0.6;
  private static final double BAR_TICK = 2.4;

  /** In degrees. */
  private static final double TILT_WORTH_A_NEEDLE = 15;

  private final Overlay on;
  private final double size;
  private final double unit;

  ScaleAndNorth(Overlay on) {
    this.on = on;
    size = on.size;
    unit = on.unit;
  }

  void add(Ground ground) {
    addScale();
    if (Math.abs(on.map.north()) > TILT_WORTH_A_NEEDLE && hasOneNorth(ground)) {
      addNorth();
    }
  }

  /** Round a pole it has none. */
  private boolean hasOneNorth(Ground ground) {
    return Stream.of(Rows.SHAPES.toGeometry(on.window.frame()).getCoordinates())
        .allMatch(corner -> Math.cos(Math.toRadians(ground.north(corner) - on.map.north())) > 0.5);
  }

  /** The scale bar, in a free corner or else anywhere along the bottom or top. */
  private void addScale() {
    String text = on.map.scaleBar().length();
    double length = on.map.scaleBar().points() * unit;
    double width = Math.max(length, on.width(text));
    double height = (size + BAR_TICK) * unit;
    List<Spot> spots = on.alongEdges(inset(), width, height, false);
    Envelope box = Objects.requireNonNullElse(on.placer.place(spots.stream()), spots.get(0)).box();
    double left = box.centre().x - length / 2;
    double foot = box.getMinY();
    double line = BAR_LINE * unit;
    double tick = foot + BAR_TICK * unit;
    Geometry bar =
        Rows.SHAPES
            .toGeometry(new Envelope(left, left + length, foot, tick))
            .difference(
                Rows.SHAPES.toGeometry(
                    new Envelope(left + line, left + length - line, foot + line, tick + line)));
    on.rows.add(
        on.rows.of(Layer.SHAPES, bar).with(Field.KIND, Kind.SCALE).with(Field.COLOR, Legend.INK));
    Coordinate at = new Coordinate(box.centre().x, box.getMaxY() - size * unit / 2);
    on.rows.add(
        on.text(Kind.SCALE, text, at, size, 0.5, Legend.INK).with(Field.HALO, Legend.PAPER));
  }

  /** A needle in a free corner. */
  private void addNorth() {
    AffineTransformation turn =
        AffineTransformation.scaleInstance(unit, unit).rotate(-Math.toRadians(on.map.north()));
    Geometry needle =
        turn.transform(
            Rows.polygon(
                new Coordinate(0, 0),
                new Coordinate(2, -8),
                new Coordinate(0, -6.2),
                new Coordinate(-2, -8)));
    Coordinate letter = turn.transform(new Coordinate(0, 0.65 * size), new Coordinate());
    Envelope both = new Disc(letter, size * unit / 2).box();
    both.expandToInclude(needle.getEnvelopeInternal());
    Spot spot =
        on.placer.place(on.alongEdges(inset(), both.getWidth(), both.getHeight(), true).stream());
    if (spot != null) {
      AffineTransformation move =
          AffineTransformation.translationInstance(
              spot.box().getMinX() - both.getMinX(), spot.box().getMinY() - both.getMinY());
      on.rows.add(
          on.rows
              .of(Layer.SHAPES, move.transform(needle))
              .with(Field.KIND, Kind.SCALE)
              .with(Field.COLOR, Legend.INK));
      on.rows.add(
          on.text(Kind.SCALE, "N", move.transform(letter, letter), size, 0.5, Legend.INK)
              .with(Field.HALO, Legend.PAPER));
    }
  }

  private Envelope inset() {
    Envelope within = on.window.frame().copy();
    within.expandBy(-Overlay.INSET * unit);
    return within;
  }
}
