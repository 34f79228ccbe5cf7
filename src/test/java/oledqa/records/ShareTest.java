package oledqa.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Records on a UNC path, for which Java on Windows gives a URI with the server as its authority.
 */
class ShareTest {
  @Test
  void theServerGoesInThePath() {
    assertThat(Location.sqliteUrl(URI.create("file://qa_files/Incoming%20QA/lots%20%231.db")))
        .isEqualTo("jdbc:sqlite:file:////qa_files/Incoming%20QA/lots%20%231.db");
    assertThat(Location.sqliteUrl(URI.create("file:///C:/lots.db")))
        .isEqualTo("jdbc:sqlite:file:///C:/lots.db");
  }

  /** Here {@code //tmp/x} is {@code /tmp/x}, so the top folder can stand for the server. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sqliteOpensThatForm(@TempDir Path folder) throws SQLException {
    Path file = folder.resolve("lots #1.db");
    URI unc = URI.create("file:/" + file.toUri().getRawPath());
    assertThat(unc.getAuthority()).isEqualTo(file.getName(0).toString());
    try (Connection connection = DriverManager.getConnection(Location.sqliteUrl(unc));
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE entry (number)");
    }
    assertThat(file).isNotEmptyFile();
  }
}
