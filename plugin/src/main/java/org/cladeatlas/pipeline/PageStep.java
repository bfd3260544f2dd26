package org.cladeatlas.pipeline;

import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.book.Book;
import org.cladeatlas.core.book.BookPager;
import org.cladeatlas.core.book.fit.Press;
import org.cladeatlas.core.figure.FigurePlan;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.atlas.SheetWidth;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.paging.Paging;
import org.cladeatlas.core.paging.PagingOptions;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.options.PagingGroup;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.Settings;

/** Step 4: the order of the tips and their pages. */
final class PageStep {
  private PageStep() {}

  /** The pages of a map or of a book. */
  sealed interface Paged {
    Paging paging();

    /** Those among all the leaders that one drawing shows together. */
    long totalCrossings();
  }

  /** With the overview whose side was chosen. */
  record MapPages(Overview overview, Paging paging, long totalCrossings) implements Paged {}

  /** With an overview, for the sites of each tip. */
  record BookPages(Overview overview, Press press, Book book) implements Paged {
    @Override
    public Paging paging() {
      return book.paging();
    }

    @Override
    public long totalCrossings() {
      return book.paging().crossings();
    }
  }

  /** With its groups as pages. */
  record FigurePages(FigurePlan plan) implements Paged {
    @Override
    public Paging paging() {
      return plan.paging();
    }

    @Override
    public long totalCrossings() {
      return plan.totalCrossings();
    }
  }

  /** With those sides and frames that the sheet's width allows. */
  static ProjectStep.Projected framed(
      ProjectStep.Projected projected, Look look, Settings settings) {
    if (settings.product() == Product.FIGURE) {
      return projected;
    }
    return new ProjectStep.Projected(
        projected.plane(),
        SheetWidth.fitting(projected.overviews(), look, LookGroup.layout(settings)),
        projected.columns(),
        projected.framed());
  }

  static Paged run(
      ProjectStep.Projected projected,
      Look look,
      Ground ground,
      Settings settings,
      Monitor monitor) {
    PagingOptions options = PagingGroup.paging(settings);
    if (settings.product() == Product.MAP) {
      BestSide best = BestSide.among(projected.overviews(), options, monitor);
      return new MapPages(best.overview(), best.paging(), best.totalCrossings());
    }
    Overview overview = projected.overviews().get(0);
    Press press =
        new Press(
            overview,
            projected.plane().extent(),
            settings.get(PagingGroup.PAPER),
            sideOfBook(settings),
            LookGroup.layout(settings),
            look,
            ground);
    return new BookPages(
        overview, press, BookPager.solve(overview.problem(), press, ground, options, monitor));
  }

  /** Lengths are compared from page to page, which is hard if the tree keeps turning. */
  private static Side sideOfBook(Settings settings) {
    return LookGroup.layout(settings).branchLengths() && !settings.isGiven(PagingGroup.SIDE)
        ? Side.LEFT
        : settings.get(PagingGroup.SIDE);
  }
}
