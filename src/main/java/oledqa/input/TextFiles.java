package oledqa.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The one place where people's text files are found and decoded. */
public final class TextFiles {
  /** No profile, feature or trace comes near this. */
  public static final int MOST_BYTES = 4 << 20;

  private static final int MOST_FILES = 2000;
  private static final int MOST_DEPTH = 16;

  /**
   * Bytes that would not decode, unless they stand in a comment, where no code page need be
   * guessed.
   */
  private static final Pattern GARBLED = Pattern.compile("(?md)^[^#\\n\\uFFFD]*+\\uFFFD|\\x00");

  private TextFiles() {}

  /**
   * Reads UTF-8 or UTF-16, with or without a mark. Line ends and no-break spaces are made plain.
   */
  public static String read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  /** Reads a stream as {@link #read(Path)} reads a file. */
  public static String read(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new InputException(
          name + ": is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
    }
    String text = new String(bytes, charset(bytes)).replace("\r\n", "\n").replace('\r', '\n');
    Matcher garbled = GARBLED.matcher(text);
    if (garbled.find()) {
      long line = 1 + text.chars().limit(garbled.start()).filter(c -> c == '\n').count();
      throw new InputException(name + ":" + line + ": is not UTF-8 text; save the file as UTF-8");
    }
    return text.replace("\uFEFF", "").replace("\u001A", "").replace('\u00A0', ' ');
  }

  private static Charset charset(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    return UTF_8;
  }

  /** The text of each file that {@link #find} finds, by its name. */
  public static Map<String, String> readAll(Path folder, String... endings) {
    Map<String, String> texts = new LinkedHashMap<>();
    find(folder, endings).forEach(file -> texts.put(file.toString(), read(file)));
    return texts;
  }

  /**
   * The files under a folder that have one of these endings, by file name and then by folder. A
   * file stands for itself. Finding none is an error.
   */
  private static List<Path> find(Path folder, String... endings) {
    if (Files.isRegularFile(folder)) {
      return List.of(folder);
    }
    List<Path> files;
    try (Stream<Path> walk = Files.walk(folder, MOST_DEPTH + 1, FileVisitOption.FOLLOW_LINKS)) {
      files =
          walk.filter(path -> wanted(folder, path, endings))
              .limit(MOST_FILES + 1L)
              .sorted(Comparator.comparing(TextFiles::name).thenComparing(Path::toString))
              .toList();
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.cannot("read", folder, requireNonNull(e.getCause()));
    }
    if (files.isEmpty()) {
      throw new InputException(folder + ": holds no " + endings[0] + " file");
    }
    if (files.size() > MOST_FILES) {
      throw new InputException(folder + ": holds more than the limit of " + MOST_FILES + " files");
    }
    return files;
  }

  private static boolean wanted(Path folder, Path path, String... endings) {
    if (Files.isDirectory(path)) {
      if (folder.relativize(path).getNameCount() > MOST_DEPTH) {
        throw new InputException(path + ": folders nest deeper than the limit of " + MOST_DEPTH);
      }
      return false;
    }
    // Editors and macOS leave hidden twins, such as ._name.feature, beside the real files.
    String name = name(path).toLowerCase(Locale.ROOT);
    return !name.startsWith(".") && Arrays.stream(endings).anyMatch(name::endsWith);
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
