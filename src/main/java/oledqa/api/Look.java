package oledqa.api;

import java.util.List;
import java.util.Optional;
import oledqa.picture.Dots;
import oledqa.picture.Glass;

/**
 * One look at the glass, which is kept as evidence. Judge it with {@link
 * OledAssertions#assertThat(Look)}, before anything more is sent: an operator is asked only then.
 */
public interface Look {
  /** Which dots are lit. It needs a camera. */
  Dots dots();

  /** One dot's light, in cd/m², counted from 0 at the top left. It needs a camera. */
  double luminance(int x, int y);

  /** How it departs from a picture, in an inspector's words; nothing if it does not. */
  Optional<String> departureFrom(Dots expected);

  /** The same for lines of text in the unit's own font, with some other dots on top of them. */
  Optional<String> departureFrom(List<String> lines, Dots overlay);

  /** The size of the glass. */
  Glass glass();
}
