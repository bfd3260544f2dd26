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
    return product == Product.BOOK ? "Book" : "PagedGeophylogeny";
  }

  String title() {
    return product == Product.BOOK ? "Book of a geophylogeny" : MAP_TITLE;
  }

  String description() {
    return product == Product.BOOK
        ? "Prints a phylogenetic tree of any size beside maps of its sites, on nested pages of one size of paper where every line can be followed."
        : MAP_DESCRIPTION;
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
        product == Product.BOOK
            ? CladeAtlas.createBook(given.sites(), given.tree(), given.options(), monitor)
            : CladeAtlas.create(given.sites(), given.tree(), given.options(), monitor);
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
