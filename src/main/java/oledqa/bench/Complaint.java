package oledqa.bench;

import java.util.List;

/** Something that the host did against the datasheet. Internal. */
public record Complaint(Kind kind, String detail) {
  /** Whether the test can go on. */
  public enum Kind {
    /** A rail was beyond its absolute maximum, so the unit is not powered again. */
    OVER_VOLTAGE,
    OTHER
  }

  /** For a person, and for a line of a jig's reply. */
  public String words() {
    return kind == Kind.OVER_VOLTAGE ? Bench.OVER_VOLTAGE + detail : detail;
  }

  public static List<String> words(List<Complaint> complaints) {
    return complaints.stream().map(complaint -> complaint.words()).toList();
  }

  /** From the lines of a jig's reply, or of a bench that gives only words. */
  public static List<Complaint> parse(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                line.startsWith(Bench.OVER_VOLTAGE)
                    ? new Complaint(Kind.OVER_VOLTAGE, line.substring(Bench.OVER_VOLTAGE.length()))
                    : new Complaint(Kind.OTHER, line))
        .toList();
  }
}
