package org.cladeatlas.core.tree.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.Reading.Rooting;

/** Reads the commands of a NEXUS file that bear on its trees and their tips. */
final class NexusReader {
  private final TreeScanner text;
  private final Reading reading;
  private final DecimalCommas commas;
  private final GeographicBlock geography;
  private final Map<String, String> translation = new HashMap<>();
  private final List<String> taxa = new ArrayList<>();
  private final Map<String, Map<String, String>> taxonAnnotations = new HashMap<>();
  private boolean hasAlignment;

  NexusReader(TreeScanner text, Reading reading, DecimalCommas commas) {
    this.text = text;
    this.reading = reading;
    this.commas = commas;
    geography = new GeographicBlock(text, reading);
  }

  Tree read(boolean afterBegin) throws IOException {
    if (afterBegin) {
      text.skipCommand();
    }
    try {
      while (text.skip() != TreeScanner.END) {
        readCommand(text.word().toLowerCase(Locale.ROOT));
      }
    } catch (InputException fault) {
      PlainTextTrees.rethrowUnlessPastTheTree(fault, text, reading);
    }
    Tree tree = reading.tree();
    if (tree != null) {
      reading.replace(geography.placing(withTaxonAnnotations(tree)));
    }
    return reading.finish(
        (hasAlignment ? "this NEXUS file holds an alignment but" : "this NEXUS file holds")
            + " no tree. Give the file with the TREES block that your analysis wrote.");
  }

  private void readCommand(String command) throws IOException {
    boolean beforeTheTree = reading.tree() == null;
    switch (command) {
      case ";", "#nexus" -> {}
      case "tree" -> readTree(Rooting.UNSTATED);
      case "utree" -> readTree(Rooting.UNROOTED);
      case "taxlabels", "translate" -> {
        if (!beforeTheTree) {
          text.skipCommand();
        } else if (command.equals("translate")) {
          readTranslation();
        } else {
          readTaxa();
        }
      }
      default -> {
        if (!geography.read(command, taxa)) {
          hasAlignment |= command.equals("matrix");
          text.skipCommand();
        }
      }
    }
  }

  /** FigTree keeps the tips' attributes here, beside its own settings, which start with '!'. */
  private void readTaxa() throws IOException {
    taxa.clear();
    taxonAnnotations.clear();
    while (!text.atEndOfCommand()) {
      requireRoom(taxa.size());
      String name = text.taxon();
      taxa.add(name);
      Map<String, String> own = new LinkedHashMap<>();
      text.skip(comment -> Annotations.parse(comment, own));
      own.keySet().removeIf(key -> key.startsWith("!"));
      if (!own.isEmpty()) {
        taxonAnnotations.put(name, own);
      }
    }
  }

  private Tree withTaxonAnnotations(Tree tree) {
    if (taxonAnnotations.isEmpty()) {
      return tree;
    }
    Tree.Builder annotated = tree.toBuilder();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      annotated.annotate(
          tree.tipNode(tip), taxonAnnotations.getOrDefault(tree.tipName(tip), Map.of()));
    }
    return annotated.build();
  }

  private void readTranslation() throws IOException {
    translation.clear();
    while (!text.atEndOfCommand()) {
      requireRoom(translation.size());
      TreeScanner.Place place = text.place();
      String key = text.word();
      String name = text.skip() == ',' || text.atEndOfCommand() ? "" : text.entryName();
      if (name.isEmpty() || (text.skip() != ',' && !text.atEndOfCommand())) {
        throw text.fault(
            place,
            "this entry of the translate table is not 'number name,'. Correct it, and put single quotes round a name that holds a comma or brackets.");
      }
      translation.put(key, name);
      if (text.skip() == ',') {
        text.take();
      }
    }
  }

  private void requireRoom(int names) {
    if (names >= Reading.MOST_NODES) {
      throw text.fault(text.place(), Reading.TOO_LARGE);
    }
  }

  private void readTree(Rooting rooting) throws IOException {
    String name = "";
    while (!text.atEndOfCommand() && text.skip() != '(') {
      String word = text.word();
      if (!word.equals("=") && !word.equals("*") && name.length() < Reading.LONGEST_NAME) {
        name = name.isEmpty() ? word : name + " " + word;
      }
    }
    if (text.skip() == '(') {
      Map<String, String> names = reading.wantsNext() ? names() : Map.of();
      PlainTextTrees.meetTree(text, reading, name, rooting, names, commas);
    }
  }

  /** Without a translate table, a number that is no taxon's name is a position among the taxa. */
  private Map<String, String> names() {
    if (!translation.isEmpty() || taxa.stream().anyMatch(name -> name.matches("\\d+"))) {
      return translation;
    }
    Map<String, String> byPosition = new HashMap<>();
    taxa.forEach(name -> byPosition.put(Integer.toString(byPosition.size() + 1), name));
    return byPosition;
  }
}
