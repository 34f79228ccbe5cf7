package oledqa.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import oledqa.picture.Frame;
import org.junit.jupiter.api.Test;

class PictureTest {
  @Test
  void onlyDotsBeyondTheRuleStandOut() {
    double[] light = {0, 65, 75, 90, 100, 100, 110, 135, 150};
    Frame evened = Picture.evened(new Frame(light.length, 1, (x, y) -> light[x]));
    assertThat(IntStream.range(0, light.length).mapToObj(x -> evened.luminance(x, 0)))
        .containsExactly(0.0, 65.0, 100.0, 100.0, 100.0, 100.0, 100.0, 100.0, 150.0);
  }
}
