package org.cladeatlas.options;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.core.layout.Graticule;
import org.cladeatlas.core.layout.PlaceNames;

/** The map's coordinate system, its frame and what lies under the sites. */
public final class MapGroup {
  public static final Group GROUP = new Group("Map");

  /** Among the base map's files, this stands for the one that ships with the program. */
  public static final Path BUILT_IN = Path.of("builtin");

  /** In place of a file of heights, this stands for those that ship with the program. */
  public static final Path AUTO_RELIEF = Path.of("auto");

  /** And this for none. */
  public static final Path NO_RELIEF = Path.of(Type.NONE);

  private static final String BOX = "four numbers, as XMIN,YMIN,XMAX,YMAX";

  public static final Option<String> CRS =
      GROUP.add(
          Option.of(
              "crs",
              Type.CRS,
              "The map's coordinate system",
              "The map's coordinate system: an EPSG or ESRI code, WKT or a PROJ string. Without it: a projected input's own, or else an equal-area one."));
  public static final Option<List<Double>> EXTENT =
      GROUP.add(
          Option.of(
                  "extent",
                  Type.numbers(Type.Kind.EXTENT, "XMIN,YMIN,XMAX,YMAX", BOX),
                  "The map's frame",
                  "The whole map's frame, in --crs or else in the sites' system.")
              .mustBe(BOX, box -> box.size() == 4 && box.stream().allMatch(Double::isFinite)));

  /** From the bottom up; empty for none. */
  public static final Option<List<Path>> BASEMAP =
      GROUP.add(
          Option.of(
                  "basemap",
                  new Type<List<Path>>(
                      Type.Kind.LAYERS,
                      String.class,
                      "FILE|builtin|none",
                      List.of(BUILT_IN.toString(), Type.NONE),
                      MapGroup::basemaps,
                      files -> files.isEmpty() ? Type.NONE : Type.joined(files),
                      files -> !files.stream().allMatch(BUILT_IN::equals)),
                  "Base map",
                  "A vector layer or GeoTIFF to draw under the sites. May be repeated, from the bottom up.")
              .byDefault(List.of(BUILT_IN)));

  public static final Option<Path> RELIEF =
      GROUP.add(
          Option.of(
                  "relief",
                  new Type<Path>(
                      Type.Kind.TEXT,
                      String.class,
                      "auto|none|FILE",
                      List.of(),
                      words -> relief(words.get(0)),
                      Path::toString,
                      file -> !file.equals(AUTO_RELIEF) && !file.equals(NO_RELIEF)),
                  "Relief",
                  "Pale tints of height and the continental shelf on the built-in base map, or a GeoTIFF of heights in metres to shade.")
              .byDefault(AUTO_RELIEF));

  public static final Option<Graticule> GRATICULE =
      GROUP.add(
          Option.of(
                  "graticule",
                  Type.choice(Graticule.class),
                  "Graticule",
                  "Labelled meridians and parallels on the base map.")
              .byDefault(Graticule.AUTO));
  public static final Option<PlaceNames> PLACE_NAMES =
      GROUP.add(
          Option.of(
                  "place-names",
                  Type.choice(PlaceNames.class),
                  "Names of places",
                  "A few names of countries, states, islands and towns on the built-in base map.")
              .byDefault(PlaceNames.AUTO));
  public static final Option<String> SITE_LABEL =
      GROUP.add(
          Option.of(
              "site-label",
              Type.COLUMN_OR_TEXT,
              "Name the markers with",
              "Write this column or tip annotation beside each marker."));

  private MapGroup() {}

  private static Path relief(String word) {
    if (word.isBlank()) {
      throw new IllegalArgumentException("auto, none or a GeoTIFF");
    }
    return Stream.of(AUTO_RELIEF, NO_RELIEF)
        .filter(choice -> choice.toString().equalsIgnoreCase(word))
        .findFirst()
        .orElseGet(() -> Path.of(word));
  }

  private static List<Path> basemaps(List<String> words) {
    if (words.stream().noneMatch(Type.NONE::equalsIgnoreCase)) {
      return words.stream()
          .map(word -> word.equalsIgnoreCase(BUILT_IN.toString()) ? BUILT_IN : Path.of(word))
          .toList();
    }
    if (words.size() > 1) {
      throw new IllegalArgumentException("files and builtin, or none alone");
    }
    return List.of();
  }
}
