package oledqa.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oledqa.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocationTest {
  @TempDir Path folder;

  /** A port on this machine on which nothing listens. */
  private static int closedPort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "postgresql://qa:s3cret@127.0.0.1:PORT/lots",
            "postgres://qa:p@ss/s3cret%@127.0.0.1:PORT/lots",
            "jdbc:postgresql://127.0.0.1:PORT/lots?user=qa&password=s3cret",
        "postgresql://qa:s3cret@127.0.0.1:PORT", "postgresql:/qa:s3cret@127.0.0.1/lots",
            "mysql://qa:s3cret@127.0.0.1/lots"
      })
  void noPasswordIsShown(String url) throws IOException {
    String records = url.replace("PORT", "" + closedPort());
    for (Cli cli :
        List.of(
            Cli.run("lot", "list", "--records", records),
            Cli.run("lot", "list", "--record=" + records),
            Cli.run("lot", "list", records))) {
      assertThat(cli.status()).isIn(2, 3);
      assertThat(cli.out() + cli.err()).isNotEmpty().doesNotContain("s3cret", "Exception");
    }
  }

  @Test
  void aWrongPasswordIsSaidToBeWrongAndNotShown() throws Exception {
    Cli cli =
        Cli.run(
            "lot",
            "list",
            "--records",
            Databases.fresh("postgresql", folder).replaceFirst(":[^:@/]*@", ":s3cret@"));
    assertThat(cli.status()).isEqualTo(3);
    assertThat(cli.err()).contains("password authentication failed").doesNotContain("s3cret");
  }

  @Test
  void aFileThatIsNotAStoreIsRefusedUntouched() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "shopping list\n".repeat(100));
    Cli.run("lot", "list", "--records", notes).isRefused("is not a file of oledqa's records");
    assertThat(notes).hasContent("shopping list\n".repeat(100));
    Cli.run("lot", "list", "--records", folder).isRefused("is a folder");
    Cli.run("lot", "list", "--records", folder.resolve("typo.db"))
        .isRefused("there are no records here");
  }
}
