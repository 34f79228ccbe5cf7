package oledqa.steps;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import oledqa.api.Look;
import oledqa.picture.Difference;
import oledqa.picture.Dots;
import oledqa.picture.Frame;
import oledqa.picture.Glass;
import oledqa.verdict.Sighting;

/** A frame from the bench's sight, compared with what it should show. */
final class CameraLook implements Look {
  private final Session session;
  private final Frame frame;
  private final String context;
  private final boolean judgingShapes;

  /**
   * With {@code judgingShapes}, text is held to the golden unit's shapes, whatever the unit's own
   * are.
   */
  CameraLook(Session session, Frame frame, String context, boolean judgingShapes) {
    this.session = session;
    this.frame = frame;
    this.context = context;
    this.judgingShapes = judgingShapes;
  }

  @Override
  public Glass glass() {
    return session.profile().glass();
  }

  @Override
  public Dots dots() {
    return frame.dots();
  }

  @Override
  public double luminance(int x, int y) {
    return frame.luminance(
        Objects.checkIndex(x, glass().width()), Objects.checkIndex(y, glass().height()));
  }

  @Override
  public Optional<String> departureFrom(Dots expected) {
    return compare(expected, Difference::describe);
  }

  @Override
  public Optional<String> departureFrom(List<String> lines, Dots overlay) {
    Typesetter typesetter = new Typesetter(session, judgingShapes);
    Optional<String> departure = departureFrom(new Text(lines).on(glass()), overlay, typesetter);
    if (departure.isEmpty() && typesetter.inDoubt()) {
      session.doubt("no golden unit shows what these characters should look like; see the picture");
    }
    return departure;
  }

  Optional<String> departureFrom(Text text, Dots overlay, Typesetter typesetter) {
    return compare(
        typesetter.set(text, overlay, frame.dots()),
        difference -> typesetter.explain(difference, text).orElseGet(difference::describe));
  }

  /** Every judgement of a whole picture by camera comes here. */
  Optional<String> compare(Dots expected, Function<Difference, String> words) {
    Difference difference = new Difference(expected, frame.dots(), session.reportedDots());
    session.saw(new Sighting(frame, expected, difference.wrong()));
    if (!difference.wrong().isDark()) {
      return Optional.of(context + words.apply(difference));
    }
    if (!difference.seen().equals(expected)) {
      throw session.hiddenByReportedDots();
    }
    return Optional.empty();
  }
}
