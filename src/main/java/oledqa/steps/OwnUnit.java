package oledqa.steps;

import java.util.List;
import oledqa.api.Figure;
import oledqa.api.Look;
import oledqa.api.Unit;
import oledqa.bench.NotObserved;
import oledqa.bench.Reading;
import oledqa.input.InputException;
import oledqa.part.Rail;
import oledqa.part.StartUp;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.trace.Trace;
import oledqa.verdict.Exhibit;
import oledqa.verdict.Sighting;

/**
 * The session, as a team's own steps see it. They are held to the same guards as the built-in ones.
 */
record OwnUnit(Session session) implements Unit {
  private static final int LONGEST_TEXT = 100_000;
  private static final int LONGEST_NAME = 200;

  @Override
  public String part() {
    return session.profile().part();
  }

  @Override
  public List<String> rails() {
    return session.profile().rails().stream().map(Rail::name).toList();
  }

  @Override
  public Glass glass() {
    return session.profile().glass();
  }

  @Override
  public void start() {
    session.requireWanted();
    session.start(StartUp.STANDARD);
  }

  @Override
  public List<Integer> send(String trace) {
    List<Integer> reads = session.host().send(Trace.parse(trace));
    if (!reads.isEmpty()) {
      session.observedBy(Session.BUS);
    }
    return reads;
  }

  @Override
  public void draw(Dots picture) {
    if (picture.width() != glass().width() || picture.height() != glass().height()) {
      throw new InputException(
          "a picture for this glass is "
              + glass().width()
              + "x"
              + glass().height()
              + "; make it with glass().picture");
    }
    session.draw(picture);
  }

  @Override
  public Look look() {
    if (session.eye().isPresent()) {
      return session.look("");
    }
    Frame frame = session.watch().lookAtAnything();
    session.saw(new Sighting(frame, null, glass().dark()));
    return new CameraLook(session, frame, "", false);
  }

  @Override
  public Figure current(String rail) {
    return new Figures(session).of(Quantity.CURRENT, session.profile().rail(rail).name());
  }

  @Override
  public Figure voltage(String rail) {
    return new Figures(session).of(Quantity.VOLTAGE, session.profile().rail(rail).name());
  }

  @Override
  public Figure luminance() {
    return new Figures(session).of(Quantity.LUMINANCE, "");
  }

  @Override
  public Figure figure(String name, double value, double uncertainty, String unit) {
    return new MeterFigure(session, name, new Reading(value, Math.abs(uncertainty)), unit);
  }

  @Override
  public void attach(String name, String text) {
    if (name.length() > LONGEST_NAME || text.length() > LONGEST_TEXT) {
      throw new InputException(
          "an attachment may have a name of "
              + LONGEST_NAME
              + " characters, and a text of "
              + LONGEST_TEXT);
    }
    session.attach(new Exhibit(name, text));
  }

  @Override
  public void review(String reason) {
    session.doubt(reason);
  }

  @Override
  public RuntimeException notChecked(String reason) {
    return new NotObserved(reason);
  }
}
