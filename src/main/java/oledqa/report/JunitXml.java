package oledqa.report;

import java.io.ByteArrayOutputStream;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import oledqa.verdict.Check;
import oledqa.verdict.Defect;
import oledqa.verdict.Headline;
import oledqa.verdict.Outcome;
import oledqa.verdict.UnitRecord;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A run as JUnit XML, for a CI server: a suite for each unit and a case for each check. */
final class JunitXml {
  private JunitXml() {}

  static byte[] of(List<UnitRecord> units) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      document.setXmlStandalone(true);
      Element root = document.createElement("testsuites");
      document.appendChild(root);
      set(root, "name", "oledqa");
      units.forEach(unit -> addSuite(root, unit));

      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.INDENT, "yes");
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      writer.transform(new DOMSource(document), new StreamResult(bytes));
      return bytes.toByteArray();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("the JDK's XML writer failed", e);
    }
  }

  private static void addSuite(Element root, UnitRecord unit) {
    // A CI server shows an empty suite as green, but a unit on which nothing ran has not passed.
    int placeholders = unit.checks().isEmpty() ? 1 : 0;
    Element suite = add(root, "testsuite");
    set(suite, "name", Text.name(unit));
    set(suite, "tests", unit.checks().size() + placeholders);
    set(suite, "failures", unit.checks(Outcome.FAIL).size());
    set(suite, "errors", unit.checks(Outcome.ERROR).size());
    set(suite, "skipped", unit.checks(Outcome.NOT_CHECKED).size() + placeholders);
    set(suite, "time", seconds(unit.benchSeconds()));
    set(suite, "timestamp", timestamp(unit));

    Element properties = add(suite, "properties");
    addProperty(properties, "part", unit.part());
    addProperty(properties, "serial", unit.serial());
    addProperty(properties, "verdict", unit.verdict());
    addProperty(properties, "simulated", unit.simulated());
    addProperty(properties, "bench", unit.bench());

    unit.checks().forEach(check -> addCase(suite, unit, check));
    if (placeholders > 0) {
      Element testCase = add(suite, "testcase");
      set(testCase, "classname", Text.name(unit));
      set(testCase, "name", "any check");
      set(add(testCase, "skipped"), "message", "no check ran on this unit");
    }
    if (!unit.notes().isEmpty()) {
      addText(suite, "system-out", String.join("\n", unit.notes()));
    }
  }

  private static void addCase(Element suite, UnitRecord unit, Check check) {
    Element testCase = add(suite, "testcase");
    set(testCase, "classname", Text.name(unit) + "." + check.topic());
    set(testCase, "name", check.id() + " " + check.title());
    set(testCase, "time", seconds(check.benchSeconds()));
    switch (check.outcome()) {
      case PASS -> {
        if (!check.message().isEmpty()) {
          addText(testCase, "system-out", check.message());
        }
      }
      case FAIL -> {
        Defect defect = check.defect();
        addProblem(testCase, "failure", defect == null ? "fail" : Text.name(defect), check);
      }
      case ERROR -> addProblem(testCase, "error", "error", check);
      case NOT_CHECKED -> set(add(testCase, "skipped"), "message", check.message());
      case REVIEW -> addText(testCase, "system-out", "REVIEW: " + check.message());
    }
  }

  private static void addProblem(Element testCase, String tag, String type, Check check) {
    Headline headline = check.headline().orElseThrow();
    Element problem =
        addText(
            testCase,
            tag,
            headline.text() + "\n" + String.join("\n", headline.details(check.label())));
    set(problem, "type", type);
    set(problem, "message", check.message());
  }

  private static void addProperty(Element properties, String name, Object value) {
    Element property = add(properties, "property");
    set(property, "name", name);
    set(property, "value", value);
  }

  private static Element add(Element parent, String tag) {
    Element child = parent.getOwnerDocument().createElement(tag);
    parent.appendChild(child);
    return child;
  }

  private static Element addText(Element parent, String tag, String text) {
    Element child = add(parent, tag);
    child.setTextContent(Text.printable(text));
    return child;
  }

  private static void set(Element element, String attribute, Object value) {
    element.setAttribute(attribute, Text.printable(value.toString()));
  }

  private static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.3f", seconds);
  }

  /** The format allows neither a zone nor a fraction of a second. */
  private static String timestamp(UnitRecord unit) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
        LocalDateTime.ofInstant(unit.startedAt().truncatedTo(ChronoUnit.SECONDS), ZoneOffset.UTC));
  }
}
