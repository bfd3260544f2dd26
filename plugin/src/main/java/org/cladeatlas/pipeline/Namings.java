package org.cladeatlas.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.PlaceNames;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.names.MapNames;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.options.MapGroup;
import org.cladeatlas.options.Settings;
import org.jspecify.annotations.Nullable;

/** Settles what is written on the maps, and after what the pages are titled. */
final class Namings {
  private Namings() {}

  static MapNames onMaps(TipColumns table, Look look, Ground ground, Settings settings) {
    boolean places =
        settings.get(MapGroup.PLACE_NAMES) == PlaceNames.AUTO
            && settings.get(MapGroup.BASEMAP).contains(MapGroup.BUILT_IN);
    return new MapNames(
        look.textWidth(), places ? ground : null, siteName(table, look, settings), null);
  }

  private static @Nullable Function<Row, String> siteName(
      TipColumns table, Look look, Settings settings) {
    String name = settings.find(MapGroup.SITE_LABEL);
    if (name == null) {
      return null;
    }
    int column = table.require(name, MapGroup.SITE_LABEL.flag());
    Set<String> missing = Cells.missingAmong(table.values(column));
    int own = Layer.SITES.columns().size();
    return site -> {
      String cell =
          TipColumns.cell(
              Layer.SITES.text(site, Field.TIP),
              site.values().subList(own, site.values().size()),
              column);
      return missing.contains(cell) ? "" : look.names().labels().printed(cell);
    };
  }

  /** By tip, its value in the column of {@code --page-title}, if its sites agree on one. */
  static Map<String, String> pageGroups(TipColumns table, Settings settings) {
    String name = settings.find(LookGroup.PAGE_TITLE);
    if (name == null) {
      return Map.of();
    }
    int column = table.require(name, LookGroup.PAGE_TITLE.flag());
    Set<String> missing = Cells.missingAmong(table.values(column));
    Map<String, String> groups = new HashMap<>();
    table
        .rows()
        .forEach(
            (tip, rows) -> {
              List<String> values =
                  rows.stream()
                      .map(row -> TipColumns.cell(tip, row, column))
                      .filter(cell -> !cell.isEmpty() && !missing.contains(cell))
                      .distinct()
                      .toList();
              if (values.size() == 1) {
                groups.put(tip, values.get(0));
              }
            });
    return groups;
  }
}
