package oledqa.desk;

import java.nio.file.Path;
import java.time.Duration;
import oledqa.camera.ImageFiles;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.Photographer;
import oledqa.input.AtomicFile;

/** Keeps a photograph of a served unit in a folder, as a camera's own program would. */
final class PhotographFeed {
  private static final Duration BETWEEN_PICTURES = Duration.ofMillis(80);

  private final Path file;
  private final EmulatedBench bench;
  private final Photographer photographer;
  private long dueAt = System.nanoTime();

  PhotographFeed(Path folder, EmulatedBench bench, Photographer photographer) {
    AtomicFile.prepareFolder(folder);
    this.file = folder.resolve("glass.png");
    this.bench = bench;
    this.photographer = photographer;
  }

  /** Replaces the picture, if one is due. For the thread that serves the unit. */
  void refresh() {
    if (System.nanoTime() - dueAt >= 0) {
      ImageFiles.write(photographer.shoot(bench.light()), file);
      dueAt = System.nanoTime() + BETWEEN_PICTURES.toNanos();
    }
  }
}
