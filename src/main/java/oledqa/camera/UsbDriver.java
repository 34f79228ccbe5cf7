package oledqa.camera;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oledqa.input.InputException;
import oledqa.input.Names;
import org.openpnp.capture.CaptureFormat;
import org.openpnp.capture.OpenPnpCapture;

/** What differs between the capture library's back ends. */
enum UsbDriver {
  LINUX,
  WINDOWS,
  MAC;

  /** On Linux the library decodes frames itself, and drops those of any other format unsaid. */
  private static final Set<String> PLAIN = Set.of("RGB3", "YUYV", "YUY2", "YUVS", "2VUY");

  private static final Set<String> JPEG = Set.of("MJPG", "DMB1");
  private static final Set<String> ON_LINUX = Set.of("RGB3", "YUYV", "MJPG");

  /** These mix one frame with the next, so they are of no use even where they are decoded. */
  private static final Set<String> VIDEO = Set.of("H264", "H265", "HEVC", "AVC1", "VP80", "VP90");

  private static final Pattern TIME = Pattern.compile("(\\d{1,4}(?:\\.\\d{1,3})?) ?ms");

  static UsbDriver here() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    return system.startsWith("windows") ? WINDOWS : system.startsWith("mac") ? MAC : LINUX;
  }

  static String code(CaptureFormat format) {
    return OpenPnpCapture.fourCcToString(format.getFormatInfo().fourcc)
        .replaceAll("[^!-~]", "")
        .toUpperCase(Locale.ROOT);
  }

  boolean decodes(CaptureFormat format) {
    return this == LINUX ? ON_LINUX.contains(code(format)) : !VIDEO.contains(code(format));
  }

  /** Compression blurs the dots, but is safer than a format that the system may not convert. */
  Optional<CaptureFormat> best(List<CaptureFormat> formats) {
    return formats.stream()
        .filter(this::decodes)
        .min(
            Comparator.comparingInt(
                each -> PLAIN.contains(code(each)) ? 0 : JPEG.contains(code(each)) ? 1 : 2));
  }

  /** A time such as "30ms", in this system's units. Windows has only the powers of two. */
  int exposure(String typed) {
    Matcher time = TIME.matcher(typed.strip());
    double millis = time.matches() ? Double.parseDouble(time.group(1)) : 0;
    if (millis < 0.1) {
      throw new InputException(
          Names.quote(typed) + " is not a time of 0.1ms or more, such as 30ms");
    }
    return (int) Math.round(this == WINDOWS ? Math.log(millis / 1000) / Math.log(2) : 10 * millis);
  }

  String exposureUnits() {
    return this == WINDOWS ? "a power of two of a second" : "tenths of a millisecond";
  }
}
