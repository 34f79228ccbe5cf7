package oledqa.lot;

import oledqa.sampling.Plan;

/**
 * How one class of a lot stands.
 *
 * @param settled units of its sample that need nothing more
 * @param certain those of its defectives that no outstanding test could move into a worse class
 */
public record Standing(String name, Plan plan, int defectives, int certain, int settled) {
  public boolean complete() {
    return settled == plan.n();
  }

  public boolean rejects() {
    return certain >= plan.re();
  }
}
