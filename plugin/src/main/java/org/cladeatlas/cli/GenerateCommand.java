package org.cladeatlas.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.benchmark.InstanceGenerator;
import org.cladeatlas.core.benchmark.InstanceGenerator.Kind;
import org.cladeatlas.core.paging.Pager;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Writes a seeded random instance for 'solve'.")
final class GenerateCommand extends Subcommand {
  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "uniform (the default), coastline, clustered or ladder.")
  Kind kind = Kind.UNIFORM;

  @Option(names = "--tips", paramLabel = "N", required = true, description = "From 2 to 10000.")
  int tips;

  @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
  long seed = 1;

  @Option(names = "--out", paramLabel = "FILE", description = "A new file. Default: stdout.")
  @Nullable Path file;

  @Override
  void run(PrintWriter out, PrintWriter err) throws IOException {
    if (tips < 2 || tips > Pager.MOST_LEADERS) {
      throw new InputException("--tips must be from 2 to 10,000, not " + tips + ".");
    }
    StringWriter json = new StringWriter();
    InstanceJson.write(InstanceGenerator.generate(kind, tips, seed), json);
    if (file == null) {
      out.print(json);
      return;
    }
    try {
      Files.writeString(file, json.toString(), StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException taken) {
      throw new InputException(file + ": the file exists. Remove it or name another.", taken);
    } catch (IOException unwritable) {
      throw InputException.unwritable(file, unwritable);
    }
  }
}
