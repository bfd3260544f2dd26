package org.cladeatlas.core.layout.look;

import java.util.List;
import org.cladeatlas.core.layer.HeightBand;
import org.cladeatlas.core.trait.MarkerShape;
import org.cladeatlas.core.trait.Swatch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/**
 * What the colours, shapes and sizes of one drawing mean. It has only what that drawing shows.
 *
 * @param relief the bands on its base map, from the lowest
 */
public record Legend(List<Section> sections, List<HeightBand> relief) {
  public static final Legend EMPTY = new Legend(List.of());
  public static final String INK = "#1a1a1a";
  public static final String PAPER = "#ffffff";

  /** Before the base map is known. */
  public Legend(List<Section> sections) {
    this(sections, List.of());
  }

  /**
   * One thing that is explained.
   *
   * @param title may be empty
   * @param ramp for numbers and dates; any entries come after it
   */
  public record Section(String title, @Nullable Ramp ramp, List<Entry> entries) {}

  /** What an entry stands for, so that a reader can ask for all of it. */
  public sealed interface Subject {}

  /** The tips of a page. */
  public record OfPage(int page) implements Subject {}

  /** The sites that have one value of the column that colours them. */
  public record OfCategory(Swatch swatch) implements Subject {}

  /** A small picture, whose patches are painted in their order, and its meaning. */
  public record Entry(String text, List<Patch> swatch, @Nullable Subject subject) {
    public Entry(String text, List<Patch> swatch) {
      this(text, swatch, null);
    }

    public Entry about(Subject what) {
      return new Entry(text, swatch, what);
    }

    public static Entry marker(
        String text, MarkerShape shape, double diameter, String fill, @Nullable String outline) {
      return new Entry(text, List.of(new Patch(shape.outline(diameter), fill, outline)));
    }
  }

  /** A polygon in printed points round (0, 0), with y upwards. An outline is 0.5 pt wide. */
  public record Patch(Polygon shape, String fill, @Nullable String outline) {}

  /** A band of colours at even steps, from the least value to the greatest. */
  public record Ramp(List<String> colours, List<Tick> ticks) {}

  /** A value, at a position from 0 to 1 along the band. */
  public record Tick(double position, String text) {}
}
