package org.cladeatlas.core.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes that a site's name stands for: exactly, or else loosely if that is unambiguous.
 */
public final class TipIndex {
  /** A name that sites are matched against, and the nodes that go by it, if any are left. */
  public record Key(int number, String text, boolean inner, List<Integer> nodes) {
    /** Whether it names tips that may be drawn. */
    public boolean isTip() {
      return !inner && !nodes.isEmpty();
    }
  }

  private static final Key AMBIGUOUS = new Key(-1, "", false, List.of());

  private final List<Key> keys = new ArrayList<>();
  private final Map<String, Key> exact = new HashMap<>();
  private final Map<String, Key> loose = new HashMap<>();
  private final @Nullable String annotation;
  private final @Nullable Pattern part;

  /**
   * Indexes a tree.
   *
   * @param whole the tree before it was cut down; its other names match, but stand for no node
   * @param annotation the tip annotation to match on in place of the name
   * @param pattern a regular expression whose first group is the part to match on
   * @param innerNodes whether the names of inner nodes match too
   */
  public TipIndex(
      Tree tree,
      Tree whole,
      @Nullable String annotation,
      @Nullable String pattern,
      boolean innerNodes) {
    this.annotation = annotation;
    part = pattern == null ? null : compile(pattern);
    addTips(tree, true);
    requireKeys(tree, pattern);
    if (!whole.equals(tree)) {
      addTips(whole, false);
    }
    if (innerNodes && annotation == null) {
      addInnerNodes(tree, true);
      if (!whole.equals(tree)) {
        addInnerNodes(whole, false);
      }
    }
  }

  private void addTips(Tree tree, boolean kept) {
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      String text = textOf(tree, tree.tipNode(tip));
      if (text != null) {
        Key key = exact.computeIfAbsent(text, unknown -> newKey(unknown, false));
        if (kept) {
          key.nodes.add(tree.tipNode(tip));
        }
      }
    }
  }

  /** A name counts if it is no support value, and no tip or other node has it. */
  private void addInnerNodes(Tree tree, boolean kept) {
    Map<String, Integer> uses = new HashMap<>();
    Map<Integer, String> named = new LinkedHashMap<>();
    for (int node = 0; node < tree.nodeCount(); node++) {
      String text = tree.isTip(node) || !isName(tree.label(node)) ? null : textOf(tree, node);
      if (text != null) {
        uses.merge(LooseNames.loosen(text), 1, Integer::sum);
        named.put(node, text);
      }
    }
    named.forEach(
        (node, text) -> {
          String form = LooseNames.loosen(text);
          if (uses.getOrDefault(form, 0) == 1 && !loose.containsKey(form)) {
            Key key = newKey(text, true);
            exact.put(text, key);
            key.nodes.addAll(kept ? List.of(node) : List.of());
          }
        });
  }

  private static boolean isName(String label) {
    return label.chars().anyMatch(Character::isLetter) && !Cells.isMissing(label);
  }

  private @Nullable String textOf(Tree tree, int node) {
    String text = annotation == null ? tree.label(node) : tree.annotations(node).get(annotation);
    if (text == null || part == null) {
      return text;
    }
    Matcher matcher = part.matcher(text);
    return matcher.find() ? matcher.group(1) : null;
  }

  private void requireKeys(Tree tree, @Nullable String pattern) {
    if (keys.isEmpty() && pattern != null) {
      throw new InputException(
          "--tip-pattern "
              + Words.quote(pattern)
              + " fits no tip, such as "
              + Words.some(tree.tipNames(), 3)
              + ". Correct the pattern.");
    }
    if (keys.isEmpty()) {
      throw new InputException(
          "--tip-key "
              + Words.quote(String.valueOf(annotation))
              + ": no tip has this annotation. The tips have "
              + Words.some(tree.tipAnnotationNames(), 20)
              + ".");
    }
  }

  private Key newKey(String text, boolean inner) {
    Key key = new Key(keys.size(), text, inner, new ArrayList<>(1));
    keys.add(key);
    loose.merge(LooseNames.loosen(text), key, (one, other) -> AMBIGUOUS);
    return key;
  }

  private static Pattern compile(String pattern) {
    String fault;
    try {
      Pattern compiled = Pattern.compile(pattern);
      if (compiled.matcher("").groupCount() > 0) {
        return compiled;
      }
      fault = "it has no group";
    } catch (PatternSyntaxException invalid) {
      fault = invalid.getDescription();
    }
    throw new InputException(
        "--tip-pattern "
            + Words.quote(pattern)
            + ": "
            + fault
            + ". Give a regular expression with the key in brackets, such as '^([^_]+)'.");
  }

  /** Every key, by number; those of tips come first. */
  public List<Key> keys() {
    return keys;
  }

  /** The key that a name matches, if any. */
  public @Nullable Key find(String name) {
    Key key = exact.get(name);
    if (key == null) {
      key = loose.get(LooseNames.loosen(name));
    }
    return key == null || key.number < 0 ? null : key;
  }
}
