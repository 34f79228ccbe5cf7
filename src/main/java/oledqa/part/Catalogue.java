package oledqa.part;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import oledqa.input.Bundled;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Setting;
import oledqa.input.TextFiles;

/** The parts that a command knows: the built-in ones, a user's own, and buyers' overlays. */
public final class Catalogue {
  /** The name under which a golden capture stands among a part's texts. */
  private static final String GOLDEN = "golden capture";

  private final Map<String, Profile> profiles = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Map<String, Map<String, String>> texts =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** A profile in {@code folders} takes the place of a built-in one for the same part. */
  public Catalogue(List<Path> folders, List<Path> overlays) {
    profiles.putAll(builtIn().profiles);
    builtIn().texts.forEach((part, files) -> texts.put(part, new LinkedHashMap<>(files)));
    folders.forEach(folder -> add(TextFiles.readAll(folder, ".yaml", ".yml")));
    if (!folders.isEmpty()) {
      // A user's mistake is refused at once, and not in the middle of a lot.
      profiles.values().forEach(Profile::inspection);
    }
    for (Path file : overlays) {
      String text = TextFiles.read(file);
      Setting overlay = Setting.read(file.toString(), text);
      Profile profile = overlay.get("part").parse(this::find);
      profiles.put(profile.part(), Overlay.apply(overlay, profile));
      requireNonNull(texts.get(profile.part())).put(file.toString(), text);
    }
  }

  private Catalogue() {}

  /** These parts, each with the latest of these captures that is simulated, or that is real. */
  public Catalogue withGoldens(List<Goldens.Kept> captures, boolean simulated) {
    Catalogue copy = new Catalogue();
    profiles.forEach(
        (name, profile) -> {
          Optional<Goldens.Kept> latest = Goldens.latest(captures, name, simulated);
          Map<String, String> files = new LinkedHashMap<>(texts(profile));
          latest.ifPresent(kept -> files.put(GOLDEN, kept.text()));
          copy.texts.put(name, files);
          copy.profiles.put(name, latest.map(kept -> profile.with(kept.golden())).orElse(profile));
        });
    return copy;
  }

  public static Catalogue builtIn() {
    return BuiltIn.CATALOGUE;
  }

  /** Read once, when first needed. */
  private static final class BuiltIn {
    static final Catalogue CATALOGUE = new Catalogue();

    static {
      CATALOGUE.add(Bundled.texts("fixtures/parts"));
    }
  }

  private void add(Map<String, String> folder) {
    Map<String, String> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Map.Entry<String, String> text : folder.entrySet()) {
      String file = text.getKey();
      Profile profile = ProfileReader.read(Setting.read(file, text.getValue()));
      texts.put(profile.part(), new LinkedHashMap<>(Map.ofEntries(text)));
      String twin = files.put(profile.part(), file);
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

  /**
   * The text of a part's profile and then of its overlays and golden capture, each by its file's
   * name.
   */
  public Map<String, String> texts(Profile part) {
    return Collections.unmodifiableMap(requireNonNull(texts.get(part.part())));
  }

  /** A profile, from its {@link #texts}. */
  public static Profile restore(Map<String, String> texts) {
    Iterator<Setting> files =
        texts.entrySet().stream()
            .filter(file -> !file.getKey().equals(GOLDEN))
            .map(file -> Setting.read(file.getKey(), file.getValue()))
            .iterator();
    Profile profile = ProfileReader.read(files.next());
    while (files.hasNext()) {
      profile = Overlay.apply(files.next(), profile);
    }
    String golden = texts.get(GOLDEN);
    return golden == null ? profile : profile.with(GoldenFile.parse(GOLDEN, golden));
  }

  /** The same, without its overlays and its golden unit: the part as its maker describes it. */
  public static Profile asMade(Map<String, String> texts) {
    return restore(Map.ofEntries(texts.entrySet().iterator().next()));
  }
}
