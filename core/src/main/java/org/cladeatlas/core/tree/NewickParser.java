package org.cladeatlas.core.tree;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.TreeScanner.Place;

/** Reads one Newick tree, without recursion. */
final class NewickParser {
  private static final int MOST_TIPS = 1_000_000;
  private static final int MOST_NODES = 4 * MOST_TIPS;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern NO_LENGTH = Pattern.compile("(?i)|na|-?nan");

  private record Open(int node, Place place) {}

  private final TreeScanner text;
  private final Map<String, String> translation;
  private final Tree.Builder tree = Tree.builder();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Set<String> tipNames = new HashSet<>();
  private final Map<Integer, String> innerNames = new LinkedHashMap<>();
  private final Map<String, String> annotations = new LinkedHashMap<>();

  NewickParser(TreeScanner text, Map<String, String> translation) {
    this.text = text;
    this.translation = translation;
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
          if (!tipNames.contains(name)) {
            tree.label(node, name);
          }
        });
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
    if (node >= MOST_NODES || tipNames.size() >= MOST_TIPS) {
      throw text.fault(
          text.place(),
          "the tree is past the limit of 1,000,000 tips. Prune it to the tips that have sites.");
    }
    return node;
  }

  private void readTip() throws IOException {
    Place place = text.place();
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
    if (!tipNames.add(name)) {
      throw text.fault(
          place, "the tip " + Words.quote(name) + " occurs twice. Give each tip its own name.");
    }
    readLength(node);
    tree.label(node, name).annotations(node, annotations);
    annotations.clear();
  }

  private void readInnerNode(int node) throws IOException {
    skip();
    String written = text.name();
    tree.label(node, written);
    if (translation.containsKey(written)) {
      innerNames.put(node, translation.get(written));
    }
    readLength(node);
    annotations.keySet().retainAll(Tree.SUPPORT_KEYS);
    tree.annotations(node, annotations);
    annotations.clear();
  }

  private void readLength(int node) throws IOException {
    // Extended Newick has further fields after the length.
    for (boolean first = true; skip() == ':'; first = false) {
      text.take();
      skip();
      Place place = text.place();
      String written = text.name().replace('\u2212', '-');
      if (NUMBER.matcher(written).matches() && Double.isFinite(Double.parseDouble(written))) {
        if (first) {
          tree.length(node, Double.parseDouble(written));
        }
      } else if (!NO_LENGTH.matcher(written).matches()) {
        throw text.fault(
            place,
            Words.quote(written)
                + " is not a branch length. Correct it, or put single quotes round a name that"
                + " holds ':'.");
      }
    }
  }

  private int skip() throws IOException {
    return text.skip(comment -> Annotations.parse(comment, annotations));
  }

  private static String describe(int character) {
    return Words.quote(Character.toString(character));
  }
}
