package org.cladeatlas.cli;

import java.io.PrintWriter;
import java.util.List;
import org.cladeatlas.adapter.input.SampleReader;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.paging.Pager;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.TreeReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Shows how a tree and its sites are understood, without solving or writing.")
final class CheckCommand extends Subcommand {
  private static final int MOST_LISTED = 30;

  @Mixin InputArguments input = new InputArguments();

  @Override
  void run(PrintWriter out, PrintWriter err) {
    TreeReader.Result read;
    Samples samples;
    try (ConsoleMonitor monitor = new ConsoleMonitor(err, ConsoleMonitor.Mode.WHEN_SLOW)) {
      read = TreeReader.read(input.tree, input.treeIndex);
      samples = new SampleReader(read.tree(), input.forChecking(), monitor).read(input.sites);
    }
    int tips = read.tree().tipCount();
    out.println("Tree: " + Words.count(tips, "tip") + ": " + Words.some(read.tree().tipNames(), 3));
    samples.understood().forEach(out::println);
    out.println(
        "Columns: "
            + Words.some(samples.columns().stream().map(Column::name).toList(), MOST_LISTED));
    out.println(
        "Matched: "
            + samples.tree().tipCount()
            + " of "
            + tips
            + " tips, with "
            + Words.count(samples.sites().size(), "site"));
    printNames(out, "Tips without a site", samples.unmatchedTips());
    printNames(out, "Sites without a tip", samples.unmatchedSites());
    samples.nearMisses().stream()
        .limit(MOST_LISTED)
        .forEach(
            pair ->
                out.println(
                    "Near miss: tip "
                        + Words.quote(pair.tip())
                        + " and site "
                        + Words.quote(pair.site())));
    out.flush();
    warn(err, read.warnings());
    warn(err, samples.warnings());
    if (samples.sites().size() > Pager.MOST_LEADERS) {
      warn(
          err,
          List.of(
              "That is past the limit of 10,000 leaders, so 'map' needs --multi-site central."));
    }
  }

  private static void printNames(PrintWriter out, String heading, List<String> names) {
    out.println(heading + " (" + names.size() + "): " + Words.some(names, MOST_LISTED));
  }
}
