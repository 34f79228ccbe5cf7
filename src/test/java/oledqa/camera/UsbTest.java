package oledqa.camera;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openpnp.capture.CaptureFormat;
import org.openpnp.capture.CaptureProperty;
import org.openpnp.capture.CaptureStream;
import org.openpnp.capture.PropertyLimits;
import org.openpnp.capture.library.CapFormatInfo;

/** The USB source, against stand-ins for what the capture library returns. */
class UsbTest {
  private final UsbSource source = new UsbSource("Cam", "64x48", Map.of(), 1, Duration.ZERO);

  private static List<CaptureFormat> formats(String codes) {
    return Stream.of(codes.split(" "))
        .map(
            code -> {
              CapFormatInfo info = new CapFormatInfo();
              info.width = 64;
              info.height = 48;
              info.fourcc =
                  ByteBuffer.wrap(code.getBytes(US_ASCII)).order(ByteOrder.LITTLE_ENDIAN).getInt();
              return new CaptureFormat(0, info);
            })
        .toList();
  }

  private static final class Controls extends CaptureStream {
    final Set<CaptureProperty> automatic = EnumSet.allOf(CaptureProperty.class);
    boolean deaf;
    private int value;

    Controls() {
      super(null, 0, formats("YUYV").get(0));
    }

    @Override
    public PropertyLimits getPropertyLimits(CaptureProperty control) {
      return new PropertyLimits(-11, -2, -6);
    }

    @Override
    public void setAutoProperty(CaptureProperty control, boolean on) {
      if (!deaf && !on) {
        automatic.remove(control);
      }
    }

    @Override
    public boolean getAutoProperty(CaptureProperty control) {
      return automatic.contains(control);
    }

    @Override
    public void setProperty(CaptureProperty control, int newValue) {
      value = newValue;
    }

    @Override
    public int getProperty(CaptureProperty control) {
      return value;
    }
  }

  @Test
  void aBusyCameraIsTheBenchsFault() {
    assertThatThrownBy(() -> source.open(formats("YUYV"), format -> null, UsbDriver.LINUX))
        .isInstanceOf(BenchFault.class)
        .hasMessageContaining("no other program has it open");
  }

  @ParameterizedTest
  @CsvSource({
    "LINUX, H264 GREY MJPG, MJPG",
    "LINUX, MJPG UYVY YUYV, YUYV",
    "WINDOWS, H264 MJPG YUY2, YUY2",
    "WINDOWS, H264 NV12, NV12"
  })
  void onlyAFormatThatIsDecodedIsChosen(UsbDriver driver, String offered, String chosen) {
    assertThat(driver.best(formats(offered)).map(UsbDriver::code)).contains(chosen);
  }

  @Test
  void aSizeInNoSuchFormatIsRefusedWithItsFormats() {
    assertThatThrownBy(() -> source.open(formats("H264 GREY"), format -> null, UsbDriver.LINUX))
        .hasMessageContaining("gives 64x48 only as H264, GREY, which cannot be decoded");
  }

  @ParameterizedTest
  @CsvSource({"LINUX, 30ms, 300", "MAC, 62.5 ms, 625", "WINDOWS, 30ms, -5", "WINDOWS, 125ms, -3"})
  void aTimeIsGivenInEachSystemsUnits(UsbDriver driver, String time, int units) {
    assertThat(driver.exposure(time)).isEqualTo(units);
  }

  @Test
  void anExposureMeantForAnotherSystemIsExplained() {
    assertThatThrownBy(
            () -> source.lock(new Controls(), CaptureProperty.Exposure, 300, UsbDriver.WINDOWS))
        .hasMessageContaining("from -11 to -2, which here is a power of two of a second")
        .hasMessageContaining("30ms");
  }

  @Test
  void theAutomaticModeIsReadBackAndGainsGoesOffWithTheExposures() {
    Controls camera = new Controls();
    source.lock(camera, CaptureProperty.Exposure, -5, UsbDriver.WINDOWS);
    assertThat(camera.automatic).doesNotContain(CaptureProperty.Exposure, CaptureProperty.Gain);
    Controls deaf = new Controls();
    deaf.deaf = true;
    assertThatThrownBy(() -> source.lock(deaf, CaptureProperty.Exposure, -5, UsbDriver.WINDOWS))
        .hasMessageContaining("keeps its exposure automatic");
  }
}
