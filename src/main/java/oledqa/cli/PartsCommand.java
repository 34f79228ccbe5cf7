package oledqa.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import oledqa.desk.PartMatch;
import oledqa.desk.Published;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.part.Catalogue;
import oledqa.part.PartNumber;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.verdict.Limit;
import oledqa.verdict.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code oledqa parts}. */
@Command(
    name = "parts",
    description = "List the parts; or show one, with its limits and its part number explained.")
final class PartsCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "P",
      arity = "0..1",
      description = "The part to show, or any Midas or Winstar part number to explain.")
  private @Nullable String name;

  @Option(
      names = "--label",
      paramLabel = "TEXT",
      order = 1,
      description = "Say how this label differs from P, the part ordered. Exits with 1 if it does.")
  private @Nullable String label;

  @Mixin private CatalogueOptions profiles = new CatalogueOptions();
  @Mixin private Console console = new Console();

  private record Comparison(
      String label, List<ListedPart.Field> fields, String comparedWith, List<String> differences)
      implements Published {}

  @Override
  public Integer call() {
    Catalogue catalogue = profiles.catalogue();
    if (name == null) {
      if (label != null) {
        throw new InputException("--label needs the part ordered too: oledqa parts P --label TEXT");
      }
      list(catalogue.all());
      return Exit.PASS;
    }
    String typed = name;
    PartMatch match = PartMatch.of(catalogue, typed);
    if (match.exact()) {
      Profile part = match.part();
      if (label != null) {
        return compare(part.part(), label);
      }
      list(List.of(part));
      show(part);
      return Exit.PASS;
    }
    if (label != null) {
      return compare(PartNumber.tidy(typed), label);
    }
    console.say(
        "There is no profile for "
            + PartNumber.tidy(typed)
            + ". It is compared with the nearest part that has one.\n");
    compare(match.part().part(), typed);
    return Exit.PASS;
  }

  private int compare(String ordered, String onLabel) {
    List<String> differences = PartNumber.differences(ordered, onLabel);
    if (console.json()) {
      console.printAsJson(
          new Comparison(
              PartNumber.tidy(onLabel), ListedPart.fieldsOf(onLabel), ordered, differences));
    } else {
      console.say(PartNumber.tidy(onLabel));
      explain(onLabel);
      console.say(
          differences.isEmpty()
              ? "\nThe label is the part ordered."
              : "\nIt differs from " + ordered + ":");
      differences.forEach(difference -> console.say("  " + difference));
    }
    return differences.isEmpty() ? Exit.PASS : Exit.FAIL;
  }

  private void explain(String number) {
    console.table(
        "  ",
        ListedPart.fieldsOf(number).stream()
            .map(field -> List.of(field.code(), field.name(), field.meaning()))
            .toList());
  }

  private void list(List<Profile> parts) {
    if (console.json()) {
      console.printAsJson("parts", parts.stream().map(ListedPart::of).toList());
    } else {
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
    }
  }

  private void show(Profile part) {
    if (console.json()) {
      return;
    }
    if (!ListedPart.fieldsOf(part.part()).isEmpty()) {
      console.say("\nPart number, by the maker's key");
      explain(part.part());
    }
    console.say("\nRails");
    console.table("  ", part.rails().stream().map(PartsCommand::row).toList());
    console.say("\nLimits");
    console.table(
        "  ",
        part.limits().entrySet().stream()
            .flatMap(
                entry ->
                    Stream.concat(
                            Stream.of(entry.getValue().limit()),
                            entry.getValue().ceiling().stream())
                        .map(limit -> row(entry.getKey(), limit)))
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
    part.waivers()
        .forEach(
            waived -> console.say("  " + waived.check() + " is " + waived.waiver().describe()));
    Optional.ofNullable(part.inspection().reliability())
        .ifPresent(reliability -> CriteriaListing.printTests(reliability, console));
  }

  private static List<String> row(Rail rail) {
    return List.of(
        rail.name(),
        Numbers.plain(rail.nominal(), "V"),
        "tested from "
            + Numbers.plain(rail.min())
            + " to "
            + Numbers.plain(rail.max(), "V")
            + (rail.soldFor() == null ? "" : ", sold for " + Numbers.plain(rail.highest(), "V")),
        "absolute maximum " + Numbers.plain(rail.absoluteMax(), "V"));
  }

  private static List<String> row(String name, Limit limit) {
    return List.of(
        name,
        limit.describe(),
        limit.source(),
        limit.binding()
            ? "binding"
            : limit.reviewOnly() == null
                ? "review only, short of three times or a third"
                : "review only");
  }
}
