package org.cladeatlas.style.qgis;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.Qml;
import org.cladeatlas.style.Xml;
import org.cladeatlas.style.sheet.Caption;
import org.cladeatlas.style.sheet.Part;
import org.cladeatlas.style.sheet.SheetPlan;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The project's print layout. Its atlas steps through the layer {@code sheets}, whose rows give the
 * paper and each item's place, so that it prints what the PDF has.
 */
final class PrintLayout {
  static final String MAP_ID = "map";
  static final String TITLE_ID = "title";
  static final String FOLIO_ID = "page number";

  private static final int PAGE = 65638;
  private static final int MAP = 65639;
  private static final int LABEL = 65641;
  private static final int FIT_FEATURE = 2;
  private static final int ALIGN_LEFT = 1;
  private static final int ALIGN_RIGHT = 2;
  private static final int ALIGN_MIDDLE = 128;
  private static final List<String> BOX =
      List.of(
          "dataDefinedPositionX", "dataDefinedPositionY", "dataDefinedWidth", "dataDefinedHeight");

  private static final String SHEETS = ProjectLayer.id(Layer.SHEETS);

  /** The ids of the layers that the furniture's items show, each list from the top down. */
  record Sources(List<String> furniture, List<String> locator) {}

  private final Xml xml;
  private final Crs crs;
  private final String family;
  private final SheetLayers sheets;
  private final Sources sources;
  private final Map<String, Rectangle2D> firstPlaces;
  private int items;

  PrintLayout(Xml xml, Crs crs, String family, SheetLayers sheets, Sources sources) {
    this.xml = xml;
    this.crs = crs;
    this.family = family;
    this.sheets = sheets;
    this.sources = sources;
    firstPlaces = sheets.places(sheets.first());
  }

  /** An expression for a column of the sheet that the atlas is on, or before it starts a value. */
  static String current(Field field, Object otherwise) {
    return "coalesce(attribute(@atlas_feature, '" + field.columnName() + "'), " + otherwise + ")";
  }

  /** The same, which starts with the first sheet's value. */
  private String current(Field field) {
    String first = "get_feature('" + SHEETS + "', '" + Field.SHEET.columnName() + "', 1)";
    return current(field, "attribute(" + first + ", '" + field.columnName() + "')");
  }

  void write() {
    xml.open("Layout", "name", "Atlas", "units", "mm", "printResolution", 300);
    writePaper();
    openMap(MAP_ID, placed(MAP_ID, 4), box(MAP_ID), sheets.first().view().world(), List.of(), null);
    xml.empty("AtlasMap", "atlasDriven", 1, "scalingMode", FIT_FEATURE, "margin", 0).close();
    for (SheetPlan.Inset inset : sheets.first().insets()) {
      int drawing = inset.drawing().number();
      openMap(
          MAP_ID + " " + drawing,
          Map.of(),
          inset.view().box(),
          inset.view().world(),
          List.of(),
          drawing);
      xml.close();
    }
    sheets.windows().forEach(this::writeFurniture);
    if (sheets.hasTitles()) {
      writeTitles();
    }
    if (!sheets.first().folio().lines().isEmpty()) {
      writeLabel(FOLIO_ID, FOLIO_ID, current(Field.FOLIO), Caption.FOLIO_SIZE, ALIGN_RIGHT);
    }
    writeAtlas();
    new CustomProperties("atlas")
        .variable(Shown.LAYOUT_VARIABLE, ProjectLayer.ID_PREFIX)
        .writeInto(xml);
    xml.close();
  }

  private void writePaper() {
    SheetPlan first = sheets.first();
    xml.open("PageCollection");
    Qml.writeFill(xml, Palette.PAPER);
    openItem(
        PAGE,
        "sheet",
        Map.of(
            BOX.get(2), current(Field.WIDTH_MM, SheetLayers.mm(first.width())),
            BOX.get(3), current(Field.HEIGHT_MM, SheetLayers.mm(first.height()))),
        new Rectangle2D.Double(0, 0, first.width(), first.height()));
    Qml.writeFill(xml.close(), Palette.PAPER);
    xml.close().close();
  }

  private void writeFurniture(Part part, SheetLayers.Window window) {
    Envelope shown = window.onMap();
    Rectangle2D box =
        new Rectangle2D.Double(
            box(part.id()).getX(),
            box(part.id()).getY(),
            shown.getWidth() / window.unit(),
            shown.getHeight() / window.unit());
    Map<String, String> bySheet = placed(part.id(), 2);
    bySheet.put("dataDefinedExcludeExports", place(part.id()) + " IS NULL");
    boolean locator = part == Part.LOCATOR;
    openMap(
        part.id(),
        bySheet,
        box,
        shown,
        locator ? sources.locator : sources.furniture,
        locator ? 0 : null);
    xml.close();
  }

  /** A label has one size of text, so a poster's larger title is an item of its own. */
  private void writeTitles() {
    double first = sheets.first().title().size();
    String title = current(Field.TITLE);
    if (first > Caption.TITLE_SIZE) {
      String isFirst = "if(" + current(Field.SHEET, 1) + " = 1, ";
      writeLabel("overview title", TITLE_ID, isFirst + title + ", '')", first, ALIGN_LEFT);
      title = isFirst + "'', " + title + ")";
    }
    writeLabel(TITLE_ID, TITLE_ID, title, Caption.TITLE_SIZE, ALIGN_LEFT);
  }

  private void writeAtlas() {
    String drawing = Qml.column(Field.DRAWING);
    String sheet = Qml.column(Field.SHEET);
    xml.empty(
        "Atlas",
        "enabled",
        1,
        "coverageLayer",
        SHEETS,
        "hideCoverage",
        1,
        "sortFeatures",
        1,
        "sortKey",
        Field.SHEET.columnName(),
        "sortAscending",
        1,
        "pageNameExpression",
        Qml.column(Field.TITLE),
        "filenamePattern",
        "'drawing-' || %s || if(%s = 0 AND %s > 1, '-' || %s, '')"
            .formatted(drawing, drawing, sheet, sheet));
  }

  /** An item's box on the first sheet. One that is not there waits in its corner. */
  private Rectangle2D box(String id) {
    return firstPlaces.getOrDefault(id, new Rectangle2D.Double());
  }

  private String place(String id) {
    return "map_get(from_json(" + current(Field.PLACES) + "), '" + id + "')";
  }

  /** Expressions for the first so many of an item's left, top, width and height. */
  private Map<String, String> placed(String id, int numbers) {
    Map<String, String> expressions = new HashMap<>();
    for (int at = 0; at < numbers; at++) {
      expressions.put(BOX.get(at), "array_get(" + place(id) + ", " + at + ")");
    }
    return expressions;
  }

  /**
   * With no layers named, a map prints those that are ticked, and so the user's own too.
   *
   * @param drawing the one that it shows, if not the sheet's
   */
  private void openMap(
      String id,
      Map<String, String> bySheet,
      Rectangle2D box,
      Envelope shown,
      List<String> layers,
      @Nullable Integer drawing) {
    openItem(
        MAP,
        id,
        bySheet,
        box,
        "keepLayerSet",
        !layers.isEmpty(),
        "drawCanvasItems",
        false,
        "mapFlags",
        1);
    if (drawing != null) {
      new CustomProperties("map").variable(Shown.ITEM_VARIABLE, drawing.toString()).writeInto(xml);
    }
    xml.close();
    QgisProject.openExtent(xml, "Extent", shown).close();
    crs.writeInto(xml.open("crs")).close().open("LayerSet");
    layers.forEach(layer -> xml.leaf("Layer", layer));
    xml.close();
  }

  private void writeLabel(String id, String place, String text, double size, int alignment) {
    openItem(
        LABEL,
        id,
        placed(place, 4),
        box(place),
        "labelText",
        "[%" + text + "%]",
        "htmlState",
        0,
        "halign",
        alignment,
        "valign",
        ALIGN_MIDDLE,
        "marginX",
        0,
        "marginY",
        0);
    xml.close();
    String font = family + "," + (int) size + ",-1,5,50,0,0,0,0,0";
    xml.empty("LabelFont", "description", font, "style", "");
    xml.empty("FontColor", "red", 26, "green", 26, "blue", 26, "alpha", 255).close();
  }

  /** Leaves the item open, and in it the element that holds its properties. */
  private void openItem(
      int type, String id, Map<String, String> bySheet, Rectangle2D box, Object... more) {
    List<Double> mm = SheetLayers.inMm(box);
    List<Object> attributes =
        new ArrayList<>(
            List.of(
                "type",
                type,
                "id",
                id,
                "uuid",
                "{" + new UUID(0x4000, Long.MIN_VALUE + ++items) + "}",
                "zValue",
                items - 1,
                "position",
                mm.get(0) + "," + mm.get(1) + ",mm",
                "size",
                mm.get(2) + "," + mm.get(3) + ",mm",
                "referencePoint",
                0,
                "visibility",
                1,
                "frame",
                false,
                "background",
                false));
    attributes.addAll(List.of(more));
    xml.open("LayoutItem", attributes.toArray()).open("LayoutObject");
    Qml.expressions(xml, "dataDefinedProperties", bySheet);
  }
}
