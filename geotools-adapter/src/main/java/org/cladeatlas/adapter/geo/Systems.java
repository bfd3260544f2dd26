package org.cladeatlas.adapter.geo;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cladeatlas.adapter.geo.definition.Definition;
import org.cladeatlas.adapter.geo.definition.ProjReader;
import org.cladeatlas.adapter.geo.definition.Registry;
import org.cladeatlas.adapter.geo.definition.Unsupported;
import org.cladeatlas.adapter.geo.projection.Referencing;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Coordinate systems from the text that names or defines them. */
public final class Systems {
  /** Also as a URN or URL, with a vertical code after it, or with its name as QGIS lists it. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?is)(?:[^\\[\\s]*?(EPSG|ESRI)(?:[:/][\\d.]*[:/]|[:/ ] ?|\\.xml#))?(\\d{1,9})"
              + "(?:\\+(?:EPSG:)?\\d+| - .*)?");

  private static final Pattern PLAIN_WGS84 = Pattern.compile("(?i)WGS ?84|[^\\[]*CRS:?84");

  private Systems() {}

  /** Starts loading GeoTools' projections, for a program in which nothing else uses GeoTools. */
  public static void loadAhead() {
    Thread loader = new Thread(Referencing::load, "cladeatlas-geotools");
    loader.setDaemon(true);
    loader.start();
  }

  /** A system that the user gave in an option: a code, WKT or a PROJ string. */
  public static Geodetic given(String text, String option) {
    return parse(
        text, option, "Give another as a code such as EPSG:32633, as WKT or as a PROJ string.");
  }

  /** A system that a file declares. */
  public static Geodetic declared(String text, String file) {
    return parse(
        text, file, "Name it by its code with --sites-crs, or export the layer in WGS 84.");
  }

  private static Geodetic parse(String written, String source, String remedy) {
    // QGIS puts these prefixes before a system that has no code.
    String text = written.replace("\uFEFF", "").strip().replaceFirst("^(?i:PROJ4?|WKT):\\s*", "");
    if (PLAIN_WGS84.matcher(text).matches()) {
      return Geodetic.WGS84;
    }
    Matcher code = CODE.matcher(text);
    String known =
        code.matches()
            ? Objects.requireNonNullElse(code.group(1), "EPSG").toUpperCase(Locale.ROOT)
                + ":"
                + code.group(2)
            : null;
    Supplier<Registry.Entry> reading =
        known == null
            ? () -> defined(text)
            : () -> Registry.byCode(known).orElseGet(() -> GeoToolsSystems.decoded(known));
    return read(reading, text, known, source, remedy);
  }

  private static Registry.Entry defined(String text) {
    if (text.contains("[") || !text.contains("proj=")) {
      return Registry.byWkt(text, true);
    }
    Definition definition = ProjReader.definition(text);
    return definition.isSameAs(Definition.WGS84)
        ? Registry.WGS84
        : Registry.Entry.of(definition, null);
  }

  /** The system that is read, or a refusal that names it. */
  static Geodetic read(
      Supplier<Registry.Entry> reading,
      String name,
      @Nullable String code,
      String source,
      String remedy) {
    String start = source + ": the coordinate system ";
    try {
      Registry.Entry entry = reading.get();
      return "EPSG:4326".equals(entry.code()) ? Geodetic.WGS84 : new Geodetic(entry);
    } catch (Unsupported refused) {
      String title = Words.quote(refused.system()) + (code == null ? "" : " (" + code + ")");
      throw new InputException(
          start + title + " cannot be used, as " + refused.getMessage() + ". " + remedy, refused);
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          start + Words.quote(name) + " is not understood. " + remedy, unknown);
    }
  }
}
