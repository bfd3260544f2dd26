package org.cladeatlas.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.benchmark.SyntheticInstance;
import org.cladeatlas.core.paging.Pager;
import org.cladeatlas.core.paging.Paging;
import org.cladeatlas.core.paging.PagingOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Solves benchmark instances, and prints a line of JSON for each.")
final class SolveCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Instances in JSON.")
  List<String> files = new ArrayList<>();

  @Mixin SolverArguments solver = new SolverArguments();

  @Override
  void run(PrintWriter out, PrintWriter err) throws IOException {
    PagingOptions options = solver.options();
    for (String file : files) {
      SyntheticInstance instance = InstanceJson.read(Path.of(file));
      long start = System.nanoTime();
      Paging paging;
      try {
        paging = Pager.solve(instance.problem(), options, Monitor.NONE);
      } catch (InputException refused) {
        throw new InputException(file + ": " + refused.getMessage(), refused);
      }
      print(
          file,
          instance,
          paging,
          BigDecimal.valueOf(TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - start), 6),
          out);
    }
  }

  private static void print(
      String file, SyntheticInstance instance, Paging paging, BigDecimal seconds, PrintWriter out)
      throws IOException {
    int[] order = paging.order().stream().mapToInt(instance::siteOf).toArray();
    int[] pageOf = new int[order.length];
    for (int tip = 0; tip < pageOf.length; tip++) {
      pageOf[instance.siteOf(tip)] = paging.pageOf().get(tip);
    }
    try (JsonGenerator json = InstanceJson.JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("file", file);
      json.writeNumberField("pages", paging.pages());
      json.writeNumberField("crossings", paging.crossings());
      json.writeBooleanField("optimal", paging.optimal());
      json.writeNumberField("lower_bound", paging.lowerBound());
      json.writeFieldName("order");
      json.writeArray(order, 0, order.length);
      json.writeFieldName("page_of");
      json.writeArray(pageOf, 0, pageOf.length);
      if (!paging.tradeoff().isEmpty()) {
        long[] curve = paging.tradeoff().stream().mapToLong(Long::longValue).toArray();
        json.writeFieldName("tradeoff");
        json.writeArray(curve, 0, curve.length);
      }
      json.writeFieldName("seconds");
      json.writeNumber(seconds.toPlainString());
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
