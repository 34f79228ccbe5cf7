package oledqa.input;

import java.util.regex.Pattern;

/** Keeps passwords out of everything that is printed. */
public final class Secrets {
  private static final Pattern IN_AUTHORITY = Pattern.compile("(:/{1,2}[^\\s:/]*:)\\S*@");
  private static final Pattern IN_QUERY = Pattern.compile("(?i)(password=)[^\\s&]*");

  private Secrets() {}

  /** The text, with the password of any URL in it left out. */
  public static String hide(String text) {
    return IN_QUERY.matcher(IN_AUTHORITY.matcher(text).replaceAll("$1***@")).replaceAll("$1***");
  }
}
