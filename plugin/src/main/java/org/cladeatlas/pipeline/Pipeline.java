package org.cladeatlas.pipeline;

import java.nio.file.Path;
import org.cladeatlas.OutputOptions;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.names.MapNames;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.folder.OutputFolder;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.Settings;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.html.TipFacts;

/**
 * The steps in their order. Each takes immutable values and returns one, with its own warnings. The
 * last of the seven is {@link WriteStep}, which a caller may leave out or repeat.
 */
public final class Pipeline {
  private static final double BEFORE_WRITING = 0.6;

  private Pipeline() {}

  /** An atlas that is ready to be written. */
  public record Result(Settings settings, StyledLayers layers, Findings findings, TipFacts facts) {}

  /** All seven steps. The folder is reserved first, so a fault in it shows before any solving. */
  public static Findings write(
      Sources sources, Settings settings, Path folder, OutputOptions output, Monitor monitor) {
    try (OutputFolder target = OutputFolder.reserve(folder, output)) {
      Result atlas = run(sources, settings, monitor.part(0, BEFORE_WRITING));
      return WriteStep.run(atlas, output, target, monitor.part(BEFORE_WRITING, 1));
    }
  }

  /** Reads, matches, projects, pages, lays out and styles. */
  public static Result run(Sources sources, Settings given, Monitor monitor) {
    Typeface typeface = Looks.typeface(given);
    ReadStep.Read read = ReadStep.run(sources, given, monitor.part(0, 0));
    Samples matched =
        ExtentStep.run(MatchStep.run(read, sources, given, monitor.part(0, 0.1)), given);
    Samples samples = CollapseStep.run(matched, given);
    // The look and the base map come before any solving, so that a fault in them shows at once.
    TipColumns table = Looks.columns(samples);
    Declarations declared = Declarations.of(read.presentation(), table, given);
    Settings settings = FigureDefaults.suiting(read, declared.settings());
    StripLooks strips = new StripLooks(matched, samples, table, declared);
    Look wanted = Looks.of(read.whole(), samples, table, strips, typeface, declared);
    TipFacts facts = HtmlStep.facts(table, wanted, settings);
    ProjectStep.Projected placed = ProjectStep.run(samples, settings, monitor.part(0.1, 0.1));
    Look look = Looks.fitting(wanted, placed, settings);
    ProjectStep.Projected projected = PageStep.framed(placed, look, settings);
    BasemapLayers basemap = BasemapLayers.open(projected, settings, monitor.part(0.1, 0.2));
    Ground ground = new MapGround(projected.plane(), basemap);
    MapNames names = Namings.onMaps(table, look, ground, settings);
    PageStep.Paged paged =
        settings.product() == Product.FIGURE
            ? new PageStep.FigurePages(
                FigureStep.plan(
                    projected, table, look, typeface, ground, settings, monitor.part(0.2, 0.75)))
            : PageStep.run(projected, look, ground, settings, monitor.part(0.2, 0.75));
    AtlasLayout layout =
        paged instanceof PageStep.FigurePages figure
            ? FigureStep.draw(figure.plan(), read, samples, projected, settings)
            : LayoutStep.run(paged, look, ground, settings, monitor.part(0.75, 0.85));
    StyledLayers layers = StyleStep.run(projected, layout, names, basemap, monitor.part(0.85, 1));
    monitor.progress("Laying out the pages", 1);
    return new Result(
        settings, layers, Findings.of(read, samples, projected, paged, layers, settings), facts);
  }
}
