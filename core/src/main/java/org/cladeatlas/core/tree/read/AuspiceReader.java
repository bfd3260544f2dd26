package org.cladeatlas.core.tree.read;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.tree.Remark.Topic;
import org.cladeatlas.core.tree.Support;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.TreeReader;
import org.cladeatlas.core.tree.read.Reading.Rooting;

/** Reads a dataset of Nextstrain's Auspice, version 2, without recursion. */
final class AuspiceReader {
  private static final String DIVERGENCE = "div";
  private static final String DATE = "num_date";

  /** A node's distances from the root, of which a branch's length is the difference. */
  private static final class Node {
    final int handle;
    final int parent;
    double divergence = Double.NaN;
    double date = Double.NaN;

    Node(int handle, int parent) {
      this.handle = handle;
      this.parent = parent;
    }
  }

  /** A node whose end has not been met. */
  private static final class Open {
    final Node node;
    final Map<String, String> attributes = new LinkedHashMap<>();
    final Map<String, String> branchLabels = new LinkedHashMap<>();
    String name = "";
    boolean isTip = true;
    boolean inChildren;

    Open(Node node) {
      this.node = node;
    }
  }

  private final JsonCursor json;
  private final Reading reading;
  private final AuspiceMeta meta;
  private final Tree.Builder tree = Tree.builder();
  private final List<Node> nodes = new ArrayList<>();

  /** For each tip that is hidden, when: always, timetree or divtree. */
  private final Map<String, String> hidden = new LinkedHashMap<>();

  private String whatItSeems = "this JSON has no \"tree\", as a dataset of Auspice has";
  private int tips;

  private AuspiceReader(JsonCursor json, Reading reading) {
    this.json = json;
    this.reading = reading;
    meta = new AuspiceMeta(json);
  }

  static Tree read(Reader text, Reading reading) throws IOException {
    JsonCursor json = new JsonCursor(text, reading.source);
    try {
      return new AuspiceReader(json, reading).read();
    } catch (JsonProcessingException broken) {
      throw json.malformed(broken);
    }
  }

  private Tree read() throws IOException {
    json.nextValue();
    json.forEachMember(this::readSection);
    if (!nodes.isEmpty()) {
      String shown = setLengths() ? "timetree" : "divtree";
      hidden.values().removeIf(when -> !when.equals("always") && !when.equals(shown));
      Tree placed = meta.geography.placing(tree.build(), reading);
      reading.found(
          TreeReader.presented(placed, meta.presentation(hidden.keySet())), Rooting.ROOTED);
    }
    return reading.finish(
        whatItSeems + ". Give the file that 'augur export v2' wrote, or a tree in Newick.");
  }

  private void readSection(String name) throws IOException {
    switch (name) {
      case "meta" -> json.forEachMember(meta::readMember);
      case "tree" -> {
        if (json.atArray()) {
          while (json.nextValue()) {
            meetTree();
          }
        } else {
          meetTree();
        }
      }
      case "children", "features" -> {
        whatItSeems =
            name.equals("features")
                ? "this is GeoJSON, for --sites, and holds no tree"
                : "this JSON is a bare tree, as in version 1 of Auspice";
        json.skipTree();
      }
      case "datasets", "tables" -> {
        whatItSeems = "this is a project or a data set, which can be read only as a plain file";
        json.skip();
      }
      default -> json.skip();
    }
  }

  private void meetTree() throws IOException {
    if (reading.wantsNext() && nodes.isEmpty()) {
      readNodes();
      reading.count(tree.label(0));
      return;
    }
    StringBuilder root = new StringBuilder();
    json.forEachMember(
        member -> {
          if (member.equals("name")) {
            root.append(json.scalar());
          } else {
            json.skipTree();
          }
        });
    reading.count(root.toString());
  }

  private void readNodes() throws IOException {
    Deque<Open> path = new ArrayDeque<>(List.of(enter(-1)));
    while (!path.isEmpty()) {
      Open open = path.getFirst();
      if (open.inChildren) {
        open.inChildren = json.nextValue();
        if (open.inChildren) {
          open.isTip = false;
          path.push(enter(open.node.handle));
        }
        continue;
      }
      String member = json.nextMember();
      if (member == null) {
        leave(path.pop());
      } else {
        readMember(member, open);
      }
    }
  }

  private Open enter(int parent) {
    if (!json.atObject()) {
      throw json.fault("a node of the tree should start here, with '{'. Export the file again.");
    }
    if (nodes.size() >= Reading.MOST_NODES || tips >= Reading.MOST_TIPS) {
      throw json.fault(Reading.TOO_LARGE);
    }
    Node node = new Node(tree.add(parent), parent);
    nodes.add(node);
    return new Open(node);
  }

  private void readMember(String member, Open open) throws IOException {
    if (member.equals("name")) {
      open.name = Reading.name(json.scalar(), json::fault);
    } else if (member.equals("children") && json.atArray()) {
      open.inChildren = true;
    } else if (member.equals("children") && json.atObject()) {
      throw json.fault("\"children\" is not a list here. Put it in square brackets.");
    } else if (member.equals("node_attrs")) {
      readValues(open.attributes);
    } else if (member.equals("branch_attrs")) {
      json.forEachMember(
          part -> {
            if (part.equals("labels")) {
              readValues(open.branchLabels);
            } else {
              readValue(part, open.branchLabels);
            }
          });
    } else {
      json.skip();
    }
  }

  private void readValues(Map<String, String> into) throws IOException {
    json.forEachMember(name -> readValue(name, into));
  }

  /** An attribute is a bare value, or an object with a "value" beside its confidence and links. */
  private void readValue(String name, Map<String, String> into) throws IOException {
    if (json.atObject()) {
      json.forEachMember(
          part -> {
            String value = json.scalar();
            if (part.equals("value")) {
              into.put(name, value);
            }
          });
    } else {
      into.put(name, json.scalar());
    }
    into.remove(name, "");
  }

  private void leave(Open open) {
    Node node = open.node;
    node.divergence = Cells.number(open.attributes.getOrDefault(DIVERGENCE, ""));
    node.date = Cells.number(open.attributes.getOrDefault(DATE, ""));
    if (open.isTip) {
      if (open.name.isEmpty()) {
        throw json.fault("a tip has no \"name\". Name it.");
      }
      tips++;
      if (open.attributes.containsKey("hidden")) {
        hidden.put(open.name, open.attributes.get("hidden"));
      }
      Places attributes = new Places();
      open.attributes.forEach(attributes::put);
      tree.label(node.handle, open.name).annotations(node.handle, attributes.annotations());
    } else {
      boolean serial = open.name.isEmpty() || open.name.matches("NODE_\\d+");
      tree.label(
          node.handle, serial ? open.branchLabels.getOrDefault("clade", open.name) : open.name);
      tree.annotations(node.handle, Support.among(open.branchLabels));
      tree.annotate(node.handle, Support.among(open.attributes));
    }
  }

  /** Gives whether they are in years. */
  private boolean setLengths() {
    boolean hasDivergence = nodes.stream().skip(1).anyMatch(node -> isKnown(node, false));
    boolean hasDates = nodes.stream().skip(1).anyMatch(node -> isKnown(node, true));
    boolean dated =
        hasDates && (!hasDivergence || reading.options.dated() || meta.shownMeasure().equals(DATE));
    ToDoubleFunction<Node> depth = node -> dated ? node.date : node.divergence;
    for (Node node : nodes.subList(1, nodes.size())) {
      if (isKnown(node, dated)) {
        // In decimals, so that 0.3 less 0.1 is 0.2.
        double length =
            BigDecimal.valueOf(depth.applyAsDouble(node))
                .subtract(BigDecimal.valueOf(depth.applyAsDouble(nodes.get(node.parent))))
                .doubleValue();
        tree.length(node.handle, Double.isFinite(length) ? length : Double.NaN);
      }
    }
    if (hasDates && !dated) {
      reading.remark(
          Topic.LENGTHS,
          "The branch lengths are divergence. They are years when the file is read with --time-axis.");
    }
    return dated;
  }

  private boolean isKnown(Node node, boolean dated) {
    Node parent = nodes.get(node.parent);
    return !Double.isNaN(dated ? node.date - parent.date : node.divergence - parent.divergence);
  }
}
