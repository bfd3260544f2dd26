package org.cladeatlas.core.layout.look;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cladeatlas.core.label.Label;
import org.cladeatlas.core.layout.LabelStyle;
import org.cladeatlas.core.trait.Strips;
import org.cladeatlas.core.trait.Trait;
import org.jspecify.annotations.Nullable;

/**
 * What the layout needs to know about the style.
 *
 * @param palette the pages' colours, as {@code #rrggbb}
 * @param backbone the colour of branches whose tips differ in colour
 * @param textWidth the width of a text, in multiples of its size
 * @param trait what colours the tips, or null for their pages
 * @param warnings on how the user's choices were read
 */
public record Look(
    List<String> palette,
    String backbone,
    Font textWidth,
    Names names,
    @Nullable Trait trait,
    @Nullable SupportDots supportDots,
    @Nullable TimeAxis timeAxis,
    List<String> warnings,
    Strips strips) {
  /** With no strips or bars. */
  public Look(
      List<String> palette,
      String backbone,
      Font textWidth,
      Names names,
      @Nullable Trait trait,
      @Nullable SupportDots supportDots,
      @Nullable TimeAxis timeAxis,
      List<String> warnings) {
    this(palette, backbone, textWidth, names, trait, supportDots, timeAxis, warnings, Strips.NONE);
  }

  /**
   * How the tips are named.
   *
   * @param widest in multiples of the labels' size
   * @param printed whether they stand beside the tree
   * @param number what stands before each tip's name, unless it is null or gives 0
   */
  public record Names(
      TipLabels labels, double widest, boolean printed, @Nullable ToIntFunction<String> number) {
    /** Whole, and without numbers. */
    public Names(TipLabels labels) {
      this(labels, Double.POSITIVE_INFINITY, true, null);
    }
  }

  /** Coloured by page, with plain names and a bare tree. */
  public Look(List<String> palette, String backbone, Font textWidth) {
    this(
        palette,
        backbone,
        textWidth,
        new Names(new TipLabels(Map.of(), LabelStyle.PLAIN)),
        null,
        null,
        null,
        List.of());
  }

  /** The same with longer labels shortened in the middle, to so many times their size. */
  public Look withLabelsAtMost(double ems) {
    return with(new Names(names.labels, ems, names.printed, names.number));
  }

  /** The same with a number before each label, by the tip's name. */
  public Look numbered(ToIntFunction<String> number) {
    return with(new Names(names.labels, names.widest, names.printed, number));
  }

  /** The same with other texts for the tips. */
  public Look named(TipLabels labels) {
    return with(new Names(labels, names.widest, names.printed, names.number));
  }

  /** The same with no names beside the tree. Titles and lists keep them. */
  public Look withoutNames() {
    return with(new Names(names.labels, names.widest, false, names.number));
  }

  /** In points: the size that the user wants for all text, or else the usual one of some text. */
  public double size(double usual) {
    return textWidth.size(usual);
  }

  /** The same with one more warning. */
  public Look warning(String text) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(text)).toList();
    return new Look(palette, backbone, textWidth, names, trait, supportDots, timeAxis, all, strips);
  }

  public Look with(Strips other) {
    return new Look(
        palette, backbone, textWidth, names, trait, supportDots, timeAxis, warnings, other);
  }

  private Look with(Names changed) {
    return new Look(
        palette, backbone, textWidth, changed, trait, supportDots, timeAxis, warnings, strips);
  }

  /** What stands at a tip's port. */
  public Label printed(String tipName) {
    if (!names.printed) {
      return new Label("", "");
    }
    Label name = names.labels.ofTip(tipName);
    int number = names.number == null ? 0 : names.number.applyAsInt(tipName);
    return (number == 0 ? name : name.after(number)).atMost(names.widest, textWidth);
  }

  /** What a title or a list calls a tip: its printed name without any number. */
  public String label(String tipName) {
    return names.labels.ofTip(tipName).atMost(names.widest, textWidth).text();
  }

  /** The width of what stands at a tip's port, in multiples of its size. */
  public double labelWidth(String tipName) {
    return textWidth.width(printed(tipName));
  }
}
