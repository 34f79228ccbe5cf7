package oledqa.driver;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import oledqa.Runs;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Chip;
import oledqa.trace.Hex;
import oledqa.trace.Trace;
import oledqa.verdict.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The words beside the traffic. */
class TranscriptTest {
  /** A slash parts the traces, and the comments. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WS0010  | C0 d:48 d:69              | address 40; text "Hi"
          WS0010  | 48 d:41*8 01 d:5C         | CGRAM address 08; 8 CGRAM rows/clear/1 character code
          WS0010  | 1F/41 85 d:41*96          | graphic mode, converter on/lower half, column 5; 96 data bytes
          WS0010  | 1F 13 85                  | graphic mode, converter on/character mode, converter off/address 05
          WS0010  | 18*36 S R*2 n:0           | shift left, 36 times/read the status/read data, 2 times/half a byte
          US2066  | 3A/79/81/7F               | extended set (RE=1)/open the OLED set (SD=1)/command 81 awaits 1 argument/contrast 7F
          US2066  | 3A 72 d:0B 83             | extended set (RE=1)/ROM C, no user characters/scroll left by 3 dots
          US2066  | 3A 72 01                  | extended set (RE=1)/command 72 without its data byte; clear
          US2066  | 39 3A 12                  | basic set (RE=0), four lines, IS=1/extended set (RE=1)/lines that scroll: 2
          US2066  | 3A off:VDD on:VDD 81      | extended set (RE=1)/address 01
          SSD1306 | B1 05 12 d:01 11          | page 1, column 37; 1 data byte/column's high nibble 1
          SSD1306 | 21/05 off:VCC 06          | command 21 awaits 2 arguments/command 21 awaits 1 argument/columns 5-6
          SSD1306 | 81 reset A5               | command 81 awaits 1 argument/light everything
          SSD1306 | 2A 00*2 05 01 02 FF       | set up a scroll: pages 0-1 left, every 4 frames, and up by 2/an undefined command
          """)
  void wordsFollowTheControllersState(Chip chip, String traces, String words) {
    assertThat(
            transcribe(chip, traces.split("/", -1))
                .lines()
                .filter(line -> line.contains("# "))
                .map(line -> line.substring(line.indexOf("# ") + 2))
                .collect(joining("/")))
        .isEqualTo(words);
  }

  @ParameterizedTest
  @EnumSource(names = {"WS0010", "US2066", "SSD1306"})
  void anyTrafficReplaysTokenForToken(Chip chip) {
    Random random = new Random(1);
    List<String> forms =
        List.of(
            "_",
            "_",
            "_",
            "_*3",
            "_!",
            "d:_",
            "d:_*2",
            "d:_ ".repeat(30),
            "S",
            "n:2",
            "3A 72",
            "78");
    for (int round = 0; round < 200; round++) {
      String traffic =
          random
              .ints(60, 0, forms.size())
              .mapToObj(form -> forms.get(form).replace("_", Hex.of(random.nextInt(256))))
              .collect(joining(" "));
      assertThat(Trace.parse(transcribe(chip, traffic))).isEqualTo(Trace.parse(traffic));
    }
  }

  /** A remark that uses one of these phrases is held to what the decoder makes of its check. */
  @Test
  void builtInRemarksAgreeWithTheDecoder() {
    List<String> phrases =
        List.of(
            "display on",
            "display off",
            "cursor on",
            "cursor left",
            "shift left",
            "shift right",
            "decrement",
            "regulator off",
            "converter off",
            "graphic mode",
            "double height on",
            "four lines",
            "three lines",
            "ROM A",
            "ROM C",
            "pump on",
            "pump off",
            "vertical mode",
            "horizontal mode",
            "light everything",
            "fade out",
            "zoom on",
            "column 87",
            "address 05");
    for (String part : List.of(Runs.MCOB, Runs.MI, Runs.MCOT)) {
      for (Check check : Runs.test(Runs.PARTS.find(part), Specimen.TYPICAL, "").checks()) {
        assertThat(check.busTrace()).as(check.id()).doesNotContain(Decoder.UNDEFINED);
        check.steps().stream()
            .filter(step -> step.text().contains("the host sends"))
            .filter(step -> !step.text().contains("for a glance"))
            .map(step -> step.text().substring(step.text().lastIndexOf('"')))
            .flatMap(remark -> phrases.stream().filter(phrase -> says(remark, phrase)))
            .forEach(phrase -> assertThat(check.busTrace()).as(check.id()).contains(phrase));
      }
    }
  }

  private static boolean says(String remark, String phrase) {
    return remark.contains("(" + phrase) || remark.contains("; " + phrase);
  }

  private static String transcribe(Chip chip, String... traces) {
    Transcript transcript = new Transcript(chip, "VDD"::equals);
    StringBuilder text = new StringBuilder();
    for (String trace : traces) {
      transcript.add(Trace.parse(trace));
      text.append(transcript.take());
    }
    return text.toString();
  }
}
