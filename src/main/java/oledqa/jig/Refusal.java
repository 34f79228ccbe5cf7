package oledqa.jig;

/** Stops a batch on a served jig, with a status and its one byte of detail. */
final class Refusal extends RuntimeException {
  final int status;
  final int detail;

  Refusal(int status, int detail) {
    super(null, null, false, false);
    this.status = status;
    this.detail = detail;
  }
}
