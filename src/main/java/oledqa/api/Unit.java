package oledqa.api;

import java.util.List;
import oledqa.picture.Dots;
import oledqa.picture.Glass;

/**
 * The module in the socket, and the bench around it. A class of steps gets it by taking it in its
 * constructor, and it is of use until the scenario ends.
 *
 * <p>A failed assertion is the unit's {@code fail}, and any other exception an {@code error}. A
 * method that needs an instrument which the bench lacks ends the check as {@code not-checked}, by
 * an exception that a step must not catch.
 */
public interface Unit {
  /** The part number. */
  String part();

  /** The names of its supply rails, the logic rail first. */
  List<String> rails();

  /** The size of its glass, and a way to make pictures for it. */
  Glass glass();

  /** Does what {@code Given the module is started} does. */
  void start();

  /** Sends a trace, such as {@code "80 d:41 S"}, and returns a byte for each of its reads. */
  List<Integer> send(String trace);

  /** Shows a picture on a started module. */
  void draw(Dots picture);

  /** Looks at the glass. */
  Look look();

  /** What a rail draws, in mA. */
  Figure current(String rail);

  /** The voltage on a rail's pin, in V. */
  Figure voltage(String rail);

  /** The light of the lit dots of the picture last drawn, in cd/m². */
  Figure luminance();

  /**
   * A reading from an instrument of your own, good to ± {@code uncertainty}, to be judged as the
   * others are.
   */
  Figure figure(String name, double value, double uncertainty, String unit);

  /**
   * Keeps a text with the step, in the record and the reports. It may have up to 100,000
   * characters.
   */
  void attach(String name, String text);

  /** Makes the check a {@code review}, unless something graver follows. The scenario goes on. */
  void review(String reason);

  /** To be thrown, to end the check as {@code not-checked}. */
  RuntimeException notChecked(String reason);
}
