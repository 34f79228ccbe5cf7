package oledqa.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import oledqa.Runs;
import oledqa.lot.Event;
import oledqa.verdict.Note;
import oledqa.verdict.UnitRecord;
import oledqa.verdict.Verdict;
import org.junit.jupiter.api.Test;

class CodecTest {
  private static final String TWO_STATIONS = "tested on two stations at once";
  private static final String RELEASED =
      """
      {"position":1,"reason":"tested on two stations at once","verdict":"PASS",\
      "bench":"emulator, seed 7","benchSeconds":1.0,\
      "notes":["meter: ±1 %","Injected: x","By eye."],"results":[]}\
      """;

  @Test
  void sentencesAloneAreReadByTheirWordsAndWrittenAsBefore() throws IOException {
    Event.Tested test = (Event.Tested) Codec.event("Tested", RELEASED);

    assertThat(test.unmeant()).isTrue();
    assertThat(test.benchName()).isEqualTo("emulator");
    assertThat(test.typedNotes())
        .containsExactly(
            Note.instrument("meter: ±1 %"), Note.incidental("Injected: x"), Note.fact("By eye."));
    assertThat(Codec.text(test)).isEqualTo(RELEASED);
  }

  @Test
  void wordsThatWouldMisleadKeepTheirMeaning() throws IOException {
    List<Note> notes = List.of(Note.fact("Judged by the calibration lab."));
    Event test =
        new Event.Tested(
            1, TWO_STATIONS, false, Verdict.PASS, "a, seed 7", "a, seed 7", 1, notes, List.of());
    UnitRecord unit =
        new UnitRecord(
            "p",
            "1",
            Runs.PARTS.find(Runs.WEH).glass(),
            true,
            "a",
            "a",
            Instant.EPOCH,
            1,
            notes,
            List.of());

    assertThat(Codec.event("Tested", Codec.text(test))).isEqualTo(test);
    assertThat(Codec.unpack(Codec.pack(StoredUnit.of(unit)), StoredUnit.class).restore())
        .isEqualTo(unit);
  }

  @Test
  void theDefaultStandardIsNotWritten() {
    assertThat(Codec.text(new Event.Extras(Map.of(), List.of(), null))).doesNotContain("standard");
  }
}
