package org.cladeatlas.adapter;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;

/** Opens the SQLite files under GeoPackages. */
public final class Sqlite {
  private Sqlite() {}

  /** Opens a file so that nothing is written to it or beside it. */
  public static Connection openUnchanging(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    return config.createConnection(url(file) + "?immutable=1");
  }

  /**
   * Opens a file that nothing else uses yet, so it needs no journal and no waiting for the disk.
   */
  public static Connection openForWriting(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    config.setGetGeneratedKeys(false);
    return config.createConnection(url(file));
  }

  /** A table or column name as SQL. */
  public static String quote(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private static String url(Path file) {
    return "jdbc:sqlite:" + file.toAbsolutePath().toUri().toASCIIString();
  }
}
