package org.cladeatlas.style.sheet;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.style.figure.Canvas;
import org.cladeatlas.style.figure.Typeface;

/** A canvas that keeps what is painted, and where. It leaves out what many sheets share. */
final class Ink implements Canvas {
  final List<Text> texts = new ArrayList<>();
  final List<Rectangle2D> textBoxes = new ArrayList<>();
  final List<Rectangle2D> fills = new ArrayList<>();
  final List<Shape> strokes = new ArrayList<>();

  final Map<Legend.Subject, Rectangle2D> explained = new HashMap<>();

  static Ink of(Painting painting) throws IOException {
    Ink ink = new Ink();
    painting.paint(ink);
    return ink;
  }

  static Ink of(Piece piece) throws IOException {
    return of(canvas -> piece.stamp().paint(canvas, 0, 0));
  }

  List<String> words() {
    return texts.stream().map(Text::content).toList();
  }

  /** The pairs of texts, or of a text and a fill, that overlap. */
  int overlaps() {
    int overlaps = 0;
    for (int at = 0; at < textBoxes.size(); at++) {
      Rectangle2D box = textBoxes.get(at);
      overlaps += (int) textBoxes.subList(0, at).stream().filter(box::intersects).count();
      overlaps += (int) fills.stream().filter(box::intersects).count();
    }
    return overlaps;
  }

  @Override
  public void fill(Shape shape, String color) {
    fills.add(shape.getBounds2D());
  }

  @Override
  public void stroke(Shape shape, String color, double width, boolean dashed) {
    strokes.add(shape);
  }

  @Override
  public void text(Text text) {
    texts.add(text);
    textBoxes.add(text.outline(Typeface.bundled()).getBounds2D());
  }

  @Override
  public void explains(Legend.Subject subject, Rectangle2D box) {
    explained.put(subject, box);
  }

  @Override
  public void image(BufferedImage image, Rectangle2D box) {
    fills.add(box);
  }

  @Override
  public void clipped(Rectangle2D box, Painting painting) throws IOException {
    painting.paint(this);
  }

  @Override
  public void repeated(String name, double x, double y, Painting painting) {}
}
