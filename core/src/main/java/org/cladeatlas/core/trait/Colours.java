package org.cladeatlas.core.trait;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Colours as users spell them, and as {@code #rrggbb}. */
public final class Colours {
  /** R writes an opacity after the six digits. */
  private static final Pattern LONG = Pattern.compile("#?([0-9a-f]{6})(?:[0-9a-f]{2})?");

  private static final Pattern SHORT = Pattern.compile("#([0-9a-f])([0-9a-f])([0-9a-f])");

  /** Below this luminance the eye reads white text better, though black has the higher ratio. */
  private static final double MIDDLE_LUMINANCE = 0.34;

  private Colours() {}

  private static final class Named {
    static final Properties ALL = load("colours.properties");
    static final Properties OF_R = load("r-colours.properties");

    private static Properties load(String resource) {
      Properties names = new Properties();
      try (InputStream file = Objects.requireNonNull(Colours.class.getResourceAsStream(resource))) {
        names.load(file);
      } catch (IOException brokenJar) {
        throw new UncheckedIOException(brokenJar);
      }
      return names;
    }
  }

  /** The colour, or null if the text is none. */
  static @Nullable String find(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    Matcher digits = LONG.matcher(word);
    // Without the sign, a number such as a postcode is too likely to be something else.
    if (digits.matches() && !word.chars().allMatch(Character::isDigit)) {
      return "#" + digits.group(1);
    }
    Matcher few = SHORT.matcher(word);
    return few.matches()
        ? few.replaceFirst("#$1$1$2$2$3$3")
        : Named.ALL.getProperty(word.replace(" ", ""), inR(word));
  }

  private static @Nullable String inR(String text) {
    return Named.OF_R.getProperty(
        text.toLowerCase(Locale.ROOT).replace(" ", "").replaceFirst("^gray(?=\\d)", "grey"));
  }

  /**
   * Reads the colours of one list. Beside a name that only R has, green, grey, maroon and purple
   * are R's too.
   */
  static BinaryOperator<String> parserAmong(Collection<String> list) {
    boolean ofR =
        list.stream()
            .anyMatch(
                text ->
                    inR(text) != null
                        && !Named.ALL.containsKey(text.strip().toLowerCase(Locale.ROOT)));
    return (text, place) -> Objects.requireNonNullElse(ofR ? inR(text) : null, parse(text, place));
  }

  /** The colour, or a message that begins with where the text stands. */
  static String parse(String text, String place) {
    String colour = find(text);
    if (colour == null) {
      throw new InputException(
          place
              + ": "
              + Words.quote(text.strip())
              + " is not a colour."
              + Suggestions.among(new TreeSet<>(Named.ALL.stringPropertyNames()), text)
              + " Write one as #1b9e77, or by its name in CSS or R.");
    }
    return colour;
  }

  /** The colour at a share of the way through some that stand at even steps. */
  static String along(List<String> stops, double share) {
    double position = share * (stops.size() - 1);
    int before = Math.min((int) position, stops.size() - 2);
    int mixed = 0;
    for (int channel = 0; channel < 3; channel++) {
      int from = channel(stops.get(before), channel);
      int to = channel(stops.get(before + 1), channel);
      mixed = mixed << 8 | (int) Math.round(from + (to - from) * (position - before));
    }
    return "#" + HexFormat.of().toHexDigits(mixed).substring(2);
  }

  /** Whether white text is easier to read on a colour than dark text. */
  public static boolean isDark(String colour) {
    return 0.2126 * linear(colour, 0) + 0.7152 * linear(colour, 1) + 0.0722 * linear(colour, 2)
        < MIDDLE_LUMINANCE;
  }

  private static double linear(String colour, int index) {
    return Math.pow((channel(colour, index) / 255.0 + 0.055) / 1.055, 2.4);
  }

  /** Red, green or blue by its index, from 0 to 255. */
  public static int channel(String colour, int index) {
    return Integer.parseInt(colour, 1 + 2 * index, 3 + 2 * index, 16);
  }
}
