package oledqa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import oledqa.verdict.UnitRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

class JunitXmlTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count(//testsuite)                        | 2
          //testsuite[1]/@name                      | MDOB128032HV-WS, serial 17 (SIMULATED)
          //testsuite[2]/@name                      | MDOB128032HV-WS, serial 18
          //testsuite[1]/@timestamp                 | 2025-03-04T05:06:07
          //testsuite[1]/@tests                     | 5
          //testsuite[1]/@failures                  | 1
          //testsuite[1]/@errors                    | 1
          //testsuite[1]/@skipped                   | 1
          count(//testsuite[1]/testcase[1]/*)       | 0
          //testcase[2]/failure/@message            | 1 dot is dark
          //testcase[2]/failure/@type               | Missing dot (major, AQL 0.65)
          count(//testcase[3]/*)                    | 1
          substring(//testcase[3]/system-out, 1, 17)| REVIEW: luminance
          //testcase[4]/skipped/@message            | the bench has no colour sensor
          //testcase[5]/error/@message              | the jig stopped answering
          //testsuite[2]/testcase/skipped/@message  | no check ran on this unit
          """)
  void mapsEachOutcome(String path, String expected) throws XPathExpressionException {
    assertThat(read(path, Records.everyOutcome("17", true), Records.unit("18", false)))
        .isEqualTo(expected);
  }

  @Test
  void staysWellFormedWhateverTheText() throws XPathExpressionException {
    UnitRecord unit =
        Records.saying("]]><a b=\"&\">\n\0\33" + (char) 0xD800 + (char) 0xFFFF + "😀");

    assertThat(read("//failure/@message", unit)).isEqualTo("]]><a b=\"&\">\n␀␛��😀");
  }

  private static String read(String path, UnitRecord... units) throws XPathExpressionException {
    InputSource xml = new InputSource(new ByteArrayInputStream(JunitXml.of(List.of(units))));
    return XPathFactory.newDefaultInstance().newXPath().evaluate(path, xml);
  }
}
