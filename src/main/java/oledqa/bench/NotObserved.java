package oledqa.bench;

/**
 * A check cannot be made, through no fault of the unit or the bench. Its outcome is not-checked.
 */
public final class NotObserved extends RuntimeException {
  public NotObserved(String reason) {
    super(reason, null, false, false);
  }

  public static NotObserved lacking(String instrument) {
    return new NotObserved("the bench lacks " + instrument);
  }
}
