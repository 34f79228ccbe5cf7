package oledqa.emulator;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import oledqa.bench.BusTiming;
import oledqa.bench.Complaint;

/** Collects what the host did against the datasheet. Each complaint is kept once. */
final class Misuse {
  private static final int MOST_KEPT = 100;

  private final Set<Complaint> complaints = new LinkedHashSet<>();

  void report(String detail) {
    keep(new Complaint(Complaint.Kind.OTHER, detail));
  }

  void reportOverVoltage(String detail) {
    keep(new Complaint(Complaint.Kind.OVER_VOLTAGE, detail));
  }

  private void keep(Complaint complaint) {
    if (complaints.size() < MOST_KEPT) {
      complaints.add(complaint);
    }
  }

  /** Reports each figure of a bus cycle that is shorter than printed. */
  void checkTiming(BusTiming used, BusTiming printed) {
    Map<String, Integer> least = printed.figures();
    used.figures()
        .forEach(
            (name, nanos) -> {
              if (nanos < least.getOrDefault(name, 0)) {
                report(
                    "too fast: the "
                        + name
                        + " is "
                        + nanos
                        + " ns, under the printed "
                        + least.get(name)
                        + " ns");
              }
            });
  }

  List<Complaint> take() {
    List<Complaint> taken = List.copyOf(complaints);
    complaints.clear();
    return taken;
  }
}
