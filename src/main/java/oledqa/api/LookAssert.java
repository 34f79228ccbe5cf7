package oledqa.api;

import java.util.List;
import java.util.Optional;
import oledqa.picture.Dots;
import oledqa.picture.Region;
import org.assertj.core.api.AbstractAssert;

/** Assertions on the glass. A failure names the wrong dots, and the report shows both pictures. */
public final class LookAssert extends AbstractAssert<LookAssert, Look> {
  LookAssert(Look look) {
    super(look, LookAssert.class);
  }

  /** Every dot is lit or dark as in the picture. */
  public LookAssert shows(Dots expected) {
    return unless(actual.departureFrom(expected));
  }

  /** The same, for places such as {@code "x 0-4, y 7; x last 1, y all"}. The rest is dark. */
  public LookAssert showsOnly(String places) {
    return shows(Region.parse(places, actual.glass()));
  }

  public LookAssert isDark() {
    return shows(actual.glass().dark());
  }

  /** The lines from the top, in whatever font the unit has. The rest is blank, with no cursor. */
  public LookAssert showsText(String... lines) {
    return showsText(List.of(lines), actual.glass().dark());
  }

  /** The same, with some other dots on top, such as the cursor. */
  public LookAssert showsText(List<String> lines, Dots overlay) {
    return unless(actual.departureFrom(lines, overlay));
  }

  private LookAssert unless(Optional<String> departure) {
    if (departure.isPresent()) {
      throw failure("%s", departure.get());
    }
    return this;
  }
}
