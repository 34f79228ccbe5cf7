package oledqa.desk;

/** The attendant of a test that no person attends. Internal. */
public enum Unattended implements Seating.Attendant {
  NO_ONE;

  @Override
  public boolean askToSeat() {
    return false;
  }

  @Override
  public boolean gaveUp() {
    return false;
  }

  @Override
  public void onGivingUp(Runnable stop) {}
}
