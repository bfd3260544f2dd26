package org.cladeatlas.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Presentation;
import org.cladeatlas.core.tree.Remark;
import org.cladeatlas.core.tree.Support;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.TreeReader;
import org.cladeatlas.core.tree.edit.TreeEdits;
import org.cladeatlas.core.tree.edit.WeakForks;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.options.Option;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.Settings;
import org.cladeatlas.options.TreeGroup;

/** Step 1: the tree. The sites are streamed past it in the next step, as they may be millions. */
public final class ReadStep {
  private ReadStep() {}

  /**
   * The tree to find sites for.
   *
   * @param whole the tree with the tips that the user left out, whose sites are no surprise
   * @param hasCounts whether its lengths are a consensus tree's counts
   */
  public record Read(
      Tree tree, Tree whole, Presentation presentation, boolean hasCounts, List<String> warnings) {}

  /** Reads the tree, and roots and cuts it as the user asks. */
  public static Read run(Sources sources, Settings settings, Monitor monitor) {
    monitor.progress("Reading the tree", 0);
    Path file = sources.treeFile();
    Tree given =
        file == null
            ? Objects.requireNonNull(sources.tree())
            : TreeSource.read(file, reading(settings));
    TreeEdits edits =
        new TreeEdits(
            settings.find(TreeGroup.ROOT),
            settings.find(TreeGroup.CLADE),
            settings.find(TreeGroup.DROP));
    List<String> warnings = new ArrayList<>();
    for (Option<?> option : List.of(TreeGroup.SUPPORT_FIELD, TreeGroup.GEO_RESOLUTION)) {
      if (file == null && settings.isGiven(option)) {
        warnings.add(option.flag() + " acts while a file is read, and this tree was read before.");
      }
    }
    for (Remark remark : TreeReader.remarks(given)) {
      if (matters(remark, sources, settings, edits)) {
        if (remark.topic() == Remark.Topic.BROKEN_PLACES) {
          throw new InputException(remark.text());
        }
        warnings.add(remark.text());
      }
    }
    TreeEdits.Result edited = edits.applyTo(given);
    warnings.addAll(edited.warnings());
    if ((showsSupport(settings) || settings.isGiven(TreeGroup.MIN_SUPPORT))
        && Support.numbersForks(given)) {
      warnings.add(
          "The inner labels count up by one, so they seem to be the nodes' numbers and no support.");
    }
    if (showsSupport(settings) && !Support.isIn(edited.tree())) {
      warnings.add(noSupport(edited.tree(), settings));
    }
    boolean hasCounts =
        TreeReader.remarks(given).stream()
            .anyMatch(remark -> remark.topic() == Remark.Topic.COUNTS);
    Double least = settings.find(TreeGroup.MIN_SUPPORT);
    Presentation presentation = TreeReader.presentation(given);
    Tree shown = withoutHidden(edited.tree(), presentation.hiddenTips(), warnings);
    Tree tree = least == null ? shown : WeakForks.dissolved(shown, edited.whole(), least, warnings);
    return new Read(tree, edited.whole(), presentation, hasCounts, List.copyOf(warnings));
  }

  /** After the edits, so that a hidden outgroup can still root the tree. */
  private static Tree withoutHidden(Tree tree, Set<String> hidden, List<String> warnings) {
    List<String> names =
        hidden.isEmpty() ? List.of() : tree.tipNames().stream().filter(hidden::contains).toList();
    if (names.isEmpty()) {
      return tree;
    }
    String which =
        Words.count(names.size(), "tip") + " that the dataset hides: " + Words.some(names, 3);
    if (tree.tipCount() - names.size() < 2) {
      throw new InputException(
          "A map needs two tips, besides " + which + ". Remove their 'hidden' attribute.");
    }
    warnings.add("Left out " + which + ".");
    return tree.restrictedTo(tip -> !hidden.contains(tree.tipName(tip)));
  }

  private static TreeReader.Options reading(Settings settings) {
    return new TreeReader.Options(
        settings.get(TreeGroup.TREE_INDEX),
        settings.get(TreeGroup.SUPPORT_FIELD),
        settings.isGiven(LookGroup.TIME_AXIS) || FigureDefaults.wantsDates(settings),
        settings.find(TreeGroup.GEO_RESOLUTION));
  }

  private static boolean matters(
      Remark remark, Sources sources, Settings settings, TreeEdits edits) {
    return switch (remark.topic()) {
      case READING, SEVERAL_TREES -> true;
      case ROOT -> edits.root() == null;
      case LENGTHS, COUNTS ->
          edits.isMidpoint()
              || settings.get(LookGroup.BRANCH_LENGTHS)
              || settings.isGiven(LookGroup.TIME_AXIS);
      case SUPPORT ->
          showsSupport(settings)
              || settings.isGiven(TreeGroup.MIN_SUPPORT)
              || settings.product() == Product.FIGURE;
      case PLACES, BROKEN_PLACES -> sources.sitesFile() == null && sources.features() == null;
    };
  }

  private static boolean showsSupport(Settings settings) {
    return settings.get(LookGroup.SUPPORT)
        || (settings.isGiven(LookGroup.SUPPORT_DOTS)
            && !settings.get(LookGroup.SUPPORT_DOTS).isEmpty());
  }

  private static String noSupport(Tree tree, Settings settings) {
    boolean named =
        IntStream.range(0, tree.nodeCount())
            .anyMatch(node -> !tree.isTip(node) && !tree.support(node).isEmpty());
    List<String> effects = new ArrayList<>();
    if (settings.get(LookGroup.SUPPORT)) {
      effects.add("--support prints " + (named ? "only the names of clades" : "nothing"));
    }
    if (settings.isGiven(LookGroup.SUPPORT_DOTS)) {
      effects.add("--support-dots marks nothing");
    }
    return "The tree has no support values, so " + String.join(" and ", effects) + ".";
  }
}
