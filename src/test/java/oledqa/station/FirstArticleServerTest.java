package oledqa.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import oledqa.Runs;
import oledqa.cli.Cli;
import oledqa.desk.Approvals;
import oledqa.emulator.unit.Specimen;
import oledqa.jig.Cable;
import oledqa.jig.Station;
import oledqa.part.Catalogue;
import oledqa.part.Goldens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A first article and its waivers, through the server. */
@Timeout(300)
class FirstArticleServerTest {
  private static final String PART = "MI1602AO-WP";
  private static final String GRAPHIC = "MCOT096016AV-WI";
  private static final String CHART = "US-CHT-02";
  private static final String START = "first-article/start";
  private static final String APPROVE = "first-article/approve";
  private static final String WAIVE = "first-article/waive";
  private static final String WITHDRAW = "first-article/withdraw";

  @TempDir Path folder;

  private Path golden() {
    return folder.resolve("golden");
  }

  /** Returns the first article's id. */
  private static String capture(Client page, String part, String fault, String replaces)
      throws Exception {
    page.does(
        START, "part", part, "socket", 0, "serial", "G-1", "fault", fault, "replaces", replaces);
    return ended(page).get("id").asText();
  }

  private static JsonNode ended(Client page) throws Exception {
    return page.awaits(view -> !view.at("/firstArticle/running").asBoolean()).get("firstArticle");
  }

  private static JsonNode standing(Client page, String part) throws Exception {
    return page.reads("standings").get("parts").findParents("part").stream()
        .filter(each -> each.get("part").asText().equals(part))
        .findAny()
        .orElseThrow();
  }

  /** Returns the new lot's briefing. */
  private static String open(Client page, String part) throws Exception {
    return briefing(page.does("open", "part", part, "quantity", 3, "supplier", "Acme"));
  }

  private static String briefing(JsonNode reply) {
    return reply.at("/state/view/lot/terms/briefing").toString();
  }

  @Test
  void aUnitIsKeptOnlyOnceApprovedAndThenJudgesNewLots() throws Exception {
    try (Served station = Served.training(folder, Duration.ZERO)) {
      Client page = new Client(station);
      assertThat(page.reads("standings").get("caution").asText()).contains("does not exist yet");
      assertThat(open(page, GRAPHIC)).doesNotContain("golden unit G-1");
      String first = capture(page, GRAPHIC, "", "");
      assertThat(station.lot().units()).allMatch(unit -> unit.tests().isEmpty());
      assertThat(page.isRefused(START, "part", GRAPHIC, "socket", 1, "serial", "G-2"))
          .contains("approve or discard");
      page.does("first-article/discard", "id", first);
      assertThat(golden()).isEmptyDirectory();

      String id = capture(page, GRAPHIC, "", "");
      assertThat(page.isRefused(APPROVE, "id", first, "by", "Ann")).contains("no longer");
      assertThat(page.isRefused(APPROVE, "id", id, "by", " ")).contains("your name");
      assertThat(page.page("reports/first-article/" + id + "/index.html")).contains("<html");
      JsonNode kept = page.does(APPROVE, "id", id, "by", "Ann");
      assertThat(Path.of(kept.at("/result/file").asText())).hasParent(golden());
      assertThat(kept.at("/state/view/firstArticle").isNull()).isTrue();
      assertThat(briefing(kept)).doesNotContain("golden unit G-1");
      assertThat(open(page, GRAPHIC)).contains("simulated golden unit G-1, approved by Ann");
      assertThat(Served.approvals(golden()).catalogue(false).find(GRAPHIC).golden()).isNull();

      page.does("fault", "lot", "SIM-0002", "fault", "none");
      page.does("scan", "lot", "SIM-0002", "socket", 0, "serial", "A-1");
      assertThat(
              page.awaits(view -> view.at("/sockets/0/run").isNull())
                  .at("/lot/status/units/0/test")
                  .asText())
          .isEqualTo("pass");
    }
  }

  @Test
  void aWaiverIsAnOverlayThatOutlivesTheStationAndCanBeWithdrawn() throws Exception {
    String reason = "ROM \"B\": {a} # is\nthe maker's own ▶";
    Path file = golden().resolve(PART + ".simulated.waivers.yaml");
    try (Served station = Served.training(folder, Duration.ZERO)) {
      Client page = new Client(station);
      String id = capture(page, PART, "wrong-font:B", "");
      JsonNode review = page.reads("first-article/" + id);
      assertThat(review.findValuesAsText("need")).containsExactly("waiver-to-keep", "nothing");
      assertThat(review.at("/groups/0/items/0").findValuesAsText("caption"))
          .contains("Seen", "Expected");
      assertThat(review.get("fonts")).hasSize(3);
      assertThat(review.get("notes").toString()).contains("contrast setting");
      assertThat(page.isRefused(APPROVE, "id", id, "by", "Ann")).contains("cannot be approved");

      List<String> chart = List.of(CHART, "CHR-01");
      assertThat(page.isRefused(WAIVE, "id", id, "by", "Ann", "reason", reason)).contains("choose");
      assertThat(page.isRefused(WAIVE, "id", id, "checks", chart, "by", "Ann", "reason", "..."))
          .contains("the reason must be in words");
      assertThat(
              page.isRefused(
                  WAIVE,
                  "id",
                  id,
                  "checks",
                  List.of(CHART, "CSR-01"),
                  "by",
                  "Ann",
                  "reason",
                  reason))
          .contains("CSR-01");
      assertThat(file).doesNotExist();
      page.does(WAIVE, "id", id, "checks", chart, "by", "Ann", "reason", reason);
      assertThat(page.isRefused(APPROVE, "id", id, "by", "Ann")).contains("capture again");
      page.does(APPROVE, "id", capture(page, PART, "wrong-font:B", id), "by", "Ann");

      station.close();
      station.startAgain();
      page = new Client(station);
      assertThat(standing(page, PART).get("waiverFile").asText()).isEqualTo(file.toString());
      assertThat(standing(page, PART).at("/waivers/0/reason").asText())
          .isEqualTo(reason.replace('\n', ' '));
      assertThat(Served.approvals(golden()).catalogue(false).find(PART).waivers()).isEmpty();
      assertThat(open(page, PART)).contains(CHART + " is waived by Ann");
      assertThat(openByCommand(station, file)).contains(CHART + " is waived by Ann");

      page.does(WITHDRAW, "part", PART, "check", "CHR-01");
      page.does(WITHDRAW, "part", PART, "check", CHART);
      assertThat(page.isRefused(WITHDRAW, "part", PART, "check", CHART)).contains("has no waiver");
      assertThat(file).content().contains("# Withdrawn by QA-7", CHART + ", waived by Ann");
      assertThat(standing(page, PART).get("warnings").toString())
          .contains("approved with CHR-01, " + CHART);
      assertThat(open(page, PART))
          .contains("approved with CHR-01, " + CHART)
          .doesNotContain("waived by Ann");
      assertThat(openByCommand(station, file)).contains("SIM-0004").doesNotContain("waived by Ann");
      assertThat(briefing(page.does("resume", "lot", "SIM-0001"))).contains("waived by Ann");
    }
  }

  private String openByCommand(Served station, Path overlay) {
    return Cli.run(
            "lot",
            "open",
            "--part",
            PART,
            "--size",
            5,
            "--supplier",
            "Acme",
            "--simulated",
            "--records",
            station.records(),
            "--golden",
            golden(),
            "--overlay",
            overlay)
        .out();
  }

  @Test
  void whatAPersonWroteInAnOverlayIsNeverLost() throws Exception {
    String waiver = "part: " + PART + "\nwaive: {%s: {by: Bo, reason: agreed}}\n";
    Path own = Files.writeString(folder.resolve("own.yaml"), waiver.formatted("US-FNT-01"));
    Path file = Files.createDirectory(golden()).resolve(PART + ".simulated.waivers.yaml");
    Files.writeString(file, "# Ask Bo first\n" + waiver.formatted(CHART) + "startUps: {}\n");
    Approvals approvals =
        new Approvals(
            more -> new Catalogue(List.of(), Stream.concat(Stream.of(own), more.stream()).toList()),
            golden());
    try (Served station = Served.training(folder, Duration.ZERO, approvals)) {
      Client page = new Client(station);
      assertThat(standing(page, PART).findValuesAsText("withdrawable"))
          .containsExactly("false", "true");
      assertThat(page.isRefused(WITHDRAW, "part", PART, "check", "US-FNT-01"))
          .contains("no waiver");
      assertThat(page.isRefused(WITHDRAW, "part", PART, "check", CHART)).contains("startUps");
      Files.writeString(file, "# Ask Bo first\n" + waiver.formatted(CHART));
      page.does(WITHDRAW, "part", PART, "check", CHART);
      assertThat(file).content().contains("# Ask Bo first");
    }
  }

  @Test
  void aBusySocketIsRefusedAndAStoppedOrBadUnitCannotBeApproved() throws Exception {
    try (Served station = Served.training(folder, Duration.ofHours(1))) {
      Client page = new Client(station);
      open(page, PART);
      page.does("fault", "lot", "SIM-0001", "fault", "none");
      page.does("scan", "lot", "SIM-0001", "socket", 0, "serial", "A-1");
      assertThat(page.isRefused(START, "part", PART, "socket", 0, "serial", "G-1"))
          .contains("still testing A-1");
      assertThat(page.isRefused(START, "part", PART, "socket", 1, "serial", PART))
          .contains("part number");
      String id =
          page.does(START, "part", PART, "socket", 1, "serial", "G-1")
              .at("/state/view/firstArticle/id")
              .asText();
      assertThat(page.isRefused("scan", "lot", "SIM-0001", "socket", 1, "serial", "A-2"))
          .contains("still testing G-1");
      assertThat(page.isRefused("first-article/discard", "id", id)).contains("still being tested");
      page.does("stop", "socket", 1);
      assertThat(ended(page).get("objection").asText()).contains("stopped");
      assertThat(page.reads("first-article/" + id).get("errors").toString())
          .contains("interrupted");
      page.isRefused(APPROVE, "id", id, "by", "Ann");
    }
    try (Served station = Served.training(folder, Duration.ZERO)) {
      Client page = new Client(station);
      String id = capture(page, PART, "dead-dot:5,2", "");
      JsonNode fatal = page.reads("first-article/" + id).at("/groups/0");
      assertThat(fatal.get("need").asText()).isEqualTo("another-unit");
      page.isRefused(
          WAIVE, "id", id, "checks", fatal.findValuesAsText("id"), "by", "Ann", "reason", "small");
      page.isRefused(APPROVE, "id", id, "by", "Ann");
    }
    assertThat(golden()).isEmptyDirectory();
  }

  @Test
  void withNoFolderForCapturesNoUnitIsTested() throws Exception {
    try (Served station = Served.training(folder, Duration.ZERO, Served.approvals(null))) {
      Client page = new Client(station);
      assertThat(page.reads("standings").get("refusal").asText()).contains("--golden is 'none'");
      assertThat(page.isRefused(START, "part", PART, "socket", 0, "serial", "G-1"))
          .contains("--golden is 'none'");
      assertThat(open(page, PART)).isNotEmpty();
    }
    assertThat(
            Served.approvals(Files.createFile(folder.resolve("one.golden.json")))
                .refusal()
                .orElseThrow())
        .contains("a single file");
  }

  @Test
  void aJigCapturesToo() throws Exception {
    try (Cable cable = new Cable(folder).serve(Runs.PARTS.find(GRAPHIC), Specimen.TYPICAL, true);
        Served station =
            Served.on(folder, List.of(JigFixture.reach(Station.at(cable.port()))), false)) {
      Client page = new Client(station);
      assertThat(page.reads("faults/" + GRAPHIC)).isEmpty();
      assertThat(
              page.isRefused(
                  START, "part", GRAPHIC, "socket", 0, "serial", "G-1", "fault", "no-display"))
          .contains("only in training");
      page.does(APPROVE, "id", capture(page, GRAPHIC, "", ""), "by", "Ann");
      assertThat(new Goldens(golden()).all())
          .singleElement()
          .matches(kept -> kept.golden().simulated());
    }
  }
}
