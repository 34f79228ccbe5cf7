package oledqa.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;

/** Empty stores for tests. */
public final class Databases {
  /** The URL of a throw-away server, without a database. {@code .ci/run} sets it. */
  private static final String SERVER = "OLEDQA_TEST_POSTGRES";

  private Databases() {}

  /** What to give {@code --records} for a new store of this kind: sqlite or postgresql. */
  public static String fresh(String kind, Path folder) throws SQLException {
    String name = "lots" + UUID.randomUUID().toString().replace("-", "");
    if (kind.equals("sqlite")) {
      return folder
          .resolve("a folder?")
          .resolve(name + ".db")
          .toString()
          .replace("?", File.separatorChar == '/' ? "?" : "");
    }
    String server = System.getenv(SERVER);
    if (server == null) {
      assertThat(System.getenv("CI")).as(SERVER + " is not set").isNotEqualTo("true");
      assumeTrue(false, "no PostgreSQL server: " + SERVER + " is not set");
    }
    execute(server + "/postgres", "CREATE DATABASE " + name);
    return server + "/" + name;
  }

  static void execute(String records, String sql) throws SQLException {
    try (Connection connection = new Location(records).connect();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
