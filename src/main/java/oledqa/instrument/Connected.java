package oledqa.instrument;

import java.util.List;
import oledqa.verdict.Note;

/** An instrument on a link. */
abstract class Connected implements Instrument {
  final Conversation talk;

  Connected(Conversation talk) {
    this.talk = talk;
  }

  @Override
  public final List<Note> notes() {
    return talk.notes();
  }

  @Override
  public final void close() {
    talk.close();
  }
}
