package org.cladeatlas.pipeline;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cladeatlas.core.paging.Paging;
import org.cladeatlas.folder.Checksums;
import org.cladeatlas.folder.ResultFiles;

/** Writes report.json. */
public final class ReportJson {
  /** The version of the output's format, which only a change with a migration may raise. */
  private static final int FORMAT_VERSION = 1;

  private ReportJson() {}

  public static void write(Findings findings, Writer out) throws IOException {
    write(findings, Map.of(), out);
  }

  static void write(Findings findings, Map<String, String> checksums, Writer out)
      throws IOException {
    Paging paging = findings.paging();
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      DefaultIndenter lines = new DefaultIndenter("  ", "\n");
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withArrayIndenter(lines).withObjectIndenter(lines));
      json.writeStartObject();
      json.writeNumberField("format_version", FORMAT_VERSION);
      json.writeNumberField("pages", paging.pages());
      json.writeNumberField("crossings", paging.crossings());
      json.writeNumberField("total_crossings", findings.totalCrossings());
      json.writeBooleanField("optimal", paging.optimal());
      json.writeNumberField("lower_bound", paging.lowerBound());
      json.writeNumberField("tips", paging.order().size());
      json.writeStringField("coloring", findings.coloring());
      json.writeStringField("crs", findings.crs());
      json.writeStringField("side", findings.side().name().toLowerCase(Locale.ROOT));
      if (!paging.tradeoff().isEmpty()) {
        writeList(json, "tradeoff", paging.tradeoff());
      }
      writeList(json, "warnings", findings.warnings());
      writeList(json, ResultFiles.MANIFEST_KEY, findings.files());
      if (!checksums.isEmpty()) {
        json.writeObjectFieldStart(Checksums.KEY);
        for (Map.Entry<String, String> file : checksums.entrySet()) {
          json.writeStringField(file.getKey(), file.getValue());
        }
        json.writeEndObject();
      }
      writeList(json, "unmatched_tips", findings.samples().unmatchedTips());
      writeList(json, "unmatched_sites", findings.samples().unmatchedSites());
      json.writeObjectFieldStart("page_of");
      for (Map.Entry<String, Integer> tip : findings.pageOf().entrySet()) {
        json.writeNumberField(tip.getKey(), tip.getValue());
      }
      json.writeEndObject();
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
