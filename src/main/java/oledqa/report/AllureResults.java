package oledqa.report;

import io.qameta.allure.entity.StageResult;
import io.qameta.allure.entity.Status;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.entity.Time;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import oledqa.picture.Glass;
import oledqa.verdict.Check;
import oledqa.verdict.Headline;
import oledqa.verdict.Outcome;
import oledqa.verdict.Step;

/** Makes an Allure result of each check. Safe for use by several threads. */
final class AllureResults {
  private final Attachments attachments;
  private final History history;

  AllureResults(Attachments attachments, History history) {
    this.attachments = attachments;
    this.history = history;
  }

  static Status status(Outcome outcome) {
    return switch (outcome) {
      case PASS, REVIEW -> Status.PASSED;
      case FAIL -> Status.FAILED;
      case NOT_CHECKED -> Status.SKIPPED;
      case ERROR -> Status.BROKEN;
    };
  }

  TestResult of(Entry entry) {
    Check check = entry.check();
    TestResult result =
        new TestResult()
            .setUid(entry.uid())
            .setName(name(check))
            .setFullName(entry.heading())
            .setStatus(status(check.outcome()))
            .setTime(Time.create(entry.startMillis(), entry.startMillis() + entry.benchMillis()))
            .setDescriptionHtml(details(entry))
            .setTestStage(stage(entry.unit().glass(), check));
    if (!check.message().isEmpty()) {
      result.setStatusMessage(AllureText.message(check.message()));
    }
    result.addExtraBlock(
        "tags", new LinkedHashSet<>(check.tags().stream().map(AllureText::name).toList()));
    result.addExtraBlock("earlier", AllureHistory.of(entry.unit(), check, history));
    return result;
  }

  /** What is wrong, if anything is; or else the scenario's title. */
  static String name(Check check) {
    return name(check.outcome(), check.id(), check.title(), check.headline().map(Headline::text));
  }

  static String name(Outcome outcome, String id, String title, Optional<String> headline) {
    return name(outcome, headline.map(text -> text + " [" + id + "]").orElse(id + " " + title));
  }

  /** Allure has no status for a review, so the name carries it wherever the name is shown. */
  static String name(Outcome outcome, String text) {
    return (outcome == Outcome.REVIEW ? "[REVIEW] " : "") + AllureText.name(text);
  }

  /** Allure tells a failed step from a passed one by colour alone, if it has attachments. */
  static String name(Step step) {
    return (step.outcome() == Outcome.FAIL ? "[FAIL] " : "") + name(step.outcome(), step.text());
  }

  private String details(Entry entry) {
    Map<String, Object> model = new HashMap<>(Map.of("check", entry.check()));
    entry
        .check()
        .sighting()
        .ifPresent(
            sighting -> {
              model.put("pictures", attachments.comparison(entry.unit().glass(), sighting));
              model.put("dotsAtFault", Evidence.describe(sighting));
            });
    return Text.printable(Templates.fill("check.ftlh", model));
  }

  private StageResult stage(Glass glass, Check check) {
    StageResult stage = new StageResult().setStatus(status(check.outcome()));
    for (Step step : check.steps()) {
      stage
          .getSteps()
          .add(
              new io.qameta.allure.entity.Step()
                  .setName(name(step))
                  .setStatus(status(step.outcome()))
                  .setAttachments(attachments.of(glass, step)));
    }
    if (!check.busTrace().isEmpty()) {
      stage.getAttachments().add(attachments.text("Bus trace", check.busTrace()));
    }
    return stage;
  }
}
