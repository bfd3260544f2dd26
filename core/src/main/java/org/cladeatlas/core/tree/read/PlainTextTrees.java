package org.cladeatlas.core.tree.read;

import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Remark.Topic;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.Reading.Rooting;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Newick or NEXUS file. Backslashes before quotes and decimal commas show only in the whole
 * of a tree, so a file with signs of either is read again in that spelling.
 */
final class PlainTextTrees {
  private final TreeFiles.Source source;
  private final Reading start;
  private final boolean escapes;
  private boolean sawEscape;
  private boolean sawStrayQuote;

  private PlainTextTrees(TreeFiles.Source source, Reading start, boolean escapes) {
    this.source = source;
    this.start = start;
    this.escapes = escapes;
  }

  static Tree read(TreeFiles.Source source, Reading start) throws IOException {
    PlainTextTrees standard = new PlainTextTrees(source, start, false);
    try {
      Tree tree = standard.read();
      if (!standard.sawEscape || !standard.sawStrayQuote) {
        return tree;
      }
      Tree escaped = readEscaped(source, start);
      return escaped == null ? tree : escaped;
    } catch (InputException refused) {
      if (!standard.sawEscape) {
        throw refused;
      }
      Tree escaped = readEscaped(source, start);
      if (escaped == null) {
        throw new InputException(
            refused.getMessage()
                + " The cause may be a backslash before a quote: inside a quoted name, write \\' as"
                + " ''.",
            refused);
      }
      return escaped;
    }
  }

  private static @Nullable Tree readEscaped(TreeFiles.Source source, Reading start)
      throws IOException {
    try {
      return new PlainTextTrees(source, start, true).read();
    } catch (InputException noBetter) {
      return null;
    }
  }

  private Tree read() throws IOException {
    DecimalCommas commas = new DecimalCommas();
    Tree tree = pass(commas);
    return commas.switchOnIfFound() ? pass(commas) : tree;
  }

  private Tree pass(DecimalCommas commas) throws IOException {
    Reading reading = start.again();
    if (escapes) {
      reading.remark(Topic.READING, "In the tree's quoted names, \\' was read as a quote.");
    }
    try (Reader characters = source.open()) {
      TreeScanner text = new TreeScanner(characters, reading.source, escapes);
      try {
        return readFile(text, reading, commas);
      } finally {
        sawEscape = text.sawEscape();
        sawStrayQuote = text.sawStrayQuote();
      }
    }
  }

  private static Tree readFile(TreeScanner text, Reading reading, DecimalCommas commas)
      throws IOException {
    if (text.skip() != '(') {
      String word = text.peek() == 'P' && text.peek(2) == 3 ? "PK" : text.word();
      if (word.equalsIgnoreCase("#nexus") || word.equalsIgnoreCase("begin")) {
        return new NexusReader(text, reading, commas).read(word.equalsIgnoreCase("begin"));
      }
      // PHYLIP counts the trees above them, and PAML the tips and the trees.
      boolean twoCounts = isCount(word) && Character.isDigit(text.skip()) && isCount(text.word());
      if (!isCount(word) || text.skip() != '(') {
        throw TreeFiles.notATree(reading, whatItSeems(word, twoCounts, text.skip()));
      }
      reading.remark(Topic.READING, "The line of counts above the tree was skipped.");
    }
    try {
      while (text.skip() == '(') {
        meetTree(text, reading, "", Rooting.UNSTATED, Map.of(), commas);
        skipCounts(text);
      }
    } catch (InputException fault) {
      rethrowUnlessPastTheTree(fault, text, reading);
    }
    return reading.finish("it holds no tree.");
  }

  /** Reads or skips the tree that starts here. */
  static void meetTree(
      TreeScanner text,
      Reading reading,
      String name,
      Rooting otherwise,
      Map<String, String> translation,
      DecimalCommas commas)
      throws IOException {
    Rooting stated = text.takeRooting();
    boolean wanted = reading.wantsNext();
    reading.count(name);
    if (wanted) {
      Tree tree = new NewickParser(text, reading, translation, commas).parse();
      reading.found(
          ConsensusCounts.asSupport(tree, reading),
          stated == Rooting.UNSTATED ? otherwise : stated);
      if (text.skip() == ';') {
        text.take();
      }
    } else {
      text.skipTree();
    }
  }

  /** A chain that is still running leaves its last tree unfinished, which harms no earlier one. */
  static void rethrowUnlessPastTheTree(InputException fault, TreeScanner text, Reading reading) {
    if (reading.tree() == null || !text.raised(fault)) {
      throw fault;
    }
  }

  /** Files of PHYLIP that were joined have counts between their trees. */
  private static void skipCounts(TreeScanner text) throws IOException {
    while (Character.isDigit(text.skip())) {
      text.skipWord();
    }
  }

  private static boolean isCount(String word) {
    return word.matches("\\d+");
  }

  private static String whatItSeems(String word, boolean twoCounts, int ahead) {
    if (word.isEmpty()) {
      return "it is empty, or all in [square brackets]";
    } else if (word.equals("PK")) {
      return "this is a zip archive or an Office file, and a tree must be unpacked";
    } else if (word.startsWith(">")) {
      return "this seems to be a FASTA alignment, not a tree";
    } else if (word.startsWith("CLUSTAL")) {
      return "this seems to be a Clustal alignment, not a tree";
    } else if (ahead == ',' || ahead == ';') {
      return "this seems to be a table, not a tree";
    } else if (twoCounts) {
      return "this seems to be a PHYLIP alignment, not a tree";
    }
    return "it starts with " + Words.quote(word) + ", where a tree has '(' or #NEXUS";
  }
}
