package org.cladeatlas.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cladeatlas.adapter.geo.MapPlane;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.options.MapGroup;
import org.cladeatlas.options.ReadingGroup;
import org.cladeatlas.options.Settings;
import org.jspecify.annotations.Nullable;

/** With {@code --keep-unplaced}, a tip may stay in the tree while its site is off the map. */
final class ExtentStep {
  private ExtentStep() {}

  /** The samples without the sites outside {@code --extent}. Any that are left will be refused. */
  static Samples run(Samples samples, Settings settings) {
    List<Double> extent = settings.find(MapGroup.EXTENT);
    if (extent == null || !settings.get(ReadingGroup.KEEP_UNPLACED)) {
      return samples;
    }
    Predicate<Site> inside = MapPlane.within(extent, samples.crs(), settings.find(MapGroup.CRS));
    List<Site> kept = samples.sites().stream().filter(inside).toList();
    List<Site> lost = samples.sites().stream().filter(inside.negate()).toList();
    Set<Integer> placed = kept.stream().map(Site::tip).collect(Collectors.toSet());
    if (lost.isEmpty() || placed.size() < 2) {
      return samples;
    }
    Map<Integer, List<@Nullable Object>> unplaced = new TreeMap<>(samples.unplacedValues());
    lost.stream()
        .filter(site -> !placed.contains(site.tip()))
        .forEach(site -> unplaced.putIfAbsent(site.tip(), site.values()));
    List<String> warnings = new ArrayList<>(samples.warnings());
    warnings.add(
        "No leader is drawn for "
            + Words.count(lost.size(), "site")
            + " outside --extent, of "
            + Words.some(
                lost.stream().map(site -> samples.tree().tipName(site.tip())).distinct().toList(),
                3)
            + ".");
    return new Samples(
        samples.tree(),
        samples.crs(),
        samples.columns(),
        kept,
        samples.unmatchedTips(),
        samples.unmatchedSites(),
        samples.nearMisses(),
        samples.understood(),
        List.copyOf(warnings),
        Collections.unmodifiableMap(unplaced));
  }
}
