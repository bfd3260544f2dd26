package org.cladeatlas.adapter.source.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.adapter.source.Scratch;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.core.ColumnStyle;
import org.jspecify.annotations.Nullable;

/** A JSON file that describes tables and perhaps trees: a Microreact project or a CLDF data set. */
public abstract class Bundle {
  /**
   * A file of trees that a bundle holds or points to.
   *
   * @param shown its name in messages
   * @param name the tree's name in that file, its number there, or empty for the first
   */
  public record TreeFile(Path path, String shown, String name) {}

  /** Reads a table of any format. */
  interface Tables {
    List<SourceLayer> read(Path file, String shown) throws Exception;
  }

  Bundle() {}

  /**
   * The bundle in a file, or null if it holds anything else. It unpacks into the scratch folder.
   */
  public static @Nullable Bundle open(Path file, Scratch scratch) throws IOException {
    if (!Files.isRegularFile(file)) {
      return null;
    }
    // The last three spare reading on through a large file of Auspice or GeoJSON.
    return switch (Json.firstMember(
        file,
        Set.of("files", "datasets", "@context", "dc:conformsTo", "tree", "features", "type"))) {
      case "files", "datasets" -> Microreact.of(file, scratch);
      case "@context", "dc:conformsTo" -> Cldf.of(file, scratch);
      default -> null;
    };
  }

  /** Its title, or the empty string. */
  public abstract String title();

  /** The column that it colours by, or the empty string. */
  public String colorBy() {
    return "";
  }

  /** The colours that it gives to the values of some columns. */
  public Map<String, ColumnStyle> styles() {
    return Map.of();
  }

  /** How many trees it lists. */
  public abstract int treeCount() throws IOException;

  /** One of them, from 0. */
  public abstract TreeFile tree(int index) throws IOException;

  /** The layers of each of its tables, the sites first. */
  abstract List<List<SourceLayer>> tables(Tables reader) throws Exception;
}
