package org.cladeatlas.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.adapter.basemap.Basemap;
import org.cladeatlas.adapter.basemap.BuiltInRelief;
import org.cladeatlas.adapter.basemap.ReliefFile;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.HeightBand;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.options.MapGroup;
import org.cladeatlas.options.Settings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** What {@code --relief} asks for. The built-in bands stay round and under a user's heights. */
record Relief(@Nullable BuiltInRelief builtIn, @Nullable ReliefFile file, Path wanted) {
  /** The detail at which a file is asked what it holds, as a share of the frame. */
  private static final double ROUGH = 1.0 / 300;

  static Relief of(Settings settings, List<Basemap> layers, Geodetic system) {
    Path wanted = settings.get(MapGroup.RELIEF);
    // A picture of the user's would hide the bands, and is most often a relief itself.
    boolean banded =
        !wanted.equals(MapGroup.NO_RELIEF)
            && settings.get(MapGroup.BASEMAP).contains(MapGroup.BUILT_IN)
            && layers.stream().allMatch(each -> each.shape().isPresent());
    return new Relief(
        banded ? new BuiltInRelief(system) : null,
        settings.namesFile(MapGroup.RELIEF) ? ReliefFile.open(wanted, system) : null,
        wanted);
  }

  List<Feature> among(List<Feature> features, Envelope frame, double unit) {
    return builtIn == null ? features : builtIn.among(features, frame, unit);
  }

  /** Those that a frame with these features shows. */
  List<HeightBand> bands(List<Feature> features, Envelope frame) {
    Set<Kind> kinds = features.stream().map(Feature::kind).collect(Collectors.toSet());
    double[] heights = heights(frame);
    return Stream.of(HeightBand.values())
        .filter(
            band ->
                kinds.contains(band.kind())
                    || DoubleStream.of(heights)
                        .anyMatch(
                            metres ->
                                metres >= band.metres()
                                    && (band != HeightBand.SHELF || metres < 0)))
        .toList();
  }

  List<String> warnings(Envelope frame) {
    if (file == null) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>(file.warnings());
    if (heights(frame).length == 0) {
      warnings.add("--relief has no heights within the map's frame. Check its coordinate system.");
    }
    return warnings;
  }

  /** A sample of those that the file has. */
  private double[] heights(Envelope frame) {
    float[] metres =
        file == null ? new float[0] : file.under(frame, ROUGH * frame.maxExtent()).metres();
    return IntStream.range(0, metres.length)
        .mapToDouble(at -> metres[at])
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  /** What a figure's caption says of it, after a blank; empty if none of its maps shows any. */
  String caption(List<Drawing> drawings) {
    Set<HeightBand> shown = new TreeSet<>();
    drawings.forEach(drawing -> shown.addAll(drawing.legend().relief()));
    List<String> parts = new ArrayList<>();
    boolean shelf = shown.remove(HeightBand.SHELF);
    if (!shown.isEmpty()) {
      parts.add(
          shown.stream()
              .map(band -> Integer.toString(band.metres()))
              .collect(Collectors.joining(", ", "darker land is higher, with steps at ", " m")));
    }
    if (shelf) {
      parts.add("greenish sea is less than " + -HeightBand.SHELF.metres() + " m deep");
    }
    String source = file != null ? wanted.getFileName() + ", lit from the upper left" : "ETOPO5";
    return parts.isEmpty() ? "" : " Relief (" + source + "): " + String.join("; ", parts) + ".";
  }
}
