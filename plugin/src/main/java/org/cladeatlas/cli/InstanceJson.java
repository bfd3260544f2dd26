package org.cladeatlas.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.benchmark.SyntheticInstance;
import org.cladeatlas.core.paging.Pager;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/** The benchmark's JSON format. Its tree is nested, so neither direction uses recursion. */
final class InstanceJson {
  private static final int DEEPEST = Pager.MOST_LEADERS + 10;

  static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          .streamWriteConstraints(StreamWriteConstraints.builder().maxNestingDepth(DEEPEST).build())
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private InstanceJson() {}

  static SyntheticInstance read(Path file) {
    try (InputStream bytes = Files.newInputStream(file);
        JsonParser json = JSON.createParser(bytes)) {
      return parse(json);
    } catch (JsonProcessingException malformed) {
      String line =
          malformed.getLocation() == null ? "" : ", line " + malformed.getLocation().getLineNr();
      throw refusal(
          file + line, malformed.getOriginalMessage().replaceAll("\\s*\\(start marker.*", ""));
    } catch (InputException invalid) {
      throw refusal(file.toString(), String.valueOf(invalid.getMessage()));
    } catch (IOException unreadable) {
      throw InputException.unreadable(file, unreadable);
    }
  }

  private static InputException refusal(String place, String cause) {
    return new InputException(
        place
            + ": "
            + cause
            + ". Give a benchmark instance, as 'cladeatlas generate' writes them.");
  }

  private static SyntheticInstance parse(JsonParser json) throws IOException {
    double width = Double.NaN;
    double height = Double.NaN;
    List<Coordinate> sites = new ArrayList<>();
    Tree tree = null;
    require(json.nextToken() == JsonToken.START_OBJECT, "this is not a JSON object");
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      switch (key) {
        case "map_width" -> width = json.getDoubleValue();
        case "map_height" -> height = json.getDoubleValue();
        case "sites" -> readSites(json, sites);
        case "tree" -> tree = readTree(json);
        default -> json.skipChildren();
      }
    }
    if (tree == null) {
      throw new InputException("there is no 'tree'");
    }
    require(width > 0 && Double.isFinite(width), "'map_width' must be a positive number");
    require(tree.tipCount() == sites.size(), "the tree needs one leaf for each of the 'sites'");
    BitSet seen = new BitSet();
    for (String name : tree.tipNames()) {
      require(!name.isEmpty(), "a leaf has no 'site_id'");
      int site = Integer.parseInt(name);
      require(
          site >= 0 && site < sites.size() && !seen.get(site), "bad or repeated site_id " + site);
      seen.set(site);
    }
    return new SyntheticInstance(width, height, sites, tree);
  }

  private static void readSites(JsonParser json, List<Coordinate> sites) throws IOException {
    require(json.currentToken() == JsonToken.START_ARRAY, "'sites' must be a list");
    while (json.nextToken() == JsonToken.START_OBJECT) {
      Coordinate site = new Coordinate(Double.NaN, Double.NaN);
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        json.nextToken();
        switch (key) {
          case "x" -> site.x = json.getDoubleValue();
          case "y" -> site.y = json.getDoubleValue();
          default -> json.skipChildren();
        }
      }
      require(
          site.isValid() && site.y > 0, "site " + sites.size() + " needs an x, and a y above 0");
      sites.add(site);
    }
    require(json.currentToken() == JsonToken.END_ARRAY, "each of the 'sites' must be an object");
  }

  private static Tree readTree(JsonParser json) throws IOException {
    require(json.currentToken() == JsonToken.START_OBJECT, "'tree' must be an object");
    Tree.Builder tree = Tree.builder();
    Deque<Integer> open = new ArrayDeque<>(List.of(tree.add(-1)));
    while (!open.isEmpty()) {
      if (json.nextToken() == JsonToken.END_OBJECT) {
        open.pop();
        continue;
      }
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if ((key.equals("left") || key.equals("right")) && value == JsonToken.START_OBJECT) {
        open.push(tree.add(open.getFirst()));
      } else if (key.equals("site_id") && value != JsonToken.VALUE_NULL) {
        tree.label(open.getFirst(), Integer.toString(json.getIntValue()));
      } else {
        json.skipChildren();
      }
    }
    return tree.build();
  }

  private static void require(boolean condition, String cause) {
    if (!condition) {
      throw new InputException(cause);
    }
  }

  static void write(SyntheticInstance instance, Writer out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeNumberField("map_width", instance.width());
      json.writeNumberField("map_height", instance.height());
      json.writeNumberField("num_leaves", instance.sites().size());
      json.writeArrayFieldStart("sites");
      for (Coordinate site : instance.sites()) {
        json.writeStartObject();
        json.writeNumberField("x", site.x);
        json.writeNumberField("y", site.y);
        json.writeEndObject();
      }
      json.writeEndArray();
      writeTree(instance, json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeTree(SyntheticInstance instance, JsonGenerator json) throws IOException {
    Tree tree = instance.tree();
    for (int node = 0; node < tree.nodeCount(); node++) {
      json.writeObjectFieldStart(
          node == 0 ? "tree" : tree.parent(node) == node - 1 ? "left" : "right");
      json.writeBooleanField("leaf", tree.isTip(node));
      if (tree.isTip(node)) {
        json.writeNumberField("site_id", instance.siteOf(tree.firstTip(node)));
      }
      for (int done = node;
          done >= 0 && done + tree.nodeCount(done) == node + 1;
          done = tree.parent(done)) {
        json.writeEndObject();
      }
    }
  }
}
