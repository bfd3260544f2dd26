package org.cladeatlas.pipeline;

import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.book.draw.BookLayout;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.options.Settings;
import org.cladeatlas.pipeline.PageStep.BookPages;
import org.cladeatlas.pipeline.PageStep.MapPages;

/** Step 5: a drawing of the whole, and one of each page. */
final class LayoutStep {
  private LayoutStep() {}

  static AtlasLayout run(
      PageStep.Paged paged, Look look, Ground ground, Settings settings, Monitor monitor) {
    AtlasLayout layout =
        paged instanceof BookPages pages
            ? BookLayout.of(pages.book(), pages.press(), pages.overview(), ground, monitor)
            : AtlasLayout.of(
                ((MapPages) paged).overview(),
                paged.paging(),
                LookGroup.layout(settings),
                look,
                ground,
                monitor);
    return settings.get(LookGroup.MIN_GAP) >= 1
        ? layout
        : layout.warning("--min-gap was raised to 1, the least at which labels do not overlap.");
  }
}
