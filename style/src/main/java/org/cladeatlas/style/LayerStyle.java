package org.cladeatlas.style;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.MovedSites;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.look.Font;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Pen;
import org.cladeatlas.core.trait.MarkerShape;
import org.jspecify.annotations.Nullable;

/**
 * How a layer looks. The figures, the QML, the SLD and the GeoTools styles are all made from this,
 * so they agree. Widths are in printed points, and a null colour means the {@code color} column.
 */
public record LayerStyle(Layer layer, List<Rule> rules, @Nullable Lettering lettering) {
  /** The family of all text, unless an atlas has another. */
  public static final String FONT = Font.USUAL;

  /** The width of a marker's rim. */
  public static final double RIM = 0.5;

  /** The same as a share of the marker, for formats that cannot mix points and map units. */
  public static final double RIM_SHARE = 0.08;

  /** How far a halo reaches from its letters, as a share of their size. */
  public static final double HALO = 0.13;

  /** As an area's fill or outline, the {@code color} column. */
  public static final String BY_ROW = "color";

  /** The diameter of a dot that is only there because QGIS labels no row without a symbol. */
  public static final double UNSEEN = 0.01;

  /** The layers that a {@link Pen} changes. */
  static final Set<Layer> INKED = Set.of(Layer.TREE, Layer.LEADERS, Layer.LABELS);

  private static final double PORT = 2.4;
  private static final double SHAPED_PORT = 4;

  /** A dash and the gap after it, in units of which a point has this many. */
  public static float[] dashes(double perPoint) {
    return new float[] {(float) perPoint, (float) (1.6 * perPoint)};
  }

  /** What a rule asks of a column: a value, or with null that it be filled or not. */
  public record Condition(Field field, @Nullable String value, boolean filled) {
    static Condition is(Field field, String value) {
      return new Condition(field, value, true);
    }

    boolean holds(Layer layer, Row row) {
      Object own = layer.value(row, field);
      return value == null ? filled == (own != null) : value.equals(own);
    }
  }

  /** A symbol for the rows that meet all of some conditions. */
  public record Rule(Symbol symbol, List<Condition> conditions) {
    /** For the rows of one kind, or with null for all. */
    public Rule(@Nullable Kind kind, Symbol symbol) {
      this(symbol, kind == null ? List.of() : List.of(Condition.is(Field.KIND, kind.value())));
    }

    /** Whether it is for a row. */
    public boolean matches(Layer layer, Row row) {
      for (Condition condition : conditions) {
        if (!condition.holds(layer, row)) {
          return false;
        }
      }
      return true;
    }

    /** What a list of a layer's rules calls it. */
    public String name(Layer layer) {
      return conditions.stream()
          .map(Condition::value)
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(symbol instanceof Slice ? "pie" : layer.tableName());
    }
  }

  /** A way to draw a geometry. */
  public sealed interface Symbol {}

  /** A polygon. Here null means no fill or no outline. The opacity is the fill's. */
  public record Area(@Nullable String fill, @Nullable String outline, double width, double opacity)
      implements Symbol {
    /** An opaque one. */
    public Area(@Nullable String fill, @Nullable String outline, double width) {
      this(fill, outline, width, 1);
    }

    /** The fill as the other symbols give a colour: null for the row's. */
    public @Nullable String fixedFill() {
      return BY_ROW.equals(fill) ? null : fill;
    }

    /** The same for the outline. */
    public @Nullable String fixedOutline() {
      return BY_ROW.equals(outline) ? null : outline;
    }
  }

  /** A line. */
  public record Line(@Nullable String color, double width, boolean dashed) implements Symbol {}

  /**
   * A marker. With no diameter it has the {@code size} column's, in map units.
   *
   * @param rim a colour, or null for no rim
   * @param moved whether a table has its place in {@code marker_x} and {@code marker_y}
   */
  public record Dot(
      @Nullable String color,
      double diameter,
      @Nullable String rim,
      MarkerShape shape,
      boolean moved)
      implements Symbol {
    /** At the row's geometry. */
    public Dot(@Nullable String color, double diameter, @Nullable String rim, MarkerShape shape) {
      this(color, diameter, rim, shape, false);
    }

    /** A disk, with a white rim if the rows give its size. */
    public Dot(@Nullable String color, double diameter) {
      this(color, diameter, diameter == 0 ? Palette.PAPER : null);
    }

    /** A disk. */
    public Dot(@Nullable String color, double diameter, @Nullable String rim) {
      this(color, diameter, rim, MarkerShape.CIRCLE);
    }

    /** Whether the rows give the size. */
    public boolean sizedByRow() {
      return diameter == 0;
    }
  }

  /**
   * The part of a disk of the row's colour and size from {@code pie_from} to {@code pie_to}, in
   * degrees clockwise from straight up, with a rim.
   */
  public record Slice(String rim, boolean moved) implements Symbol {
    /** The whole disk. */
    public Dot disk() {
      return new Dot(null, 0, rim, MarkerShape.CIRCLE, moved);
    }
  }

  /**
   * Text at {@code text_x}, {@code text_y} in the row's {@code size}, centred across its line and
   * turned clockwise by its {@code angle}. The row's {@code anchor} is 0 if the text starts at that
   * point, 0.5 if it is centred, and 1 if it ends there. A row's {@code halo} is a colour round it.
   *
   * @param mixed whether the row's {@code italics} says which words slant
   * @param families the font's, and then those that may stand in for it
   */
  public record Lettering(
      Field text, @Nullable String color, boolean mixed, List<String> families) {
    /** Upright. */
    public Lettering(Field text, @Nullable String color) {
      this(text, color, false, List.of(FONT));
    }
  }

  /** The style of a layer whose geometry has this shape, for round markers and upright text. */
  public static LayerStyle of(Layer layer, Table.Shape shape) {
    if (layer.isBasemap()) {
      return BasemapStyle.of(layer, shape);
    }
    Lettering lettering =
        switch (layer) {
          case LABELS, POINTERS -> new Lettering(Field.TEXT, Palette.INK);
          case TREE -> new Lettering(Field.TEXT, Palette.FAINT_INK);
          case NOTES, SHEET_TEXT -> new Lettering(Field.TEXT, null);
          default -> null;
        };
    return new LayerStyle(layer, rules(layer), lettering);
  }

  private static List<Rule> rules(Layer layer) {
    return switch (layer) {
      case DRAWINGS, SHEETS, BASEMAP_TILES -> List.of(new Rule(null, new Area(null, null, 0)));
      case MARGINS -> List.of(new Rule(null, new Area(Palette.PAPER, null, 0)));
      case RANGES -> List.of(new Rule(null, new Area(BY_ROW, BY_ROW, 0.3, 0.25)));
      case SHAPES, CELLS, SHEET_AREAS -> List.of(new Rule(null, new Area(BY_ROW, null, 0)));
      case SHEET_LINES ->
          List.of(
              new Rule(Kind.HAIRLINE, new Line(null, 0.3, false)),
              new Rule(Kind.THIN, new Line(null, 0.6, false)),
              new Rule(Kind.BOLD, new Line(null, 1.1, false)));
      case FRAMES ->
          List.of(
              new Rule(Kind.TREE, new Area(Palette.PAPER, null, 0)),
              new Rule(Kind.CLOSE_UP, new Area(null, BY_ROW, 0.5)),
              new Rule(Kind.MAP, new Area(null, Palette.FAINT_INK, 0.6)));
      case TREE ->
          List.of(
              new Rule(Kind.GRID, new Line(Palette.GRID, 0.4, false)),
              new Rule(Kind.BRANCH, new Line(null, 1.1, false)),
              new Rule(Kind.EXTENSION, new Line(null, 0.45, true)),
              new Rule(Kind.SCALE, new Line(Palette.FAINT_INK, 0.6, false)),
              new Rule(Kind.AXIS, new Line(Palette.FAINT_INK, 0.6, false)));
      case LEADERS -> List.of(new Rule(null, new Line(null, 0.8, false)));
      case SITES -> siteRules(new Slice(Palette.PAPER, false));
      case LABELS -> List.of(new Rule(null, new Dot(null, PORT)));
      case NOTES ->
          List.of(
              new Rule(null, new Dot(null, UNSEEN)),
              new Rule(Kind.HOLLOW, new Dot(null, 0, null)),
              new Rule(Kind.SUPPORT, new Dot(null, 0, Palette.INK)));
      default -> List.of(new Rule(null, new Dot(null, UNSEEN)));
    };
  }

  private static List<Rule> siteRules(Slice slice) {
    return List.of(
        new Rule(slice.disk(), List.of(pie(false))), new Rule(slice, List.of(pie(true))));
  }

  private static Condition pie(boolean wanted) {
    return new Condition(Field.PIE_TO, null, wanted);
  }

  /** The same in an atlas's font and a pen, with marker shapes and italics if it has them. */
  public LayerStyle suiting(AtlasLayout atlas, Pen pen) {
    LayerStyle suited = suiting(atlas.drawings(), pen);
    double weight = layer.isBasemap() ? basemapWeight(atlas) : 1;
    Lettering own = suited.lettering;
    List<String> families = atlas.look().textWidth().families();
    return new LayerStyle(
        layer,
        suited.rules.stream().map(rule -> thinned(rule, weight)).toList(),
        own == null ? null : new Lettering(own.text, own.color, own.mixed, families));
  }

  /** A factor on the lines of the base map, which a figure's small maps would be full of. */
  public static double basemapWeight(AtlasLayout atlas) {
    return atlas.montage() == null ? 1 : 0.7;
  }

  private static Rule thinned(Rule rule, double weight) {
    if (rule.symbol instanceof Area area) {
      return new Rule(
          new Area(area.fill, area.outline, weight * area.width, area.opacity), rule.conditions);
    }
    return rule.symbol instanceof Line line
        ? new Rule(new Line(line.color, weight * line.width, line.dashed), rule.conditions)
        : rule;
  }

  /** The same for some drawings, in the first one's pen. */
  public LayerStyle suiting(List<Drawing> drawings) {
    return suiting(drawings, drawings.isEmpty() ? Pen.USUAL : drawings.get(0).pen());
  }

  private LayerStyle suiting(List<Drawing> drawings, Pen pen) {
    // A figure's markers are small, and a pale one needs a dark rim to be seen on the sea.
    boolean ofFigure =
        layer == Layer.SITES
            && drawings.stream().anyMatch(drawing -> MovedSites.are(drawing.rows(layer)));
    List<Rule> inked =
        (ofFigure ? siteRules(new Slice(Palette.FAINT_INK, true)) : rules)
            .stream().map(rule -> inked(rule, pen)).toList();
    return new LayerStyle(
        layer,
        anyFills(drawings, Field.MARK_SHAPE)
            ? inked.stream().flatMap(LayerStyle::inEachShape).toList()
            : inked,
        lettering != null && anyFills(drawings, Field.ITALICS)
            ? new Lettering(lettering.text, lettering.color, true, lettering.families)
            : lettering);
  }

  private Rule inked(Rule rule, Pen pen) {
    if (layer == Layer.LABELS && !pen.ports()) {
      return new Rule(new Dot(null, UNSEEN), rule.conditions);
    }
    return INKED.contains(layer) && rule.symbol instanceof Line line
        ? new Rule(new Line(line.color, pen.width(line.width), line.dashed), rule.conditions)
        : rule;
  }

  private boolean anyFills(List<Drawing> drawings, Field field) {
    return layer.has(field)
        && drawings.stream()
            .anyMatch(
                drawing ->
                    drawing.rows(layer).stream().anyMatch(row -> layer.value(row, field) != null));
  }

  private static Stream<Rule> inEachShape(Rule rule) {
    if (!(rule.symbol instanceof Dot dot) || dot.diameter == UNSEEN) {
      return Stream.of(rule);
    }
    return Arrays.stream(MarkerShape.values())
        .map(
            shape -> {
              List<Condition> conditions = new ArrayList<>(rule.conditions);
              conditions.add(Condition.is(Field.MARK_SHAPE, shape.value()));
              double diameter = dot.sizedByRow() ? 0 : SHAPED_PORT * shape.enlargement();
              return new Rule(new Dot(dot.color, diameter, dot.rim, shape, dot.moved), conditions);
            });
  }
}
