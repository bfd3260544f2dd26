package org.cladeatlas.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.cladeatlas.adapter.Sqlite;

/** Tells the files that nothing has written to in a result of a release that kept no checksums. */
final class Untouched {
  /** A streamed zip whose first entry has the fixed date 1 January 2000. */
  private static final String START_OF_PROJECT = "504b030414000808080000002128";

  /** Where SQLite's header counts the commits, and names the version that made the last. */
  private static final int COMMITS = 24;

  private static final int VERSION = 96;
  private static final int RELEASED_VERSION = 3_054_001;

  /** The two settings and the rows. The second release also committed each table and trigger. */
  private static final int OWN_COMMITS = 3;

  private Untouched() {}

  /** Only these show whether they were written to. */
  static boolean knows(String name) {
    return name.equals(ResultFiles.PROJECT) || Checksums.isPackage(name);
  }

  static boolean is(Path file) throws IOException {
    byte[] start;
    try (InputStream bytes = Files.newInputStream(file)) {
      start = bytes.readNBytes(Checksums.HEADER);
    }
    if (start.length < Checksums.HEADER) {
      return false;
    }
    return Checksums.isPackage(file.toString())
        ? hasOnlyOwnCommits(file, ByteBuffer.wrap(start))
        : HexFormat.of().formatHex(start).startsWith(START_OF_PROJECT) && hasOneEntry(file);
  }

  private static boolean hasOneEntry(Path project) throws IOException {
    try (ZipFile zip = new ZipFile(project.toFile())) {
      return zip.size() == 1;
    } catch (ZipException damaged) {
      return false;
    }
  }

  private static boolean hasOnlyOwnCommits(Path file, ByteBuffer header) {
    int commits = header.getInt(COMMITS);
    if (header.getInt(VERSION) != RELEASED_VERSION) {
      // One that was made in memory has neither.
      return header.getInt(VERSION) == 0 && commits == 0;
    }
    try (Connection database = Sqlite.openUnchanging(file);
        Statement statement = database.createStatement();
        ResultSet made =
            statement.executeQuery(
                "SELECT count(*) FROM sqlite_master WHERE type IN ('table', 'trigger')"
                    + " AND name <> 'sqlite_sequence' AND name NOT LIKE 'gpkg_tile%'"
                    + " AND name NOT IN (SELECT table_name FROM gpkg_contents WHERE data_type = 'tiles')")) {
      return commits == OWN_COMMITS || (made.next() && commits == OWN_COMMITS + made.getInt(1));
    } catch (SQLException damaged) {
      return false;
    }
  }
}
