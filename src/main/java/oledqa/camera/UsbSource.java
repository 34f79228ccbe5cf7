package oledqa.camera;

import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import oledqa.bench.BenchFault;
import oledqa.bench.Waiting;
import oledqa.input.Names;
import org.jspecify.annotations.Nullable;
import org.openpnp.capture.CaptureDevice;
import org.openpnp.capture.CaptureFormat;
import org.openpnp.capture.CaptureProperty;
import org.openpnp.capture.CaptureStream;
import org.openpnp.capture.OpenPnpCapture;

/**
 * A USB camera with its exposure locked. It stays open from one unit to the next.
 *
 * @param device its name or its id
 * @param size such as 1280x720
 * @param controls in the camera's own units; the exposure is always among them
 * @param skip how many new frames are passed over, as they may have been exposed too early
 */
public record UsbSource(
    String device, String size, Map<CaptureProperty, Integer> controls, int skip, Duration limit)
    implements Source {
  /** A camera that is plugged in. */
  public record Found(String name, String id, List<String> sizes) {}

  private record Open(OpenPnpCapture library, CaptureStream stream, UsbSource settings) {}

  /** New controls take some frames to reach the picture. */
  private static final int SETTLING_FRAMES = 10;

  private static final Map<String, Open> OPEN = new HashMap<>();

  public static List<Found> list() {
    OpenPnpCapture library = library();
    try {
      return library.getDevices().stream()
          .map(
              found ->
                  new Found(
                      found.getName(),
                      found.getUniqueId(),
                      sizes(found.getFormats(), UsbDriver.here())))
          .toList();
    } finally {
      library.close();
    }
  }

  private static OpenPnpCapture library() {
    try {
      return new OpenPnpCapture();
    } catch (LinkageError e) {
      throw new BenchFault(
          "the USB camera library does not load on this computer; use a camera 'command' instead");
    }
  }

  private static List<String> sizes(List<CaptureFormat> formats, UsbDriver driver) {
    return formats.stream().filter(driver::decodes).map(UsbSource::size).distinct().toList();
  }

  private static String size(CaptureFormat format) {
    return format.getFormatInfo().width + "x" + format.getFormatInfo().height;
  }

  @Override
  public BufferedImage take(Runnable meanwhile) {
    try {
      CaptureStream stream = stream(meanwhile);
      // The frame in hand is older than this call.
      return frame(stream, 1 + skip, meanwhile);
    } catch (BenchFault e) {
      close();
      throw e;
    }
  }

  private BufferedImage frame(CaptureStream stream, int passedOver, Runnable meanwhile) {
    int[] left = {passedOver};
    return Waiting.until(
            limit,
            meanwhile,
            () ->
                stream.hasNewFrame()
                    ? Optional.of(capture(stream)).filter(image -> left[0]-- <= 0)
                    : Optional.empty())
        .orElseThrow(
            () ->
                fault(
                    "gave no picture in "
                        + Waiting.words(limit)
                        + "; check its cable, and that no other program has it open"));
  }

  private BufferedImage capture(CaptureStream stream) {
    try {
      return Objects.requireNonNull(stream.capture(), "the frame was lost");
    } catch (Exception e) {
      throw fault("gave no picture: " + e.getMessage() + "; check its cable");
    }
  }

  private CaptureStream stream(Runnable meanwhile) {
    CaptureStream stream;
    synchronized (OPEN) {
      Open open = OPEN.get(device);
      if (open != null && open.settings().equals(this)) {
        return open.stream();
      }
      close();
      OpenPnpCapture library = library();
      try {
        stream = open(library.getDevices());
      } catch (BenchFault e) {
        library.close();
        throw e;
      }
      OPEN.put(device, new Open(library, stream, this));
    }
    controls.forEach((control, value) -> lock(stream, control, value, UsbDriver.here()));
    frame(stream, SETTLING_FRAMES, meanwhile);
    return stream;
  }

  private CaptureStream open(List<CaptureDevice> all) {
    List<CaptureDevice> named =
        all.stream()
            .filter(
                each ->
                    device.equalsIgnoreCase(each.getName()) || device.equals(each.getUniqueId()))
            .toList();
    if (named.size() != 1) {
      throw fault(
          (named.isEmpty() ? "is not plugged in" : "is one of several with that name; give its id")
              + "; 'oledqa camera list' shows those that are there");
    }
    CaptureDevice camera = named.get(0);
    return open(camera.getFormats(), camera::openStream, UsbDriver.here());
  }

  /** The library gives no stream, and no reason, for a camera that is busy. */
  CaptureStream open(
      List<CaptureFormat> formats,
      Function<CaptureFormat, @Nullable CaptureStream> opener,
      UsbDriver driver) {
    List<CaptureFormat> sized = formats.stream().filter(each -> size(each).equals(size)).toList();
    Optional<CaptureFormat> format = driver.best(sized);
    if (format.isEmpty()) {
      List<String> others = sizes(formats, driver);
      throw fault(
          (sized.isEmpty()
                  ? "has no size " + size
                  : "gives "
                      + size
                      + " only as "
                      + String.join(", ", sized.stream().map(UsbDriver::code).distinct().toList())
                      + ", which cannot be decoded")
              + (others.isEmpty()
                  ? "; use a camera 'command' instead"
                  : "; choose from " + String.join(", ", others)));
    }
    CaptureStream stream = opener.apply(format.get());
    if (stream == null) {
      throw fault("cannot be opened; check that no other program has it open");
    }
    return stream;
  }

  void lock(CaptureStream stream, CaptureProperty control, int value, UsbDriver driver) {
    String what = Names.of(control);
    boolean exposure = control == CaptureProperty.Exposure;
    try {
      var range = stream.getPropertyLimits(control);
      if (value < range.getMin() || value > range.getMax()) {
        throw fault(
            "takes "
                + what
                + " from "
                + range.getMin()
                + " to "
                + range.getMax()
                + (exposure
                    ? ", which here is "
                        + driver.exposureUnits()
                        + "; a time such as 30ms suits any system"
                    : ""));
      }
      if (control != CaptureProperty.Gain) {
        stream.setAutoProperty(control, false);
      }
      if (staysAutomatic(stream, control)) {
        throw fault("keeps its " + what + " automatic; use a camera with manual controls");
      }
      if (exposure && staysAutomatic(stream, CaptureProperty.Gain)) {
        throw fault("keeps its gain automatic; use a camera with manual controls");
      }
      stream.setProperty(control, value);
      if (stream.getProperty(control) != value) {
        throw fault("set its " + what + " to " + stream.getProperty(control) + ", not " + value);
      }
    } catch (BenchFault e) {
      throw e;
    } catch (Exception e) {
      throw fault("cannot lock its " + what + "; use a camera with manual controls");
    }
  }

  /** Gain seldom has an automatic mode of its own, and not every camera can report one. */
  private static boolean staysAutomatic(CaptureStream stream, CaptureProperty control) {
    try {
      stream.setAutoProperty(control, false);
      return stream.getAutoProperty(control);
    } catch (Exception e) {
      return false;
    }
  }

  private void close() {
    synchronized (OPEN) {
      Open open = OPEN.remove(device);
      if (open != null) {
        open.stream().close();
        open.library().close();
      }
    }
  }

  private BenchFault fault(String what) {
    return new BenchFault("the " + name() + " " + what);
  }

  @Override
  public String name() {
    return "USB camera " + Names.quote(device);
  }

  @Override
  public boolean live() {
    return true;
  }
}
