package org.cladeatlas.core.tree.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Remark;
import org.cladeatlas.core.tree.Remark.Topic;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.TreeReader;
import org.jspecify.annotations.Nullable;

/** What one pass over a file of any format has found, and the rules that all formats share. */
final class Reading {
  static final int MOST_TIPS = 1_000_000;
  static final int MOST_NODES = 4 * MOST_TIPS;
  static final int LONGEST_NAME = 10_000;
  static final String TOO_LARGE =
      "the tree is past the limit of 1,000,000 tips. Prune it to the tips that have sites.";

  private static final int NAMES_SHOWN = 5;

  /** What a file says of a tree's root. */
  enum Rooting {
    ROOTED,
    /** As FigTree marks every tree that it saves. */
    SAID_TO_BE_ROOTED,
    UNROOTED,
    UNSTATED
  }

  /** The file as errors name it. */
  final String source;

  /** The file as remarks name it. */
  final String title;

  final TreeReader.Options options;

  private final List<Remark> remarks = new ArrayList<>();
  private final List<String> firstNames = new ArrayList<>();
  private long seen;
  private long named;
  private @Nullable Tree tree;

  /** Is shown every tree in place of keeping one, for as long as it answers true. */
  private @Nullable Predicate<Tree> visitor;

  private Consumer<String> names = name -> {};

  Reading(String source, String title, TreeReader.Options options) {
    this.source = source;
    this.title = title;
    this.options = options;
  }

  /** A new pass over the same file. */
  Reading again() {
    return new Reading(source, title, options).visitedBy(visitor).telling(names);
  }

  Reading telling(Consumer<String> eachName) {
    names = eachName;
    return this;
  }

  Reading visitedBy(@Nullable Predicate<Tree> each) {
    visitor = each;
    return this;
  }

  /** Whether the next tree is one to read. */
  boolean wantsNext() {
    return visitor != null || seen + 1 == options.index();
  }

  /** Counts a tree, read or skipped, whose name may be empty. */
  void count(String name) {
    seen++;
    names.accept(name);
    if (!name.isBlank() && ++named <= NAMES_SHOWN) {
      firstNames.add(name);
    }
  }

  void found(Tree wanted, Rooting rooting) {
    if (visitor != null) {
      visitor = visitor.test(wanted) ? visitor : null;
      return;
    }
    tree = wanted;
    // A classification has no lengths, and its three branches are meant.
    boolean threeWay =
        wanted.children(0).length == 3
            && (rooting == Rooting.UNSTATED
                || (rooting == Rooting.SAID_TO_BE_ROOTED && !Double.isNaN(wanted.length(1))));
    if (threeWay || (rooting == Rooting.UNROOTED && wanted.tipCount() > 2)) {
      remark(
          Topic.ROOT,
          (threeWay ? "The tree has three branches at its root" : "The tree is marked as unrooted")
              + (rooting == Rooting.SAID_TO_BE_ROOTED
                  ? ", as FigTree saves an unrooted one with [&R]"
                  : "")
              + ", so the root as drawn is arbitrary. --root midpoint or --root TIP,TIP... sets it.");
    }
  }

  @Nullable Tree tree() {
    return tree;
  }

  /** Takes the tree again, now with what the rest of the file said of it. */
  void replace(Tree annotated) {
    tree = annotated;
  }

  void remark(Topic topic, String text) {
    remarks.add(new Remark(topic, text));
  }

  /**
   * The tree with its remarks.
   *
   * @param whyNone the cause and the remedy if the file held no tree at all
   */
  Tree finish(String whyNone) {
    if (tree == null) {
      throw new InputException(
          source
              + ": "
              + (seen == 0
                  ? whyNone
                  : "it holds " + inventory() + ". Give a --tree-index up to that."));
    }
    if (seen > 1 && options.index() == 1) {
      String several = " holds " + inventory() + ", and the first was used.";
      remarks.add(
          0, new Remark(Topic.SEVERAL_TREES, title + several + " --tree-index picks another."));
    }
    return TreeReader.remarked(tree, remarks);
  }

  private String inventory() {
    long more = seen - firstNames.size();
    return Words.count(seen, "tree")
        + (firstNames.isEmpty()
            ? ""
            : " ("
                + Words.some(firstNames, NAMES_SHOWN)
                + (more > 0 ? String.format(Locale.ROOT, " and %,d more)", more) : ")"));
  }

  /** Whether some text is a finite number, or one of the ways to write none. */
  static boolean isNumberOrNone(String text) {
    // A sign or a point alone is more likely a number that was cut short.
    return !Double.isNaN(Cells.number(text))
        || (Cells.isNoNumber(text) && !text.matches("\\P{L}+"));
  }

  /** A length that stands by itself, as in XML, where a comma can only be a decimal one. */
  static double length(String written, Function<String, InputException> fault) {
    String text = written.strip().replace(',', '.');
    if (!isNumberOrNone(text)) {
      throw fault.apply(Words.quote(written) + " is not a branch length. Correct it.");
    }
    return Cells.number(text);
  }

  /** A name from XML or JSON, on one line as in Newick. */
  static String name(String written, Function<String, InputException> fault) {
    if (written.length() > LONGEST_NAME) {
      throw fault.apply("this name runs past 10,000 characters. Shorten it.");
    }
    String name = written.replace("\0", "").strip();
    return name.indexOf('\n') < 0 && name.indexOf('\r') < 0
        ? name
        : String.join(" ", name.lines().map(String::strip).toList());
  }
}
