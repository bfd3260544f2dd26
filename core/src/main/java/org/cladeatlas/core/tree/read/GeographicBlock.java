package org.cladeatlas.core.tree.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Remark.Topic;
import org.cladeatlas.core.tree.Tree;

/**
 * The coordinates in a NEXUS block of characters: one with {@code datatype=geographic}, or one of
 * continuous characters that are labelled as latitude and longitude.
 */
final class GeographicBlock {
  private static final int MOST_CHARACTERS = 1900;

  private static final Pattern COORDINATE =
      Pattern.compile("(?i)[-+\u2212]?[\\d.,][\\d.,°'\"′″]*+(e[-+]?\\d+)?[NSEW]?");

  private final TreeScanner text;
  private final Reading reading;
  private final Map<String, List<Map<String, String>>> rows = new LinkedHashMap<>();
  private final Map<String, String> settings = new HashMap<>();
  private final Map<Integer, String> labels = new HashMap<>();

  GeographicBlock(TreeScanner text, Reading reading) {
    this.text = text;
    this.reading = reading;
  }

  /** Reads the rest of a command, or gives false if it is of no use here. */
  boolean read(String command, List<String> taxa) throws IOException {
    String type = settings.getOrDefault("datatype", "");
    boolean numeric = type.equals("geographic") || type.equals("continuous");
    if (command.equals("begin")) {
      settings.clear();
      labels.clear();
    } else if (command.equals("dimensions") || command.equals("format")) {
      readSettings();
      return true;
    } else if (numeric && (command.equals("charlabels") || command.equals("charstatelabels"))) {
      readLabels(command.equals("charstatelabels"));
      return true;
    } else if (command.equals("matrix")
        && (type.equals("geographic") || labels.values().containsAll(Places.COORDINATES))) {
      readMatrix(taxa);
      return true;
    }
    return false;
  }

  private void readSettings() throws IOException {
    while (!text.atEndOfCommand()) {
      String key = text.word().toLowerCase(Locale.ROOT);
      String value = "yes";
      if (text.skip() == '=') {
        text.take();
        value = text.atEndOfCommand() ? "" : text.word().toLowerCase(Locale.ROOT);
      }
      if (settings.size() < MOST_CHARACTERS) {
        settings.put(key, value);
      }
    }
  }

  private void readLabels(boolean numbered) throws IOException {
    while (!text.atEndOfCommand()) {
      String number = numbered ? text.word() : Integer.toString(labels.size() + 1);
      String label = text.atEndOfCommand() || text.peek() == ',' ? "" : text.word();
      if (number.matches("\\d{1,4}")) {
        labels.put(Integer.parseInt(number) - 1, Places.key(label.replaceFirst("/.*", "")));
      }
      while (numbered && !text.atEndOfCommand() && text.peek() != ',') {
        text.word();
      }
      if (text.skip() == ',') {
        text.take();
      }
    }
  }

  private List<String> columns() {
    String count = settings.getOrDefault("nchar", "");
    int width = count.matches("\\d{1,4}") ? Integer.parseInt(count) : labels.size();
    List<String> columns = new ArrayList<>();
    while (columns.size() < Math.min(Math.max(2, width), MOST_CHARACTERS)) {
      columns.add(labels.getOrDefault(columns.size(), "character " + (columns.size() + 1)));
    }
    if (!columns.contains(Places.LATITUDE) || !columns.contains(Places.LONGITUDE)) {
      boolean longitudeFirst =
          columns.get(0).matches("(?i)x|longitude") || columns.get(1).matches("(?i)y|latitude");
      columns.set(longitudeFirst ? 1 : 0, Places.LATITUDE);
      columns.set(longitudeFirst ? 0 : 1, Places.LONGITUDE);
      reading.remark(
          Topic.PLACES,
          "The NEXUS block of coordinates does not label both, so its first column was taken as the "
              + columns.get(0)
              + ". If it is not, add CHARLABELS, or swap them with --x-field latitude --y-field"
              + " longitude.");
    }
    return columns;
  }

  private void readMatrix(List<String> taxa) throws IOException {
    List<String> columns = columns();
    boolean unlabelled = isSet("nolabels") || "no".equals(settings.get("labels"));
    try {
      if (isSet("transpose")) {
        throw text.fault(
            text.place(), "this matrix of coordinates is transposed. Give each taxon a row.");
      }
      for (int row = 0; !text.atEndOfCommand(); row++) {
        if (row >= Reading.MOST_NODES) {
          throw text.fault(text.place(), Reading.TOO_LARGE);
        }
        String name = unlabelled && row < taxa.size() ? taxa.get(row) : text.cell();
        rows.computeIfAbsent(name, any -> new ArrayList<>(1)).add(readRow(name, columns));
      }
    } catch (InputException broken) {
      if (!text.raised(broken)) {
        throw broken;
      }
      rows.clear();
      reading.remark(Topic.BROKEN_PLACES, String.valueOf(broken.getMessage()));
      text.skipCommand();
    }
  }

  private boolean isSet(String setting) {
    return "yes".equals(settings.get(setting));
  }

  private Map<String, String> readRow(String name, List<String> columns) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    for (String column : columns) {
      boolean ended = text.atEndOfCommand();
      TreeScanner.Place place = text.place();
      String cell = ended ? "" : text.cell().replaceFirst(",$", "");
      if (COORDINATE.matcher(cell).matches()) {
        values.put(column, cell);
      } else if ((cell.isEmpty() || !(Cells.isMissing(cell) || cell.equalsIgnoreCase("nan")))
          && !cell.equalsIgnoreCase(settings.get("missing"))) {
        throw text.fault(
            place,
            "the "
                + column
                + " of "
                + Words.quote(name)
                + (ended ? " is missing" : " should stand here, not " + Words.quote(cell))
                + ". Give each row all its numbers, with ? for an unknown one, and quote names that"
                + " hold spaces.");
      }
    }
    if (!values.keySet().containsAll(Places.COORDINATES)) {
      values.keySet().removeAll(Places.COORDINATES);
    }
    return values;
  }

  /** The tree with the rows as its tips' annotations. In NEXUS, an underscore is a space. */
  Tree placing(Tree tree) {
    if (rows.isEmpty()) {
      return tree;
    }
    Map<String, String> unused = new LinkedHashMap<>();
    rows.keySet().forEach(name -> unused.put(name, name));
    tree.tipNames().forEach(unused::remove);
    Map<String, String> loose = new HashMap<>();
    unused.keySet().forEach(name -> loose.putIfAbsent(loosen(name), name));
    Tree.Builder placed = tree.toBuilder();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      String own = tree.tipName(tip);
      String name = rows.containsKey(own) ? own : loose.getOrDefault(loosen(own), own);
      unused.remove(name);
      Places places = new Places();
      rows.getOrDefault(name, List.of()).forEach(row -> row.forEach(places::put));
      placed.annotate(tree.tipNode(tip), places.annotations());
    }
    if (!unused.isEmpty()) {
      reading.remark(
          Topic.PLACES,
          "Left out the coordinates of "
              + Words.count(unused.size(), "name")
              + " without a tip: "
              + Words.some(unused.keySet(), 3)
              + ".");
    }
    return placed.build();
  }

  private static String loosen(String name) {
    return name.replace('_', ' ').toLowerCase(Locale.ROOT);
  }
}
