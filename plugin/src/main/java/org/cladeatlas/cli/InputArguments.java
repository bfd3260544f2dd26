package org.cladeatlas.cli;

import java.nio.file.Path;
import org.cladeatlas.AtlasOptions;
import org.cladeatlas.adapter.input.InputOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code map} and {@code check} share. */
final class InputArguments {
  @Option(names = "--tree", paramLabel = "FILE", required = true, description = "Newick or NEXUS.")
  Path tree = Path.of("");

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description =
          "Shapefile, GeoPackage, GeoJSON, CSV, TSV, xlsx or zip. Default: the tips' annotations.")
  @Nullable Path sites;

  @Option(names = "--tree-index", paramLabel = "N", description = "Which tree of the file, from 1.")
  int treeIndex = 1;

  @Option(
      names = "--name-field",
      paramLabel = "F",
      description = "The column of the tips' names, or a template such as '{genus}_{species}'.")
  @Nullable String nameField;

  @Option(names = "--layer", paramLabel = "L", description = "The layer or sheet with the sites.")
  @Nullable String layer;

  @Option(names = "--x-field", paramLabel = "F", description = "The longitude or x column.")
  @Nullable String xField;

  @Option(names = "--y-field", paramLabel = "F", description = "The latitude or y column.")
  @Nullable String yField;

  @Option(
      names = "--sites-crs",
      paramLabel = "CRS",
      description = "The sites' coordinate system, if it is missing or wrong: EPSG code or WKT.")
  @Nullable String sitesCrs;

  @Option(
      names = "--tip-key",
      paramLabel = "ANNOTATION",
      description = "Match sites to this annotation of the tips, not to their names.")
  @Nullable String tipKey;

  @Option(
      names = "--tip-pattern",
      paramLabel = "REGEX",
      description = "Match on the first group of this pattern in each tip's name.")
  @Nullable String tipPattern;

  @Option(names = "--strict", description = "Refuse tips without a site.")
  boolean strict;

  InputOptions forChecking() {
    return new InputOptions(
        nameField, layer, xField, yField, sitesCrs, tipKey, tipPattern, strict, true);
  }

  AtlasOptions.Builder forMapping() {
    return AtlasOptions.builder()
        .treeIndex(treeIndex)
        .nameField(nameField)
        .layer(layer)
        .xField(xField)
        .yField(yField)
        .sitesCrs(sitesCrs)
        .tipKey(tipKey)
        .tipPattern(tipPattern)
        .strict(strict);
  }
}
