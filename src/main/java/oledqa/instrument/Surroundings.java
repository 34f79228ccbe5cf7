package oledqa.instrument;

import java.util.List;

/** What an instrument needs of the bench that it is on. Internal. */
public interface Surroundings {
  /** The serial port that a bench file's name for it stands for. */
  String port(String typed);

  /** The bench's serial ports, which no other program may probe. */
  List<String> ports();

  /** Called during a long wait, to keep the jig from shutting down. It throws to end the wait. */
  void meanwhile();
}
