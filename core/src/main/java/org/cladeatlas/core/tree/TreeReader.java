package org.cladeatlas.core.tree;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.TextFile;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a tree from Newick or NEXUS text, telling the two apart by content. */
public final class TreeReader {
  /** A tree, with what the user should know about how it was read. */
  public record Result(Tree tree, List<String> warnings) {}

  private final TreeScanner text;
  private final String source;
  private final int wanted;
  private final Map<String, String> translation = new HashMap<>();
  private final List<String> taxa = new ArrayList<>();
  private int seen;
  private boolean hasAlignment;
  private @Nullable Tree tree;

  private TreeReader(Reader reader, String source, int wanted) {
    this.text = new TreeScanner(reader, source);
    this.source = source;
    this.wanted = wanted;
  }

  /**
   * Reads one tree of a file, which may be gzipped. The others are skipped, not kept.
   *
   * @param index which tree, from 1
   * @throws InputException if the file holds no such tree
   */
  public static Result read(Path file, int index) {
    if (index < 1) {
      throw new InputException("--tree-index counts from 1, so " + index + " names no tree.");
    }
    try {
      TextFile decoded = TextFile.of(file);
      try (Reader reader = decoded.open()) {
        TreeReader trees = new TreeReader(reader, file.toString(), index);
        Tree tree = trees.readWanted();
        List<String> warnings = new ArrayList<>(decoded.warnings());
        if (trees.seen > index && index == 1) {
          warnings.add(
              file.getFileName()
                  + " holds several trees, and the first was used. --tree-index picks another.");
        }
        return new Result(tree, List.copyOf(warnings));
      }
    } catch (IOException unreadable) {
      throw InputException.unreadable(file, unreadable);
    }
  }

  /**
   * Reads the first tree of some Newick or NEXUS text.
   *
   * @throws InputException if it holds none
   */
  public static Tree parse(String text) {
    try {
      return new TreeReader(new StringReader(text), "The tree", 1).readWanted();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private Tree readWanted() throws IOException {
    int first = text.skip();
    if (first == '(') {
      while (seen <= wanted && text.skip() == '(') {
        meetTree();
      }
    } else {
      String word = first == TreeScanner.END ? "" : text.word();
      if (!word.equalsIgnoreCase("#nexus") && !word.equalsIgnoreCase("begin")) {
        throw new InputException(
            source + ": " + whatItSeems(word) + ". Give a tree in Newick or NEXUS format.");
      }
      readNexus(word.equalsIgnoreCase("begin"));
    }
    if (tree != null) {
      return tree;
    }
    if (seen > 0) {
      throw new InputException(
          source + ": it holds " + Words.count(seen, "tree") + ". Give a --tree-index up to that.");
    }
    throw new InputException(
        source
            + (hasAlignment
                ? ": this NEXUS file holds an alignment but"
                : ": this NEXUS file holds")
            + " no tree. Give the file with the TREES block that your analysis wrote.");
  }

  private String whatItSeems(String word) throws IOException {
    if (word.isEmpty()) {
      return "it is empty";
    } else if (word.startsWith(">")) {
      return "this seems to be a FASTA alignment, not a tree";
    } else if (word.startsWith("CLUSTAL")) {
      return "this seems to be a Clustal alignment, not a tree";
    } else if (word.startsWith("<")) {
      return "this seems to be XML, such as phyloXML, NeXML or a web page";
    } else if (word.startsWith("{")) {
      return "this seems to be JSON";
    } else if (text.skip() == ',' || text.skip() == ';') {
      return "this seems to be a table, not a tree";
    } else if (word.matches("\\d+") && text.word().matches("\\d+")) {
      return "this seems to be a PHYLIP alignment, not a tree";
    }
    return "it starts with " + Words.quote(word) + ", where a tree has '(' or #NEXUS";
  }

  private void readNexus(boolean afterBegin) throws IOException {
    if (afterBegin) {
      skipCommand();
    }
    while (seen <= wanted && text.skip() != TreeScanner.END) {
      switch (text.word().toLowerCase(Locale.ROOT)) {
        case ";" -> {}
        case "taxlabels" -> readTaxa();
        case "translate" -> readTranslation();
        case "tree", "utree" -> readTreeCommand();
        case "matrix" -> {
          hasAlignment = true;
          skipCommand();
        }
        default -> skipCommand();
      }
    }
  }

  private void readTaxa() throws IOException {
    taxa.clear();
    while (!atEndOfCommand()) {
      taxa.add(text.word());
    }
  }

  private void readTranslation() throws IOException {
    translation.clear();
    while (!atEndOfCommand()) {
      TreeScanner.Place place = text.place();
      String key = text.word();
      String name = text.skip() == ',' || atEndOfCommand() ? "" : text.entryName();
      if (name.isEmpty() || (text.skip() != ',' && !atEndOfCommand())) {
        throw text.fault(
            place, "this entry of the translate table is not 'number name,'. Correct it.");
      }
      translation.put(key, name);
      if (text.skip() == ',') {
        text.take();
      }
    }
  }

  private void readTreeCommand() throws IOException {
    while (!atEndOfCommand() && text.skip() != '(') {
      text.word();
    }
    if (text.skip() == '(') {
      meetTree();
    }
  }

  private void meetTree() throws IOException {
    if (++seen == wanted) {
      tree = new NewickParser(text, names()).parse();
      if (text.skip() == ';') {
        text.take();
      }
    } else if (seen < wanted) {
      skipCommand();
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

  private boolean atEndOfCommand() throws IOException {
    return text.skip() == ';' || text.skip() == TreeScanner.END;
  }

  private void skipCommand() throws IOException {
    while (!atEndOfCommand()) {
      text.skipWord();
    }
    text.take();
  }
}
