package org.cladeatlas.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command with its two streams: results go to one, and everything else to the other. */
abstract class Subcommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  abstract void run(PrintWriter out, PrintWriter err) throws IOException;

  static void warn(PrintWriter err, List<String> warnings) {
    warnings.forEach(warning -> err.println("warning: " + warning));
  }

  @Override
  public final Integer call() throws IOException {
    var line = Objects.requireNonNull(spec).commandLine();
    run(line.getOut(), line.getErr());
    return 0;
  }
}
