package oledqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.qameta.allure.ReportStorage;
import io.qameta.allure.entity.Attachment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import oledqa.picture.Dots;
import oledqa.picture.Glass;
import oledqa.verdict.Exhibit;
import oledqa.verdict.Sighting;
import oledqa.verdict.Step;

/**
 * The pictures and texts of one report. Many checks see the same picture, so each is named after
 * its content, and drawn and stored once. Safe for use by several threads.
 */
final class Attachments {
  private final BiConsumer<String, byte[]> storage;
  private final Map<String, Long> sizes = new ConcurrentHashMap<>();
  private final AtomicInteger count = new AtomicInteger();

  Attachments(ReportStorage storage) {
    this((file, content) -> storage.addDataBinary("data/attachments/" + file, content));
  }

  /** Hands over each file's name and content, once. */
  Attachments(BiConsumer<String, byte[]> storage) {
    this.storage = storage;
  }

  /** A step's table or text, and what the glass showed during it. */
  List<Attachment> of(Glass glass, Step step) {
    List<Attachment> list = new ArrayList<>();
    if (!step.argument().isEmpty()) {
      list.add(text("Table or text", step.argument()));
    }
    step.exhibits().forEach(exhibit -> list.add(exhibit(exhibit)));
    if (!step.stackTrace().isEmpty()) {
      list.add(text("Stack trace", step.stackTrace()));
    }
    List<Sighting> sightings = step.sightings();
    int atFault = step.sighting().map(sightings::indexOf).orElse(-1);
    for (int i = 0; i < sightings.size(); i++) {
      if (i == atFault) {
        list.addAll(comparison(glass, sightings.get(i)));
      } else {
        String name = sightings.size() == 1 ? "Seen" : "Seen, look " + (i + 1);
        list.add(seen(name, glass, sightings.get(i)));
      }
    }
    return list;
  }

  private Attachment exhibit(Exhibit exhibit) {
    String name = AllureText.name(exhibit.name());
    return exhibit
        .png()
        .map(png -> attach(name, "image/png", digest(png) + ".png", () -> png))
        .orElseGet(() -> text(name, exhibit.text()));
  }

  Attachment text(String name, String text) {
    byte[] content = Text.printable(text).getBytes(UTF_8);
    return attach(name, "text/plain", digest(content) + ".txt", () -> content);
  }

  Attachment seen(String name, Glass glass, Sighting sighting) {
    return glass(name, glass, GlassPicture.shades(glass, sighting.seen()));
  }

  /** Expected, if the step called for a picture; seen; and the difference, if dots are at fault. */
  List<Attachment> comparison(Glass glass, Sighting sighting) {
    List<Attachment> pictures = new ArrayList<>();
    Dots expected = sighting.expected();
    if (expected != null) {
      pictures.add(glass("Expected", glass, GlassPicture.shades(glass, expected)));
    }
    pictures.add(seen("Seen", glass, sighting));
    if (!sighting.wrong().isDark()) {
      byte[] png = DifferencePicture.png(glass, sighting);
      pictures.add(attach("Difference", "image/png", digest(png) + ".png", () -> png));
    }
    return pictures;
  }

  private Attachment glass(String name, Glass glass, byte[] shades) {
    String file = digest((glass + digest(shades)).getBytes(UTF_8)) + ".png";
    return attach(name, "image/png", file, () -> GlassPicture.png(glass, shades));
  }

  private Attachment attach(String name, String type, String file, Supplier<byte[]> content) {
    long size = sizes.computeIfAbsent(file, absent -> store(file, content.get()));
    return new Attachment()
        .setUid("a" + count.incrementAndGet())
        .setName(name)
        .setType(type)
        .setSource(file)
        .setSize(size);
  }

  private long store(String file, byte[] content) {
    storage.accept(file, content);
    return content.length;
  }

  private static String digest(byte[] content) {
    return UUID.nameUUIDFromBytes(content).toString();
  }
}
