package org.cladeatlas.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.style.LayerStyle;
import org.cladeatlas.style.LayerStyle.Area;
import org.cladeatlas.style.LayerStyle.Dot;
import org.cladeatlas.style.LayerStyle.Lettering;
import org.cladeatlas.style.LayerStyle.Line;
import org.cladeatlas.style.Sld;
import org.cladeatlas.style.SldMark;
import org.cladeatlas.style.SldText;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.style.Fill;
import org.geotools.api.style.Font;
import org.geotools.api.style.Graphic;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Stroke;
import org.geotools.api.style.Style;
import org.geotools.api.style.Symbolizer;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.styling.StyleBuilder;
import org.jspecify.annotations.Nullable;
import si.uom.SI;

/** A layer's style as GeoTools objects, the same as its SLD. */
final class GeoToolsStyles {
  private final StyleBuilder styles = new StyleBuilder();
  private final FilterFactory filters = styles.getFilterFactory();
  private final int drawing;
  private final double metresPerUnit;

  private GeoToolsStyles(int drawing, double metresPerUnit) {
    this.drawing = drawing;
    this.metresPerUnit = metresPerUnit;
  }

  static Style of(LayerStyle style, int drawing, double metresPerUnit) {
    return new GeoToolsStyles(drawing, metresPerUnit).convert(style);
  }

  private Style convert(LayerStyle source) {
    List<Rule> rules = new ArrayList<>();
    source.rules().forEach(rule -> rules.add(rule(symbolizer(rule.symbol()), rule.conditions())));
    Lettering lettering = source.lettering();
    if (lettering != null) {
      SldText.of(source.layer(), lettering)
          .forEach(text -> rules.add(rule(text(lettering, text), text.conditions())));
    }
    Style style = styles.createStyle();
    style.setName(source.layer().tableName());
    style
        .featureTypeStyles()
        .add(styles.getStyleFactory().createFeatureTypeStyle(rules.toArray(Rule[]::new)));
    return style;
  }

  private Rule rule(Symbolizer symbolizer, List<LayerStyle.Condition> conditions) {
    Filter filter = filters.equals(property(Field.DRAWING), filters.literal(drawing));
    for (LayerStyle.Condition condition : conditions) {
      filter = filters.and(filter, test(condition));
    }
    Rule rule = styles.createRule(symbolizer);
    rule.setFilter(filter);
    return rule;
  }

  private Filter test(LayerStyle.Condition condition) {
    Expression column = property(condition.field());
    if (condition.value() != null) {
      return filters.equals(column, filters.literal(condition.value()));
    }
    return condition.filled() ? filters.not(filters.isNull(column)) : filters.isNull(column);
  }

  private Symbolizer symbolizer(LayerStyle.Symbol symbol) {
    if (symbol instanceof Area area) {
      return styles.createPolygonSymbolizer(
          area.outline() == null ? null : stroke(area.fixedOutline(), area.width()),
          area.fill() == null
              ? null
              : styles.createFill(colour(area.fixedFill()), filters.literal(area.opacity())));
    }
    if (symbol instanceof Line line) {
      Stroke stroke = stroke(line.color(), line.width());
      if (line.dashed()) {
        stroke.setDashArray(LayerStyle.dashes(Sld.PIXELS_PER_POINT));
      }
      return styles.createLineSymbolizer(stroke);
    }
    if (symbol instanceof Dot dot) {
      double share = SldMark.of(dot.shape()).share();
      return point(
          dot,
          dot.sizedByRow()
              ? size(share)
              : filters.literal(share * dot.diameter() * Sld.PIXELS_PER_POINT));
    }
    Expression share = filters.divide(property(Field.PIE_TO), filters.literal(360));
    return point(
        ((LayerStyle.Slice) symbol).disk(),
        filters.multiply(size(1), filters.function("sqrt", share)));
  }

  private Symbolizer point(Dot dot, Expression size) {
    SldMark mark = SldMark.of(dot.shape());
    Expression rimWidth =
        dot.sizedByRow()
            ? size(LayerStyle.RIM_SHARE)
            : filters.literal(LayerStyle.RIM * Sld.PIXELS_PER_POINT);
    Stroke rim = dot.rim() == null ? null : styles.createStroke(colour(dot.rim()), rimWidth);
    Graphic graphic =
        styles.createGraphic(null, styles.createMark(mark.name(), fill(dot.color()), rim), null);
    graphic.setSize(size);
    graphic.setRotation(filters.literal(mark.turn()));
    Symbolizer point = styles.createPointSymbolizer(graphic);
    if (dot.sizedByRow()) {
      point.setUnitOfMeasure(SI.METRE);
    }
    if (dot.moved()) {
      point.setGeometry(place(Field.MARKER_X, Field.MARKER_Y));
    }
    return point;
  }

  private Symbolizer text(Lettering lettering, SldText rule) {
    Font font =
        styles.createFont(
            filters.literal(lettering.families().get(0)),
            filters.literal(rule.italic() ? "italic" : "normal"),
            filters.literal("normal"),
            size(1));
    TextSymbolizer text =
        styles.createTextSymbolizer(
            fill(lettering.color()),
            new Font[] {font},
            rule.halo()
                ? styles.createHalo(styles.createFill(property(Field.HALO)), size(LayerStyle.HALO))
                : null,
            property(lettering.text()),
            styles.createPointPlacement(
                styles.createAnchorPoint(property(Field.ANCHOR), filters.literal(0.5)),
                styles.createDisplacement(0, 0),
                property(Field.ANGLE)),
            null);
    text.setGeometry(place(Field.TEXT_X, Field.TEXT_Y));
    text.setUnitOfMeasure(SI.METRE);
    text.getOptions().put("conflictResolution", "false");
    return text;
  }

  private Expression place(Field x, Field y) {
    Expression place =
        filters.function(
            "geomFromWKT",
            filters.function(
                "Concatenate",
                filters.literal("POINT("),
                property(x),
                filters.literal(" "),
                property(y),
                filters.literal(")")));
    // As in the SLD, the geometry is named so that the renderer knows the place's system.
    Expression own = filters.property(Table.GEOMETRY);
    return filters.function("if_then_else", filters.function("isNull", own), own, place);
  }

  private Stroke stroke(@Nullable String color, double points) {
    return styles.createStroke(colour(color), filters.literal(points * Sld.PIXELS_PER_POINT));
  }

  private Fill fill(@Nullable String color) {
    return styles.createFill(colour(color));
  }

  private Expression colour(@Nullable String fixed) {
    return fixed == null ? property(Field.COLOR) : filters.literal(fixed);
  }

  private Expression size(double share) {
    return filters.multiply(property(Field.SIZE), filters.literal(share * metresPerUnit));
  }

  private Expression property(Field field) {
    return filters.property(field.columnName());
  }
}
