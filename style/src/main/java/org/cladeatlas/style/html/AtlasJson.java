package org.cladeatlas.style.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.trait.Trait;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.figure.View;
import org.cladeatlas.style.html.TipRecords.Category;
import org.cladeatlas.style.html.TipRecords.SiteRecord;
import org.cladeatlas.style.sheet.SheetPlanner;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * What the script knows besides the pictures; model.js has the types. It is not compressed, so that
 * anyone can see in a text editor which of their data the file gives away.
 */
final class AtlasJson {
  private static final double SWATCH = 10;
  private static final View UPRIGHT =
      new View(new Envelope(0, 1, -1, 0), new Rectangle2D.Double(0, 0, 1, 1));

  /** The size of a drawing's sheets one below the other, and the height of the first. */
  record Extent(double width, double height, double firstHeight) {}

  private final AtlasLayout atlas;
  private final TipFacts facts;
  private final JsonGenerator json;

  private AtlasJson(AtlasLayout atlas, TipFacts facts, JsonGenerator json) {
    this.atlas = atlas;
    this.facts = facts;
    this.json = json;
  }

  /** With no {@code <}, so that no text can end the element that holds it. */
  static String of(AtlasLayout atlas, TipFacts facts, TipRecords tips, List<Extent> extents)
      throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      AtlasJson writer = new AtlasJson(atlas, facts, json);
      json.writeStartObject();
      json.writeBooleanField("book", atlas.paper() != null);
      writer.strings("columns", facts.columns().stream().map(facts.table()::name).toList());
      Typeface typeface = Typeface.of(atlas.look());
      json.writeStringField("font", typeface.families().get(0));
      json.writeStringField("fontStack", typeface.css());
      writer.key(tips.categories());
      writer.drawings(extents);
      writer.nodes(atlas.tree());
      writer.tips(tips);
      json.writeEndObject();
    }
    return text.toString().replace("<", "\\u003c");
  }

  private void key(List<Category> categories) throws IOException {
    Trait trait = facts.look().trait();
    String title = trait == null ? null : trait.title();
    json.writeStringField("colouredBy", title == null ? "" : title);
    json.writeArrayFieldStart("categories");
    for (Category category : categories) {
      json.writeStartObject();
      json.writeStringField("text", category.text());
      json.writeStringField("colour", category.swatch().colour());
      json.writeStringField(
          "outline",
          PathData.of(
              UPRIGHT.marker(new Coordinate(), SWATCH, category.swatch().shape()), Detail.MARKS));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void drawings(List<Extent> extents) throws IOException {
    int[] origins = new int[atlas.drawings().size()];
    for (Drawing page : atlas.pages()) {
      page.rows(Layer.POINTERS).forEach(pointer -> origins[target(pointer)] = page.number());
    }
    Map<Integer, String> colours = pageColours();
    json.writeArrayFieldStart("drawings");
    for (Drawing drawing : atlas.drawings()) {
      Extent extent = extents.get(drawing.number());
      json.writeStartObject();
      json.writeStringField("title", SheetPlanner.nameOf(drawing, atlas.paper()));
      json.writeStringField("colour", colours.getOrDefault(drawing.number(), ""));
      json.writeNumberField("origin", origins[drawing.number()]);
      json.writeNumberField("width", rounded(extent.width));
      json.writeNumberField("height", rounded(extent.height));
      json.writeNumberField("firstHeight", rounded(extent.firstHeight));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Empty where the colours mean something else. */
  private Map<Integer, String> pageColours() {
    Map<Integer, String> colours = new HashMap<>();
    if (facts.look().trait() == null) {
      for (Row site : atlas.overview().rows(Layer.SITES)) {
        colours.put(
            (int) Layer.SITES.number(site, Field.PAGE), Layer.SITES.text(site, Field.COLOR));
      }
    }
    return colours;
  }

  private static int target(Row pointer) {
    return (int) Layer.POINTERS.number(pointer, Field.TARGET);
  }

  private static double rounded(double points) {
    return Math.round(points * 100) / 100.0;
  }

  private void nodes(Tree tree) throws IOException {
    json.writeObjectFieldStart("nodes");
    ofEachNode("parent", tree::parent);
    ofEachNode("firstTip", tree::firstTip);
    ofEachNode("tipCount", tree::tipCount);
    strings(
        "label",
        IntStream.range(0, tree.nodeCount())
            .mapToObj(node -> tree.isTip(node) ? "" : tree.label(node))
            .toList());
    json.writeEndObject();
  }

  private void ofEachNode(String name, IntUnaryOperator value) throws IOException {
    int[] values = IntStream.range(0, atlas.tree().nodeCount()).map(value).toArray();
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
  }

  private void tips(TipRecords tips) throws IOException {
    Tree tree = atlas.tree();
    int[] pages = new int[tree.tipCount()];
    atlas.pages().forEach(page -> page.order().forEach(tip -> pages[tip] = page.number()));
    json.writeArrayFieldStart("tips");
    for (int tip = 0; tip < pages.length; tip++) {
      json.writeStartObject();
      json.writeStringField("name", tree.tipName(tip));
      json.writeStringField("label", facts.look().label(tree.tipName(tip)));
      json.writeNumberField("node", tree.tipNode(tip));
      json.writeNumberField("page", pages[tip]);
      json.writeArrayFieldStart("records");
      for (SiteRecord record : tips.of(tip)) {
        json.writeStartObject();
        json.writeNumberField("category", record.category());
        strings("cells", record.cells());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void strings(String name, List<String> values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }
}
