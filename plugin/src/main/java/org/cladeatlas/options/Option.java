package org.cladeatlas.options;

import java.nio.file.InvalidPathException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about one option. The command line, the process and the QGIS dialog are built
 * from these, and the Java API and the manual are tested against them.
 */
public final class Option<T> {
  private final String name;
  private final Type<T> type;
  private final String title;
  private final String help;
  private final Map<Product, T> defaults;
  private final Set<Product> products;
  private final boolean common;
  private final double least;
  private final double most;
  private final Predicate<T> check;
  private final String wanted;

  private Option(Builder<T> from) {
    name = from.name;
    type = from.type;
    title = from.title;
    help = from.help;
    defaults = Map.copyOf(from.defaults);
    products = from.products;
    common = from.common;
    least = from.least;
    most = from.most;
    check = from.check;
    wanted = from.wanted;
  }

  /**
   * Starts an option.
   *
   * @param name as on the command line, without the dashes in front
   * @param title a few words that label it in a dialog
   * @param help whole sentences; the default is added to them
   */
  public static <T> Builder<T> of(String name, Type<T> type, String title, String help) {
    return new Builder<>(name, type, title, help);
  }

  /** Starts a switch that is off unless given. */
  public static Builder<Boolean> flag(String name, String title, String help) {
    return of(name, Type.SWITCH, title, help).byDefault(false);
  }

  /** As in {@code max-pages}. */
  public String name() {
    return name;
  }

  /** As in {@code --max-pages}. */
  public String flag() {
    return "--" + name;
  }

  /** As in {@code maxPages}, for the Java API and the process. */
  public String camelName() {
    return Pattern.compile("-(.)")
        .matcher(name)
        .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
  }

  public Type<T> type() {
    return type;
  }

  public String title() {
    return title;
  }

  /** What it does, and its default. */
  public String help(Product product) {
    String given = defaultText(product);
    return given == null || given.isEmpty() || type.kind() == Type.Kind.SWITCH
        ? help
        : help + " Default: " + given + ".";
  }

  /** Null if the program chooses. */
  public @Nullable T defaultIn(Product product) {
    return defaults.get(product);
  }

  /** The default as a user would spell it. */
  public @Nullable String defaultText(Product product) {
    T value = defaults.get(product);
    return value == null ? null : type.writer().apply(value);
  }

  public boolean appliesTo(Product product) {
    return products.contains(product);
  }

  /** Whether a dialog shows it at once, and not under Advanced. */
  public boolean isCommon() {
    return common;
  }

  /** The least number allowed; infinite if there is none. */
  public double least() {
    return least;
  }

  /** The greatest number allowed; infinite if there is none. */
  public double most() {
    return most;
  }

  /** The value that some words spell, which is yet to be {@linkplain #require checked}. */
  public T read(List<String> words) {
    if (words.size() != 1 && !type.kind().repeatable()) {
      throw new InputException(flag() + " takes one value.");
    }
    try {
      return type.reader().apply(words);
    } catch (InvalidPathException fault) {
      throw new InputException(flag() + ": " + fault.getMessage(), fault);
    } catch (IllegalArgumentException fault) {
      throw refusal(String.valueOf(fault.getMessage()), String.join(" ", words));
    }
  }

  /** Throws an {@link InputException} if a value is out of range. */
  public void require(T value) {
    if (value instanceof Number number
        && !(number.doubleValue() >= least && number.doubleValue() <= most)) {
      String range =
          Double.isInfinite(most)
              ? Words.number(least) + " or more"
              : "from " + Words.number(least) + " to " + Words.number(most);
      throw refusal(range, type.writer().apply(value));
    }
    if (!check.test(value)) {
      throw refusal(wanted, type.writer().apply(value));
    }
  }

  private InputException refusal(String what, String given) {
    return new InputException(flag() + " must be " + what + ", not " + Words.quote(given) + ".");
  }

  @Override
  public String toString() {
    return flag();
  }

  /** Collects what an option has besides its name, type and help. */
  public static final class Builder<T> {
    private final String name;
    private final Type<T> type;
    private final String title;
    private final String help;
    private final Map<Product, T> defaults = new EnumMap<>(Product.class);
    private Set<Product> products = Set.of(Product.values());
    private boolean common;
    private double least = Double.NEGATIVE_INFINITY;
    private double most = Double.POSITIVE_INFINITY;
    private Predicate<T> check = value -> true;
    private String wanted = "";

    private Builder(String name, Type<T> type, String title, String help) {
      this.name = name;
      this.type = type;
      this.title = title;
      this.help = help;
    }

    public Builder<T> byDefault(T value) {
      return byDefault(value, value);
    }

    public Builder<T> byDefault(T inMap, T inBook) {
      defaults.putAll(Map.of(Product.MAP, inMap, Product.BOOK, inBook, Product.FIGURE, inMap));
      return this;
    }

    /** Where a figure's default is not a map's. With null it chooses for itself. */
    public Builder<T> inFigure(@Nullable T value) {
      defaults.compute(Product.FIGURE, (product, usual) -> value);
      return this;
    }

    public Builder<T> onlyFor(Product... some) {
      products = Set.of(some);
      return this;
    }

    public Builder<T> common() {
      common = true;
      return this;
    }

    public Builder<T> atLeast(double lowest) {
      return between(lowest, Double.POSITIVE_INFINITY);
    }

    public Builder<T> between(double lowest, double highest) {
      least = lowest;
      most = highest;
      return this;
    }

    /** A further check, with words that follow "must be". */
    public Builder<T> mustBe(String what, Predicate<T> test) {
      wanted = what;
      check = test;
      return this;
    }

    public Option<T> build() {
      return new Option<>(this);
    }
  }
}
