package oledqa.camera;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import oledqa.Runs;
import oledqa.emulator.Scene;
import oledqa.picture.Dots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Prints the figures of docs/photo.md, and holds that no trusted reading is wrong. */
@EnabledIfSystemProperty(named = "oledqa.nightly", matches = "true")
class PhotoFiguresTest {
  private static final List<String> PARTS =
      List.of(Runs.MI, Runs.WEH, Runs.MCOT, "MDOB128032HV-WS", "MCOB200016AV-YP");

  private final Map<String, Map<String, Integer>> counts = new TreeMap<>();
  private final Random random = new Random(1);

  @Test
  void realPhotographs() throws IOException {
    for (String name : Snap.REAL) {
      spoil(name, Snap.real(name), 10, 4);
    }
    report("real");
  }

  @Test
  void renderedPhotographs() {
    for (int seed = 0; seed < 20; seed++) {
      String part = PARTS.get(seed % PARTS.size());
      Scene s = Scene.drawn(seed);
      Scene scene =
          new Scene(
              s.pixelsADot(),
              s.turn(),
              s.yaw(),
              s.tilt(),
              0.02,
              s.blur(),
              s.bloom(),
              s.noise(),
              s.vignetting(),
              s.banding(),
              s.exposure());
      int third = Runs.PARTS.find(part).glass().width() / 3;
      Dots text = Snap.writing(part, random.nextInt(third), random.nextInt(third));
      int rows = seed % 4 == 3 ? 8 : text.height();
      Dots shown = text.and(Dots.of(text.width(), text.height(), (x, y) -> y < rows));
      spoil(part + " " + seed, Snap.rendered(part, scene, shown), 3, 1);
    }
    report("rendered");
  }

  private void spoil(String name, Snap snap, int clicks, int others) {
    count("corners as given", name, snap);
    for (int i = 0; i < clicks; i++) {
      count("each corner up to 0.5 off", name, snap.clicked(0.5, random));
    }
    for (int i = 0; i < others; i++) {
      int way = others == 4 ? i : random.nextInt(4);
      int sign = way % 2 * 2 - 1;
      count("grid one dot off", name, snap.shifted(way < 2 ? sign : 0, way < 2 ? 0 : sign));
      count("band", name, snap.banded(random.nextDouble(0.5), random.nextBoolean()));
      double gain = Math.pow(2, random.nextDouble(-5, 6));
      count("exposure", name, snap.exposed(y -> gain));
    }
  }

  private void count(String trial, String name, Snap snap) {
    String outcome = snap.outcome();
    if (!outcome.equals("right")) {
      System.out.println(trial + ", " + name + ": " + outcome);
    }
    counts
        .computeIfAbsent(trial, key -> new TreeMap<>())
        .merge(outcome.contains(" ") ? "refused" : outcome, 1, Integer::sum);
  }

  private void report(String kind) {
    System.out.println(kind + ": " + counts);
    assertThat(counts.values()).allSatisfy(each -> assertThat(each).doesNotContainKey("wrong"));
    assertThat(counts.get("corners as given")).containsOnlyKeys("right");
  }
}
