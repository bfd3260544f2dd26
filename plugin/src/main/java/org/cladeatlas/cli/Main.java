package org.cladeatlas.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.cladeatlas.adapter.geo.Systems;
import org.cladeatlas.core.InputException;
import org.cladeatlas.options.Product;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code cladeatlas} command. Exit status: 0 done, 2 bad input or usage, 1 our own fault. */
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int OUR_FAULT = 1;
  private static final int INTERRUPTED = 130;
  private static final List<Map.Entry<String, Supplier<Subcommand>>> COMMANDS =
      List.of(
          Map.entry("figure", () -> new AtlasCommand(Product.FIGURE)),
          Map.entry("book", () -> new AtlasCommand(Product.BOOK)),
          Map.entry("map", () -> new AtlasCommand(Product.MAP)),
          Map.entry("check", CheckCommand::new),
          Map.entry("solve", SolveCommand::new),
          Map.entry("generate", GenerateCommand::new),
          Map.entry("options", OptionsCommand::new));

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.exit(launch(arguments(args)));
  }

  static int launch(String... args) {
    System.setProperty("java.awt.headless", "true");
    // The libraries log what we report ourselves, or what is no concern of the user's. A class
    // that configures nothing silences them without loading the logging now.
    System.setProperty("java.util.logging.config.class", Object.class.getName());
    System.setProperty("log4j2.simplelogLevel", "OFF");
    // PDFBox would else start Log4j, which is there only for xls files.
    System.setProperty(
        "org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
    System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
    if (args.length > 2 && !List.of("check", "solve", "generate", "options").contains(args[0])) {
      Systems.loadAhead();
    }
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    try {
      return run(out, err, args);
    } catch (OutOfMemoryError exhausted) {
      err.println(
          "error: Java ran out of memory. Allow it more, as with CLADEATLAS_JAVA_OPTS=-Xmx4g.");
      return OUR_FAULT;
    }
  }

  private static String[] arguments(String[] launched) {
    if (launched.length == 1 && launched[0].equals(Pipe.FLAG)) {
      String[] piped = Pipe.arguments(System.in);
      // Exiting runs the same hook as Ctrl-C does, which cancels the work and waits for its end.
      Pipe.onCancel(() -> System.exit(INTERRUPTED));
      return piped;
    }
    return WindowsArguments.recover(System.getenv(WindowsArguments.VARIABLE), launched);
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandSpec root = withHelp(CommandSpec.create().name("cladeatlas"));
    root.usageMessage()
        .description("Draws a tree beside a map of its sites, on crossing-free pages.");
    CommandLine line = new CommandLine(root);
    // Setting a command up takes time, so only the one called for is set up.
    var called =
        COMMANDS.stream().filter(each -> args.length > 0 && each.getKey().equals(args[0])).toList();
    for (var command : called.isEmpty() ? COMMANDS : called) {
      line.addSubcommand(command.getKey(), withHelp(command.getValue().get().spec()));
    }
    int status =
        line.setOut(out)
            .setErr(err)
            .setExecutionStrategy(Main::execute)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((fault, unused) -> reportUsage(fault, err))
            .execute(args);
    out.flush();
    err.flush();
    return status;
  }

  /** By hand, since reading picocli's annotations slows every start. */
  private static CommandSpec withHelp(CommandSpec spec) {
    spec.version("cladeatlas 0.1.0").usageMessage().sortOptions(false).width(100);
    return spec.addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help message and exit.")
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print version information and exit.")
                .build());
  }

  private static int execute(ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    if (!parsed.hasSubcommand()) {
      throw new ParameterException(parsed.commandSpec().commandLine(), "Name a command");
    }
    CommandLine line = parsed.subcommand().commandSpec().commandLine();
    try {
      line.<Subcommand>getCommand()
          .run(new Arguments(parsed.subcommand()), line.getOut(), line.getErr());
      return 0;
    } catch (IOException | RuntimeException fault) {
      return report(fault, line.getErr());
    }
  }

  private static int reportUsage(ParameterException fault, PrintWriter err) {
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    err.println("error: " + fault.getMessage() + ". See '" + command + " --help'.");
    return BAD_INPUT;
  }

  private static int report(Exception fault, PrintWriter err) {
    if (fault instanceof CancellationException) {
      err.println("Cancelled.");
      return INTERRUPTED;
    }
    if (fault instanceof InputException || fault instanceof InvalidPathException) {
      err.println("error: " + fault.getMessage());
      return BAD_INPUT;
    }
    err.println("error: cladeatlas failed by a fault of its own. Please report this:");
    fault.printStackTrace(err);
    return OUR_FAULT;
  }
}
