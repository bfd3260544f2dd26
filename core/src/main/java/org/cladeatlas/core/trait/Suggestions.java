package org.cladeatlas.core.trait;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.core.match.LooseNames;
import org.cladeatlas.core.match.NearMisses;
import org.cladeatlas.core.text.Words;

/** What the user may have meant by a name that does not exist. */
public final class Suggestions {
  private static final int MOST = 3;
  private static final int SHORTEST_AKIN = 3;

  private Suggestions() {}

  /** A sentence after a blank, or nothing if no name is near. */
  public static String among(Collection<String> names, String given) {
    Stream<String> misspelt =
        NearMisses.between(names, List.of(given)).stream().map(NearMisses.Pair::tip);
    String loose = LooseNames.loosen(given);
    Stream<String> akin = names.stream().filter(name -> areAkin(LooseNames.loosen(name), loose));
    List<String> near =
        Stream.concat(misspelt, akin).distinct().limit(MOST).map(Words::quote).toList();
    return near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?";
  }

  /** Whether a name begins with what was given, or has the same letters in another order. */
  private static boolean areAkin(String name, String given) {
    return given.length() >= SHORTEST_AKIN
        && (name.startsWith(given)
            || Arrays.equals(name.chars().sorted().toArray(), given.chars().sorted().toArray()));
  }
}
