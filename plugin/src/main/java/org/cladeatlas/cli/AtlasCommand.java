package org.cladeatlas.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.cladeatlas.cli.ConsoleMonitor.Mode;
import org.cladeatlas.options.Catalog;
import org.cladeatlas.options.OutputGroup;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.Settings;
import org.cladeatlas.pipeline.Findings;
import org.cladeatlas.pipeline.Pipeline;
import org.cladeatlas.pipeline.Sources;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands that run the whole pipeline. */
final class AtlasCommand extends Subcommand {
  private static final String OUT = "--out";
  private static final String QUIET = "--quiet";
  private static final String PROGRESS = "--progress";

  private final Product product;

  AtlasCommand(Product product) {
    this.product = product;
  }

  @Override
  CommandSpec spec() {
    CommandSpec spec =
        described(
            switch (product) {
              case FIGURE -> "Puts a tree of any size and its map on one sheet for a journal.";
              case BOOK ->
                  "Prints a tree of any size on one size of paper, so that every line can be followed.";
              case MAP ->
                  "Draws one overview of the whole tree, and the provably fewest pages of whole clades.";
            });
    Arguments.addSources(spec);
    spec.addOption(Arguments.path(OUT, "DIR", "The result's folder.").required(true).build());
    Catalog.all().forEach(option -> Arguments.add(spec, option, product));
    spec.addOption(OptionSpec.builder(QUIET).description("Print no progress.").build());
    spec.addOption(
        OptionSpec.builder(PROGRESS)
            .description("Print progress five times a second, for programs.")
            .build());
    return spec;
  }

  @Override
  void run(Arguments given, PrintWriter out, PrintWriter err) {
    Settings settings = given.settings().making(product);
    Path folder = given.path(OUT);
    Findings found;
    Mode mode = given.has(QUIET) ? Mode.QUIET : given.has(PROGRESS) ? Mode.OFTEN : Mode.WHEN_SLOW;
    try (ConsoleMonitor monitor = new ConsoleMonitor(err, mode)) {
      Sources sources = Sources.ofFiles(given.tree(), given.sites());
      found = Pipeline.write(sources, settings, folder, OutputGroup.output(settings), monitor);
    }
    warn(err, found.warnings());
    Summary.lines(found, settings, folder).forEach(out::println);
  }
}
