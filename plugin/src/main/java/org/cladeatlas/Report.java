package org.cladeatlas;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.Paging;

/** What an atlas holds and how good it is: the content of report.json. Immutable. */
public final class Report {
  /** The version of the output's format, which only a change with a migration may raise. */
  private static final int FORMAT_VERSION = 1;

  private final Paging paging;
  private final Coloring coloring;
  private final Side side;
  private final String crs;
  private final Samples samples;
  private final List<String> warnings;
  private final List<String> files;

  Report(
      Paging paging,
      Coloring coloring,
      Side side,
      String crs,
      Samples samples,
      List<String> warnings,
      List<String> files) {
    this.paging = paging;
    this.coloring = coloring;
    this.side = side;
    this.crs = crs;
    this.samples = samples;
    this.warnings = List.copyOf(warnings);
    this.files = List.copyOf(files);
  }

  Report written(List<String> writtenFiles, List<String> moreWarnings) {
    List<String> all = Stream.concat(warnings.stream(), moreWarnings.stream()).toList();
    return new Report(paging, coloring, side, crs, samples, all, writtenFiles);
  }

  /** The number of pages. */
  public int pages() {
    return paging.pages();
  }

  /** The pairs of leaders that cross within a page. */
  public long crossings() {
    return paging.crossings();
  }

  /** Whether the result, and the trade-off if there is one, is proven. */
  public boolean optimal() {
    return paging.optimal();
  }

  /** A bound on what was minimised: the pages, or under a page budget the crossings. */
  public long lowerBound() {
    return paging.lowerBound();
  }

  /** The fewest crossings on at most 1, 2, 3... pages up to the first 0; empty if not asked for. */
  public List<Long> tradeoff() {
    return List.copyOf(paging.tradeoff());
  }

  /** The number of tips drawn. */
  public int tips() {
    return paging.order().size();
  }

  /** The map's coordinate system: an EPSG code if it has one, and else WKT. */
  public String crs() {
    return crs;
  }

  /** The tree's edge; never {@link Side#BEST}. */
  public Side side() {
    return side;
  }

  /** The tips that were left out for lack of a site. */
  public List<String> unmatchedTips() {
    return samples.unmatchedTips();
  }

  /** The names of sites that match no tip. */
  public List<String> unmatchedSites() {
    return samples.unmatchedSites();
  }

  /** A few lines on which layer, columns and coordinate system were read. */
  public List<String> understood() {
    return samples.understood();
  }

  /** Everything that was left out, guessed or changed, in whole sentences. */
  public List<String> warnings() {
    return warnings;
  }

  /** The files of the result within its folder; empty until it has been written. */
  public List<String> files() {
    return files;
  }

  /** The report as report.json has it. */
  public String toJson() {
    StringWriter text = new StringWriter();
    try {
      writeJson(text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  void writeJson(Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      DefaultIndenter lines = new DefaultIndenter("  ", "\n");
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withArrayIndenter(lines).withObjectIndenter(lines));
      json.writeStartObject();
      json.writeNumberField("format_version", FORMAT_VERSION);
      json.writeNumberField("pages", pages());
      json.writeNumberField("crossings", crossings());
      json.writeBooleanField("optimal", optimal());
      json.writeNumberField("lower_bound", lowerBound());
      json.writeNumberField("tips", tips());
      json.writeStringField("coloring", coloring.name().toLowerCase(Locale.ROOT));
      json.writeStringField("crs", crs);
      json.writeStringField("side", side.name().toLowerCase(Locale.ROOT));
      if (!tradeoff().isEmpty()) {
        writeList(json, "tradeoff", tradeoff());
      }
      writeList(json, "warnings", warnings);
      writeList(json, ResultFiles.MANIFEST_KEY, files);
      writeList(json, "unmatched_tips", unmatchedTips());
      writeList(json, "unmatched_sites", unmatchedSites());
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeList(JsonGenerator json, String key, List<?> items) throws IOException {
    json.writeArrayFieldStart(key);
    for (Object item : items) {
      json.writeObject(item);
    }
    json.writeEndArray();
  }
}
