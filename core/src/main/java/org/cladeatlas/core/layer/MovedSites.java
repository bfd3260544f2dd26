package org.cladeatlas.core.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.Table.Row;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A figure's sites share markers. Within a drawing a row stands at its marker, which is what text
 * has to avoid. In a table that users get it stands at its site, and two columns hold the marker.
 */
public final class MovedSites {
  public static final List<Column> COLUMNS =
      List.of(Field.MARKER_X.column(), Field.MARKER_Y.column());

  private MovedSites() {}

  /** Whether some rows of a drawing's sites are such. */
  public static boolean are(List<Row> sites) {
    return !sites.isEmpty() && sites.get(0).truePlace() != null;
  }

  /** The table for users. */
  public static Table restored(Table sites) {
    return new Table(
        sites.layer(),
        sites.shape(),
        Stream.concat(sites.columns().stream(), COLUMNS.stream()).toList(),
        sites.rows().stream().map(MovedSites::restored).toList());
  }

  private static Row restored(Row site) {
    Coordinate marker = site.geometry().getCoordinate();
    List<@Nullable Object> values = new ArrayList<>(site.values());
    values.addAll(List.of(marker.x, marker.y));
    return new Row(
        site.geometry().getFactory().createPoint(Objects.requireNonNull(site.truePlace())), values);
  }
}
