package org.cladeatlas.adapter.geo.definition;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cladeatlas.adapter.geo.datum.Tables;
import org.jspecify.annotations.Nullable;

/** The systems that EPSG and ESRI have given codes, and the recognising of them in WKT. */
public final class Registry {
  private static final Pattern CODE = Pattern.compile("(EPSG|ESRI):(\\d{1,9})");

  /** Programs write 0 or 32767 for a system that has no code. */
  private static final Pattern REAL_CODE = Pattern.compile("(EPSG|ESRI):(?!32767$)[1-9]\\d{3,5}");

  /**
   * A system with the texts that tell others of it.
   *
   * @param wkt version 1, for GeoPackages and QGIS
   * @param prj for shapefiles
   */
  public record Entry(Definition definition, @Nullable String code, String wkt, String prj) {
    /** One that is written anew. */
    public static Entry of(Definition definition, @Nullable String code) {
      String wkt = WktWriter.write(definition, code);
      return new Entry(definition, code, wkt, wkt);
    }
  }

  /** Kept apart so that most runs read no table. */
  public static final Entry WGS84 =
      new Entry(
          Definition.WGS84,
          "EPSG:4326",
          WktWriter.base(Definition.WGS84, false),
          "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
              + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]");

  private Registry() {}

  /**
   * The system of a code such as EPSG:27700. People mix up the two authorities, so a number that
   * only the other has is taken from there.
   *
   * @throws Unsupported if it is not implemented
   */
  public static Optional<Entry> byCode(String code) {
    Matcher parts = CODE.matcher(code);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int number = Integer.parseInt(parts.group(2));
    if (number == 4326) {
      return Optional.of(WGS84);
    }
    return Stream.of(parts.group(1), parts.group(1).equals("EPSG") ? "ESRI" : "EPSG")
        .flatMap(
            authority ->
                Tables.rows(authority + "-" + number / 1000, authority + ":" + number).stream())
        .findFirst()
        .flatMap(Registry::entry);
  }

  /** The code that GDAL silently reads in place of a deprecated one, if it means other places. */
  public static Optional<String> differentSuccessor(Entry entry) {
    return Tables.rows("replaced", String.valueOf(entry.code)).stream()
        .map(row -> row.get(1))
        .filter(
            code ->
                implemented(code)
                    .filter(next -> next.definition.isSameAs(entry.definition))
                    .isEmpty())
        .findFirst();
  }

  private static Optional<Entry> entry(List<String> row) {
    String text = row.get(1);
    if (!text.contains("[")) {
      return byCode(text);
    }
    WktReader reader = new WktReader(text);
    Definition definition = reader.definition();
    String code = reader.code();
    String wkt = reader.isPlainVersion1() ? text : WktWriter.write(definition, code);
    String esri = row.size() > 2 ? row.get(2) : "";
    return Optional.of(new Entry(definition, code, wkt, says(esri, definition) ? esri : wkt));
  }

  /** ESRI's dialect cannot say everything, and PROJ's translation then drops the rest. */
  private static boolean says(String wkt, Definition definition) {
    try {
      return !wkt.isEmpty() && new WktReader(wkt).definition().isSameAs(definition);
    } catch (Unsupported other) {
      return false;
    }
  }

  /**
   * The system of some WKT. It has a code if the one that it claims, or that goes with its name,
   * puts places at the same coordinates.
   *
   * @param portable whether GDAL understands the text, which is then passed on as it is
   * @throws IllegalArgumentException if the text is not WKT
   * @throws Unsupported if the system is not implemented
   */
  public static Entry byWkt(String text, boolean portable) {
    WktReader reader = new WktReader(text);
    Definition definition = reader.definition();
    if (definition.isSameAs(Definition.WGS84)) {
      return WGS84;
    }
    String claimed = reader.code();
    Optional<Entry> known =
        Optional.ofNullable(claimed)
            .flatMap(Registry::implemented)
            .filter(
                entry ->
                    entry.definition.isSameAs(
                        reader.statesAxes() ? definition : withAxesOf(entry, definition)))
            .or(() -> named(definition));
    if (known.isPresent()) {
      Entry entry = known.get();
      return portable && reader.isEsri() && claimed == null
          ? new Entry(entry.definition, entry.code, entry.wkt, text)
          : entry;
    }
    // A code that is newer than the tables stays, and one that the text belies goes.
    boolean newer =
        claimed != null && REAL_CODE.matcher(claimed).matches() && implemented(claimed).isEmpty();
    boolean overruled = text.contains("TOWGS84") && definition.datum().code().isPresent();
    boolean plain = reader.isPlainVersion1() && !overruled && !text.contains("EXTENSION[");
    return portable && plain && (claimed == null || newer)
        ? new Entry(definition, claimed, text, text)
        : Entry.of(definition, newer ? claimed : null);
  }

  private static Definition withAxesOf(Entry entry, Definition system) {
    Conversion own = system.conversion();
    Conversion other = entry.definition.conversion();
    return own == null || other == null
        ? system
        : new Definition(
            system.name(),
            system.datum(),
            system.primeMeridian(),
            1,
            new Conversion(
                own.method(),
                own.values(),
                system.datum().ellipsoid(),
                own.metresPerUnit(),
                other.axes()));
  }

  private static Optional<Entry> named(Definition definition) {
    return Tables.rows("names", Tables.key(definition.name())).stream()
        .flatMap(row -> implemented(row.get(1)).stream())
        .filter(entry -> entry.definition.isSameAs(definition))
        .findFirst();
  }

  private static Optional<Entry> implemented(String code) {
    try {
      return byCode(code);
    } catch (Unsupported other) {
      return Optional.empty();
    }
  }
}
