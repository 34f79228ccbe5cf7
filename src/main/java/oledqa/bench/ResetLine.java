package oledqa.bench;

import java.time.Duration;

/** The module's RES# pin. */
public interface ResetLine {
  void pulse(Duration low);
}
