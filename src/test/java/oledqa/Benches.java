package oledqa;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import oledqa.bench.Bench;
import oledqa.bench.Forwarding;
import oledqa.bench.Photometer;
import oledqa.bench.PowerSupply;
import oledqa.bench.Sight;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Awkwardness;
import oledqa.emulator.unit.Specimen;
import oledqa.emulator.unit.Spread;
import oledqa.part.Profile;
import oledqa.picture.Frame;

/** Emulated benches with the flaws of real ones. */
public final class Benches {
  private Benches() {}

  /** A unit for which no typical unit stands in, as none does for a real one. */
  public static Bench real(Profile part, Specimen unit) {
    return new EmulatedBench(
        part, unit.inGlyphStyle(unit.glyphStyle() == 0 ? -4 : unit.glyphStyle()));
  }

  /** The typical unit, but for these ways. */
  public static Specimen awkward(Awkwardness ways) {
    return new Specimen(
        1, new Spread(Map.of(), Map.of(), 1, 0, 0, 1, 0, true, ways), Set.of(), List.of());
  }

  public static Bench seeing(Bench bench, Function<Frame, Frame.Source> change) {
    return new Forwarding(bench) {
      @Override
      public Sight sight() {
        return new Sight() {
          @Override
          public Frame look() {
            Frame frame = bench.sight().look();
            return new Frame(frame.dots().width(), frame.dots().height(), change.apply(frame));
          }

          @Override
          public double uncertaintyPercent() {
            return bench.sight().uncertaintyPercent();
          }
        };
      }
    };
  }

  public static Bench metering(Bench bench, UnaryOperator<Photometer.Light> change) {
    return new Forwarding(bench) {
      @Override
      public Photometer photometer() {
        return () -> change.apply(bench.photometer().measure());
      }
    };
  }

  /** Its voltmeter reads otherwise. */
  public static Bench readingVolts(Bench bench, DoubleUnaryOperator change) {
    PowerSupply supply =
        (PowerSupply)
            Proxy.newProxyInstance(
                Bench.class.getClassLoader(),
                new Class<?>[] {PowerSupply.class},
                (proxy, method, args) -> {
                  Object result = method.invoke(bench.supply(), args);
                  return method.getName().equals("roughVolts")
                      ? change.applyAsDouble((Double) result)
                      : result;
                });
    return new Forwarding(bench) {
      @Override
      public PowerSupply supply() {
        return supply;
      }
    };
  }
}
