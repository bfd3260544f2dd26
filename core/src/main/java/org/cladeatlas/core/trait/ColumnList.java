package org.cladeatlas.core.trait;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;

/** Columns named between commas, where {@code *} stands for any characters. */
final class ColumnList {
  private ColumnList() {}

  /**
   * In the order given, each once.
   *
   * @param suits which columns a pattern may find. A name is taken as it is.
   */
  static List<Integer> parse(String text, TipColumns table, String flag, IntPredicate suits) {
    Set<Integer> columns = new LinkedHashSet<>();
    for (String part :
        table.names().contains(text) ? List.of(text) : List.of(text.split(",", -1))) {
      String name = part.strip();
      if (!name.contains("*") || table.names().contains(name)) {
        columns.add(table.require(name, flag));
        continue;
      }
      List<Integer> found = matching(name, 0, table);
      found =
          (found.isEmpty() ? matching(name, Pattern.CASE_INSENSITIVE, table) : found)
              .stream().filter(suits::test).toList();
      if (found.isEmpty()) {
        throw new InputException(
            flag
                + ": no column that suits it matches "
                + Words.quote(name)
                + ". There are: "
                + Words.some(table.names(), 12)
                + ".");
      }
      columns.addAll(found);
    }
    return List.copyOf(columns);
  }

  private static List<Integer> matching(String glob, int flags, TipColumns table) {
    Pattern pattern =
        Pattern.compile(
            Stream.of(glob.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
            flags);
    return IntStream.range(0, table.names().size())
        .filter(column -> pattern.matcher(table.name(column)).matches())
        .boxed()
        .toList();
  }
}
