package oledqa.instrument;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import oledqa.input.Bundled;
import oledqa.input.Setting;
import org.jspecify.annotations.Nullable;

/** The instruments that a bench file can name. Internal. */
public final class Models {
  private static final String BUILT_IN = "fixtures/instruments/scpi.yaml";

  private Models() {}

  /** The built-in ones, and a bench file's own. */
  public static List<Model> with(@Nullable Setting own) {
    List<Model> models =
        new ArrayList<>(
            List.of(
                new Korad(), new Ls100(), new Ca410(), new ReadingCommand(List.of(), Path.of(""))));
    Stream.concat(Stream.of(Setting.read(BUILT_IN, Bundled.text(BUILT_IN))), Stream.ofNullable(own))
        .forEach(
            all -> all.entries().forEach((name, entry) -> models.add(read(name, entry, models))));
    return List.copyOf(models);
  }

  private static Model read(String name, Setting entry, List<Model> known) {
    if (!name.matches("[\\w .+-]{1,40}")) {
      throw entry.problem("use up to 40 letters, digits and hyphens in a model's name");
    }
    if (known.stream().anyMatch(other -> other.name().equalsIgnoreCase(name))) {
      throw entry.problem(
          "there is a model of this name; choose another, and say what it is 'like'");
    }
    return Scpi.read(name, entry, known);
  }
}
