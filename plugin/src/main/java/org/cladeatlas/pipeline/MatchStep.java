package org.cladeatlas.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.cladeatlas.adapter.input.SampleReader;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.CladeNames;
import org.cladeatlas.core.tree.Presentation;
import org.cladeatlas.options.PagingGroup;
import org.cladeatlas.options.ReadingGroup;
import org.cladeatlas.options.Settings;
import org.cladeatlas.options.TreeGroup;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Step 2: the sites of each tip. */
public final class MatchStep {
  private MatchStep() {}

  public static Samples run(
      ReadStep.Read read, Sources sources, Settings settings, Monitor monitor) {
    try {
      return match(read, sources, settings, monitor);
    } catch (InputException refused) {
      String other = otherTree(sources, settings, monitor);
      throw other.isEmpty() ? refused : new InputException(refused.getMessage() + other, refused);
    }
  }

  private static Samples match(
      ReadStep.Read read, Sources sources, Settings settings, Monitor monitor) {
    List<Path> tables = new ArrayList<>(settings.get(ReadingGroup.TABLE));
    tables.removeAll(Declarations.colourTables(settings));
    SampleReader reader =
        new SampleReader(
            read.tree(),
            read.whole(),
            ReadingGroup.input(settings.with(ReadingGroup.TABLE, tables)),
            monitor);
    SimpleFeatureCollection features = sources.features();
    Path file =
        sources.sitesFile() == null && read.presentation().holdsSites()
            ? sources.treeFile()
            : sources.sitesFile();
    return features == null ? reader.read(file) : reader.read(features);
  }

  /** A sentence on another tree of the file that has been tried and does match, or nothing. */
  private static String otherTree(Sources sources, Settings settings, Monitor monitor) {
    Path file = sources.treeFile();
    if (file == null || settings.get(TreeGroup.TREE_INDEX) != 1) {
      return "";
    }
    try {
      Settings lenient =
          settings.with(ReadingGroup.STRICT, false).with(PagingGroup.MULTI_SITE, MultiSite.CENTRAL);
      OptionalInt number =
          OtherTrees.best(
              file,
              all ->
                  match(
                      new ReadStep.Read(all, all, Presentation.NONE, false, List.of()),
                      sources,
                      lenient,
                      monitor));
      if (number.isEmpty()) {
        return "";
      }
      Settings other = settings.with(TreeGroup.TREE_INDEX, number.getAsInt());
      ReadStep.Read read = ReadStep.run(sources, other, monitor);
      long tips =
          match(read, sources, other, monitor).sites().stream().map(Site::tip).distinct().count();
      String root = new CladeNames(read.whole()).of(0);
      return " But tree "
          + number.getAsInt()
          + " of "
          + file.getFileName()
          + (root.isEmpty() ? "" : ", " + Words.quote(root) + ",")
          + " has "
          + Words.count(tips, "tip")
          + " with sites: give --tree-index "
          + number.getAsInt()
          + ".";
    } catch (InputException noBetter) {
      return "";
    }
  }
}
