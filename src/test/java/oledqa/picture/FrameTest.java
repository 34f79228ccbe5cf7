package oledqa.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FrameTest {
  @Test
  void theNormalDotIsTheMedianOfThoseThatGlow() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      int[] levels = random.ints(1 + random.nextInt(60), 0, 2 + random.nextInt(200)).toArray();
      int[] glowing = Arrays.stream(levels).filter(level -> level >= 1).sorted().toArray();
      assertThat(new Frame(levels.length, 1, (x, y) -> levels[x]).normal())
          .isEqualTo(glowing.length == 0 ? 0 : glowing[glowing.length / 2]);
    }
  }

  @Test
  void aDimDotIsLitAndAFaintOneDark() {
    double[] levels = {100, 100, 100, 16, 14, 0.5};
    assertThat(new Frame(6, 1, (x, y) -> levels[x]).dots()).hasToString("####..");
  }
}
