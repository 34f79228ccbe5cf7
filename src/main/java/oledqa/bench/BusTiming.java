package oledqa.bench;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The shape of one bus cycle, in nanoseconds. Each figure is the least time allowed.
 *
 * @param cycle from one strobe or clock edge to the next like it
 * @param pulse E or the clock high
 * @param addressSetup RS or D/C steady before the strobe
 * @param dataSetup data steady before it is latched
 * @param dataHold data steady after it is latched
 * @param access from the strobe until the host samples a read
 */
public record BusTiming(
    int cycle, int pulse, int addressSetup, int dataSetup, int dataHold, int access) {

  /** Half the speed: how the bus runs unless its limits are what is being tested. */
  public BusTiming relaxed() {
    return new BusTiming(
        2 * cycle, 2 * pulse, 2 * addressSetup, 2 * dataSetup, 2 * dataHold, 2 * access);
  }

  /** Each figure by its name in words. */
  public Map<String, Integer> figures() {
    Map<String, Integer> figures = new LinkedHashMap<>();
    figures.put("cycle time", cycle);
    figures.put("pulse width", pulse);
    figures.put("address set-up time", addressSetup);
    figures.put("data set-up time", dataSetup);
    figures.put("data hold time", dataHold);
    figures.put("read access time", access);
    return figures;
  }
}
