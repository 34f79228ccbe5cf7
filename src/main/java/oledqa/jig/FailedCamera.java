package oledqa.jig;

import oledqa.bench.BenchFault;
import oledqa.bench.Sight;
import oledqa.picture.Frame;

/** A camera that could not be readied. It says so when used: an operator may look instead. */
record FailedCamera(String name, BenchFault fault) implements Sight {
  @Override
  public Frame look() {
    throw fault;
  }

  @Override
  public double uncertaintyPercent() {
    throw fault;
  }
}
