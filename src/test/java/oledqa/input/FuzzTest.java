package oledqa.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.camera.Outline;
import oledqa.cosmetic.Conditions;
import oledqa.cosmetic.Cosmetics;
import oledqa.cosmetic.FindingsSheet;
import oledqa.emulator.unit.Fault;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.BenchFile;
import oledqa.part.Catalogue;
import oledqa.part.GoldenFile;
import oledqa.part.PartNumber;
import oledqa.part.Profile;
import oledqa.picture.Region;
import oledqa.report.ResultsJson;
import oledqa.sampling.Aql;
import oledqa.stress.ResultsFile;
import oledqa.suite.Suite;
import oledqa.trace.Trace;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damages a good input of each kind, again and again from one seed. Each parser must read it or
 * refuse it with an {@link InputException}. The nightly run sets {@code fuzz.rounds}.
 */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 3000);
  private static final List<String> SPLINTERS =
      List.of(
          "",
          " ",
          "\n",
          "\t",
          ",",
          ";",
          ":",
          "-",
          "*",
          "\"",
          "'",
          "#",
          "|",
          "@",
          "<",
          "/",
          "\\",
          "[",
          "{",
          "}",
          "&a",
          "*a",
          "%s",
          "0",
          "-1",
          "00",
          "1e99",
          "1e-99",
          "2147483648",
          "999999999",
          "0.000000001",
          "NaN",
          "null",
          "[]",
          "{}",
          "é",
          "İ",
          "٣",
          "😀",
          "\u0000");

  private final Profile part = Runs.PARTS.find(Runs.MDOB);

  @TempDir Path folder;

  private static String sample(String file) {
    return TextFiles.read(Path.of(file));
  }

  @TestFactory
  Stream<DynamicTest> shortTexts() {
    return Stream.of(
        fuzz(
            "trace",
            1,
            sample("fixtures/examples/hello.trace") + " d:FF*96 n:3 S R*2 01! wait:1.5ms on:VDD",
            Trace::parse),
        fuzz(
            "place", 1, "x 0-4, y last 9-16; x all, y 7", text -> Region.parse(text, part.glass())),
        fuzz("fault", 1, "dim-dot:12,3,55.5", text -> Fault.parse(text, part)),
        fuzz("fault", 1, "font-rom-bit:051D88,3", text -> Fault.parse(text, part)),
        fuzz("number", 1, "1,25e-2 µm", Decimals::read),
        fuzz("corners", 1, "204.4,387.0 520.0,389.9 519.9,454.6 204.3,451.7", Outline::parse),
        fuzz("AQL", 1, "0.65", Aql::parse),
        fuzz("part number", 1, Runs.MDOB, text -> PartNumber.differences(Runs.MDOB, text)),
        fuzz("part number", 1, Runs.WEH, text -> PartNumber.differences(Runs.WEH, text)),
        fuzz("condition", 1, "900 lux", text -> Conditions.check(part, Map.of("light", text))),
        fuzz(
            "tags",
            10,
            "@incoming and not (@disputed or @gate)",
            text -> Runs.SUITE.select(part, text)));
  }

  @TestFactory
  Stream<DynamicTest> files() {
    String profile = sample("fixtures/parts/" + Runs.WEH + ".yaml");
    String results =
        ResultsJson.of(List.of(Runs.test(part, Specimen.TYPICAL, "@id:OPT-01 or @id:PAT-01")));
    return Stream.of(
        fuzz(
            "profile",
            10,
            sample("fixtures/parts/" + Runs.MDOB + ".yaml"),
            text -> Catalogue.restore(Map.of("p", text))),
        fuzz("profile", 10, profile, text -> Catalogue.restore(Map.of("p", text))),
        fuzz(
            "overlay",
            10,
            sample("fixtures/examples/overlay.yaml"),
            text -> Catalogue.restore(new TreeMap<>(Map.of("a", profile, "b", text)))),
        fuzz(
            "feature",
            10,
            sample("features/ws0010/66-fonts.feature"),
            text -> Suite.of(Map.of("f", text))),
        fuzz(
            "bench file",
            10,
            sample("fixtures/examples/bench.yaml"),
            text -> BenchFile.read(save(text))),
        fuzz(
            "findings",
            10,
            sample("fixtures/examples/findings.csv"),
            text -> Cosmetics.judge(part, FindingsSheet.read(save(text)))),
        fuzz("results", 10, results, text -> ResultsFile.read(save(text))),
        fuzz(
            "golden capture",
            30,
            sample("src/test/resources/oledqa/part/format-1.golden.json"),
            text -> GoldenFile.parse("g", text)));
  }

  private Path save(String text) {
    try {
      return Files.write(folder.resolve("input"), text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A parser that is {@code cost} times as slow gets that many times fewer rounds. */
  private static DynamicTest fuzz(String kind, int cost, String good, Consumer<String> parser) {
    return dynamicTest(
        kind,
        () -> {
          parser.accept(good);
          SplittableRandom random = new SplittableRandom(1);
          int refused = 0;
          for (int round = 0; round < ROUNDS / cost; round++) {
            String text = damage(good, random);
            try {
              parser.accept(text);
            } catch (InputException e) {
              refused++;
            } catch (RuntimeException e) {
              throw new AssertionError(kind + ", round " + round + ":\n" + text, e);
            }
          }
          // A label is compared with the part ordered, and never refused.
          assertThat(refused > 0).isNotEqualTo(kind.equals("part number"));
        });
  }

  private static String damage(String good, SplittableRandom random) {
    StringBuilder text = new StringBuilder(good);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextInt(8) == 0 ? 80 : 4));
      int elsewhere = random.nextInt(good.length());
      text.replace(
          from,
          to,
          random.nextInt(4) == 0
              ? good.substring(elsewhere, Math.min(good.length(), elsewhere + random.nextInt(30)))
              : SPLINTERS.get(random.nextInt(SPLINTERS.size())));
    }
    return text.toString();
  }
}
