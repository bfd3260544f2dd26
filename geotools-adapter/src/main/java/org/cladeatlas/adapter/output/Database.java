package org.cladeatlas.adapter.output;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.adapter.Sqlite;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;

/**
 * An SQLite database that is filled and saved as a new file. One in memory is then empty again, for
 * the next file: making the tables and compiling the statements costs more than the rows of a page.
 */
final class Database implements AutoCloseable {
  private final SQLiteConnection connection;
  private final Map<String, PreparedStatement> inserts = new HashMap<>();

  private Database(Connection connection, List<String> schema) throws SQLException {
    this.connection = (SQLiteConnection) connection;
    execute(String.join(";", schema));
    connection.setAutoCommit(false);
  }

  /** The schema's statements do what is in every file. */
  static Database inMemory(List<String> schema) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setGetGeneratedKeys(false);
    // The smallest pages keep the many one-page files small.
    config.setPageSize(512);
    return new Database(config.createConnection("jdbc:sqlite::memory:"), schema);
  }

  /** One that is written as it is filled, and saved by {@link #commit}. */
  static Database inFile(Path file, List<String> schema) throws SQLException {
    return new Database(Sqlite.openForWriting(file), schema);
  }

  void commit() throws SQLException {
    connection.commit();
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    }
  }

  void insert(String table, @Nullable Object... values) throws SQLException {
    PreparedStatement insert = inserts.get(table);
    if (insert == null) {
      insert =
          connection.prepareStatement(
              "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(values.length - 1) + ")");
      inserts.put(table, insert);
    }
    for (int at = 0; at < values.length; at++) {
      insert.setObject(at + 1, values[at]);
    }
    insert.executeUpdate();
  }

  /** The file of one in memory, as it stands. All that came after the schema is then undone. */
  byte[] take() throws SQLException {
    byte[] file = connection.serialize("main");
    connection.rollback();
    return file;
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
