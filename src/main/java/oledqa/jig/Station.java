package oledqa.jig;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import oledqa.bench.BenchFault;
import oledqa.camera.CameraSight;
import oledqa.camera.Metering;
import oledqa.camera.Mount;
import oledqa.instrument.Placed;
import oledqa.part.Profile;
import org.jspecify.annotations.Nullable;

/**
 * One jig of a bench, and its instruments.
 *
 * @param port a port's name, or {@code usb:SERIAL}
 * @param instruments null where no bench file describes them
 * @param zerosFile where its zero readings are kept, if anywhere
 */
public record Station(
    String name,
    String port,
    @Nullable Instruments instruments,
    @Nullable Path zerosFile,
    @Nullable Mount camera) {
  /** A jig that is known only by its port. */
  public static Station at(String port) {
    return new Station(port, port, null, null, null);
  }

  /** The jig's own name, without its bench's. */
  public String shortName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  public Station withoutCamera() {
    return new Station(name, port, instruments, zerosFile, null);
  }

  /** The lab's instruments that it uses. */
  public List<Placed> outboard() {
    return instruments == null ? List.of() : instruments.lab().placed();
  }

  /** On a bench that has these serial ports. */
  Station among(List<String> ports) {
    return new Station(name, port, requireNonNull(instruments).among(ports), zerosFile, camera);
  }

  /** The bench for a unit that is seated in this jig, and not yet powered. */
  public JigBench bench(Jig jig, Profile part) {
    JigBench bench = new JigBench(jig, part, instrumentsOf(jig), null);
    if (camera != null) {
      try {
        bench.fit(
            new CameraSight(
                part.glass(),
                camera.camera(bench::catchUp),
                camera.aim(part),
                () -> Metering.atMost(bench),
                camera.shadeLog(),
                CameraSight.leastShare(part)));
      } catch (BenchFault e) {
        bench.fit(new FailedCamera(camera.source().name(), e));
      }
    }
    return bench;
  }

  public Instruments instrumentsOf(Jig jig) {
    return instrumentsOf(jig.identity());
  }

  Instruments instrumentsOf(Identity jig) {
    return instruments == null ? Instruments.assumedOf(jig) : instruments.on(jig);
  }
}
