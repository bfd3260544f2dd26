package org.cladeatlas;

import java.nio.file.Path;
import org.cladeatlas.adapter.output.Features;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.TreeReader;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.Settings;
import org.cladeatlas.pipeline.Pipeline;
import org.cladeatlas.pipeline.Sources;
import org.cladeatlas.pipeline.TreeSource;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * Makes atlases.
 *
 * <pre>{@code
 * Atlas atlas = CladeAtlas.create(sites, tree, AtlasOptions.defaults(), Monitor.NONE);
 * atlas.write(folder, OutputOptions.defaults(), Monitor.NONE);
 * }</pre>
 *
 * <p>Every method may be called from several threads at once. None prints, exits or changes a
 * global setting. Bad input is an {@link InputException} with a message for the user, and a
 * cancelled monitor ends the work with a {@link java.util.concurrent.CancellationException}.
 */
public final class CladeAtlas {
  private CladeAtlas() {}

  /** The first tree of a file of Newick, NEXUS, phyloXML, NeXML, Auspice, Microreact or CLDF. */
  public static Tree readTree(Path file) {
    return TreeSource.read(file, TreeReader.Options.at(1));
  }

  /** The first tree of some text in one of the first five of those formats. */
  public static Tree parseTree(String text) {
    return TreeFiles.parse(text);
  }

  /**
   * All of a shapefile, GeoPackage or GeoJSON layer, in memory and with x first. A table gives
   * features without geometry.
   *
   * @param layer the layer's name, or null if the file has only one
   */
  public static SimpleFeatureCollection readLayer(Path file, @Nullable String layer) {
    return Features.read(file, layer);
  }

  /** An atlas of the sites in a feature collection, in either axis order. */
  public static Atlas create(
      SimpleFeatureCollection sites, Tree tree, AtlasOptions options, Monitor monitor) {
    return run(Sources.inMemory(tree, sites), options.of(Product.MAP), monitor);
  }

  /**
   * An atlas from files. Rows that match no tip are not kept, so the sites may be many.
   *
   * @param sites null to take the coordinates from the tips' annotations
   */
  public static Atlas create(
      Path tree, @Nullable Path sites, AtlasOptions options, Monitor monitor) {
    return run(Sources.ofFiles(tree, sites), options.of(Product.MAP), monitor);
  }

  /**
   * Does all that {@code cladeatlas map} does. The folder is checked and reserved first, so a fault
   * in it shows before any solving.
   */
  public static Report map(
      Path tree,
      @Nullable Path sites,
      Path folder,
      AtlasOptions options,
      OutputOptions output,
      Monitor monitor) {
    return write(Sources.ofFiles(tree, sites), options.of(Product.MAP), folder, output, monitor);
  }

  /** A book of the sites in a feature collection. Its drawing 0 is the index. */
  public static Atlas createBook(
      SimpleFeatureCollection sites, Tree tree, AtlasOptions options, Monitor monitor) {
    return run(Sources.inMemory(tree, sites), options.of(Product.BOOK), monitor);
  }

  /**
   * A book from files, which are read as for {@link #create(Path, Path, AtlasOptions, Monitor)}.
   */
  public static Atlas createBook(
      Path tree, @Nullable Path sites, AtlasOptions options, Monitor monitor) {
    return run(Sources.ofFiles(tree, sites), options.of(Product.BOOK), monitor);
  }

  /** Does all that {@code cladeatlas book} does, in the manner of {@link #map}. */
  public static Report book(
      Path tree,
      @Nullable Path sites,
      Path folder,
      AtlasOptions options,
      OutputOptions output,
      Monitor monitor) {
    return write(Sources.ofFiles(tree, sites), options.of(Product.BOOK), folder, output, monitor);
  }

  /** A figure of the sites in a feature collection. Its pages are its groups. */
  public static Atlas createFigure(
      SimpleFeatureCollection sites, Tree tree, AtlasOptions options, Monitor monitor) {
    return run(Sources.inMemory(tree, sites), options.of(Product.FIGURE), monitor);
  }

  /**
   * A figure from files, which are read as for {@link #create(Path, Path, AtlasOptions, Monitor)}.
   */
  public static Atlas createFigure(
      Path tree, @Nullable Path sites, AtlasOptions options, Monitor monitor) {
    return run(Sources.ofFiles(tree, sites), options.of(Product.FIGURE), monitor);
  }

  /** Does all that {@code cladeatlas figure} does, in the manner of {@link #map}. */
  public static Report figure(
      Path tree,
      @Nullable Path sites,
      Path folder,
      AtlasOptions options,
      OutputOptions output,
      Monitor monitor) {
    return write(Sources.ofFiles(tree, sites), options.of(Product.FIGURE), folder, output, monitor);
  }

  private static Atlas run(Sources sources, Settings settings, Monitor monitor) {
    return new Atlas(Pipeline.run(sources, settings, monitor));
  }

  private static Report write(
      Sources sources, Settings settings, Path folder, OutputOptions output, Monitor monitor) {
    return new Report(Pipeline.write(sources, settings, folder, output, monitor));
  }
}
