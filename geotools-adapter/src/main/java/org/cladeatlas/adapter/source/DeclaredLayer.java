package org.cladeatlas.adapter.source;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cladeatlas.core.layer.Column;
import org.jspecify.annotations.Nullable;

/** A table with the roles that a project or a data set gives to its columns. */
public final class DeclaredLayer extends SourceLayer {
  private final SourceLayer table;
  private final Map<Role, String> roles;

  /** A role whose column the table lacks is passed over. */
  public DeclaredLayer(SourceLayer table, Map<Role, String> roles) {
    super(table.file(), table.name());
    this.table = table;
    this.roles = roles;
  }

  @Override
  public @Nullable String declared(Role role) {
    String column = roles.get(role);
    return role == Role.LINK || columnNames().contains(column) ? column : null;
  }

  @Override
  public List<Column> columns() {
    return table.columns();
  }

  @Override
  public boolean hasGeometry() {
    return false;
  }

  @Override
  public List<String> warnings() {
    return table.warnings();
  }

  @Override
  public String place(long row) {
    return table.place(row);
  }

  @Override
  protected Cursor<SourceRow> open() throws IOException {
    return table.open();
  }
}
