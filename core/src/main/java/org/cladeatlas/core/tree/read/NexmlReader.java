package org.cladeatlas.core.tree.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.text.XmlCursor;
import org.cladeatlas.core.tree.Remark.Topic;
import org.cladeatlas.core.tree.Support;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.Reading.Rooting;
import org.jspecify.annotations.Nullable;

/** Reads one tree of a NeXML file, which lists taxa, nodes and edges apart and joins them by id. */
final class NexmlReader {
  private record Term(String name, String value) {}

  private record Taxon(String label, List<Term> terms) {}

  private record Edge(String source, String target, double length, List<Term> terms) {}

  private static final class Node {
    final String id;
    final String label;
    final String taxon;
    final List<Term> terms = new ArrayList<>(0);
    final List<Node> children = new ArrayList<>(0);
    @Nullable Node parent;
    double length = Double.NaN;
    int handle = -1;

    Node(String id, String label, String taxon) {
      this.id = id;
      this.label = label;
      this.taxon = taxon;
    }
  }

  private final XmlCursor xml;
  private final Reading reading;
  private final Map<String, Taxon> taxa = new HashMap<>();
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private Rooting rooting = Rooting.UNROOTED;
  private int networks;

  private NexmlReader(XmlCursor xml, Reading reading) {
    this.xml = xml;
    this.reading = reading;
  }

  static Tree read(XmlCursor xml, Reading reading) throws IOException {
    return new NexmlReader(xml, reading).read();
  }

  private Tree read() throws IOException {
    while (xml.nextChild()) {
      if (xml.name().equals("otus")) {
        readTaxa();
      } else if (xml.name().equals("trees")) {
        readTrees();
      } else if (xml.name().equals("characters") && xml.attribute("type").contains("Continuous")) {
        readMeasurements();
      } else {
        xml.skip();
      }
    }
    if (!nodes.isEmpty()) {
      reading.found(build(), rooting);
    }
    if (networks > 0 && reading.options.index() == 1) {
      reading.remark(
          Topic.READING,
          "Skipped " + Words.count(networks, "network") + " in " + reading.title + ".");
    }
    return reading.finish(
        (networks > 0 ? "this NeXML holds a network but" : "this NeXML holds")
            + " no tree. Export it with a tree.");
  }

  private void readTaxa() throws IOException {
    while (xml.nextChild()) {
      if (xml.name().equals("otu")) {
        requireRoom(taxa.size());
        taxa.put(xml.attribute("id"), new Taxon(xml.attribute("label"), readTerms()));
      } else {
        xml.skip();
      }
    }
  }

  /** Continuous characters, where some programs put coordinates and traits. */
  private void readMeasurements() throws IOException {
    Map<String, String> labels = new HashMap<>();
    Taxon row = null;
    for (int depth = 1; depth > 0; ) {
      if (!xml.nextChild()) {
        depth--;
      } else if (++depth > XmlCursor.DEEPEST) {
        throw xml.tooDeep();
      } else if (xml.name().equals("char")) {
        requireRoom(labels.size());
        labels.put(xml.attribute("id"), xml.attribute("label"));
      } else if (xml.name().equals("row")) {
        row = taxa.get(xml.attribute("otu"));
      } else if (xml.name().equals("cell") && row != null) {
        String label = labels.getOrDefault(xml.attribute("char"), "");
        if (!label.isEmpty()) {
          row.terms.add(new Term(label, xml.attribute("state")));
        }
      }
    }
  }

  private void readTrees() throws IOException {
    while (xml.nextChild()) {
      boolean wanted = xml.name().equals("tree") && reading.wantsNext();
      if (xml.name().equals("tree")) {
        reading.count(firstOf(xml.attribute("label"), xml.attribute("id")));
      }
      networks += xml.name().equals("network") ? 1 : 0;
      if (wanted) {
        readTree();
      } else {
        xml.skip();
      }
    }
  }

  private void readTree() throws IOException {
    while (xml.nextChild()) {
      requireRoom(Math.max(nodes.size(), edges.size()));
      if (xml.name().equals("node")) {
        Node node = new Node(xml.attribute("id"), xml.attribute("label"), xml.attribute("otu"));
        if (nodes.put(node.id, node) != null) {
          throw xml.fault("the id " + Words.quote(node.id) + " is on two nodes. Change one.");
        }
        rooting = xml.attribute("root").matches("true|1") ? Rooting.ROOTED : rooting;
        node.terms.addAll(readTerms());
      } else if (xml.name().equals("edge") || xml.name().equals("rootedge")) {
        rooting = xml.name().equals("rootedge") ? Rooting.ROOTED : rooting;
        double length = Reading.length(xml.attribute("length"), xml::fault);
        edges.add(new Edge(xml.attribute("source"), xml.attribute("target"), length, readTerms()));
      } else {
        xml.skip();
      }
    }
    if (nodes.isEmpty()) {
      throw xml.fault("this tree has no nodes. Choose another with --tree-index.");
    }
  }

  /** The values of the meta elements in the open element, at any depth. */
  private List<Term> readTerms() throws IOException {
    List<Term> terms = new ArrayList<>(0);
    Deque<String> open = new ArrayDeque<>();
    while (true) {
      if (xml.nextChild()) {
        if (open.size() >= XmlCursor.DEEPEST) {
          throw xml.tooDeep();
        }
        String name = firstOf(xml.attribute("property"), xml.attribute("rel"));
        String value = firstOf(xml.attribute("content"), xml.attribute("href"));
        terms.add(new Term(name, value));
        open.push(value.isEmpty() ? name : "");
      } else if (open.isEmpty()) {
        terms.removeIf(term -> term.name.isEmpty() || term.value.isEmpty());
        return terms;
      } else {
        terms.add(new Term(open.pop(), xml.textPassed()));
      }
    }
  }

  private void requireRoom(int count) {
    if (count >= Reading.MOST_NODES) {
      throw xml.fault(Reading.TOO_LARGE);
    }
  }

  private Tree build() {
    edges.forEach(this::link);
    if (nodes.values().stream().filter(node -> node.children.isEmpty()).count()
        > Reading.MOST_TIPS) {
      throw fault(Reading.TOO_LARGE);
    }
    List<Node> queue =
        new ArrayList<>(nodes.values().stream().filter(node -> node.parent == null).toList());
    if (queue.size() > 1) {
      throw fault(
          "no edge joins the nodes "
              + Words.some(queue.stream().map(node -> node.id).toList(), 3)
              + " into one tree. Add the missing edges.");
    }
    Tree.Builder tree = Tree.builder();
    for (int next = 0; next < queue.size(); next++) {
      Node node = queue.get(next);
      node.handle = tree.add(node.parent == null ? -1 : node.parent.handle);
      describe(node, tree);
      queue.addAll(node.children);
    }
    if (queue.size() < nodes.size()) {
      throw fault("its edges run in a circle. Give a tree, not a network.");
    }
    return tree.build();
  }

  private void link(Edge edge) {
    Node child = node(edge.target);
    child.length = edge.length;
    child.terms.addAll(edge.terms);
    if (!edge.source.isEmpty()) {
      if (child.parent != null) {
        throw fault(
            "two edges lead to the node "
                + Words.quote(child.id)
                + ". Give a tree, not a network.");
      }
      child.parent = node(edge.source);
      child.parent.children.add(child);
    }
  }

  private Node node(String id) {
    Node node = nodes.get(id);
    if (node == null) {
      throw fault("an edge names the node " + Words.quote(id) + ", which is missing. Add it.");
    }
    return node;
  }

  private void describe(Node node, Tree.Builder tree) {
    Taxon taxon = taxa.getOrDefault(node.taxon, new Taxon("", List.of()));
    Places attributes = new Places();
    Stream.concat(node.terms.stream(), taxon.terms.stream())
        .forEach(term -> attributes.putTerm(term.name, term.value));
    String name = firstOf(taxon.label, attributes.get("originalLabel"), node.label);
    tree.length(node.handle, node.length);
    if (node.children.isEmpty()) {
      if (taxon.label.isBlank()) {
        attributes.put("otu", node.taxon);
      }
      name = firstOf(name, node.taxon, node.id);
      if (name.isEmpty()) {
        throw fault("a tip has no name. Name it.");
      }
      tree.annotations(node.handle, attributes.annotations());
    } else {
      tree.annotations(node.handle, Support.among(attributes.annotations()));
    }
    tree.label(node.handle, Reading.name(name, this::fault));
  }

  private InputException fault(String causeAndRemedy) {
    return new InputException(reading.source + ": " + causeAndRemedy);
  }

  private static String firstOf(String... texts) {
    return Stream.of(texts).filter(text -> !text.isBlank()).findFirst().orElse("");
  }
}
