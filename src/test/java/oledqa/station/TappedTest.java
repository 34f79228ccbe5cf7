package oledqa.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import oledqa.bench.Sight;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TappedTest {
  /** A default method that is left out would quietly replace the camera's own. */
  @ParameterizedTest
  @ValueSource(strings = {"oledqa.station.Tapped", "oledqa.jig.CaughtUp"})
  void everyMethodOfASightIsPassedOn(String wrapper) throws ClassNotFoundException {
    assertThat(methods(Class.forName(wrapper))).containsAll(methods(Sight.class));
  }

  private static List<String> methods(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> !method.isSynthetic())
        .map(Method::getName)
        .toList();
  }
}
