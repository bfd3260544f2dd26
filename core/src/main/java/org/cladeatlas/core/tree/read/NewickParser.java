package org.cladeatlas.core.tree.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Support;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.DecimalCommas.Position;
import org.cladeatlas.core.tree.read.TreeScanner.Place;

/** Reads one Newick tree, without recursion. */
final class NewickParser {
  private record Open(int node, Place place) {}

  private final TreeScanner text;
  private final Reading reading;
  private final Map<String, String> translation;
  private final DecimalCommas commas;
  private final Tree.Builder tree = Tree.builder();
  private final BranchNumbers numbers = new BranchNumbers();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Set<String> translatedTips = new HashSet<>();
  private final Map<Integer, String> innerNames = new LinkedHashMap<>();
  private final Map<String, String> annotations = new LinkedHashMap<>();
  private String plainComment = "";
  private int tips;

  NewickParser(
      TreeScanner text, Reading reading, Map<String, String> translation, DecimalCommas commas) {
    this.text = text;
    this.reading = reading;
    this.translation = translation;
    this.commas = commas;
  }

  Tree parse() throws IOException {
    do {
      while (skip() == '(') {
        annotations.clear();
        open.push(new Open(addNode(), text.place()));
        text.take();
      }
      readTip();
      while (skip() == ')' && !open.isEmpty()) {
        text.take();
        readInnerNode(open.pop().node);
      }
    } while (continues());
    // A support value may equal a tip's number in the translate table, and is then no name.
    innerNames.forEach(
        (node, name) -> {
          if (!translatedTips.contains(name)) {
            tree.label(node, name);
          }
        });
    commas.conclude(text, reading, !translation.isEmpty());
    numbers.applyTo(tree, reading);
    return tree.build();
  }

  private boolean continues() throws IOException {
    int ahead = skip();
    Place place = text.place();
    if (open.isEmpty()) {
      if (ahead == ';' || ahead == TreeScanner.END || (ahead == '(' && place.column() == 1)) {
        return false;
      }
      throw text.fault(
          place,
          "unbalanced brackets: "
              + describe(ahead)
              + " stands after the tree has closed. Add the missing '(', or end the tree with ';'.");
    }
    if (ahead == ';' || ahead == TreeScanner.END) {
      throw text.fault(
          place,
          "unbalanced brackets: the tree ends, but the '(' at line "
              + open.getFirst().place.line()
              + ", column "
              + open.getFirst().place.column()
              + " is still open. Add the missing ')', or check that the file is complete.");
    }
    if (ahead != ',') {
      throw text.fault(
          place,
          "expected ',' or ')' but found "
              + describe(ahead)
              + ". Put single quotes round a name that holds any of : , ; ( ) [ ].");
    }
    text.take();
    return true;
  }

  private int addNode() {
    int node = tree.add(open.isEmpty() ? -1 : open.getFirst().node);
    if (node >= Reading.MOST_NODES || tips >= Reading.MOST_TIPS) {
      throw text.fault(text.place(), Reading.TOO_LARGE);
    }
    return node;
  }

  private void readTip() throws IOException {
    Place place = text.place();
    boolean quoted = text.peek() == '\'' || text.peek() == '"';
    String written = text.name();
    String name = translation.getOrDefault(written, written);
    if (name.isBlank()) {
      throw text.fault(
          place,
          text.peek() == TreeScanner.END
              ? "unbalanced brackets: the tree breaks off. Check that the file is complete."
              : "a tip has no name. Name it, or remove the stray comma or brackets.");
    }
    int node = addNode();
    tips++;
    if (!translation.isEmpty()) {
      translatedTips.add(name);
    }
    plainComment = "";
    skip();
    commas.noteTip(written, quoted, text, translation);
    readFields(node, true);
    tree.label(node, name).annotations(node, annotations);
    annotations.clear();
  }

  private void readInnerNode(int node) throws IOException {
    plainComment = "";
    skip();
    String written = commas.complete(text.name(), Position.LABEL, open.isEmpty(), text);
    tree.label(node, labelOrItsSupport(written));
    if (translation.containsKey(written)) {
      innerNames.put(node, translation.get(written));
    }
    readFields(node, false);
    Annotations.parsePlain(plainComment, annotations);
    tree.annotations(node, Support.among(annotations));
    annotations.clear();
  }

  /** ASTRAL writes a list of figures in place of a label: '[q1=0.5;pp1=0.99]'. */
  private static String labelOrItsSupport(String label) {
    if (!label.startsWith("[") || !label.endsWith("]")) {
      return label;
    }
    Map<String, String> figures = new LinkedHashMap<>();
    Annotations.parsePlain(label.substring(1, label.length() - 1), figures);
    String support = Support.of("", figures);
    return support.isEmpty() ? label : support;
  }

  /** Reads the length, and any further fields that stand after colons. */
  private void readFields(int node, boolean isTip) throws IOException {
    List<String> fields = new ArrayList<>(1);
    while (skip() == ':') {
      text.take();
      skip();
      Place place = text.place();
      String written =
          commas.complete(
              text.name().replace('\u2212', '-'),
              isTip ? Position.TIP_FIELD : Position.INNER_FIELD,
              open.isEmpty(),
              text);
      boolean oneOfSeveral = !isTip && (!fields.isEmpty() || skip() == ':');
      boolean severalFigures = oneOfSeveral && written.contains("/") && Support.isValue(written);
      if (!Reading.isNumberOrNone(written) && !severalFigures) {
        throw text.fault(
            place,
            Words.quote(written)
                + " is not a branch length. Correct it, or put single quotes round a name that"
                + " holds ':'.");
      }
      if (fields.size() < 3) {
        fields.add(written);
      }
    }
    if (!fields.isEmpty()) {
      tree.length(node, Cells.number(fields.get(0)));
    }
    numbers.add(node, isTip, fields, plainComment);
  }

  private int skip() throws IOException {
    return text.skip(this::noteComment);
  }

  private void noteComment(String comment) {
    Annotations.parse(comment, annotations);
    if (!comment.startsWith("&") && (comment.contains("=") || Support.isValue(comment))) {
      plainComment = comment.strip();
    }
  }

  private static String describe(int character) {
    return Words.quote(Character.toString(character));
  }
}
