package oledqa.part;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import oledqa.input.Bundled;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Setting;
import oledqa.input.TextFiles;

/** The parts that a command knows: the built-in ones, a user's own, and buyers' overlays. */
public final class Catalogue {
  private final Map<String, Profile> profiles = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** A profile in {@code folders} takes the place of a built-in one for the same part. */
  public Catalogue(List<Path> folders, List<Path> overlays) {
    add(Bundled.path("fixtures/parts"));
    folders.forEach(this::add);
    for (Path file : overlays) {
      Setting overlay = Setting.read(file);
      Profile profile = overlay.get("part").parse(this::find);
      profiles.put(profile.part(), Overlay.apply(overlay, profile));
    }
  }

  public static Catalogue builtIn() {
    return BuiltIn.CATALOGUE;
  }

  /** Read once, when first needed. */
  private static final class BuiltIn {
    static final Catalogue CATALOGUE = new Catalogue(List.of(), List.of());
  }

  private void add(Path folder) {
    Map<String, Path> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Path file : TextFiles.find(folder, ".yaml", ".yml")) {
      Profile profile = ProfileReader.read(file);
      Path twin = files.put(profile.part(), file);
      if (twin != null) {
        throw new InputException(file + ": describes " + profile.part() + ", as " + twin + " does");
      }
      profiles.put(profile.part(), profile);
    }
  }

  public List<Profile> all() {
    return List.copyOf(profiles.values());
  }

  public Profile find(String part) {
    return Names.find("part", part, profiles.values(), Profile::part);
  }

  /** The parts named, each once; all of them if none is named. */
  public List<Profile> select(List<String> parts) {
    return parts.isEmpty() ? all() : parts.stream().map(this::find).distinct().toList();
  }
}
