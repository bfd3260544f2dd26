package org.cladeatlas.process;

import java.util.Map;
import java.util.concurrent.CancellationException;
import org.cladeatlas.Atlas;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.options.Product;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.Process;
import org.geotools.process.ProcessException;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;

/** The pipeline as a GeoTools process. It takes no file names, so a server can offer it safely. */
record AtlasProcess(Product product) implements Process, RenderingProcess {
  static final String MAP_TITLE = "Paged geophylogeny";
  static final String MAP_DESCRIPTION =
      "Draws a phylogenetic tree beside a map of its sites, and splits the leaders between them into the fewest crossing-free pages.";

  String name() {
    return switch (product) {
      case MAP -> "PagedGeophylogeny";
      case BOOK -> "Book";
      case FIGURE -> "Figure";
    };
  }

  String title() {
    return switch (product) {
      case MAP -> MAP_TITLE;
      case BOOK -> "Book of a geophylogeny";
      case FIGURE -> "Figure of a geophylogeny";
    };
  }

  String description() {
    return switch (product) {
      case MAP -> MAP_DESCRIPTION;
      case BOOK ->
          "Prints a phylogenetic tree of any size beside maps of its sites, on nested pages of one size of paper where every line can be followed.";
      case FIGURE ->
          "Puts a phylogenetic tree of any size and the map of its sites on one sheet for a journal, linked by coloured groups or by leaders.";
    };
  }

  @Override
  public Map<String, Object> execute(
      Map<String, @Nullable Object> input, @Nullable ProgressListener given) {
    ProgressListener listener = given == null ? new NullProgressListener() : given;
    listener.started();
    try {
      Map<String, Object> results =
          run(new ProcessParameters(input), new ListenerMonitor(listener));
      listener.complete();
      return results;
    } catch (CancellationException stopped) {
      throw new ProcessException(stopped.getMessage(), stopped);
    } catch (RuntimeException failure) {
      listener.exceptionOccurred(failure);
      throw failure instanceof InputException
          ? new ProcessException(failure.getMessage(), failure)
          : failure;
    }
  }

  private Map<String, Object> run(ProcessParameters given, Monitor monitor) {
    given.requireKnownNames();
    Integer drawing = given.drawing();
    Layer wanted = given.resultLayer();
    Atlas atlas =
        switch (product) {
          case MAP -> CladeAtlas.create(given.sites(), given.tree(), given.options(), monitor);
          case BOOK -> CladeAtlas.createBook(given.sites(), given.tree(), given.options(), monitor);
          case FIGURE ->
              CladeAtlas.createFigure(given.sites(), given.tree(), given.options(), monitor);
        };
    return ProcessResults.of(atlas, drawing, wanted);
  }

  /** All sites and columns. A renderer would else pass those in view, and each tile a new tree. */
  @Override
  public Query invertQuery(Map<String, Object> input, Query target, GridGeometry grid) {
    return new Query();
  }

  @Override
  public GridGeometry invertGridGeometry(
      Map<String, Object> input, Query target, GridGeometry grid) {
    return grid;
  }
}
