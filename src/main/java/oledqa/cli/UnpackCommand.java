package oledqa.cli;

import java.nio.file.Path;
import java.util.List;
import oledqa.desk.Published;
import oledqa.desk.Unpacking;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code oledqa unpack}. */
@Command(
    name = "unpack",
    description = "Write out the built-in features and profiles, for editing.")
final class UnpackCommand implements Runnable {

  @Parameters(paramLabel = "DIR", description = "Where they go. No file in it is replaced.")
  private Path folder = Path.of("");

  @Mixin private Console console = new Console();

  private record Written(List<String> files) implements Published {}

  @Override
  public void run() {
    List<Path> files = Unpacking.into(folder);
    console.say("Wrote " + files.size() + " files. To use them once they are edited:");
    console.say(
        "  oledqa run --features \"%s\" --parts \"%s\""
            .formatted(folder.resolve("features"), folder.resolve("parts")));
    if (console.json()) {
      console.printAsJson(new Written(files.stream().map(Path::toString).toList()));
    }
  }
}
