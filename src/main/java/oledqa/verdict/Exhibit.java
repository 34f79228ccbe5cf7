package oledqa.verdict;

import java.util.Base64;
import java.util.Optional;

/** A text that a step keeps as evidence. Internal. */
public record Exhibit(String name, String text) {
  /** The name of one that says how far a check reaches, which a pass must be read with. */
  public static final String REACH = "How far this check reaches";

  private static final String PNG = "data:image/png;base64,";

  /** A camera's picture. Its text is a data address, so any station can keep it. */
  public static Exhibit photograph(String name, byte[] png) {
    return new Exhibit(name, PNG + Base64.getEncoder().encodeToString(png));
  }

  /** The picture, if this is one. */
  public Optional<byte[]> png() {
    try {
      return text.startsWith(PNG)
          ? Optional.of(Base64.getDecoder().decode(text.substring(PNG.length())))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
