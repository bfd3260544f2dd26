package org.cladeatlas.options;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cladeatlas.core.layout.look.Font;
import org.cladeatlas.core.text.Words;

/**
 * How an option's value is spelled, and what a dialog should offer for it.
 *
 * @param placeholder what stands for the value in help text
 * @param reader from the words given, which are several only for a repeatable kind; it throws an
 *     {@link IllegalArgumentException} that says what was wanted
 * @param namesFile whether a value makes the program open a file
 */
public record Type<T>(
    Kind kind,
    Class<?> javaType,
    String placeholder,
    List<String> choices,
    Function<List<String>, T> reader,
    Function<T, String> writer,
    Predicate<T> namesFile) {

  /** The kinds of value that the doors tell apart. */
  public enum Kind {
    SWITCH,
    INTEGER,
    NUMBER,
    TEXT,
    /** A switch that may be followed by a value. Alone, its value is the empty text. */
    SWITCH_OR_TEXT,
    /** A column of the sites. */
    COLUMN,
    /** A column, or else a template or a tip annotation, which no picker can list. */
    COLUMN_OR_TEXT,
    CRS,
    EXTENT,
    CHOICE,
    CHOICES,
    FILE,
    /** Repeatable. */
    FILES,
    /** Repeatable: files, or one of the choices. */
    LAYERS,
    /** Repeatable: conditions, which one word may also hold between semicolons. */
    CONDITIONS;

    /** Whether the option may be given several times. */
    public boolean repeatable() {
      return this == FILES || this == LAYERS || this == CONDITIONS;
    }
  }

  static final String NONE = "none";

  public static final Type<Boolean> SWITCH =
      of(Kind.SWITCH, Boolean.class, "", word -> pick(word, List.of(true, false)));
  public static final Type<Integer> INTEGER =
      of(
          Kind.INTEGER,
          Integer.class,
          "N",
          word -> number(word, Integer::valueOf, "a whole number"));
  public static final Type<Double> NUMBER =
      of(Kind.NUMBER, Double.class, "X", word -> number(word, Double::valueOf, "a number"))
          .written(Words::number);
  public static final Type<String> TEXT = text(Kind.TEXT, "TEXT");
  public static final Type<String> SWITCH_OR_TEXT = text(Kind.SWITCH_OR_TEXT, "TEXT");
  public static final Type<String> COLUMN = text(Kind.COLUMN, "COLUMN");
  public static final Type<String> COLUMN_OR_TEXT = text(Kind.COLUMN_OR_TEXT, "COLUMN");
  public static final Type<String> CRS = text(Kind.CRS, "CRS");

  /** Names between commas, or {@code @FILE} for a file of them. */
  public static final Type<String> TIPS =
      text(Kind.TEXT, "TIP,TIP...").namingFile(value -> value.strip().startsWith("@"));

  public static final Type<String> FONT =
      text(Kind.TEXT, "FAMILY|FILE").namingFile(Font::namesFile);

  public static final Type<Path> FILE =
      Type.<Path>of(Kind.FILE, Path.class, "FILE", Path::of).namingFile(file -> true);
  public static final Type<List<Path>> FILES =
      new Type<>(
          Kind.FILES,
          String.class,
          "FILE",
          List.of(),
          words -> words.stream().filter(word -> !word.isEmpty()).map(Path::of).toList(),
          Type::joined,
          files -> !files.isEmpty());

  public static final Type<List<String>> CONDITIONS =
      new Type<>(
          Kind.CONDITIONS,
          String.class,
          "COLUMN=VALUE",
          List.of(),
          words ->
              words.stream()
                  .flatMap(word -> Arrays.stream(word.split(";(?=[^;]*=)", -1)))
                  .filter(word -> !word.isBlank())
                  .toList(),
          conditions -> String.join(";", conditions),
          conditions -> false);

  /** A type whose value is one word. */
  public static <T> Type<T> of(
      Kind kind, Class<?> javaType, String placeholder, Function<String, T> reader) {
    return new Type<>(
        kind,
        javaType,
        placeholder,
        List.of(),
        words -> reader.apply(words.get(0)),
        Object::toString,
        value -> false);
  }

  /** Numbers between commas or blanks. */
  public static Type<List<Double>> numbers(Kind kind, String placeholder, String wanted) {
    return Type.<List<Double>>of(
            kind,
            String.class,
            placeholder,
            list ->
                Arrays.stream(list.strip().split("[,\\s]+", -1))
                    .map(word -> number(word, Double::valueOf, wanted))
                    .toList())
        .written(list -> joined(list.stream().map(Words::number).toList()));
  }

  /** The same, or {@code none} for no numbers. */
  public static Type<List<Double>> numbersOrNone(String placeholder, String wanted) {
    Type<List<Double>> some = numbers(Kind.TEXT, placeholder, wanted);
    return Type.<List<Double>>of(
            Kind.TEXT,
            String.class,
            placeholder + "|" + NONE,
            list ->
                list.strip().equalsIgnoreCase(NONE) ? List.of() : some.reader.apply(List.of(list)))
        .written(list -> list.isEmpty() ? NONE : some.writer.apply(list));
  }

  /** One constant of an enum, in either case. */
  public static <E extends Enum<E>> Type<E> choice(Class<E> type) {
    List<E> all = List.of(type.getEnumConstants());
    return new Type<>(
        Kind.CHOICE,
        type,
        String.join("|", spelled(all)),
        spelled(all),
        words -> pick(words.get(0), all),
        Type::spell,
        value -> false);
  }

  /** Any constants of an enum between commas, or {@code none}. */
  public static <E extends Enum<E>> Type<Set<E>> choices(Class<E> type) {
    List<E> all = List.of(type.getEnumConstants());
    return new Type<>(
        Kind.CHOICES,
        String.class,
        joined(spelled(all)) + "|" + NONE,
        spelled(all),
        words -> pickSome(words.get(0), all),
        some -> some.isEmpty() ? NONE : joined(spelled(some.stream().sorted().toList())),
        value -> false);
  }

  /** The same, spelled back in another way. */
  public Type<T> written(Function<T, String> newWriter) {
    return new Type<>(kind, javaType, placeholder, choices, reader, newWriter, namesFile);
  }

  /** The same with another placeholder. */
  public Type<T> shownAs(String newPlaceholder) {
    return new Type<>(kind, javaType, newPlaceholder, choices, reader, writer, namesFile);
  }

  Type<T> namingFile(Predicate<T> test) {
    return new Type<>(kind, javaType, placeholder, choices, reader, writer, test);
  }

  private static Type<String> text(Kind kind, String placeholder) {
    return of(kind, String.class, placeholder, Function.identity());
  }

  private static <N> N number(String word, Function<String, N> parser, String wanted) {
    try {
      return parser.apply(word.strip());
    } catch (NumberFormatException notNumber) {
      throw new IllegalArgumentException(wanted, notNumber);
    }
  }

  private static <V> V pick(String word, List<V> all) {
    int at = spelled(all).indexOf(spell(word.strip()));
    if (at < 0) {
      throw new IllegalArgumentException("one of " + String.join(", ", spelled(all)));
    }
    return all.get(at);
  }

  private static <V> Set<V> pickSome(String list, List<V> all) {
    List<String> words =
        list.equalsIgnoreCase(NONE) ? List.of() : List.of(list.split("\\s*,\\s*", -1));
    try {
      return words.stream().map(word -> pick(word, all)).collect(Collectors.toUnmodifiableSet());
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          "any of " + joined(spelled(all)) + ", or none alone", unknown);
    }
  }

  private static List<String> spelled(List<?> values) {
    return values.stream().map(Type::spell).toList();
  }

  private static String spell(Object value) {
    return value.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String joined(List<?> values) {
    return values.stream().map(Object::toString).collect(Collectors.joining(","));
  }
}
