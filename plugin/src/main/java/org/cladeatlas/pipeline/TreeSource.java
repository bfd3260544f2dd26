package org.cladeatlas.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cladeatlas.adapter.source.Scratch;
import org.cladeatlas.adapter.source.open.Bundle;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Presentation;
import org.cladeatlas.core.tree.Remark;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.TreeReader;
import org.cladeatlas.core.tree.read.TreeFiles;

/** Reads a tree from its own file, or from a project or a data set that holds it. */
public final class TreeSource {
  private TreeSource() {}

  /** The tree, with what its file says about it. */
  public static Tree read(Path file, TreeReader.Options options) {
    try (Scratch scratch = new Scratch()) {
      Bundle bundle = Bundle.open(file, scratch);
      return bundle == null ? TreeFiles.read(file, options) : read(bundle, file, options);
    } catch (IOException unreadable) {
      throw InputException.unreadable(file, unreadable);
    }
  }

  private static Tree read(Bundle bundle, Path file, TreeReader.Options options)
      throws IOException {
    int count = bundle.treeCount();
    String holds = file.getFileName() + " holds " + Words.count(count, "tree");
    if (options.index() > count) {
      throw new InputException(
          holds
              + (count == 0
                  ? ". Give it as --sites, and a tree as --tree."
                  : ". Give a --tree-index up to that."));
    }
    Bundle.TreeFile own = bundle.tree(options.index() - 1);
    int number = own.name().isEmpty() ? 1 : TreeFiles.numberOf(own.path(), own.shown(), own.name());
    Tree tree =
        TreeFiles.read(
            own.path(),
            own.shown(),
            own.shown(),
            new TreeReader.Options(
                number, options.supportField(), options.dated(), options.geoResolution()));
    // --tree-index counts the bundle's trees, and not those of the file within it.
    List<Remark> remarks = new ArrayList<>(TreeReader.remarks(tree));
    remarks.removeIf(remark -> remark.topic() == Remark.Topic.SEVERAL_TREES);
    if (count > 1 && options.index() == 1) {
      remarks.add(
          new Remark(
              Remark.Topic.SEVERAL_TREES,
              holds + ", and the first was used. --tree-index picks another."));
    }
    return TreeReader.presented(
        TreeReader.remarked(tree, remarks),
        new Presentation(
            bundle.title(), bundle.colorBy(), bundle.styles(), Set.of(), /* holdsSites= */ true));
  }
}
