package oledqa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import oledqa.input.AtomicFile;
import oledqa.input.Bundled;
import oledqa.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code oledqa unpack}. */
@Command(
    name = "unpack",
    description = "Write out the built-in features and profiles, for editing.")
final class UnpackCommand implements Runnable {
  private static final Map<String, String> FOLDERS =
      Map.of("features", "features", "fixtures/parts", "parts", "fixtures/examples", "examples");

  @Parameters(paramLabel = "DIR", description = "Where they go. No file in it is replaced.")
  private Path folder = Path.of("");

  @Mixin private Console console = new Console();

  @Override
  public void run() {
    Map<Path, byte[]> files = new TreeMap<>();
    FOLDERS.forEach(
        (from, to) ->
            Bundled.texts(from)
                .forEach(
                    (name, text) ->
                        files.put(
                            folder.resolve(to + name.substring(from.length())),
                            text.getBytes(UTF_8))));
    files.forEach(UnpackCommand::requireUnedited);
    files.forEach(
        (file, content) -> {
          AtomicFile.prepareFolder(requireNonNull(file.getParent()));
          AtomicFile.replace(file, content);
        });
    console.say("Wrote " + files.size() + " files. To use them once they are edited:");
    console.say(
        "  oledqa run --features \"%s\" --parts \"%s\""
            .formatted(folder.resolve("features"), folder.resolve("parts")));
    if (console.json()) {
      console.printAsJson(Map.of("files", files.keySet().stream().map(Path::toString).toList()));
    }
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
