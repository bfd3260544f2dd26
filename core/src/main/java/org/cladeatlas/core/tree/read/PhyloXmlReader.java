package org.cladeatlas.core.tree.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.text.XmlCursor;
import org.cladeatlas.core.tree.Remark.Topic;
import org.cladeatlas.core.tree.Support;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.Reading.Rooting;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Reads one phylogeny of a phyloXML file, without recursion. */
final class PhyloXmlReader {
  /** What names a clade that has no name element, the best first. */
  private static final List<String> OTHER_NAMES =
      List.of(
          "scientific_name",
          "code",
          "common_name",
          "sequence_name",
          "symbol",
          "accession",
          "taxonomy_id");

  /** A clade whose end has not been met. */
  private static final class Clade {
    final int node;
    final String id;
    final Places attributes = new Places();
    final Map<String, String> confidences = new LinkedHashMap<>();
    String name = "";
    boolean isTip = true;

    Clade(int node, String id) {
      this.node = node;
      this.id = id;
    }
  }

  private final XmlCursor xml;
  private final Reading reading;
  private final Tree.Builder tree = Tree.builder();
  private final Map<String, Integer> tipsById = new HashMap<>();
  private final Set<String> otherDatums = new TreeSet<>();
  private int tips;
  private int polygons;
  private int links;

  private PhyloXmlReader(XmlCursor xml, Reading reading) {
    this.xml = xml;
    this.reading = reading;
  }

  static Tree read(XmlCursor xml, Reading reading) throws IOException {
    while (xml.nextChild()) {
      if (xml.name().equals("phylogeny")) {
        new PhyloXmlReader(xml, reading).meetPhylogeny();
      } else {
        xml.skip();
      }
    }
    return reading.finish("this phyloXML has no phylogeny with a clade. Export the tree again.");
  }

  private void meetPhylogeny() throws IOException {
    Rooting rooting =
        switch (xml.attribute("rooted").strip()) {
          case "true", "1" -> Rooting.ROOTED;
          case "false", "0" -> Rooting.UNROOTED;
          default -> Rooting.UNSTATED;
        };
    boolean wanted = reading.wantsNext();
    boolean hasClade = false;
    String name = "";
    Map<Integer, Places> laterProperties = new HashMap<>();
    while (xml.nextChild()) {
      if (xml.name().equals("name")) {
        name = xml.text();
      } else if (xml.name().equals("clade")) {
        if (hasClade) {
          throw xml.fault("this phylogeny has a second root. Put both clades inside one.");
        }
        hasClade = true;
        readClades(wanted);
      } else if (xml.name().equals("property") && tipsById.containsKey(xml.attribute("id_ref"))) {
        laterProperties
            .computeIfAbsent(tipsById.get(xml.attribute("id_ref")), tip -> new Places())
            .putTerm(xml.attribute("ref"), xml.text());
      } else {
        links += xml.name().equals("clade_relation") ? 1 : 0;
        xml.skip();
      }
    }
    if (hasClade) {
      reading.count(name);
    }
    if (hasClade && wanted) {
      laterProperties.forEach((node, more) -> tree.annotate(node, more.annotations()));
      reading.found(tree.build(), rooting);
      remark();
    }
  }

  private void readClades(boolean wanted) throws IOException {
    if (!wanted) {
      skipClades();
      return;
    }
    Deque<Clade> open = new ArrayDeque<>(List.of(enter(-1)));
    while (!open.isEmpty()) {
      Clade clade = open.getFirst();
      if (!xml.nextChild()) {
        leave(open.pop());
      } else if (xml.name().equals("clade")) {
        clade.isTip = false;
        open.push(enter(clade.node));
      } else {
        readPart(clade);
      }
    }
  }

  private void skipClades() throws IOException {
    for (int depth = 1; depth > 0; ) {
      depth += xml.nextChild() ? 1 : -1;
      if (depth > Reading.MOST_TIPS) {
        throw xml.fault(Reading.TOO_LARGE);
      }
    }
  }

  private Clade enter(int parent) {
    int node = tree.add(parent);
    if (node >= Reading.MOST_NODES || tips >= Reading.MOST_TIPS) {
      throw xml.fault(Reading.TOO_LARGE);
    }
    tree.length(node, Reading.length(xml.attribute("branch_length"), xml::fault));
    return new Clade(node, xml.attribute("id_source"));
  }

  private void readPart(Clade clade) throws IOException {
    switch (xml.name()) {
      case "name" -> clade.name = xml.text();
      case "branch_length" -> tree.length(clade.node, Reading.length(xml.text(), xml::fault));
      case "confidence" -> clade.confidences.putIfAbsent(xml.attribute("type"), xml.text());
      case "property" -> clade.attributes.putTerm(xml.attribute("ref"), xml.text());
      case "taxonomy", "sequence", "date" -> readDetails(xml.name(), clade.attributes);
      case "distribution" -> readDistribution(clade.attributes);
      default -> xml.skip();
    }
  }

  private void readDetails(String group, Places into) throws IOException {
    into.put(group + "_unit", xml.attribute("unit"));
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "scientific_name", "common_name", "code", "rank", "authority", "symbol", "accession" ->
            into.put(xml.name(), xml.text());
        case "value" -> into.put(group, xml.text());
        case "id", "name", "gene_name", "desc", "minimum", "maximum" ->
            into.put(group + "_" + xml.name(), xml.text());
        default -> xml.skip();
      }
    }
  }

  private void readDistribution(Places into) throws IOException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "desc" -> into.put("distribution", xml.text());
        case "point" -> {
          Map<String, String> point = readPoint();
          into.put("altitude", point.getOrDefault("alt", ""));
          if (point.containsKey("lat") && point.containsKey("long")) {
            into.put(Places.LATITUDE, point.get("lat"));
            into.put(Places.LONGITUDE, point.get("long"));
          }
        }
        case "polygon" -> readPolygon(into);
        default -> xml.skip();
      }
    }
  }

  private Map<String, String> readPoint() throws IOException {
    String datum = xml.attribute("geodetic_datum");
    if (!datum.matches("(?i)\\s*(WGS\\W?(19)?84|EPSG:4326|\\?)?\\s*")) {
      otherDatums.add(datum);
    }
    Map<String, String> parts = new HashMap<>();
    while (xml.nextChild()) {
      parts.put(xml.name(), xml.text());
    }
    parts.values().removeIf(String::isEmpty);
    return parts;
  }

  private void readPolygon(Places into) throws IOException {
    List<Coordinate> ring = new ArrayList<>();
    while (xml.nextChild()) {
      Map<String, String> point = readPoint();
      double x = Cells.number(point.getOrDefault("long", ""));
      double y = Cells.number(point.getOrDefault("lat", ""));
      if (!(Math.abs(x) <= 360 && Math.abs(y) <= 90)) {
        reading.remark(
            Topic.BROKEN_PLACES,
            String.valueOf(xml.fault("this corner is not in degrees. Correct it.").getMessage()));
        xml.skip();
        return;
      }
      // A range may lie across the 180th meridian.
      double last = ring.isEmpty() ? x : ring.get(ring.size() - 1).x;
      ring.add(new Coordinate(x + 360 * Math.rint((last - x) / 360), y));
    }
    if (ring.size() > 2) {
      ring.add(ring.get(0));
      Point inside =
          new GeometryFactory().createPolygon(ring.toArray(Coordinate[]::new)).getInteriorPoint();
      into.put(Places.LATITUDE, Words.number(inside.getY()));
      into.put(Places.LONGITUDE, Words.number(Math.IEEEremainder(inside.getX(), 360)));
      polygons++;
    }
  }

  private void leave(Clade clade) {
    String name =
        Stream.concat(Stream.of(clade.name), OTHER_NAMES.stream().map(clade.attributes::get))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(clade.isTip ? clade.id : "");
    tree.label(clade.node, Reading.name(name, xml::fault));
    if (clade.isTip) {
      if (name.isBlank()) {
        throw xml.fault("a tip has no name, taxonomy or sequence. Name it.");
      }
      tips++;
      tree.annotations(clade.node, clade.attributes.annotations());
      if (!clade.id.isEmpty()) {
        tipsById.put(clade.id, clade.node);
      }
    } else {
      String known = Support.of("", clade.confidences);
      String any = clade.confidences.values().stream().findFirst().orElse("");
      Support.give(tree, clade.node, known.isEmpty() ? any : known);
      tree.annotate(clade.node, Support.among(clade.attributes.annotations()));
    }
  }

  private void remark() {
    if (links > 0) {
      reading.remark(
          Topic.READING,
          "Left out " + Words.count(links, "clade_relation") + ": only the tree is drawn.");
    }
    if (polygons > 0) {
      reading.remark(
          Topic.PLACES,
          "An interior point stands for each of the tree's "
              + Words.count(polygons, "polygon")
              + ".");
    }
    if (!otherDatums.isEmpty()) {
      reading.remark(
          Topic.PLACES,
          "The tree's points name the datum "
              + Words.some(otherDatums, 3)
              + ", which is not applied. --sites-crs gives their coordinate system.");
    }
  }
}
