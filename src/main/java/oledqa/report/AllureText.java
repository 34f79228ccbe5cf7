package oledqa.report;

import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Keeps text as text in the two places where Allure's page would make markup of it. */
final class AllureText {
  private static final Pattern LINK_START =
      Pattern.compile("(?:https?|ftp)(?=://)|mailto(?=:)|www(?=\\.)");
  private static final Pattern MARKUP_START = Pattern.compile("<(?=[A-Za-z/!?])|&(?=[A-Za-z#])");
  private static final String WORD_JOINER = Character.toString(0x2060);

  private AllureText() {}

  /** Allure escapes a name, but turns an address in it into a link without escaping quotes. */
  static String name(String text) {
    return LINK_START.matcher(Text.printable(text)).replaceAll("$0" + WORD_JOINER);
  }

  /**
   * For result files, whose readers differ in what they escape. An invisible character breaks each
   * tag, entity and address, so that the text reads the same either way.
   */
  static String inert(String text) {
    return MARKUP_START.matcher(name(text)).replaceAll("$0" + WORD_JOINER);
  }

  /** Allure puts a message into the page as it is. */
  static String message(String text) {
    return StringEscapeUtils.escapeHtml4(Text.printable(text));
  }
}
