package org.cladeatlas.adapter.geo.definition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.cladeatlas.adapter.geo.datum.Datums;
import org.cladeatlas.adapter.geo.datum.Ellipsoid;
import org.cladeatlas.adapter.geo.datum.Shift;
import org.cladeatlas.adapter.geo.datum.Tables;
import org.cladeatlas.adapter.geo.projection.Axes;
import org.jspecify.annotations.Nullable;

/** Reads WKT: version 1 as GDAL, ESRI and GeoTools write it, and version 2. */
public final class WktReader {
  private static final String[] UNITS = {"UNIT", "ANGLEUNIT", "LENGTHUNIT", "SCALEUNIT"};
  private static final String[] PROJECTED = {"PROJCS", "PROJCRS", "PROJECTEDCRS"};
  private static final String[] GEOGRAPHIC = {
    "GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS"
  };
  private static final String[] BASES = {"GEOGCS", "BASEGEOGCRS", "BASEGEODCRS"};

  private final Node whole;
  private final Node system;
  private final @Nullable Node bound;

  /**
   * Finds the horizontal system in a text.
   *
   * @throws IllegalArgumentException if it is not WKT
   */
  public WktReader(String text) {
    whole = Node.parse(text);
    Node node = whole;
    Node shift = null;
    while (List.of("BOUNDCRS", "SOURCECRS", "COMPD_CS", "COMPOUNDCRS").contains(node.keyword())
        && !node.children().isEmpty()) {
      shift = node.keyword().equals("BOUNDCRS") ? node : shift;
      node = node.children().get(0);
    }
    system = node;
    bound = shift;
  }

  /** The code that the text claims, which its parameters may belie. */
  public @Nullable String code() {
    return system.code();
  }

  /** Whether the text is version 1 and holds nothing but the horizontal system. */
  boolean isPlainVersion1() {
    return whole.keyword().equals("PROJCS") || whole.keyword().equals("GEOGCS");
  }

  /** Whether the text is in ESRI's dialect. */
  boolean isEsri() {
    Node base = system.find(BASES).orElse(system);
    return isPlainVersion1()
        && (base.name().startsWith("GCS_")
            || base.find("DATUM").filter(datum -> datum.name().startsWith("D_")).isPresent());
  }

  boolean statesAxes() {
    return isEsri() || system.find("AXIS").isPresent();
  }

  /**
   * The system.
   *
   * @throws Unsupported if it is not implemented
   */
  public Definition definition() {
    try {
      if (List.of(PROJECTED).contains(system.keyword())) {
        return projected();
      }
      boolean angles =
          system.find("CS").map(cs -> cs.name().equalsIgnoreCase("ellipsoidal")).orElse(true);
      if (!List.of(GEOGRAPHIC).contains(system.keyword()) || !angles) {
        throw new IllegalArgumentException("it is neither a geographic nor a projected system");
      }
      if (system.find("DERIVINGCONVERSION", "EXTENSION").isPresent()
          || Objects.requireNonNullElse(axes(), Axes.EAST_NORTH) != Axes.EAST_NORTH) {
        throw new IllegalArgumentException("rotated or reversed degrees are not implemented");
      }
      return geographic(system);
    } catch (IllegalArgumentException unsuitable) {
      throw new Unsupported(system.name(), unsuitable.getMessage());
    }
  }

  private Definition geographic(Node node) {
    double degrees = degreesPerUnit(node.find("AXIS").orElse(node), degreesPerUnit(node, 1));
    if (!(degrees > 0)) {
      throw new IllegalArgumentException("its unit is not above 0");
    }
    double meridian =
        node.find("PRIMEM", "PRIMEMERIDIAN")
            .map(prime -> meridian(prime, node, degrees))
            .orElse(0.0);
    Node datum = node.get("DATUM", "ENSEMBLE", "GEODETICDATUM", "TRF");
    Node shape = datum.get("SPHEROID", "ELLIPSOID");
    Ellipsoid ellipsoid =
        new Ellipsoid(
            shape.number(1) * unit(shape, 1), shape.number(2) == 0 ? 0 : 1 / shape.number(2));
    Shift stated =
        datum
            .find("TOWGS84")
            .map(shift -> Shift.everywhere(shift.values().stream().map(Numerals::parse).toList()))
            .orElseGet(this::boundShift);
    return new Definition(
        node.name(),
        Datums.of(datum.name(), datum.code(), ellipsoid, meridian, stated),
        meridian,
        degrees,
        null);
  }

  /** In version 1 GDAL and ESRI give it in degrees whatever the unit, and GeoTools does not. */
  private static double meridian(Node prime, Node system, double degreesPerUnit) {
    double value = prime.number(1);
    if (!system.keyword().equals("GEOGCS")) {
      return value * degreesPerUnit(prime, degreesPerUnit);
    }
    return prime.name().startsWith("Paris") && value > 2.5 ? value * 0.9 : value;
  }

  private @Nullable Shift boundShift() {
    if (bound == null) {
      return null;
    }
    Node shift = bound.get("ABRIDGEDTRANSFORMATION");
    String method = Tables.key(shift.get("METHOD").name());
    String target = Tables.key(bound.get("TARGETCRS").get(GEOGRAPHIC).name());
    if (!method.matches("(geocentrictranslations|positionvector|coordinateframe).*")
        || !target.equals("wgs84")) {
      return null;
    }
    List<Double> values = new ArrayList<>();
    for (Node parameter : shift.all("PARAMETER")) {
      double value = parameter.number(1);
      boolean reversed = values.size() >= 3 && method.startsWith("coordinateframe");
      values.add(values.size() == 6 ? (value - 1) * 1e6 : reversed ? -value : value);
    }
    return Shift.everywhere(values);
  }

  private Definition projected() {
    Definition base = geographic(system.get(BASES));
    Ellipsoid ellipsoid = base.datum().ellipsoid();
    double metres = unit(system.find("AXIS").orElse(system), unit(system, 1));
    Conversion conversion =
        projString()
            .map(text -> new ProjReader(text).conversionOn(ellipsoid))
            .orElseGet(
                () -> {
                  Node holder = system.find("CONVERSION").orElse(system);
                  WktProjection projection =
                      new WktProjection(holder.get("PROJECTION", "METHOD").name(), ellipsoid);
                  holder
                      .all("PARAMETER")
                      .forEach(each -> projection.add(each, base.degreesPerUnit(), metres));
                  return projection.settled(system.name(), isEsri(), metres, axes());
                });
    return new Definition(system.name(), base.datum(), base.primeMeridian(), 1, conversion);
  }

  /** PROJ keeps what WKT cannot say as a string of its own, which then counts alone. */
  private Optional<String> projString() {
    return system
        .find("EXTENSION")
        .filter(extension -> extension.name().equals("PROJ4") && extension.values().size() > 1)
        .map(extension -> extension.values().get(1))
        .or(
            () ->
                system
                    .find("REMARK")
                    .map(Node::name)
                    .filter(remark -> remark.startsWith("PROJ CRS string: "))
                    .map(remark -> remark.substring(remark.indexOf(':') + 1)));
  }

  /** Null if they are not stated. Those of a polar map are always easting and northing. */
  private @Nullable Axes axes() {
    List<String> ways =
        system.all("AXIS").stream()
            .limit(2)
            .map(axis -> axis.values().get(axis.values().size() - 1).toUpperCase(Locale.ROOT))
            .toList();
    return Arrays.stream(Axes.values())
        .filter(each -> each.name().equals(String.join("_", ways)))
        .findFirst()
        .orElse(null);
  }

  static double unit(Node node, double otherwise) {
    return node.find(UNITS).map(unit -> unit.number(1)).orElse(otherwise);
  }

  /** A degree or a grad is taken as exact, to however few digits it is written. */
  static double degreesPerUnit(Node node, double otherwise) {
    double degrees = Math.toDegrees(unit(node, Math.toRadians(otherwise)));
    double rounded = Math.rint(degrees * 10) / 10;
    return Math.abs(degrees - rounded) < 1e-6 ? rounded : degrees;
  }
}
