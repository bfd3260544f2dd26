package org.cladeatlas.process;

import static org.cladeatlas.process.ProcessParameters.parameter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.Atlas;
import org.cladeatlas.Report;
import org.cladeatlas.adapter.output.Features;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layer.Layer;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** What a process gives: each layer that the atlas has, and the report. */
final class ProcessResults {
  private ProcessResults() {}

  /** A filter function or a rendering transformation gives the first required result. */
  static Map<String, Parameter<?>> describe(Layer wanted) {
    List<Parameter<?>> all = new ArrayList<>();
    all.add(layer(wanted, true));
    Arrays.stream(Layer.values())
        .filter(layer -> layer != wanted)
        .forEach(layer -> all.add(layer(layer, false)));
    all.add(parameter("pages", Integer.class, "The number of pages", true, Map.of()));
    all.add(parameter("crossings", Long.class, "The crossings within pages", true, Map.of()));
    all.add(parameter("optimal", Boolean.class, "Whether the result is proven", true, Map.of()));
    all.add(parameter("report", String.class, "The report as JSON", true, Map.of()));
    return ProcessParameters.byKey(all);
  }

  private static Parameter<?> layer(Layer layer, boolean always) {
    String name = layer.tableName();
    String help = "The layer '" + name + (always ? "'" : "', if the atlas has it");
    return parameter(name, SimpleFeatureCollection.class, help, always, Map.of());
  }

  static Map<String, Object> of(Atlas atlas, @Nullable Integer drawing, Layer wanted) {
    Report report = atlas.report();
    if (drawing != null && drawing > report.pages()) {
      throw new InputException("'drawing' must be from 0 to " + report.pages() + " here.");
    }
    Map<String, Object> results = new LinkedHashMap<>();
    for (String layer : atlas.layerNames()) {
      results.put(layer, drawing == null ? atlas.features(layer) : atlas.features(layer, drawing));
    }
    results.computeIfAbsent(
        wanted.tableName(), name -> Features.of(wanted.table(List.of(), List.of()), atlas.crs()));
    results.put("pages", report.pages());
    results.put("crossings", report.crossings());
    results.put("optimal", report.optimal());
    results.put("report", report.toJson());
    return results;
  }
}
