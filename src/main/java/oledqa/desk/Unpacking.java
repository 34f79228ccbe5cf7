package oledqa.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import oledqa.input.AtomicFile;
import oledqa.input.Bundled;
import oledqa.input.InputException;

/** Writes out the built-in features and profiles. Internal. */
public final class Unpacking {
  private static final Map<String, String> FOLDERS =
      Map.of("features", "features", "fixtures/parts", "parts", "fixtures/examples", "examples");

  private Unpacking() {}

  /** Returns the files. If one is there already and has been edited, none is written. */
  public static List<Path> into(Path folder) {
    Map<Path, byte[]> files = new TreeMap<>();
    FOLDERS.forEach(
        (from, to) ->
            Bundled.texts(from)
                .forEach(
                    (name, text) ->
                        files.put(
                            folder.resolve(to + name.substring(from.length())),
                            text.getBytes(UTF_8))));
    files.forEach(Unpacking::requireUnedited);
    files.forEach(
        (file, content) -> {
          AtomicFile.prepareFolder(requireNonNull(file.getParent()));
          AtomicFile.replace(file, content);
        });
    return List.copyOf(files.keySet());
  }

  private static void requireUnedited(Path file, byte[] content) {
    try {
      if (Files.exists(file)
          && (Files.size(file) != content.length
              || !Arrays.equals(Files.readAllBytes(file), content))) {
        throw new InputException(
            file + ": differs from the built-in one, so nothing was written; name a new folder");
      }
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
