package oledqa.steps;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import oledqa.bench.Sight;
import oledqa.picture.Difference;
import oledqa.picture.Frame;
import oledqa.verdict.Exhibit;
import oledqa.verdict.Sighting;

/** The camera's own pictures behind the last few looks. Internal. */
public final class Album {
  private static final int MOST_KEPT = 6;

  private record Page(Frame frame, Sight.Photograph photograph) {}

  private final Deque<Page> pages = new ArrayDeque<>();

  Album() {}

  /** The frame must be from the sight's last look. */
  void keep(Frame frame, Sight sight) {
    sight.photograph().ifPresent(photograph -> pages.addFirst(new Page(frame, photograph)));
    if (pages.size() > MOST_KEPT) {
      pages.removeLast();
    }
  }

  /**
   * The photograph of the first dots at fault, if it is still here. It is cut out when asked for.
   */
  public Optional<Supplier<Exhibit>> ofFault(List<Sighting> sightings) {
    for (Sighting sighting : sightings) {
      for (Page page : pages) {
        if (page.frame() == sighting.seen() && !sighting.wrong().isDark()) {
          return Optional.of(
              () ->
                  Exhibit.photograph(
                      "Photograph of " + Difference.area(sighting.wrong()),
                      page.photograph().png(sighting.wrong())));
        }
      }
    }
    return Optional.empty();
  }
}
