package org.cladeatlas.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.input.options.Overrides;
import org.cladeatlas.core.layout.MultiSite;

/** How the sites are read and matched to the tips. */
public final class ReadingGroup {
  public static final Group GROUP = new Group("Reading");

  private static final String LON_LAT = "lon-lat";
  private static final String EAST = "east";

  public static final Option<String> NAME_FIELD =
      GROUP.add(
          Option.of(
                  "name-field",
                  Type.COLUMN_OR_TEXT,
                  "Field with the tips' names",
                  "The column of the tips' names, or a template such as '{genus}_{species}'. Found by itself if one is clearly best.")
              .common());
  public static final Option<String> LAYER =
      GROUP.add(
          Option.of(
              "layer",
              Type.TEXT.shownAs("NAME"),
              "Layer or sheet",
              "The layer or sheet with the sites."));
  public static final Option<String> X_FIELD =
      GROUP.add(
          Option.of(
              "x-field",
              Type.COLUMN_OR_TEXT,
              "Field with the longitude or x",
              "The column or annotation of the longitude or x, or of both coordinates; or a template such as '{deg} {min} W'."));
  public static final Option<String> Y_FIELD =
      GROUP.add(
          Option.of(
              "y-field",
              Type.COLUMN_OR_TEXT,
              "Field with the latitude or y",
              "The column or annotation of the latitude or y, or a template."));
  public static final Option<String> PLACE_FIELD =
      GROUP.add(
          Option.of(
              "place-field",
              Type.COLUMN_OR_TEXT.shownAs("COLUMN,..."),
              "Field with the names of places",
              "Place the tips that have no coordinates by the names of countries, states or towns in these columns or annotations."));
  public static final Option<String> SITES_CRS =
      GROUP.add(
          Option.of(
              "sites-crs",
              Type.CRS,
              "The sites' coordinate system",
              "The sites' coordinate system, if it is missing or wrong: an EPSG or ESRI code, WKT or a PROJ string."));
  public static final Option<String> TIP_KEY =
      GROUP.add(
          Option.of(
              "tip-key",
              Type.TEXT.shownAs("ANNOTATION"),
              "Tip annotation to match on",
              "Match sites to this annotation of the tips, not to their names."));
  public static final Option<String> TIP_PATTERN =
      GROUP.add(
          Option.of(
              "tip-pattern",
              Type.TEXT.shownAs("REGEX"),
              "Pattern in the tips' names",
              "Match on the first group of this pattern in each tip's name."));
  public static final Option<Boolean> STRICT =
      GROUP.add(Option.flag("strict", "Refuse tips without a site", "Refuse tips without a site."));

  public static final Option<Boolean> KEEP_UNPLACED =
      GROUP.add(
          Option.flag(
              "keep-unplaced",
              "Draw tips without a site",
              "Draw the tips that have no site too, without a leader."));
  public static final Option<List<Path>> TABLE =
      GROUP.add(
          Option.of(
                  "table",
                  Type.FILES,
                  "Further tables to join",
                  "A further table, joined on the columns that share values. May be repeated.")
              .byDefault(List.of()));

  public static final Option<List<String>> WHERE =
      GROUP.add(
          Option.of(
                  "where",
                  Type.CONDITIONS,
                  "Only the rows where, as host=vole; year!=2020",
                  "Use only the rows or tips with this value, or with COLUMN!=VALUE without it. May be repeated, or hold several between semicolons.")
              .byDefault(List.of()));

  public static final Option<String> JOIN_ON =
      GROUP.add(
          Option.of(
              "join-on",
              Type.TEXT.shownAs("NAME|ONE=OTHER,..."),
              "Columns that join the tables",
              "The columns on which further tables are joined, with a comma between those of two tables."));
  public static final Option<Integer> HEADER_LINE =
      GROUP.add(
          Option.of(
                  "header-line",
                  Type.INTEGER,
                  "Line of the header",
                  "The line or row of the sites' header, or 0 if they have none.")
              .atLeast(0));
  public static final Option<String> PAIR_ORDER =
      GROUP.add(
          Option.of(
                  "pair-order",
                  oneOf("lat-lon", LON_LAT),
                  "Order of two coordinates in one cell",
                  "The order of two coordinates that stand in one cell without letters.")
              .mustBe("lat-lon or lon-lat", List.of("lat-lon", LON_LAT)::contains));
  public static final Option<String> LETTER_O =
      GROUP.add(
          Option.of(
                  "letter-o",
                  oneOf(EAST, "west"),
                  "Meaning of O in a longitude",
                  "Whether O in a longitude is east, as in German, or west, as in Spanish and French.")
              .mustBe("east or west", List.of(EAST, "west")::contains));
  public static final Option<String> ZONE_FIELD =
      GROUP.add(
          Option.of(
              "zone-field",
              Type.COLUMN_OR_TEXT.shownAs("COLUMN|none"),
              "Field with the UTM zone",
              "The column with each row's UTM zone."));
  public static final Option<Boolean> PLAIN_NAMES =
      GROUP.add(
          Option.flag(
              "plain-names",
              "Match names only as they are",
              "Try no rule, such as dropping a suffix, on the names that do not match."));
  public static final Option<Boolean> NO_INNER_SITES =
      GROUP.add(
          Option.flag(
              "no-inner-sites",
              "Leave out the sites of inner nodes",
              "Leave out a site that is named after an inner node, which otherwise gains a tip."));

  private ReadingGroup() {}

  /** A choice that stays text, so that no internal type reaches the API. */
  private static Type<String> oneOf(String first, String second) {
    List<String> both = List.of(first, second);
    return new Type<>(
        Type.Kind.CHOICE,
        String.class,
        first + "|" + second,
        both,
        words -> words.get(0).strip().toLowerCase(Locale.ROOT),
        word -> word,
        word -> false);
  }

  public static InputOptions input(Settings settings) {
    return new InputOptions(
        settings.find(NAME_FIELD),
        settings.find(LAYER),
        settings.find(X_FIELD),
        settings.find(Y_FIELD),
        settings.find(SITES_CRS),
        settings.find(TIP_KEY),
        settings.find(TIP_PATTERN),
        settings.get(STRICT),
        leaders(settings),
        settings.get(KEEP_UNPLACED),
        settings.get(TABLE),
        overrides(settings));
  }

  private static InputOptions.Leaders leaders(Settings settings) {
    if (settings.isGiven(TreeGroup.COLLAPSE_BY)) {
      return InputOptions.Leaders.COUNTED_LATER;
    }
    return settings.get(PagingGroup.MULTI_SITE) == MultiSite.CENTRAL
        ? InputOptions.Leaders.PER_TIP
        : InputOptions.Leaders.PER_SITE;
  }

  private static Overrides overrides(Settings settings) {
    return new Overrides(
        settings.find(HEADER_LINE),
        settings.isGiven(PAIR_ORDER) ? settings.get(PAIR_ORDER).equals(LON_LAT) : null,
        settings.isGiven(LETTER_O) ? settings.get(LETTER_O).equals(EAST) : null,
        settings.find(ZONE_FIELD),
        settings.isGiven(JOIN_ON) ? List.of(settings.get(JOIN_ON).split(",", -1)) : List.of(),
        settings.get(PLAIN_NAMES),
        settings.get(NO_INNER_SITES),
        settings.get(WHERE),
        settings.find(PLACE_FIELD));
  }
}
