package org.cladeatlas.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.adapter.source.FileNames;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.paging.Pager;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.options.Option;
import org.cladeatlas.options.PagingGroup;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.ReadingGroup;
import org.cladeatlas.options.Settings;
import org.cladeatlas.options.TreeGroup;
import org.cladeatlas.options.Type;
import org.cladeatlas.pipeline.CollapseStep;
import org.cladeatlas.pipeline.MatchStep;
import org.cladeatlas.pipeline.ReadStep;
import org.cladeatlas.pipeline.Sources;
import picocli.CommandLine.Model.CommandSpec;

/** The first two steps alone. */
final class CheckCommand extends Subcommand {
  private static final int MOST_LISTED = 30;

  @Override
  CommandSpec spec() {
    CommandSpec spec =
        described("Shows how a tree and its sites are understood, without solving or writing.");
    Arguments.addSources(spec);
    options().forEach(option -> Arguments.add(spec, option, Product.MAP));
    return spec;
  }

  private static List<Option<?>> options() {
    return Stream.of(ReadingGroup.GROUP, TreeGroup.GROUP)
        .flatMap(group -> group.options().stream())
        .toList();
  }

  @Override
  void run(Arguments given, PrintWriter out, PrintWriter err) {
    // With one leader a tip, sites past the limit on leaders can still be counted.
    Settings settings = given.settings().with(PagingGroup.MULTI_SITE, MultiSite.CENTRAL);
    Sources sources = Sources.ofFiles(given.tree(), given.sites());
    ReadStep.Read read;
    Samples samples;
    try (ConsoleMonitor monitor = new ConsoleMonitor(err, ConsoleMonitor.Mode.WHEN_SLOW)) {
      read = ReadStep.run(sources, settings, monitor);
      samples = MatchStep.run(read, sources, settings, monitor);
    }
    Samples drawn = CollapseStep.run(samples, settings);
    describe(out, read, samples);
    out.flush();
    warn(err, read.warnings());
    warn(err, drawn.warnings());
    boolean crowded = drawn.sites().size() > Pager.MOST_LEADERS;
    if (crowded) {
      warn(
          err,
          List.of("That is past the limit of 10,000 leaders, so it needs --multi-site central."));
    }
    err.flush();
    out.println("Next, for one figure, for a book to read and print, or for a map and its pages:");
    for (Product product : List.of(Product.FIGURE, Product.BOOK, Product.MAP)) {
      if (options().stream()
          .allMatch(option -> option.appliesTo(product) || !settings.isGiven(option))) {
        out.println("  " + next(given, product, crowded).text(File.separatorChar == '\\'));
      }
    }
  }

  private static NextCommand next(Arguments given, Product product, boolean crowded) {
    NextCommand command = new NextCommand(product.command());
    command.add("--tree", given.tree().toString());
    Path sites = given.sites();
    if (sites != null) {
      command.add("--sites", sites.toString());
    }
    for (Option<?> option : options()) {
      if (option.type().kind() != Type.Kind.SWITCH) {
        given.words(option).forEach(word -> command.add(option.flag(), word));
      } else if (given.has(option.flag())) {
        command.add(option.flag());
      }
    }
    if (crowded && product != Product.FIGURE) {
      command.add(PagingGroup.MULTI_SITE.flag(), "central");
    }
    command.add(
        "--out", FileNames.stem(given.tree().getFileName().toString()) + "-" + product.command());
    return command;
  }

  private static void describe(PrintWriter out, ReadStep.Read read, Samples samples) {
    int tips = read.tree().tipCount();
    int matched = tips - samples.unmatchedTips().size();
    long innerNodes = samples.sites().stream().map(Site::tip).distinct().count() - matched;
    out.println("Tree: " + Words.count(tips, "tip") + ": " + Words.some(read.tree().tipNames(), 3));
    samples.understood().forEach(out::println);
    out.println(
        "Columns: "
            + Words.some(samples.columns().stream().map(Column::name).toList(), MOST_LISTED));
    out.println(
        "Matched: "
            + matched
            + " of "
            + tips
            + " tips"
            + (innerNodes > 0 ? " and " + Words.count(innerNodes, "inner node") : "")
            + ", with "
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
  }

  private static void printNames(PrintWriter out, String heading, List<String> names) {
    out.println(heading + " (" + names.size() + "): " + Words.some(names, MOST_LISTED));
  }
}
