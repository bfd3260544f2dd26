package org.cladeatlas.core.tree.read;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.TextFile;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.text.XmlCursor;
import org.cladeatlas.core.tree.Remark;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.TreeReader;
import org.cladeatlas.core.tree.TreeReader.Options;

/** Reads a tree from Newick, NEXUS, phyloXML, NeXML or Auspice JSON, told apart by content. */
public final class TreeFiles {
  /** A tree, with all that there is to say on how it was read. */
  public record Result(Tree tree, List<String> warnings) {}

  /** Text that can be read from its start again. */
  interface Source {
    Reader open() throws IOException;
  }

  private TreeFiles() {}

  /** As {@link #read(Path, Options)}, for the tree at an index from 1. */
  public static Result read(Path file, int index) {
    Tree tree = read(file, Options.at(index));
    return new Result(tree, TreeReader.remarks(tree).stream().map(Remark::text).toList());
  }

  /**
   * Reads one tree of a file, which may be gzipped. The others are counted, not kept.
   *
   * @throws InputException if the file holds no such tree
   */
  public static Tree read(Path file, Options options) {
    return read(file, file.toString(), String.valueOf(file.getFileName()), options);
  }

  /** The same for a file that was taken out of another, and that messages know by another name. */
  public static Tree read(Path file, String source, String title, Options options) {
    if (options.index() < 1) {
      throw new InputException(
          "--tree-index counts from 1, so " + options.index() + " names no tree.");
    }
    try {
      TextFile decoded = TextFile.of(file);

      Tree tree = read(decoded::open, new Reading(source, title, options));
      List<Remark> remarks = new ArrayList<>();
      decoded.warnings().forEach(text -> remarks.add(new Remark(Remark.Topic.READING, text)));
      remarks.addAll(TreeReader.remarks(tree));
      return TreeReader.remarked(tree, remarks);
    } catch (IOException unreadable) {
      throw InputException.unreadable(file, unreadable);
    }
  }

  /** Shows a visitor the trees of a file, until it answers false or one of them cannot be read. */
  public static void visit(Path file, Predicate<Tree> visitor) {
    passOver(file, new Reading("", "", Options.at(1)).visitedBy(visitor));
  }

  /**
   * The number of the tree with a name, from 1. Trees without names go by their numbers.
   *
   * @param source the file as errors name it
   */
  public static int numberOf(Path file, String source, String name) {
    List<String> names = new ArrayList<>();
    passOver(file, new Reading("", "", Options.at(Integer.MAX_VALUE)).telling(names::add));
    int number =
        names.contains(name) || !name.matches("\\d{1,9}")
            ? names.indexOf(name) + 1
            : Integer.parseInt(name);
    if (names.size() > 1 && (number < 1 || number > names.size())) {
      throw new InputException(
          source
              + ": it has no tree "
              + Words.quote(name)
              + ". Name that file itself with --tree.");
    }
    return names.size() > 1 ? number : 1;
  }

  private static void passOver(Path file, Reading reading) {
    try {
      read(TextFile.of(file)::open, reading);
    } catch (IOException | InputException noneKept) {
      // No tree is kept, so every such reading ends here.
    }
  }

  private static Tree read(Source source, Reading reading) throws IOException {
    int first;
    try (Reader text = source.open()) {
      first = new TreeScanner(text, reading.source, false).skip();
    }
    if (first != '<' && first != '{') {
      return PlainTextTrees.read(source, reading);
    }
    try (Reader text = source.open()) {
      return first == '{' ? AuspiceReader.read(text, reading) : readXml(text, reading);
    }
  }

  /**
   * Reads the first tree of some text.
   *
   * @throws InputException if it holds none
   */
  public static Tree parse(String text) {
    String bare = text.startsWith("\uFEFF") ? text.substring(1) : text;
    try {
      return read(() -> new StringReader(bare), new Reading("The tree", "The text", Options.at(1)));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static Tree readXml(Reader text, Reading reading) throws IOException {
    XmlCursor xml = new XmlCursor(text, reading.source);
    String root = xml.nextChild() ? xml.name() : "";
    if (root.equalsIgnoreCase("phyloxml")) {
      return PhyloXmlReader.read(xml, reading);
    }
    if (root.equalsIgnoreCase("nexml")) {
      return NexmlReader.read(xml, reading);
    }
    throw notATree(
        reading,
        switch (root) {
          case "html", "HTML" -> "this is a web page, perhaps saved in place of the raw file";
          case "beast" -> "this XML is the input of BEAST, not the tree that it wrote";
          case "kml", "gpx" -> "this XML holds places, for --sites, and no tree";
          default -> "this XML starts with the element " + Words.quote(root) + ", and is no tree";
        });
  }

  static InputException notATree(Reading reading, String whatItSeems) {
    return new InputException(
        reading.source
            + ": "
            + whatItSeems
            + ". Give a tree in Newick, NEXUS, phyloXML, NeXML or Auspice JSON.");
  }
}
