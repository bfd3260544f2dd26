package org.cladeatlas.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cladeatlas.adapter.input.places.NamedPlaces;
import org.cladeatlas.adapter.output.GeoPackageWriter;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.MovedSites;
import org.cladeatlas.core.text.Words;

/** The user's own columns, under names that are free in the sites layer. */
record UsersColumns(List<Column> columns, List<String> warnings) {
  private static final int MOST_COLUMNS = 1900;

  static UsersColumns of(List<Column> given, boolean inFigure) {
    if (given.size() > MOST_COLUMNS) {
      throw new InputException(
          "The sites and the tips' annotations have "
              + Words.count(given.size(), "column")
              + ", and a GeoPackage holds at most 1,900 of them. Remove some.");
    }
    List<String> reserved = new ArrayList<>(GeoPackageWriter.RESERVED_COLUMNS);
    Layer.SITES.columns().forEach(column -> reserved.add(column.name()));
    if (inFigure) {
      MovedSites.COLUMNS.forEach(column -> reserved.add(column.name()));
    }
    // Where names have placed sites, our two columns keep their names, and the user's yield.
    int ours = Collections.lastIndexOfSubList(given, NamedPlaces.COLUMNS);
    List<Column> theirs = new ArrayList<>(given);
    if (ours >= 0) {
      theirs.subList(ours, ours + NamedPlaces.COLUMNS.size()).clear();
      NamedPlaces.COLUMNS.forEach(column -> reserved.add(column.name()));
    }
    List<Column> columns = new ArrayList<>(Column.distinct(theirs, reserved));
    if (ours >= 0) {
      columns.addAll(ours, NamedPlaces.COLUMNS);
    }
    List<String> renamed = new ArrayList<>();
    for (int at = 0; at < given.size(); at++) {
      // Every GeoPackage has a fid, so that one is not worth a warning.
      if (!given.get(at).equals(columns.get(at)) && !given.get(at).name().equals("fid")) {
        renamed.add(
            Words.quote(given.get(at).name()) + " is " + Words.quote(columns.get(at).name()));
      }
    }
    String warning =
        "Some column names were taken, so in the sites layer " + String.join(", ", renamed) + ".";
    return new UsersColumns(columns, renamed.isEmpty() ? List.of() : List.of(warning));
  }
}
