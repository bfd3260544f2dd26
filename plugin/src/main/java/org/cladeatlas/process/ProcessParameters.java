package org.cladeatlas.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cladeatlas.AtlasOptions;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.adapter.geo.GeoToolsSystems;
import org.cladeatlas.adapter.geo.Systems;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.Suggestions;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.options.Catalog;
import org.cladeatlas.options.MapGroup;
import org.cladeatlas.options.Option;
import org.cladeatlas.options.OutputGroup;
import org.cladeatlas.options.PagingGroup;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.ReadingGroup;
import org.cladeatlas.options.TreeGroup;
import org.cladeatlas.options.Type;
import org.geotools.api.data.Parameter;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.text.Text;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** What a process takes: the sites, the tree, and the declared options under their Java names. */
final class ProcessParameters {
  private static final String SITES = "sites";
  private static final String TREE = "tree";
  private static final String DRAWING = "drawing";
  private static final String RESULT_LAYER = "resultLayer";

  /** The layers by name, but for those of the print layout, which only a written atlas has. */
  private static final List<String> LAYERS =
      Arrays.stream(Layer.values())
          .filter(layer -> !layer.has(Field.SHEET))
          .map(Layer::tableName)
          .toList();

  /** No call may hold a server's thread for longer. */
  private static final double LONGEST_SECONDS = 86_400;

  private static final int POINTS_PER_SIDE = 32;

  private static final Set<Option<?>> OF_FILES =
      Set.of(
          ReadingGroup.LAYER,
          ReadingGroup.JOIN_ON,
          ReadingGroup.HEADER_LINE,
          TreeGroup.TREE_INDEX,
          TreeGroup.SUPPORT_FIELD,
          TreeGroup.GEO_RESOLUTION);

  private final Map<String, @Nullable Object> input;

  ProcessParameters(Map<String, @Nullable Object> input) {
    this.input = input;
  }

  /** Not those that only name files, pick from one or shape one, since it reads and writes none. */
  static List<Option<?>> offered() {
    return Catalog.ofAtlas().stream()
        .filter(option -> option.type().kind() != Type.Kind.FILES)
        .filter(option -> !OF_FILES.contains(option))
        .filter(option -> !OutputGroup.GROUP.options().contains(option))
        .toList();
  }

  static Map<String, Parameter<?>> describe(Product product) {
    List<Parameter<?>> all = new ArrayList<>();
    all.add(
        parameter(
            SITES,
            SimpleFeatureCollection.class,
            "The sampling sites, with a column of tip names",
            true,
            Map.of()));
    all.add(parameter(TREE, String.class, "The tree as text, in any format", true, Map.of()));
    all.add(
        parameter(
            DRAWING,
            Integer.class,
            "0 for the overview or index, or a page's number; all drawings if left out",
            false,
            Map.of(Parameter.MIN, 0.0)));
    offered().stream()
        .filter(option -> option.appliesTo(product))
        .forEach(option -> all.add(describe(option, javaType(option), product)));
    all.add(
        parameter(
            RESULT_LAYER,
            String.class,
            "The layer that a filter function or rendering transformation gives; leaders if left out",
            false,
            Map.of(Parameter.OPTIONS, LAYERS)));
    return byKey(all);
  }

  static <T> Parameter<T> parameter(
      String key, Class<T> type, String help, boolean required, Map<String, Object> metadata) {
    return new Parameter<>(
        key, type, Text.text(key), Text.text(help), required, required ? 1 : 0, 1, null, metadata);
  }

  static Map<String, Parameter<?>> byKey(List<Parameter<?>> parameters) {
    Map<String, Parameter<?>> byKey = new LinkedHashMap<>();
    parameters.forEach(parameter -> byKey.put(parameter.key, parameter));
    return byKey;
  }

  /**
   * GeoServer lists an enum by toString but reads it by valueOf, so where they differ it is text.
   */
  private static Class<?> javaType(Option<?> option) {
    Class<?> type = option.type().javaType();
    boolean unreadable =
        type.isEnum()
            && Stream.of(type.getEnumConstants())
                .anyMatch(each -> !each.toString().equalsIgnoreCase(((Enum<?>) each).name()));
    return unreadable ? String.class : type;
  }

  private static <J> Parameter<J> describe(Option<?> option, Class<J> type, Product product) {
    Map<String, Object> allowed = new HashMap<>();
    double most = option == PagingGroup.TIME_LIMIT ? LONGEST_SECONDS : option.most();
    if (Double.isFinite(option.least())) {
      allowed.put(Parameter.MIN, option.least());
    }
    if (Double.isFinite(most)) {
      allowed.put(Parameter.MAX, most);
    }
    if (type == String.class && option.type().kind() == Type.Kind.CHOICE) {
      allowed.put(Parameter.OPTIONS, option.type().choices());
    }
    Object sample = type == String.class ? option.defaultText(product) : option.defaultIn(product);
    return new Parameter<>(
        option.camelName(),
        type,
        Text.text(option.title()),
        Text.text(option.help(product)),
        false,
        0,
        1,
        type.cast(sample),
        allowed);
  }

  void requireKnownNames() {
    List<String> known = new ArrayList<>(List.of(SITES, TREE, DRAWING, RESULT_LAYER));
    offered().forEach(option -> known.add(option.camelName()));
    input.forEach(
        (name, value) -> {
          if (value != null && !known.contains(name)) {
            throw new InputException(
                "There is no parameter "
                    + Words.quote(name)
                    + "."
                    + Suggestions.among(known, name.equals("layer") ? RESULT_LAYER : name));
          }
        });
  }

  Layer resultLayer() {
    Object given = input.get(RESULT_LAYER);
    String name = given == null ? Layer.LEADERS.tableName() : given.toString().strip();
    if (!LAYERS.contains(name.toLowerCase(Locale.ROOT))) {
      throw new InputException(
          "'resultLayer' must be one of "
              + String.join(", ", LAYERS)
              + ", not "
              + Words.quote(name)
              + ".");
    }
    return Layer.valueOf(name.toUpperCase(Locale.ROOT));
  }

  SimpleFeatureCollection sites() {
    SimpleFeatureCollection sites =
        Converters.convert(input.get(SITES), SimpleFeatureCollection.class);
    if (sites == null) {
      throw new InputException(
          "The parameter 'sites' is required, and must be a feature collection.");
    }
    return sites;
  }

  Tree tree() {
    Object text = input.get(TREE);
    if (text == null) {
      throw new InputException("The parameter 'tree' is required.");
    }
    return CladeAtlas.parseTree(text.toString());
  }

  @Nullable Integer drawing() {
    Object given = input.get(DRAWING);
    Integer drawing = Converters.convert(given, Integer.class);
    if (given != null && (drawing == null || drawing < 0)) {
      throw new InputException("'drawing' must be 0 or more.");
    }
    return drawing;
  }

  AtlasOptions options() {
    AtlasOptions.Builder options = AtlasOptions.builder();
    for (Option<?> option : offered()) {
      Object given = input.get(option.camelName());
      if (given != null) {
        options.option(option.name(), checked(option, spelled(given)));
      }
    }
    return options.build();
  }

  private static <T> String checked(Option<T> option, String word) {
    String parameter = "'" + option.camelName() + "'";
    T value;
    try {
      value = option.read(List.of(word));
      option.require(value);
    } catch (InputException refused) {
      throw new InputException(
          String.valueOf(refused.getMessage()).replace(option.flag(), parameter), refused);
    }
    if (option.type().namesFile().test(value)) {
      throw new InputException(parameter + " names a file, and the process takes no file names.");
    }
    if (option == PagingGroup.TIME_LIMIT && (Double) value > LONGEST_SECONDS) {
      throw new InputException(parameter + " must be from 0 to 86400.");
    }
    return word;
  }

  private String spelled(Object value) {
    if (value instanceof Envelope given) {
      Envelope box = given instanceof ReferencedEnvelope placed ? asExtent(placed) : given;
      return box.getMinX() + "," + box.getMinY() + "," + box.getMaxX() + "," + box.getMaxY();
    }
    return value instanceof Number number ? Words.number(number.doubleValue()) : value.toString();
  }

  /** In the map's system, or else in the sites', with x east. */
  private Envelope asExtent(ReferencedEnvelope box) {
    if (box.getCoordinateReferenceSystem() == null) {
      return box;
    }
    try {
      return box.transform(systemOfExtent(), true, POINTS_PER_SIDE);
    } catch (TransformException | FactoryException failure) {
      throw new InputException(
          "'extent' cannot be brought into the map's coordinate system: " + failure.getMessage(),
          failure);
    }
  }

  private CoordinateReferenceSystem systemOfExtent() {
    for (Option<?> option : List.of(MapGroup.CRS, ReadingGroup.SITES_CRS)) {
      Object given = input.get(option.camelName());
      if (given != null) {
        return GeoToolsSystems.of(Systems.given(given.toString(), "'" + option.camelName() + "'"));
      }
    }
    CoordinateReferenceSystem own = sites().getSchema().getCoordinateReferenceSystem();
    return own == null
        ? DefaultGeographicCRS.WGS84
        : GeoToolsSystems.of(GeoToolsSystems.from(own, "'sites'"));
  }
}
