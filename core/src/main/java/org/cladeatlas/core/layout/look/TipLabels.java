package org.cladeatlas.core.layout.look;

import java.util.Map;
import java.util.regex.Pattern;
import org.cladeatlas.core.label.Label;
import org.cladeatlas.core.label.SpeciesNames;
import org.cladeatlas.core.layout.LabelStyle;

/**
 * The printed names of the tips and clades.
 *
 * @param texts what stands in place of a tip's name, for the tips where something does
 * @param groups by tip, the value after which a page may be titled, for the tips that have one
 */
public record TipLabels(Map<String, String> texts, LabelStyle style, Map<String, String> groups) {
  private static final Pattern SPECIES = Pattern.compile("\\p{Lu}\\p{Ll}*\\.?_\\p{Ll}{2}");

  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  public TipLabels(Map<String, String> texts, LabelStyle style) {
    this(texts, style, Map.of());
  }

  /** What is printed for a tip. */
  public Label ofTip(String name) {
    String text = printed(texts.getOrDefault(name, name));
    return new Label(text, style == LabelStyle.ITALIC ? SpeciesNames.italics(text) : "");
  }

  /** What is printed for any name of the user's. */
  public String printed(String name) {
    String line = CONTROL.matcher(name).replaceAll(" ");
    String spaced = line.replace('_', ' ');
    return style == LabelStyle.RAW || spaced.isBlank() ? line : spaced;
  }

  /** A value that reads as a species is printed like the tips. A code stays as it is spelled. */
  public String ofValue(String value) {
    return SPECIES.matcher(value).lookingAt() ? printed(value) : value;
  }
}
