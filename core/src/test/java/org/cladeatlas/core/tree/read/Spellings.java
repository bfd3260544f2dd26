package org.cladeatlas.core.tree.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;

/** Writes a tree as other programs do. Inner labels are support, and tips may have a place. */
enum Spellings {
  LABELS("%s:%s"),
  TWO_COLONS(":%s:%s"),
  RAXML(":%2$s[%1$s]"),
  BS("[&bs=%s]:%s"),
  BEAST("[&height=1,posterior=%s]:[&rate=2]%s"),
  MRBAYES("[&prob=%s,prob_stddev=0]:%s[&length_mean=1]"),
  NHX(":%2$s[&&NHX:B=%1$s]"),
  ASTRAL("'[q1=0.5;pp1=%s;pp2=0]':%s"),
  BACKSLASHES("%s:%s"),
  DECIMAL_COMMAS("%s:%s"),
  COUNT_LINE("%s:%s"),
  NEXUS("%s:%s"),
  PHYLOXML(""),
  NEXML(""),
  AUSPICE("");

  private static final int[] AWKWARD = " _'\"():;,[]{}=&#\\%<>é中😀a1.-".codePoints().toArray();

  private final String branch;

  Spellings(String branch) {
    this.branch = branch;
  }

  boolean hasPlaces() {
    return this == NEXUS || branch.isEmpty();
  }

  static String awkward(Random random) {
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(4), 0, AWKWARD.length)
        .forEach(at -> text.appendCodePoint(AWKWARD[at]));
    return text.toString();
  }

  /** Support is on one scale, and tips are as awkwardly named as can be. */
  Tree random(Random random, int tips) {
    Tree.Builder tree = Tree.builder();
    List<Integer> ends = new ArrayList<>(List.of(tree.add(-1)));
    boolean percent = random.nextBoolean();
    while (ends.size() < tips) {
      int node = ends.remove(random.nextInt(ends.size()));
      int support = 50 + random.nextInt(51);
      tree.label(node, node == 0 ? "" : Words.number(percent ? support : support / 100.0));
      for (int count = random.nextInt(5) == 0 ? 3 : 2; count > 0; count--) {
        ends.add(tree.add(node));
        tree.length(ends.get(ends.size() - 1), (1 + random.nextInt(4000)) / 10_000.0);
      }
    }
    for (int node : ends) {
      String name = "t" + awkward(random) + "n" + node + "n" + awkward(random) + "x";
      // Programs differ in whether they double a backslash of the name's own.
      tree.label(node, this == BACKSLASHES ? name.replace("\\", "'") : name);
      tree.annotations(
          node,
          Map.of(
              "latitude", Words.number((random.nextInt(18_000) - 9000) / 100.0),
              "longitude", Words.number((random.nextInt(36_000) - 18_000) / 100.0)));
    }
    return tree.build();
  }

  static Tree ladder(int tips) {
    Tree.Builder tree = Tree.builder();
    int rung = tree.add(-1);
    for (int tip = 1; tip <= tips; tip++) {
      int node = tip == tips ? rung : tree.add(rung);
      tree.label(node, "t" + tip).length(node, 0.25);
      tree.annotations(node, Map.of("latitude", "1", "longitude", "2"));
      if (tip < tips) {
        rung = tree.add(rung);
        tree.label(rung, "90").length(rung, 0.25);
      }
    }
    return tree.build();
  }

  String write(Tree tree) {
    return switch (this) {
      case COUNT_LINE -> "  " + tree.tipCount() + " 1\n" + newick(tree);
      case NEXUS -> nexus(tree);
      case PHYLOXML -> phyloXml(tree);
      case NEXML -> nexml(tree);
      case AUSPICE -> auspice(tree);
      default -> newick(tree);
    };
  }

  private static String nested(
      Tree tree, IntFunction<String> start, IntFunction<String> end, String between) {
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < tree.nodeCount(); node++) {
      text.append(node > 0 && tree.parent(node) != node - 1 ? between : "")
          .append(start.apply(node));
      for (int done = node;
          done >= 0 && done + tree.nodeCount(done) == node + 1;
          done = tree.parent(done)) {
        text.append(end.apply(done));
      }
    }
    return text.toString();
  }

  private String newick(Tree tree) {
    return nested(
        tree,
        node -> tree.isTip(node) ? quoted(tree.label(node)) : "(",
        node -> {
          String length = decimal(Words.number(tree.length(node)));
          if (tree.isTip(node)) {
            return ":" + length;
          }
          return node == 0 ? ");\n" : ")" + branch.formatted(decimal(tree.label(node)), length);
        },
        ",");
  }

  private String decimal(String number) {
    return this == DECIMAL_COMMAS ? number.replace('.', ',') : number;
  }

  private String quoted(String name) {
    return "'" + name.replace("'", this == BACKSLASHES ? "\\'" : "''") + "'";
  }

  private String nexus(Tree tree) {
    StringBuilder rows = new StringBuilder();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      Map<String, String> place = tree.annotations(tree.tipNode(tip));
      rows.append(quoted(tree.tipName(tip)));
      rows.append(" %s\t%s\n".formatted(place.get("longitude"), place.get("latitude")));
    }
    return "#NEXUS\nbegin trees; tree t = [&R] "
        + newick(tree)
        + "end;\nBEGIN CHARACTERS; DIMENSIONS NCHAR=2; FORMAT DATATYPE = GEOGRAPHIC;\n"
        + "CHARSTATELABELS 1 Longitude, 2 Latitude; MATRIX\n"
        + rows
        + ";\nEND;\n";
  }

  private static String xml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String phyloXml(Tree tree) {
    IntFunction<String> start =
        node ->
            (node == 0 ? "<clade>" : "<clade branch_length='" + tree.length(node) + "'>\n")
                + (tree.isTip(node)
                    ? "<name>%s</name><distribution><point geodetic_datum='WGS84'><lat>%s</lat><long>%s</long></point></distribution>"
                        .formatted(
                            xml(tree.label(node)),
                            tree.annotations(node).get("latitude"),
                            tree.annotations(node).get("longitude"))
                    : "<confidence type='bootstrap'>" + tree.label(node) + "</confidence>");
    return "<?xml version='1.0' encoding='UTF-8'?>\n<phyloxml xmlns='http://www.phyloxml.org'>"
        + "<phylogeny rooted='true'>"
        + nested(tree, start, node -> "</clade>", "")
        + "</phylogeny></phyloxml>\n";
  }

  private static String nexml(Tree tree) {
    StringBuilder taxa = new StringBuilder();
    List<String> nodes = new ArrayList<>(List.of("<node id='n0' root='true'/>"));
    StringBuilder edges = new StringBuilder();
    for (int node = 1; node < tree.nodeCount(); node++) {
      Map<String, String> place = tree.annotations(node);
      edges.append(
          "<edge source='n%d' target='n%d' length='%s'>"
              .formatted(tree.parent(node), node, tree.length(node)));
      if (tree.isTip(node)) {
        taxa.append("<otu id='o%d' label=\"%s\">".formatted(node, xml(tree.label(node))))
            .append(
                "<meta property='dwc:decimalLatitude' content='" + place.get("latitude") + "'/>")
            .append("<meta property='geo:long'>" + place.get("longitude") + "</meta></otu>\n");
        nodes.add("<node id='n%d' otu='o%d'/>\n".formatted(node, node));
      } else {
        nodes.add("<node id='n" + node + "'/>\n");
        edges.append("<meta property='x:bootstrap' content='" + tree.label(node) + "'/>");
      }
      edges.append("</edge>\n");
    }
    Collections.reverse(nodes);
    return "<nex:nexml xmlns:nex='http://www.nexml.org/2009'><otus>%s</otus><trees><tree>%s%s</tree></trees></nex:nexml>"
        .formatted(taxa, String.join("", nodes), edges);
  }

  private static String auspice(Tree tree) {
    BigDecimal[] depths = new BigDecimal[tree.nodeCount()];
    List<String> demes = new ArrayList<>();
    for (int node = 0; node < tree.nodeCount(); node++) {
      depths[node] =
          node == 0
              ? BigDecimal.ZERO
              : depths[tree.parent(node)].add(BigDecimal.valueOf(tree.length(node)));
      Map<String, String> place = tree.annotations(node);
      if (tree.isTip(node)) {
        demes.add(
            "\"p%d\":{\"latitude\":%s,\"longitude\":%s}"
                .formatted(node, place.get("latitude"), place.get("longitude")));
      }
    }
    IntFunction<String> end =
        node ->
            tree.isTip(node)
                ? "\"name\":\"%s\",\"node_attrs\":{\"div\":%s,\"site\":{\"value\":\"p%d\"}}}\n"
                    .formatted(
                        tree.label(node).replace("\\", "\\\\").replace("\"", "\\\""),
                        depths[node],
                        node)
                : "],\"node_attrs\":{\"div\":%s},\"branch_attrs\":{\"labels\":{\"bootstrap\":\"%s\"}}}"
                    .formatted(depths[node], tree.label(node));
    return "{\"version\":\"v2\",\"tree\":%s,\"meta\":{\"geo_resolutions\":[{\"demes\":{%s},\"key\":\"site\"}]}}"
        .formatted(
            nested(tree, node -> tree.isTip(node) ? "{" : "{\"children\":[", end, ","),
            String.join(",", demes));
  }
}
