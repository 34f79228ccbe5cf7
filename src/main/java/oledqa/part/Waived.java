package oledqa.part;

import oledqa.input.Setting;
import oledqa.verdict.Waiver;

/**
 * A waiver in an overlay. Internal.
 *
 * @param check the id of a check, or of an outline for all of its rows
 * @param place where it is written, for a complaint
 */
public record Waived(String check, Waiver waiver, Setting place) {
  public boolean covers(String id) {
    return id.equalsIgnoreCase(check) || id.replaceFirst("\\.\\d+$", "").equalsIgnoreCase(check);
  }
}
