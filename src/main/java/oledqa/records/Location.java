package oledqa.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oledqa.input.FileNames;
import oledqa.input.InputException;
import oledqa.input.Secrets;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** Where a store is. Its password is kept apart from the URL, and from {@link #toString}. */
final class Location {
  private static final Pattern SCHEME = Pattern.compile("(?is)(jdbc:.*|[a-z][a-z0-9+]+:/.*)");
  private static final Pattern POSTGRESQL =
      Pattern.compile(
          "(?is)(?:jdbc:)?postgres(?:ql)?://(?:([^:/?]*)(?::([^?]*))?@)?([^/?@]+/[^?@]+)(?:\\?(.*))?");
  private static final String SQLITE = "jdbc:sqlite:";
  private static final int WAIT_SECONDS = 60;

  private final String url;
  private final Properties properties = new Properties();
  private final @Nullable Path file;

  Location(String typed) {
    Matcher server = POSTGRESQL.matcher(typed.strip());
    if (server.matches()) {
      file = null;
      url = "jdbc:postgresql://" + server.group(3);
      properties.setProperty("connectTimeout", "8");
      properties.setProperty("socketTimeout", "" + 2 * WAIT_SECONDS);
      set("password", System.getenv("PGPASSWORD"));
      set("user", decode(server.group(1)));
      set("password", decode(server.group(2)));
      for (String pair : Objects.requireNonNullElse(server.group(4), "").split("&", -1)) {
        String[] halves = pair.split("=", 2);
        set(halves[0], halves.length < 2 ? null : decode(halves[1]));
      }
      return;
    }
    if (typed.isBlank() || (SCHEME.matcher(typed).matches() && !typed.startsWith(SQLITE))) {
      // Not quoted, since where its password lies cannot be told.
      throw new InputException(
          "--records takes a file, or a URL of the form postgresql://USER@HOST:PORT/DATABASE");
    }
    file =
        FileNames.typed(typed.startsWith(SQLITE) ? typed.substring(SQLITE.length()) : typed)
            .toAbsolutePath()
            .normalize();
    url = sqliteUrl(file.toUri());
    properties.setProperty("busy_timeout", "" + 1000 * WAIT_SECONDS);
    properties.setProperty("synchronous", "FULL");
    properties.setProperty("foreign_keys", "true");
  }

  /**
   * Java puts the server of a UNC path in a URI's authority, and SQLite takes it only in the path.
   */
  static String sqliteUrl(URI file) {
    String server = file.getRawAuthority();
    return SQLITE + (server == null ? file : "file:////" + server + file.getRawPath());
  }

  private void set(String key, @Nullable String value) {
    if (value != null) {
      properties.setProperty(key, value);
    }
  }

  private static @Nullable String decode(@Nullable String text) {
    // A % that starts no escape, and a +, stand for themselves.
    return text == null
        ? null
        : URLDecoder.decode(
            text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  /** The SQLite file; nothing for a server. */
  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection(url, properties);
  }

  /** For the migration runner, which opens its own connections. */
  javax.sql.DataSource dataSource() throws SQLException {
    if (file != null) {
      SQLiteDataSource source = new SQLiteDataSource(new SQLiteConfig(properties));
      source.setUrl(url);
      return source;
    }
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl(url);
    for (String key : properties.stringPropertyNames()) {
      source.setProperty(key, properties.getProperty(key));
    }
    return source;
  }

  /** A driver's complaint, fit to be shown. */
  String describe(Exception problem) {
    Throwable cause = problem;
    while (!(cause instanceof SQLException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message =
        String.valueOf(cause.getMessage())
            .lines()
            .findFirst()
            .orElse("")
            .replaceFirst("^\\[SQLITE_\\w+] *", "");
    return this + ": " + Secrets.hide(message);
  }

  @Override
  public String toString() {
    return file != null ? file.toString() : url.substring("jdbc:".length());
  }
}
