package oledqa.instrument;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import oledqa.bench.Program;
import oledqa.verdict.Note;

/**
 * A light meter that a program reads, such as ArgyllCMS's spotread. Internal.
 *
 * @param folder in which it runs
 */
public record ReadingCommand(List<String> words, Path folder) implements Model {
  public static final String NAME = "command";

  private static final String NUMBER = "([-+]?(?:\\d{1,12}\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d\\d?)?)";
  private static final String NEXT = "(?:,?\\s+)" + NUMBER;
  private static final Pattern YXY = Pattern.compile("Yxy:\\s*" + NUMBER + NEXT + NEXT);
  private static final Pattern XYZ = Pattern.compile("XYZ:\\s*" + NUMBER + NEXT + NEXT);
  private static final Pattern BARE =
      Pattern.compile("^" + NUMBER + "(?:" + NEXT + NEXT + ")?(?: *cd/m.{1,2})?$");
  private static final int LONGEST_LINE = 500;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Slot> slots() {
    return Set.of(Slot.LIGHT);
  }

  @Override
  public Manner manner() {
    return new Manner(0, "", false, "", Duration.ZERO, Duration.ofSeconds(30));
  }

  @Override
  public boolean colour() {
    return true;
  }

  @Override
  public Instrument open(Placed placed, Surroundings around) {
    Program program = new Program("light meter", words, folder, placed.manner().timeout());
    // Argyll would otherwise wait for a key, and probe the ports of the jig and the supply.
    Map<String, String> environment =
        Map.of(
            "ARGYLL_NOT_INTERACTIVE",
            "1",
            "ARGYLL_EXCLUDE_SERIAL_SCAN",
            String.join(",", around.ports()));
    return new Instrument() {
      @Override
      public List<Note> notes() {
        return List.of(
            Note.instrument(program.name() + Conversation.unnumbered(placed.serial(), false)));
      }

      @Override
      public Light light() {
        List<String> lines = program.run(environment, around::meanwhile);
        return parse(lines)
            .orElseThrow(() -> program.fault("printed no reading" + Program.last(lines)));
      }
    };
  }

  /**
   * The last line with "Yxy:" or "XYZ:"; or else the last line of all, if it is Y or Y, x and y.
   */
  static Optional<Instrument.Light> parse(List<String> printed) {
    List<String> lines = printed.stream().filter(line -> line.length() <= LONGEST_LINE).toList();
    return last(YXY, lines)
        .map(found -> new Instrument.Light(found[0], found[1], found[2]))
        .or(() -> last(XYZ, lines).map(ReadingCommand::ofTristimulus))
        .or(
            () ->
                last(BARE, lines.subList(Math.max(0, lines.size() - 1), lines.size()))
                    .map(found -> new Instrument.Light(found[0], found[1], found[2])));
  }

  private static Instrument.Light ofTristimulus(double[] xyz) {
    double sum = xyz[0] + xyz[1] + xyz[2];
    return sum > 0
        ? new Instrument.Light(xyz[1], xyz[0] / sum, xyz[1] / sum)
        : new Instrument.Light(xyz[1], 0, 0);
  }

  private static Optional<double[]> last(Pattern pattern, List<String> lines) {
    return lines.stream()
        .flatMap(line -> pattern.matcher(line).results())
        .reduce((earlier, later) -> later)
        .map(
            found ->
                IntStream.rangeClosed(1, 3)
                    .mapToDouble(
                        group ->
                            found.group(group) == null
                                ? Double.NaN
                                : Double.parseDouble(found.group(group)))
                    .toArray());
  }
}
