package org.cladeatlas.pipeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.paging.Pager;
import org.cladeatlas.core.paging.Paging;
import org.cladeatlas.options.PagingGroup;
import org.cladeatlas.options.Settings;

/**
 * What the steps found out: the content of the report.
 *
 * @param lackedSolver whether a proof needed OR-Tools, which did not load
 * @param side that of all the pages, or {@link Side#BEST} if they differ
 * @param files the result's files; empty until they are written
 */
public record Findings(
    Paging paging,
    boolean lackedSolver,
    long totalCrossings,
    String coloring,
    Side side,
    String crs,
    Samples samples,
    List<String> warnings,
    List<String> advice,
    List<String> files) {

  static Findings of(
      ReadStep.Read read,
      Samples samples,
      ProjectStep.Projected projected,
      PageStep.Paged paged,
      StyledLayers layers,
      Settings settings) {
    List<String> warnings =
        Stream.of(
                read.warnings(),
                samples.warnings(),
                projected.warnings(),
                layers.basemap().warnings(),
                paged.paging().notes(),
                layers.layout().warnings())
            .flatMap(List::stream)
            .toList();
    List<Side> sides =
        layers.layout().pages().stream().map(page -> page.plane().side()).distinct().toList();
    return new Findings(
        paged.paging(),
        Pager.lackedSolver(PagingGroup.paging(settings)),
        paged.totalCrossings(),
        switch (settings.product()) {
          case MAP -> settings.get(PagingGroup.COLORING).name().toLowerCase(Locale.ROOT);
          case BOOK -> "book";
          case FIGURE -> "groups";
        },
        sides.size() == 1 ? sides.get(0) : Side.BEST,
        projected.crsText(),
        samples,
        warnings,
        Advice.on(paged, layers.layout().overview(), settings),
        List.of());
  }

  /** The page of each tip by its name, in the chosen order. */
  public Map<String, Integer> pageOf() {
    Map<String, Integer> pages = new LinkedHashMap<>();
    paging.order().forEach(tip -> pages.put(samples.tree().tipName(tip), paging.pageOf().get(tip)));
    return pages;
  }

  Findings written(List<String> writtenFiles, List<String> moreWarnings) {
    List<String> all = Stream.concat(warnings.stream(), moreWarnings.stream()).toList();
    return new Findings(
        paging,
        lackedSolver,
        totalCrossings,
        coloring,
        side,
        crs,
        samples,
        all,
        advice,
        List.copyOf(writtenFiles));
  }
}
