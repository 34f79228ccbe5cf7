package oledqa.station;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import oledqa.bench.BenchFault;
import oledqa.bench.Operator;
import oledqa.bench.Prompt;
import oledqa.desk.Published;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.lot.Typed;
import oledqa.picture.Glass;
import org.jspecify.annotations.Nullable;

/** The person at the page, as the test in one socket sees them. */
final class PageOperator implements Operator {
  /**
   * An answer names its prompt's {@code id}, so that a late one cannot land on the next. The {@code
   * rows} are the dots on which marks can be made.
   */
  record View(
      String id,
      String kind,
      String text,
      List<Picture> pictures,
      List<Choice> choices,
      List<String> rows)
      implements Published {}

  record Choice(String key, String words) implements Published {}

  private final String name;
  private final Glass glass;
  private final Runnable beforeShowing;
  private final Changes changes;
  private @Nullable View shown;
  private Prompt.Kind kind = Prompt.Kind.QUESTION;
  private @Nullable String given;
  private boolean gone;

  /** {@code beforeShowing} runs on the test's thread, so it may use the bench. */
  PageOperator(String name, Glass glass, Runnable beforeShowing, Changes changes) {
    this.name = name;
    this.glass = glass;
    this.beforeShowing = beforeShowing;
    this.changes = changes;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void show(Prompt prompt) {
    List<Picture> pictures =
        prompt.pictures().stream()
            .map(picture -> new Picture(picture.caption(), Picture.draw(glass, picture.dots())))
            .toList();
    beforeShowing.run();
    synchronized (this) {
      kind = prompt.kind();
      given = null;
      shown =
          new View(
              UUID.randomUUID().toString(),
              Names.of(kind),
              prompt.text(),
              pictures,
              prompt.choices().stream().map(each -> new Choice(each.key(), each.words())).toList(),
              kind == Prompt.Kind.MARKS ? prompt.pictures().get(0).dots().rows() : List.of());
    }
    changes.note();
  }

  @Override
  public synchronized Optional<String> answer(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      while (given == null && !gone && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      gone = true;
    }
    if (gone) {
      throw new BenchFault(Run.STOPPED);
    }
    Optional<String> answer = Optional.ofNullable(given);
    given = null;
    return answer;
  }

  @Override
  public void glassChanged() {
    beforeShowing.run();
  }

  @Override
  public synchronized void clear() {
    shown = null;
    given = null;
    changes.note();
  }

  synchronized @Nullable View view() {
    return shown;
  }

  /** Takes an answer from the page. One to a prompt that has gone is dropped. */
  synchronized void give(String id, String answer) {
    if (shown == null || !shown.id().equals(id) || given != null) {
      return;
    }
    given =
        switch (kind) {
          case MARKS -> answer.isBlank() ? "" : Typed.name("the marks", answer);
          case CODE ->
              answer.matches("[0-9]{" + Prompt.CODE_LENGTH + "}") ? answer : choice(shown, answer);
          case READING -> Typed.name("the reading", answer);
          case QUESTION, WATCH -> choice(shown, answer);
        };
    notifyAll();
  }

  private static String choice(View question, String answer) {
    return question.choices().stream()
        .map(Choice::key)
        .filter(answer::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> new InputException(Names.quote(answer) + " is not one of the answers"));
  }

  synchronized void leave() {
    gone = true;
    notifyAll();
  }
}
