package oledqa.records;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.JournalFault;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Brings a store's tables up to date, and leaves alone one that it does not understand. */
final class Schema {
  /** The last migration. A change to how events are written needs one too, even if it is empty. */
  static final int VERSION = 2;

  private static final String HISTORY = "oledqa_schema";

  private Schema() {}

  static void prepare(Location location, Connection connection) throws SQLException {
    for (int attempt = 0; !current(location, connection); attempt++) {
      try {
        Flyway.configure(Schema.class.getClassLoader())
            .dataSource(location.dataSource())
            .table(HISTORY)
            .locations(
                "classpath:oledqa/records/"
                    + (location.file().isPresent() ? "sqlite" : "postgresql"))
            .failOnMissingLocations(true)
            .load()
            .migrate();
      } catch (FlywayException e) {
        // Two stations that meet an empty SQLite file at once race, and one of them loses.
        if (attempt >= 2) {
          throw new JournalFault("cannot set up the records: " + location.describe(e));
        }
      }
    }
  }

  private static boolean current(Location location, Connection connection) throws SQLException {
    List<String> tables = new ArrayList<>();
    try (ResultSet rows =
        connection
            .getMetaData()
            .getTables(null, connection.getSchema(), "%", new String[] {"TABLE"})) {
      while (rows.next()) {
        tables.add(rows.getString("TABLE_NAME"));
      }
    }
    if (!tables.contains(HISTORY)) {
      if (!tables.isEmpty()) {
        throw new InputException(
            location
                + ": holds other tables, such as "
                + Names.quote(tables.get(0))
                + "; give the records a file, database or schema of their own");
      }
      return false;
    }
    try (Statement query = connection.createStatement();
        ResultSet row =
            query.executeQuery(
                "SELECT MAX(CAST(version AS INTEGER)) FROM " + HISTORY + " WHERE success")) {
      int version = row.next() ? row.getInt(1) : 0;
      if (version > VERSION) {
        throw new InputException(
            location
                + ": was written by a newer oledqa (format "
                + version
                + "; this one reads up to "
                + VERSION
                + "), and has not been touched; upgrade oledqa");
      }
      return version == VERSION;
    }
  }
}
