package oledqa.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import oledqa.bench.Bench;
import oledqa.bench.BenchFault;
import oledqa.bench.NotObserved;
import oledqa.bench.Operator;
import oledqa.bench.Prompt;
import oledqa.input.InputException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;

/** An operator at the keyboard. A question takes one key, with no Enter. */
final class TerminalOperator implements Operator, AutoCloseable {
  private static final String GIVE_UP = "Q";
  private static final int END_OF_INPUT = 4;
  private static final int LONGEST_LINE = 60;

  /** The stages of a moving picture, once through. */
  private static final int MOST_REDRAWN = 3;

  /** A barcode scanner's keys come closer together than this, and a person's do not. */
  private static final long BURST_MILLIS = 60;

  private final String name;
  private final Terminal terminal;
  private final Attributes before;
  private final Consumer<String> say;
  private final StringBuilder typed = new StringBuilder();
  private @Nullable Bench emulated;
  private Prompt.Kind kind = Prompt.Kind.QUESTION;
  private int redrawn;

  TerminalOperator(String name, Terminal terminal, Consumer<String> say) {
    this.name = name;
    this.terminal = terminal;
    this.say = say;
    before = terminal.getAttributes();
    Attributes keyByKey = new Attributes(before);
    keyByKey.setLocalFlag(Attributes.LocalFlag.ICANON, false);
    keyByKey.setLocalFlag(Attributes.LocalFlag.ECHO, false);
    keyByKey.setControlChar(Attributes.ControlChar.VMIN, 0);
    keyByKey.setControlChar(Attributes.ControlChar.VTIME, 1);
    terminal.setAttributes(keyByKey);
  }

  /** The person at this program's terminal. Answers from a pipe would be nobody's. */
  static TerminalOperator open(String name, Console console) {
    try {
      return new TerminalOperator(
          name,
          TerminalBuilder.builder()
              .system(true)
              .dumb(false)
              .nativeSignals(false)
              .graphemeCluster(false)
              .systemOutput(TerminalBuilder.SystemOutput.SysErrOrSysOut)
              .build(),
          console::say);
    } catch (IOException | IllegalStateException e) {
      throw new InputException(
          "--operator needs a person at a terminal; 'oledqa station' asks in a browser", e);
    }
  }

  /** An emulated module has no glass to look at, so its picture is drawn here too. */
  void showGlassOf(Bench bench) {
    emulated = bench.simulated() ? bench : null;
  }

  private void drawEmulatedGlass() {
    try {
      if (emulated != null) {
        List<String> lines = Blocks.lines(emulated.sight().look().dots());
        say.accept("The emulated glass, now:");
        lines.forEach(say);
      }
    } catch (NotObserved e) {
      emulated = null;
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void show(Prompt prompt) {
    skipBurst(1);
    kind = prompt.kind();
    typed.setLength(0);
    say.accept("");
    for (Prompt.Picture picture : prompt.pictures()) {
      say.accept(picture.caption());
      Blocks.lines(picture.dots()).forEach(say);
    }
    redrawn = 0;
    drawEmulatedGlass();
    say.accept(
        switch (kind) {
          case MARKS ->
              prompt.text() + "\n[Enter] Done  [R] [Enter] " + prompt.choices().get(0).words();
          case READING -> prompt.text() + "  [Enter] Done";
          case QUESTION, CODE, WATCH -> prompt.text() + "\n" + keys(prompt.choices());
        });
  }

  @Override
  public void glassChanged() {
    if (redrawn++ < MOST_REDRAWN) {
      drawEmulatedGlass();
    }
  }

  private static String keys(List<Prompt.Choice> choices) {
    return choices.stream()
            .map(choice -> "[" + choice.key() + "] " + choice.words() + "  ")
            .collect(joining())
        + "["
        + GIVE_UP
        + "] Give up";
  }

  @Override
  public Optional<String> answer(Duration patience) {
    int key = read(Math.max(1, patience.toMillis()));
    if (key == NonBlockingReader.READ_EXPIRED) {
      return Optional.empty();
    }
    if (kind == Prompt.Kind.READING || kind == Prompt.Kind.MARKS) {
      return edit(key);
    }
    if (kind == Prompt.Kind.CODE && (Character.isDigit(key) || key == '\b' || key == 0x7F)) {
      edit(key);
      return typed.length() < Prompt.CODE_LENGTH ? Optional.empty() : edit('\n');
    }
    if (skipBurst(BURST_MILLIS)) {
      return Optional.empty();
    }
    String answer = Character.toString(key).toUpperCase(Locale.ROOT);
    if (answer.equals(GIVE_UP)) {
      throw gaveUp();
    }
    return Optional.of(answer);
  }

  /** Drops keys for as long as they keep coming, and says whether there were any. */
  private boolean skipBurst(long gapMillis) {
    int dropped = 0;
    while (dropped < 4096 && read(gapMillis) != NonBlockingReader.READ_EXPIRED) {
      dropped++;
    }
    return dropped > 0;
  }

  private Optional<String> edit(int key) {
    if (key == '\r' || key == '\n') {
      echo("\n");
      return Optional.of(typed.toString());
    }
    if ((key == '\b' || key == 0x7F) && !typed.isEmpty()) {
      typed.setLength(typed.length() - 1);
      echo("\b \b");
    } else if (!Character.isISOControl(key) && typed.length() < LONGEST_LINE) {
      typed.append((char) key);
      echo(Character.toString(key));
    }
    return Optional.empty();
  }

  private void echo(String text) {
    terminal.writer().print(text);
    terminal.flush();
  }

  private int read(long millis) {
    try {
      int key = terminal.reader().read(millis);
      if (key == NonBlockingReader.EOF || key == END_OF_INPUT) {
        throw gaveUp();
      }
      return key;
    } catch (IOException | IllegalStateException e) {
      // On Ctrl-C the library closes the terminal by itself.

      throw gaveUp();
    }
  }

  private static BenchFault gaveUp() {
    return new BenchFault("the operator gave up; test the unit again");
  }

  @Override
  public void clear() {
    typed.setLength(0);
  }

  @Override
  public void close() {
    try {
      terminal.setAttributes(before);
      terminal.close();
    } catch (IOException | IllegalStateException e) {
      // A verdict must not be lost over the terminal.
      return;
    }
  }
}
