package org.sunkeeper.launcher;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.PGConnection;

/** Short statements, and what the catalogue says of Sunkeeper's schema. */
final class Sql {
  private Sql() {}

  /** The first column of the answer, if there is one. */
  static List<String> column(Connection connection, String sql, Object... parameters)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < parameters.length; i++) {
        statement.setObject(i + 1, parameters[i]);
      }
      List<String> values = new ArrayList<>();
      if (statement.execute()) {
        ResultSet rows = statement.getResultSet();
        while (rows.next()) {
          values.add(rows.getString(1));
        }
      }
      return values;
    }
  }

  /** Each after all that it refers to. */
  static List<String> tables(Connection connection) throws SQLException {
    return column(
        connection,
        """
        with recursive depths (oid, depth) as (
          select oid, 0 from pg_class where relkind = 'r' and relnamespace = current_schema()::regnamespace
          union
          select conrelid, depth + 1 from depths join pg_constraint on confrelid = depths.oid and conrelid <> confrelid)
        select relname from depths join pg_class using (oid) group by relname order by max(depth), relname
        """);
  }

  static List<String> sequences(Connection connection) throws SQLException {
    return column(
        connection,
        "select relname from pg_class where relkind = 'S' and relnamespace ="
            + " current_schema()::regnamespace");
  }

  /** By their names, which do not depend on the order in which they were added. */
  static String withColumns(Connection connection, String table) throws SQLException {
    String quoted = quoted(connection, table);
    return quoted
        + " ("
        + String.join(
            ", ",
            column(
                connection,
                "select quote_ident(attname) from pg_attribute where attrelid = ?::regclass and"
                    + " attnum > 0 and not attisdropped order by attname",
                quoted))
        + ")";
  }

  static String quoted(Connection connection, String name) throws SQLException {
    return connection.unwrap(PGConnection.class).escapeIdentifier(name);
  }
}
