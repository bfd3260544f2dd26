package org.cladeatlas.style.sheet;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Markers;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Canvas;
import org.cladeatlas.style.figure.Canvas.Text;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.figure.View;
import org.cladeatlas.style.sheet.Key.Entry;
import org.cladeatlas.style.sheet.Key.Section;
import org.cladeatlas.style.sheet.Key.Swatch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** What a drawing's key says: its legend, and what the sheet has to add. */
final class KeyContent {
  private static final double RAMP_LENGTH = 96;
  private static final double RAMP_HEIGHT = 5;
  private static final double TICK = 1.6;
  private static final double TICK_TEXT = 6;
  private static final double COUNT_TEXT = 5.8;

  /** Puts a swatch's points on the sheet, whose y runs downwards. */
  private static final View UPRIGHT =
      new View(new Envelope(0, 1, -1, 0), new Rectangle2D.Double(0, 0, 1, 1));

  private KeyContent() {}

  /**
   * With its text enlarged by {@code scale}. Markers keep the size that they have on the map.
   *
   * @param room the most that a ramp may be wide
   */
  static List<Section> of(Legend legend, Typeface typeface, double scale, double room) {
    List<Section> sections = new ArrayList<>();
    for (Legend.Section section : legend.sections()) {
      List<Entry> entries = new ArrayList<>();
      if (section.ramp() != null) {
        entries.add(
            new Entry(
                ramp(section.ramp(), typeface, typeface.size(TICK_TEXT * scale) / TICK_TEXT, room),
                ""));
      }
      section
          .entries()
          .forEach(
              each -> entries.add(new Entry(patches(each.swatch()), each.text(), each.subject())));
      sections.add(new Section(section.title(), entries));
    }
    return sections;
  }

  /** The same for a drawing's legend, and then what its sheet adds. */
  static List<Section> of(
      AtlasLayout atlas, Drawing drawing, Typeface typeface, double scale, double room) {
    List<Section> sections = of(drawing.legend(), typeface, scale, room);
    sections.addAll(counts(List.of(drawing), typeface));
    long crossings =
        (long) Layer.DRAWINGS.number(drawing.rows(Layer.DRAWINGS).get(0), Field.CROSSINGS);
    if (crossings > 0 && atlas.pages().size() > 1) {
      String where = drawing.number() == 0 ? " within pages" : "";
      sections.add(note(null, Words.count(crossings, "crossing") + where));
    }
    return sections;
  }

  /** What the counts at some drawings' markers mean, shown where they stand. */
  static List<Section> counts(List<Drawing> drawings, Typeface typeface) {
    Set<Boolean> beside =
        drawings.stream()
            .flatMap(drawing -> drawing.rows(Layer.NOTES).stream())
            .filter(note -> Layer.NOTES.text(note, Field.KIND).equals(Kind.COUNT.value()))
            .map(count -> Layer.NOTES.value(count, Field.HALO) != null)
            .collect(Collectors.toSet());
    return beside.isEmpty()
        ? List.of()
        : List.of(
            note(
                countedMarkers(beside.contains(false), beside.contains(true), typeface),
                "Tips at one marker"));
  }

  private static Section note(@Nullable Swatch swatch, String text) {
    return new Section("", List.of(new Entry(swatch, text)));
  }

  private static @Nullable Swatch patches(List<Legend.Patch> patches) {
    Envelope box = new Envelope();
    patches.forEach(patch -> box.expandToInclude(patch.shape().getEnvelopeInternal()));
    if (box.isNull()) {
      return null;
    }
    return new Swatch(
        box.getWidth(),
        box.getHeight(),
        (canvas, x, y) -> {
          AffineTransform centred =
              AffineTransform.getTranslateInstance(x - box.centre().x, y + box.centre().y);
          for (Legend.Patch patch : patches) {
            Path2D shape = UPRIGHT.path(patch.shape());
            shape.transform(centred);
            canvas.fill(shape, patch.fill());
            if (patch.outline() != null) {
              canvas.stroke(shape, patch.outline(), Piece.THIN, false);
            }
          }
        });
  }

  private static Swatch countedMarkers(boolean onDisk, boolean beside, Typeface typeface) {
    double disk = BookSheet.points(Markers.SHARED_MM);
    double size = typeface.size(COUNT_TEXT);
    double second = onDisk ? 1.5 * disk : 0;
    double width = beside ? second + disk + 1 + typeface.width("n") * size : disk;
    return new Swatch(
        width,
        disk,
        (canvas, middle, y) -> {
          double x = middle - (width - disk) / 2;
          if (onDisk) {
            canvas.fill(View.disk(x, y, disk), Palette.FAINT_INK);
            canvas.text(new Text("n", x, y - 0.4, size, Palette.PAPER, 0.5, 0));
          }
          if (beside) {
            canvas.fill(View.disk(x + second, y, disk), Palette.FAINT_INK);
            canvas.text(new Text("n", x + second + disk / 2 + 1, y - 0.4, size, Palette.INK, 0, 0));
          }
        });
  }

  /** The band over its ticks. A tick whose text would touch the one before is left out. */
  private static Swatch ramp(Legend.Ramp ramp, Typeface typeface, double scale, double room) {
    Fitting type = new Fitting(typeface, TICK_TEXT * scale);
    double widest = ramp.ticks().stream().mapToDouble(t -> type.width(t.text())).max().orElse(0);
    double length = Math.max(widest, Math.min(RAMP_LENGTH * scale, room - widest));
    List<Legend.Tick> ticks = new ArrayList<>();
    double before = 0;
    double after = 0;
    for (Legend.Tick tick : ramp.ticks()) {
      if (ticks.isEmpty()
          || (tick.position() - ticks.get(ticks.size() - 1).position()) * length
              > widest + type.size() / 2) {
        ticks.add(tick);
        before = Math.max(before, type.width(tick.text()) / 2 - tick.position() * length);
        after = Math.max(after, type.width(tick.text()) / 2 - (1 - tick.position()) * length);
      }
    }
    double start = (before - after - length) / 2;
    double height = (RAMP_HEIGHT + TICK + 1.5 * TICK_TEXT) * scale;
    return new Swatch(
        before + length + after,
        height,
        (canvas, x, y) -> {
          double top = y - height / 2 + scale;
          Rectangle2D band = new Rectangle2D.Double(x + start, top, length, RAMP_HEIGHT * scale);
          paintBand(canvas, ramp.colours(), band);
          paintTicks(canvas, ticks, band, scale);
        });
  }

  private static void paintBand(Canvas canvas, List<String> colours, Rectangle2D band)
      throws IOException {
    double step = band.getWidth() / colours.size();
    for (int at = 0; at < colours.size(); at++) {
      // Each runs under the next, or viewers would show the seams.
      double reach = Math.min(2, colours.size() - at) * step;
      canvas.fill(
          new Rectangle2D.Double(band.getX() + at * step, band.getY(), reach, band.getHeight()),
          colours.get(at));
    }
  }

  private static void paintTicks(
      Canvas canvas, List<Legend.Tick> ticks, Rectangle2D band, double scale) throws IOException {
    double foot = band.getMaxY() + TICK * scale;
    double size = TICK_TEXT * scale;
    for (Legend.Tick tick : ticks) {
      double x = band.getX() + tick.position() * band.getWidth();
      canvas.stroke(
          new Line2D.Double(x, band.getMaxY(), x, foot), Palette.INK, Piece.HAIRLINE, false);
      canvas.text(new Text(tick.text(), x, foot + 0.7 * size, size, Palette.INK, 0.5, 0));
    }
  }
}
