package oledqa.bench;

/** A luminance meter that the operator reads. This knows how far its figures can be trusted. */
public interface HandMeter {

  /** What it is, for the record. */
  String name();

  /** A luminance in cd/m², with its uncertainty. */
  Reading luminance(double typed);

  /** The uncertainty of x and y. */
  double colour();

  /** Throws {@link NotObserved} if its calibration has run out. */
  void requireInDate();
}
