package oledqa.input;

/**
 * A thing to do that is done in one way on the command line, and in another on the page. Internal.
 */
public enum Remedy {
  CHECK_SUPPLIER_NAME("check the name with 'oledqa lot list'."),
  APPROVE_REDUCED("'oledqa lot switch approve-reduced' grants it."),
  RESUME_INSPECTION("record it with 'oledqa lot switch resume'"),
  CORRECT_LOT("'oledqa lot correct' adds a correction"),
  PLUG_JIG_IN("plug the jig in, and see 'oledqa jig list'"),
  FIND_JIG("see 'oledqa jig list'"),
  SEAT_MODULE("seat the module, and run again");

  private final String onCommandLine;

  Remedy(String onCommandLine) {
    this.onCommandLine = onCommandLine;
  }

  String onCommandLine() {
    return onCommandLine;
  }
}
