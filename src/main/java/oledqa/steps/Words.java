package oledqa.steps;

import io.cucumber.java.ParameterType;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oledqa.driver.SupplyLevel;
import oledqa.input.Names;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.picture.Region;
import oledqa.picture.TestPattern;
import oledqa.trace.Trace;

/** The parameters that steps take. */
public final class Words {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  private final Session session;

  public Words(Session session) {
    this.session = session;
  }

  @ParameterType("\"([^\"]*)\"")
  @Meaning("Bus traffic in quotes, such as \"80 d:41 wait:10ms S\".")
  public Trace trace(String text) {
    return Trace.parse(text);
  }

  @ParameterType("(?: \\([^\"]*\\))?")
  @Meaning("Optional: a space, then an explanation in brackets, for the reader alone.")
  public String remark(String text) {
    return text;
  }

  @ParameterType(
      "all dots|no dots|a checkerboard|the inverse checkerboard|30 % of the dots|an irregular"
          + " pattern|what was drawn|(?:only|all but) \"[^\"]*\"")
  @Meaning(
      "all dots, no dots, a checkerboard, the inverse checkerboard, 30 % of the dots, an irregular"
          + " pattern, what was drawn; or only, or all but, places such as \"x 0-4, y 7; x last 1,"
          + " y all\".")
  public Dots picture(String text) {
    Glass glass = session.profile().glass();
    if (text.equals("what was drawn")) {
      return session.drawn();
    }
    Matcher places = QUOTED.matcher(text);
    if (!places.find()) {
      return Names.find("picture", text, List.of(TestPattern.values()), TestPattern::words)
          .on(glass);
    }
    Dots region = Region.parse(places.group(1), glass);
    return text.startsWith("only") ? region : TestPattern.ALL.on(glass).without(region);
  }

  @ParameterType("\"[^\"]*\"(?: over \"[^\"]*\")*")
  @Meaning(
      "The lines from the top, such as \"AB\" over \"CD\". The rest is blank; what lies past the"
          + " right edge is not looked for.")
  public Text text(String text) {
    return new Text(QUOTED.matcher(text).results().map(line -> line.group(1)).toList());
  }

  @ParameterType("minimum|nominal value|maximum")
  @Meaning("minimum, nominal value or maximum, from the part's profile.")
  public SupplyLevel level(String text) {
    return Names.find("level", text.replace(" value", ""), SupplyLevel.class);
  }

  @ParameterType("current|voltage|luminance|x coordinate|y coordinate|contrast ratio")
  @Meaning("current, voltage, luminance, x coordinate, y coordinate or contrast ratio.")
  public Quantity quantity(String text) {
    return Names.find("quantity", text.replace(' ', '-'), Quantity.class);
  }

  @ParameterType("risen|fallen|not changed")
  @Meaning("risen or fallen (by 10 % or more), or not changed (within 5 %).")
  public Trend trend(String text) {
    return Names.find("trend", text.replace(' ', '-'), Trend.class);
  }
}
