package oledqa.suite;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import oledqa.input.InputException;

/**
 * A jar, or a folder of classes, as it was when it was read. Internal.
 *
 * @param digest SHA-256: of a jar's bytes, or of a folder's names and contents in order
 * @param entries the content of each file in it, by its path with / between the names
 */
public record GlueFile(Path path, String digest, Map<String, byte[]> entries) {
  private static final int MOST_BYTES = 128 << 20;
  private static final int MOST_ENTRIES = 50_000;

  public static GlueFile read(Path given) {
    Path path = given.toAbsolutePath().normalize();
    try {
      return Files.isDirectory(path) ? folder(path) : jar(path);
    } catch (ZipException e) {
      throw new InputException(given + ": is neither a jar nor a folder of classes", e);
    } catch (IOException e) {
      throw InputException.cannot("read", given, e);
    } catch (UncheckedIOException e) {
      throw InputException.cannot("read", given, requireNonNull(e.getCause()));
    }
  }

  private static GlueFile jar(Path path) throws IOException {
    byte[] whole;
    try (InputStream in = Files.newInputStream(path)) {
      whole = within(path, in, MOST_BYTES);
    }
    Map<String, byte[]> entries = new TreeMap<>();
    int room = MOST_BYTES;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(whole))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          room -= add(path, entries, entry.getName(), within(path, zip, room));
        }
      }
    }
    if (entries.isEmpty()) {
      throw new ZipException();
    }
    return new GlueFile(path, HexFormat.of().formatHex(sha256().digest(whole)), entries);
  }

  private static GlueFile folder(Path path) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    int room = MOST_BYTES;
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).limit(MOST_ENTRIES + 1L).toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          room -=
              add(
                  path,
                  entries,
                  path.relativize(file).toString().replace(File.separatorChar, '/'),
                  within(path, in, room));
        }
      }
    }
    MessageDigest digest = sha256();
    entries.forEach(
        (name, content) -> {
          digest.update((name + "\0" + content.length + "\0").getBytes(StandardCharsets.UTF_8));
          digest.update(content);
        });
    return new GlueFile(path, HexFormat.of().formatHex(digest.digest()), entries);
  }

  private static int add(Path path, Map<String, byte[]> entries, String name, byte[] content) {
    entries.put(name, content);
    if (entries.size() > MOST_ENTRIES) {
      throw new InputException(path + ": holds more than the limit of " + MOST_ENTRIES + " files");
    }
    return content.length;
  }

  private static byte[] within(Path path, InputStream in, int room) throws IOException {
    byte[] bytes = in.readNBytes(room + 1);
    if (bytes.length > room) {
      throw new InputException(
          path + ": holds more than the limit of " + (MOST_BYTES >> 20) + " MB");
    }
    return bytes;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
