package org.cladeatlas.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.OutputOptions;
import org.cladeatlas.OutputOptions.Figure;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.folder.ResultFiles;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.options.OutputGroup;
import org.cladeatlas.options.Settings;
import org.cladeatlas.style.html.HtmlFile;
import org.cladeatlas.style.html.TipFacts;

/** The part of step 7 that is atlas.html. */
final class HtmlStep {
  private HtmlStep() {}

  /** Settles the file's columns. This comes before any solving, so a wrong name shows at once. */
  static TipFacts facts(TipColumns table, Look look, Settings settings) {
    String list = settings.find(OutputGroup.HTML_COLUMNS);
    return new TipFacts(
        table,
        list == null
            ? IntStream.range(0, table.names().size()).boxed().toList()
            : columns(list.strip(), table),
        look);
  }

  private static List<Integer> columns(String list, TipColumns table) {
    if (list.equalsIgnoreCase("none")) {
      return List.of();
    }
    // A column's own name may have a comma.
    return (table.names().contains(list) ? Stream.of(list) : Stream.of(list.split(",", -1)))
        .filter(name -> !name.isBlank())
        .map(name -> table.require(name.strip(), OutputGroup.HTML_COLUMNS.flag()))
        .filter(column -> column != TipColumns.TIP)
        .distinct()
        .toList();
  }

  /** Writes the file if it is wanted, and returns any warnings. */
  static List<String> write(
      Path folder, Pipeline.Result atlas, OutputOptions options, Monitor monitor)
      throws IOException {
    if (!options.figures().contains(Figure.HTML)) {
      return atlas.settings().isGiven(OutputGroup.HTML_COLUMNS)
          ? List.of("--html-columns had no effect, since --figures does not include html.")
          : List.of();
    }
    StyledLayers layers = atlas.layers();
    new HtmlFile(
            layers.layout(),
            layers.basemap()::backdrop,
            LookGroup.layout(atlas.settings()),
            atlas.facts())
        .write(folder.resolve(ResultFiles.of(Figure.HTML)), monitor);
    return List.of();
  }
}
