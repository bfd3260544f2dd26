package org.cladeatlas.core.place;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cladeatlas.core.place.Place.Level;

/** The places that a name can mean. Case, accents, blanks and punctuation do not count. */
public final class NameIndex {
  /** Smaller towns are only for the maps: the gazetteer has too few of them to tell namesakes. */
  private static final double LEAST_PEOPLE = 15_000;

  private static final Set<String> DIVISIONS =
      Set.of(
          ("province provincia prov state estado region department departamento prefecture oblast"
                  + " krai governorate territory district county canton autonomous island sheng")
              .split(" "));

  /** Washington County is not the state of Washington, which is too large to be one. */
  private static final Set<String> LOCAL = Set.of("county", "district", "island");

  private static final double LOCAL_KM2 = 15_000;
  private static final Set<String> LINKS = Set.of("of", "de", "del", "do", "di");

  /** Letters that are not a plain one with an accent, and what stands for each. */
  private static final String ODD_LETTERS = "øłđðıħ";

  private static final String PLAIN_LETTERS = "olddih";

  private static final class Bundled {
    static final NameIndex ONE = new NameIndex();
  }

  private final Map<String, List<Place>> names = new HashMap<>();
  private final Map<String, List<Place>> codes = new HashMap<>();
  private final Map<String, List<Place>> foreign = new HashMap<>();
  private final Set<String> zones = new HashSet<>();

  private NameIndex() {
    Gazetteer.bundled().forEach(LEAST_PEOPLE, this::add);
  }

  public static NameIndex bundled() {
    return Bundled.ONE;
  }

  private void add(Place place, List<String> lists) {
    if (place.level() == Level.ZONE) {
      zones.add(key(place.name()));
      return;
    }
    for (String name : (place.name() + "|" + lists.get(0)).split("\\|", 0)) {
      List<String> words = words(name);
      put(names, String.join("", words), place);
      if (place.level() == Level.STATE
          && (words.contains("county") || words.stream().noneMatch(LOCAL::contains))) {
        put(names, bare(words), place);
      }
    }
    if (lists.size() > 1) {
      Stream.of(lists.get(1).split("\\|", 0)).forEach(code -> put(codes, code, place));
      Stream.of(lists.get(2).split("\\|", 0)).forEach(name -> put(foreign, key(name), place));
    }
  }

  private static void put(Map<String, List<Place>> index, String key, Place place) {
    if (!key.isEmpty()) {
      List<Place> known = index.computeIfAbsent(key, unused -> new ArrayList<>(1));
      if (!known.contains(place)) {
        known.add(place);
      }
    }
  }

  /**
   * Every reading of a name or code.
   *
   * @param ofCountry whether it is said to be a country's, so that its code may be in lower case
   *     and its name in another language, though a town has that name
   */
  public List<Place> readings(String text, boolean ofCountry) {
    List<String> words = words(text);
    String key = String.join("", words);
    List<Place> found = new ArrayList<>(names.getOrDefault(key, List.of()));
    // Asia is no town in the Philippines.
    found.removeIf(place -> place.level() == Level.TOWN && zones.contains(key));
    String code = (ofCountry ? text.toUpperCase(Locale.ROOT) : text).replace(".", "");
    codes.getOrDefault(code, List.of()).stream()
        .filter(place -> !ofCountry || place.level() == Level.COUNTRY || code.contains("-"))
        .forEach(found::add);
    if (found.stream().noneMatch(place -> place.level() == Level.COUNTRY)
        && (ofCountry || found.isEmpty())) {
      found.addAll(foreign.getOrDefault(key, List.of()));
    }
    if (found.isEmpty()) {
      boolean local = words.stream().anyMatch(LOCAL::contains);
      names.getOrDefault(bare(words), List.of()).stream()
          .filter(
              place ->
                  place.level() == Level.ISLAND
                      || (place.level() == Level.STATE && (!local || place.size() < LOCAL_KM2)))
          .forEach(found::add);
    }
    return found.stream().distinct().toList();
  }

  /** Equal for two spellings of one name. */
  public static String key(String name) {
    return String.join("", words(name));
  }

  /** Without words such as "Province of". */
  private static String bare(List<String> words) {
    StringBuilder bare = new StringBuilder();
    boolean afterDivision = false;
    for (String word : words) {
      afterDivision = DIVISIONS.contains(word) || (afterDivision && LINKS.contains(word));
      bare.append(afterDivision ? "" : word);
    }
    return bare.toString();
  }

  private static List<String> words(String name) {
    String apart = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD) + " ";
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int at = 0; at < apart.length(); at++) {
      char next = apart.charAt(at);
      int type = Character.getType(next);
      if (type == Character.NON_SPACING_MARK || type == Character.MODIFIER_LETTER) {
        continue;
      }
      if (Character.isLetterOrDigit(next)) {
        int odd = ODD_LETTERS.indexOf(next);
        word.append(odd < 0 ? next : PLAIN_LETTERS.charAt(odd));
      } else if (!word.isEmpty()) {
        String whole = word.toString().replace("ß", "ss").replace("æ", "ae");
        if (!whole.equals("the") && !whole.equals("and")) {
          words.add(whole.equals("st") ? "saint" : whole);
        }
        word.setLength(0);
      }
    }
    return words;
  }
}
