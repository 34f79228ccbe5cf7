package oledqa.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import oledqa.input.InputException;
import oledqa.lot.Entry;
import oledqa.lot.Event;
import oledqa.lot.Frozen;
import oledqa.lot.Journal;
import oledqa.lot.JournalFault;
import oledqa.lot.Series;
import oledqa.verdict.UnitRecord;
import org.jspecify.annotations.Nullable;

/** A journal in a database. Rows are only ever added, which triggers enforce. */
public final class Store implements Journal, AutoCloseable {
  private static final String ENTRIES =
      "SELECT number, lot, at, author, kind, event FROM entry WHERE ";
  private static final String MILESTONE = "kind IN ('Opened', 'Closed', 'Switched')";

  @FunctionalInterface
  private interface Reader<T> {
    T read(ResultSet row) throws SQLException, IOException;
  }

  private final Location location;
  private final Connection connection;

  private Store(Location location, Connection connection) {
    this.location = location;
    this.connection = connection;
  }

  /** Opens an SQLite file or a PostgreSQL URL, and sets it up if it is new. */
  public static Store open(String pathOrUrl) {
    Location location = new Location(pathOrUrl);
    location.file().ifPresent(Store::makeRoomFor);
    Store store;
    try {
      store = new Store(location, location.connect());
    } catch (SQLException e) {
      throw unusable(location, e);
    }
    boolean ready = false;
    try {
      Schema.prepare(location, store.connection);
      ready = true;
      return store;
    } catch (SQLException e) {
      throw unusable(location, e);
    } finally {
      if (!ready) {
        store.close();
      }
    }
  }

  /** The same, for a command that has no cause to start a new file where one was mistyped. */
  public static Store openExisting(String pathOrUrl) {
    Optional<Path> file = new Location(pathOrUrl).file();
    if (file.isPresent() && !Files.exists(file.get())) {
      throw new InputException(
          file.get() + ": there are no records here; 'oledqa lot open' starts them");
    }
    return open(pathOrUrl);
  }

  private static void makeRoomFor(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder; name a file in it, such as records.db");
    }
    try {
      if (file.getParent() != null && !Files.isDirectory(file.getParent())) {
        Files.createDirectories(file.getParent());
      }
    } catch (IOException e) {
      throw InputException.cannot("create", file, e);
    }
  }

  private static RuntimeException unusable(Location location, SQLException problem) {
    boolean otherFile = String.valueOf(problem.getMessage()).contains("SQLITE_NOTADB");
    return otherFile
        ? new InputException(location + ": is not a file of oledqa's records")
        : new JournalFault("cannot open the records: " + location.describe(problem));
  }

  /** The SQLite file; nothing for a server. */
  public Optional<Path> file() {
    return location.file();
  }

  /** Where it is, with no password. */
  public String name() {
    return location.toString();
  }

  @Override
  public synchronized <T> T exclusively(Supplier<T> work) {
    boolean kept = false;
    try {
      if (location.file().isPresent()) {
        execute("BEGIN IMMEDIATE");
      } else {
        execute("BEGIN");
        execute("LOCK TABLE entry IN EXCLUSIVE MODE");
      }
      T result = work.get();
      execute("COMMIT");
      kept = true;
      return result;
    } finally {
      if (!kept) {
        rollBack();
      }
    }
  }

  private void rollBack() {
    try {
      execute("ROLLBACK");
    } catch (JournalFault e) {
      // On a full disk or a lost connection the database has already rolled back, and the first
      // fault says why.
      return;
    }
  }

  @Override
  public synchronized Entry<Event> add(
      Series series, String lot, String by, Event event, @Nullable UnitRecord evidence) {
    long number =
        query("SELECT COALESCE(MAX(number), 0) + 1 FROM entry", row -> row.getLong(1)).get(0);
    Instant now = Instant.now();
    execute(
        "INSERT INTO entry VALUES (?, ?, ?, ?, ?, ?, ?)",
        number,
        series.key(),
        lot,
        Codec.kind(event),
        now.toString(),
        by,
        Codec.text(event));
    if (evidence != null) {
      execute("INSERT INTO evidence VALUES (?, ?)", number, pack(StoredUnit.of(evidence)));
    }
    return new Entry<>(number, lot, now, by, event);
  }

  @Override
  public List<Entry<Event>> entries(String lot, long after) {
    return query(ENTRIES + "lot = ? AND number > ? ORDER BY number", Store::entry, lot, after);
  }

  @Override
  public List<Entry<Event>> milestones(@Nullable Series series) {
    return series == null
        ? query(ENTRIES + MILESTONE + " ORDER BY number", Store::entry)
        : query(
            ENTRIES + MILESTONE + " AND series = ? ORDER BY number", Store::entry, series.key());
  }

  private static Entry<Event> entry(ResultSet row) throws SQLException, IOException {
    return new Entry<>(
        row.getLong(1),
        row.getString(2),
        Instant.parse(row.getString(3)),
        row.getString(4),
        Codec.event(row.getString(5), row.getString(6)));
  }

  @Override
  public UnitRecord evidence(long number) {
    return one("SELECT record FROM evidence WHERE number = ?", StoredUnit.class, number).restore();
  }

  @Override
  public String freeze(Frozen texts) {
    try {
      String digest =
          HexFormat.of()
              .formatHex(
                  MessageDigest.getInstance("SHA-256").digest(Codec.text(texts).getBytes(UTF_8)));
      execute("INSERT INTO frozen VALUES (?, ?) ON CONFLICT DO NOTHING", digest, pack(texts));
      return digest;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Frozen frozen(String digest) {
    return one("SELECT texts FROM frozen WHERE digest = ?", Frozen.class, digest);
  }

  private static byte[] pack(Object value) {
    try {
      return Codec.pack(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private <T> T one(String sql, Class<T> type, Object key) {
    return query(sql, row -> Codec.unpack(row.getBytes(1), type), key).stream()
        .findFirst()
        .orElseThrow(
            () -> new JournalFault(location + ": is damaged: record " + key + " is missing"));
  }

  private synchronized <T> List<T> query(String sql, Reader<T> reader, Object... values) {
    try (PreparedStatement statement = prepare(sql, values);
        ResultSet rows = statement.executeQuery()) {
      List<T> found = new ArrayList<>();
      while (rows.next()) {
        found.add(reader.read(rows));
      }
      return found;
    } catch (SQLException | IOException e) {
      throw new JournalFault("cannot read the records: " + location.describe(e));
    }
  }

  private synchronized void execute(String sql, Object... values) {
    try (PreparedStatement statement = prepare(sql, values)) {
      statement.execute();
    } catch (SQLException e) {
      throw new JournalFault(
          "cannot write the records: "
              + location.describe(e)
              + ". What was acknowledged before is safe; put this right, and carry on from 'oledqa"
              + " lot status'");
    }
  }

  private PreparedStatement prepare(String sql, Object... values) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  @Override
  public synchronized void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      // Everything that was acknowledged has been committed.
      return;
    }
  }
}
