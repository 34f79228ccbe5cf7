package oledqa.cli;

import java.util.List;
import java.util.Map;
import oledqa.input.Names;
import oledqa.part.Chip;
import oledqa.part.PartLimit;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.picture.Glass;
import oledqa.verdict.Limit;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code oledqa parts}. */
@Command(name = "parts", description = "List the parts, or show one with its limits.")
final class PartsCommand implements Runnable {
  @Parameters(paramLabel = "P", arity = "0..1", description = "The part to show.")
  private @Nullable String name;

  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private Console console = new Console();

  private record Listed(
      String part,
      String description,
      Chip controller,
      String bus,
      Glass glass,
      Map<String, String> aql,
      List<Rail> rails,
      Map<String, PartLimit> limits,
      List<String> notes) {
    Listed(Profile part) {
      this(
          part.part(),
          part.description(),
          part.controller(),
          Names.of(part.bus()),
          part.glass(),
          part.citations().aql(),
          part.rails(),
          part.limits(),
          part.notes());
    }
  }

  @Override
  public void run() {
    List<Profile> parts = profiles.catalogue().select(name == null ? List.of() : List.of(name));
    if (console.json()) {
      console.printAsJson(Map.of("parts", parts.stream().map(Listed::new).toList()));
      return;
    }
    console.table(
        "",
        parts.stream()
            .map(
                part ->
                    List.of(
                        part.part(),
                        part.controller().name(),
                        Names.of(part.bus()),
                        part.description()))
            .toList());
    if (name != null) {
      show(parts.get(0));
    }
  }

  private void show(Profile part) {
    console.say("\nRails");
    console.table(
        "  ",
        part.rails().stream()
            .map(
                rail ->
                    List.of(
                        rail.name(),
                        Numbers.plain(rail.nominal(), "V"),
                        "tested from "
                            + Numbers.plain(rail.min())
                            + " to "
                            + Numbers.plain(rail.max(), "V"),
                        "absolute maximum " + Numbers.plain(rail.absoluteMax(), "V")))
            .toList());
    console.say("\nLimits");
    console.table(
        "  ",
        part.limits().entrySet().stream()
            .map(entry -> row(entry.getKey(), entry.getValue().limit()))
            .toList());
    console.say("\nAQL");
    console.table(
        "  ",
        part.citations().aql().entrySet().stream()
            .map(entry -> List.of(entry.getKey(), entry.getValue()))
            .toList());
    console.say("\nStart-ups");
    console.table(
        "  ",
        part.startUps().entrySet().stream()
            .map(
                entry ->
                    List.of(entry.getKey(), entry.getValue().bytes().toString().replace('\n', ' ')))
            .toList());
    part.notes().forEach(note -> console.say("  " + note));
  }

  private static List<String> row(String name, Limit limit) {
    boolean binding = limit.reviewOnly() == null && (limit.min() != null || limit.max() != null);
    return List.of(name, limit.describe(), limit.source(), binding ? "binding" : "review only");
  }
}
