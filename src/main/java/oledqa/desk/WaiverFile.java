package oledqa.desk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oledqa.input.AtomicFile;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Setting;
import oledqa.input.TextFiles;
import oledqa.verdict.Waiver;

/** An overlay that holds one part's waivers. One that is taken out stays in it as a comment. */
record WaiverFile(Path path, String part) {
  static WaiverFile in(Path folder, String part, boolean simulated) {
    String name = part + (simulated ? ".simulated" : "") + ".waivers.yaml";
    return new WaiverFile(folder.resolve(name), part);
  }

  boolean exists() {
    return Files.exists(path);
  }

  /** By check, in the order of the file. */
  Map<String, Waiver> waivers() {
    Map<String, Waiver> waivers = new LinkedHashMap<>();
    if (exists()) {
      Setting.read(path)
          .find("waive")
          .ifPresent(all -> all.entries().forEach((id, each) -> waivers.put(id, waiver(each))));
    }
    return waivers;
  }

  private static Waiver waiver(Setting each) {
    return new Waiver(oneLine(each.get("by").text()), oneLine(each.get("reason").text()));
  }

  /** As an overlay reads it. It must also fit in a comment, which any line break would end. */
  static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Z}\\p{Cc}]+", " ").strip();
  }

  void add(List<String> checks, Waiver waiver) {
    Map<String, Waiver> waivers = waivers();
    List<String> history = new ArrayList<>();
    for (String check : checks) {
      Waiver earlier = waivers.put(check, waiver);
      if (earlier != null && !earlier.equals(waiver)) {
        history.add(comment("Replaced", waiver.by(), check, earlier));
      }
    }
    write(waivers, history);
  }

  void withdraw(String check, String by) {
    Map<String, Waiver> waivers = waivers();
    Waiver gone = waivers.remove(check);
    if (gone == null) {
      throw new InputException(path + " has no waiver of " + Names.quote(check));
    }
    write(waivers, List.of(comment("Withdrawn", by, check, gone)));
  }

  private static String comment(String deed, String by, String check, Waiver waiver) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    return oneLine(
        "# " + deed + " by " + by + " at " + now + ": " + check + ", " + waiver.describe());
  }

  /** The file stays when its last waiver goes, since a script may name it. */
  private void write(Map<String, Waiver> waivers, List<String> history) {
    List<String> comments = new ArrayList<>();
    if (exists()) {
      String old = TextFiles.read(path);
      // Anything else that a person has put there would be lost.
      Setting.read(path.toString(), old).only("part", "waive");
      old.lines().map(String::strip).filter(line -> line.startsWith("#")).forEach(comments::add);
    }
    comments.addAll(history);
    StringBuilder text = new StringBuilder(FirstArticle.overlay(part, waivers));
    comments.forEach(comment -> text.append(comment).append('\n'));
    // A file that could not be read back would stop every lot of the part.
    Setting.read(path.toString(), text.toString());
    AtomicFile.replace(path, text.toString().getBytes(UTF_8));
  }
}
