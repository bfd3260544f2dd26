package org.cladeatlas.adapter.geo.datum;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cladeatlas.adapter.geo.projection.Referencing;
import org.geotools.api.referencing.operation.MathTransform;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Where an ellipsoid sits in the Earth. Its degrees count from Greenwich. */
public final class Datum {
  public static final Datum WGS84 = new Datum("WGS_1984", "EPSG:6326", Ellipsoid.WGS84, List.of());

  /** The name of one that is nothing but an ellipsoid. */
  public static final String NAMELESS = "unknown";

  private final String name;
  private final @Nullable String code;
  private final Ellipsoid ellipsoid;
  private final List<Shift> shifts;
  private final @Nullable Shift widest;
  private final boolean moves;
  private final Map<Shift, MathTransform> transforms = new ConcurrentHashMap<>();

  /** The best shift comes first. */
  Datum(String name, @Nullable String code, Ellipsoid ellipsoid, List<Shift> shifts) {
    this.name = name;
    this.code = code;
    this.ellipsoid = ellipsoid;
    this.shifts = shifts;
    Shift found = null;
    boolean none = ellipsoid.isLike(Ellipsoid.WGS84);
    for (Shift shift : shifts) {
      found = found == null || shift.area().getArea() > found.area().getArea() ? shift : found;
      none &= shift.isNone();
    }
    widest = found;
    moves = found != null && !none;
  }

  /** Its name in WKT 1. */
  public String name() {
    return name;
  }

  /** Its code, if it is in the tables. */
  public Optional<String> code() {
    return Optional.ofNullable(code);
  }

  /** Its shape. */
  public Ellipsoid ellipsoid() {
    return ellipsoid;
  }

  /** The shift that holds over the largest area. */
  public Optional<Shift> widestShift() {
    return Optional.ofNullable(widest);
  }

  /** Whether its degrees are taken to differ from those of WGS 84. */
  public boolean moves() {
    return moves;
  }

  /**
   * Whether it may be some hundred metres from WGS 84, by an amount that is not known. Maps on a
   * sphere take WGS 84's degrees as they are, and datums on its ellipsoid that need a shift have
   * one.
   */
  public boolean lacksShift() {
    boolean sphere = ellipsoid.flattening() == 0 && Math.abs(ellipsoid.semiMajor() - 6.37e6) < 2e4;
    boolean modern = ellipsoid.isLike(Ellipsoid.WGS84) && (code != null || isNameless());
    return shifts.isEmpty() && !sphere && !modern;
  }

  private boolean isNameless() {
    return Tables.key(name).startsWith(NAMELESS);
  }

  /** Whether a place is outside the areas of all its shifts, and they are more than some metres. */
  public boolean isStrangeAt(Coordinate degrees) {
    return moves
        && !ellipsoid.isLike(Ellipsoid.WGS84)
        && shifts.stream().noneMatch(shift -> shift.holdsAt(degrees));
  }

  /** Whether the same degrees mean the same place in both. */
  public boolean isSameAs(Datum other) {
    if (ellipsoid.flattening() == 0 && shifts.isEmpty() && other.shifts.isEmpty()) {
      return ellipsoid.isLike(other.ellipsoid);
    }
    if (code != null && other.code != null) {
      return code.equals(other.code);
    }
    return ellipsoid.isLike(other.ellipsoid)
        && shifts.equals(other.shifts)
        && (!shifts.isEmpty() || Tables.key(name).equals(Tables.key(other.name)));
  }

  /** Its degrees as those of WGS 84. */
  public Coordinate toWgs84(Coordinate degrees) {
    return moves ? shifted(transformAt(degrees), degrees) : degrees;
  }

  /** Degrees of WGS 84 as its own. */
  public Coordinate fromWgs84(Coordinate degrees) {
    return moves ? shifted(Referencing.inverse(transformAt(degrees)), degrees) : degrees;
  }

  private static Coordinate shifted(MathTransform transform, Coordinate degrees) {
    return Objects.requireNonNull(Referencing.apply(transform, degrees.x, degrees.y));
  }

  private MathTransform transformAt(Coordinate degrees) {
    return transforms.computeIfAbsent(shiftAt(degrees), shift -> shift.from(ellipsoid));
  }

  /** Chosen point by point, as PROJ chooses. */
  private Shift shiftAt(Coordinate degrees) {
    for (Shift shift : shifts) {
      if (shift.holdsAt(degrees)) {
        return shift;
      }
    }
    return Objects.requireNonNull(widest);
  }
}
