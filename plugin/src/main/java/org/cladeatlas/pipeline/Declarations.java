package org.cladeatlas.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.core.ColumnStyle;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.ColourFile;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.tree.Presentation;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.ReadingGroup;
import org.cladeatlas.options.Settings;

/**
 * What the input files say about the look.
 *
 * @param settings the user's, with the files' title and colouring where the user gave none
 * @param styles by the columns' names
 */
record Declarations(Settings settings, Map<String, ColumnStyle> styles, List<String> warnings) {
  /** The files of {@code --table} that are lists of colours, and so are not joined. */
  static List<Path> colourTables(Settings settings) {
    // With --colors, such a file may be meant as a table that has a column of colours.
    return settings.isGiven(LookGroup.COLORS)
        ? List.of()
        : settings.get(ReadingGroup.TABLE).stream().filter(ColourFile::is).toList();
  }

  static Declarations of(Presentation ofTree, TipColumns table, Settings given) {
    Settings settings = given;
    List<String> warnings = new ArrayList<>();
    Map<String, ColumnStyle> listed = new LinkedHashMap<>();
    colourTables(given).forEach(file -> listed.putAll(ColourFile.read(file)));
    String colors = given.find(LookGroup.COLORS);
    if (colors != null && ColourFile.isName(colors) && table.find(colors).isEmpty()) {
      listed.putAll(ColourFile.read(Path.of(colors.replaceFirst("^@", ""))));
      settings =
          settings
              .with(LookGroup.COLORS, null)
              .with(LookGroup.COLOR_BY, columnFor(listed, colors, table, given, warnings));
    }
    if (!given.isGiven(LookGroup.COLOR_BY)
        && colors == null
        && !ofTree.colorBy().isEmpty()
        && table.find(ofTree.colorBy()).isPresent()) {
      settings = settings.with(LookGroup.COLOR_BY, ofTree.colorBy());
      warnings.add(
          "Coloured by "
              + Words.quote(ofTree.colorBy())
              + ", as the project is; --color-by names another column.");
    }
    if (!given.isGiven(LookGroup.TITLE)
        && !ofTree.title().isBlank()
        && given.product() != Product.FIGURE) {
      settings = settings.with(LookGroup.TITLE, ofTree.title());
    }
    Map<String, ColumnStyle> styles = new LinkedHashMap<>(ofTree.styles());
    styles.putAll(listed);
    return new Declarations(settings, styles, warnings);
  }

  /** The column to colour by, which a list of colours implies if it is for one column alone. */
  private static String columnFor(
      Map<String, ColumnStyle> listed,
      String file,
      TipColumns table,
      Settings settings,
      List<String> warnings) {
    String chosen = settings.find(LookGroup.COLOR_BY);
    List<String> columns =
        listed.keySet().stream().filter(name -> table.find(name).isPresent()).toList();
    String has =
        file + " has colours for " + Words.some(columns.isEmpty() ? listed.keySet() : columns, 10);
    if (chosen == null && columns.size() != 1) {
      throw new InputException(
          has
              + (columns.isEmpty()
                  ? ", and the tips have no such column."
                  : ". Choose one with --color-by."));
    }
    if (chosen != null
        && columns.stream().noneMatch(name -> table.find(name).equals(table.find(chosen)))) {
      warnings.add(has + ", but not for " + Words.quote(chosen) + ".");
    }
    return chosen == null ? columns.get(0) : chosen;
  }
}
