package oledqa.jig;

/** A job that an instrument can take over from the jig. Its word is its key in a bench file. */
enum Slot {
  CURRENT(Instrument.Ammeter.class),
  VOLTAGE(Instrument.Voltmeter.class),
  LIGHT(Instrument.LightMeter.class),
  SUPPLY(Instrument.Supply.class);

  private final Class<?> job;

  Slot(Class<?> job) {
    this.job = job;
  }

  boolean takes(Model<?> model) {
    return job.isAssignableFrom(model.type());
  }
}
