package org.cladeatlas.style.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.core.label.Label;
import org.cladeatlas.core.layout.look.Font;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.style.figure.OtherScripts.Stretch;
import org.jspecify.annotations.Nullable;

/**
 * An atlas's type: a family, with the bundled DejaVu Sans for the characters that it lacks.
 *
 * <p>Only scripts that both lack, or that run from right to left, go to the system's fonts. Their
 * room is still worked out here, so a layout is the same on every machine.
 */
public final class Typeface implements Font {
  /** From the baseline up to the middle of the capitals, as a share of the size. */
  public static final double MIDDLE = 0.33;

  /** The bundled family that has Arial's widths. */
  public static final String LIKE_ARIAL = "Liberation Sans";

  private static final Typeface BUNDLED = new Typeface(Family.DEJAVU, null);

  private final Family family;
  private final @Nullable Double size;

  /**
   * Characters of one face.
   *
   * @param spare whether the face is DejaVu's in place of the family's own
   * @param standsFor the characters that no face has, if the text is stand-ins; else empty
   */
  public record Run(String text, Face face, boolean italic, boolean spare, String standsFor) {}

  private Typeface(Family family, @Nullable Double size) {
    this.family = family;
    this.size = size;
  }

  /** DejaVu Sans, with each text in its usual size. */
  public static Typeface bundled() {
    return BUNDLED;
  }

  /**
   * What the user asked for. It starts to read the font on another thread.
   *
   * @param font a family or a file; null for DejaVu Sans
   * @param size of all text, in points; null for the usual ones
   * @throws InputException if there is no such font
   */
  public static Typeface of(@Nullable String font, @Nullable Double size) {
    Family family = font == null ? Family.DEJAVU : FontFiles.find(font);
    Thread reader = new Thread(() -> family.face(false), "cladeatlas-font");
    reader.setDaemon(true);
    reader.start();
    return new Typeface(family, size);
  }

  /** The one that a look was measured with. */
  public static Typeface of(Look look) {
    return look.textWidth() instanceof Typeface own ? own : BUNDLED;
  }

  @Override
  public List<String> families() {
    return Stream.concat(family.names.stream(), Stream.of(USUAL)).distinct().toList();
  }

  /** The same as the value of CSS's {@code font-family}. */
  public String css() {
    return families().stream()
            .map(name -> !name.matches("[A-Za-z]+") ? "'" + name + "', " : name + ", ")
            .collect(Collectors.joining())
        + "sans-serif";
  }

  public boolean hasItalic() {
    return family.hasItalic();
  }

  @Override
  public double size(double usual) {
    return size == null ? usual : size;
  }

  @Override
  public double applyAsDouble(String text) {
    return width(text);
  }

  /** The width of an upright text, in multiples of its size. */
  public double width(String text) {
    return width(text, false);
  }

  @Override
  public double width(Label label) {
    return styles(label).stream().mapToDouble(run -> width(run.text(), run.italic())).sum();
  }

  private double width(String text, boolean italic) {
    double width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int character = printable(text.codePointAt(at));
      Face face = faceFor(character, italic);
      width += face == null ? OtherScripts.room(character) : face.advance(character);
    }
    return width;
  }

  private @Nullable Face faceFor(int character, boolean italic) {
    Face own = family.face(italic);
    if (own.has(character)) {
      return own;
    }
    Face spare = Family.DEJAVU.face(italic);
    return spare.has(character) ? spare : italic ? faceFor(character, false) : null;
  }

  private static int printable(int character) {
    return Character.isISOControl(character) ? ' ' : character;
  }

  /** Whether our own faces set a text properly. */
  public boolean sets(String text) {
    return has(text) && !OtherScripts.turnsBack(text);
  }

  private boolean has(String text) {
    return text.codePoints().allMatch(this::has);
  }

  private boolean has(int character) {
    return faceFor(printable(character), false) != null;
  }

  /** Whether a text can be drawn at all, by our faces or the system's. */
  public boolean canDraw(String text) {
    return text.codePoints().allMatch(each -> has(each) || OtherScripts.has(each));
  }

  /** A label's upright and italic pieces. One that our faces cannot set stays whole. */
  private List<Label.Run> styles(Label label) {
    return (label.italics().isEmpty() || sets(label.text()) ? label : new Label(label.text(), ""))
        .runs();
  }

  /** A label's characters from the left, with a stand-in for each that our faces lack. */
  public List<Run> runs(Label label) {
    List<Run> runs = new ArrayList<>();
    for (Label.Run style : styles(label)) {
      for (Stretch stretch : OtherScripts.stretches(style.text())) {
        addRuns(stretch.fromTheLeft(), style.italic(), runs);
      }
    }
    return runs;
  }

  private void addRuns(String text, boolean italic, List<Run> runs) {
    int[] characters = text.codePoints().map(Typeface::printable).toArray();
    for (int first = 0, end = 1; first < characters.length; first = end++) {
      Face face = faceFor(characters[first], italic);
      while (end < characters.length && Objects.equals(face, faceFor(characters[end], italic))) {
        end++;
      }
      String letters = new String(characters, first, end - first);
      if (face == null) {
        String boxes = Character.toString(OtherScripts.STAND_IN).repeat(end - first);
        runs.add(new Run(boxes, Family.DEJAVU.face(false), false, true, letters));
      } else {
        boolean spare = !face.equals(family.face(italic)) && !face.equals(family.face(false));
        boolean slanted = !face.equals((spare ? Family.DEJAVU : family).face(false));
        runs.add(new Run(letters, face, slanted, spare, ""));
      }
    }
  }

  /**
   * A label's outline at size 1 within its {@linkplain #width(Label) width}, from the origin along
   * the baseline, with y downwards. Other scripts keep their own width unless it is too great.
   *
   * @param anchor the share of any room left over that lies before it
   */
  Shape outline(Label label, double anchor) {
    Path2D path = new Path2D.Double();
    if (sets(label.text())) {
      appendTo(path, runs(label));
      return path;
    }
    double x = 0;
    for (Stretch whole : OtherScripts.stretches(label.text().replaceAll("\\p{Cc}", " "))) {
      for (Stretch part : whole.rightToLeft() ? List.of(whole) : byScript(whole.text())) {
        x += appendTo(path, part, x);
      }
    }
    path.transform(AffineTransform.getTranslateInstance(anchor * (width(label) - x), 0));
    return path;
  }

  /** Returns its width, which is at most the room that was kept for it. */
  private double appendTo(Path2D path, Stretch part, double x) {
    Path2D own = new Path2D.Double();
    double width =
        !part.rightToLeft() && has(part.text()) ? Double.NaN : OtherScripts.appendTo(own, part);
    if (Double.isNaN(width)) {
      List<Run> runs = new ArrayList<>();
      addRuns(part.fromTheLeft(), false, runs);
      width = appendTo(own, runs);
    }
    double room = width(part.text());
    path.append(
        own.getPathIterator(new AffineTransform(width > room ? room / width : 1, 0, 0, 1, x, 0)),
        false);
    return Math.min(width, room);
  }

  /** Cuts a text where our faces begin or cease to have it. Marks stay with their letters. */
  private List<Stretch> byScript(String text) {
    List<Stretch> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int character = text.codePointAt(at);
      if (OtherScripts.room(character) > 0 && has(character) != has(text.codePointAt(start))) {
        parts.add(new Stretch(text.substring(start, at), false));
        start = at;
      }
    }
    parts.add(new Stretch(text.substring(start), false));
    return parts;
  }

  /** Returns their width. */
  private static double appendTo(Path2D path, List<Run> runs) {
    double x = 0;
    for (Run run : runs) {
      for (int character : run.text.codePoints().toArray()) {
        run.face.appendTo(path, character, x);
        x += run.face.advance(character);
      }
    }
    return x;
  }
}
