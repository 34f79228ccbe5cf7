package oledqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import oledqa.lot.Lot;
import oledqa.verdict.UnitRecord;

/** Puts Allure's application, this project's additions to it and a run's data into one file. */
final class Page {
  /** Stands near the top of {@code page.ftlh}. */
  private static final String SIGNATURE = "<meta name=\"generator\" content=\"oledqa\">";

  private static final int SIGNATURE_WITHIN = 256;

  private Page() {}

  /**
   * The page's HTML.
   *
   * @param tabs the trees that list anything
   * @param trend whether there is an earlier run to compare with
   * @param files Allure's data files by name, in Base64
   */
  static String of(
      List<UnitRecord> units, List<String> tabs, boolean trend, Map<String, String> files) {
    long simulated = units.stream().filter(UnitRecord::simulated).count();
    return fill(Map.of("simulated", simulated, "units", units.size(), "trend", trend), tabs, files);
  }

  /** The page of a lot, whose units are all simulated or all real. */
  static String of(Lot lot, List<String> tabs, Map<String, String> files) {
    int units = lot.units().size();
    int simulated = lot.terms().simulated() ? units : 0;
    return fill(
        Map.of("simulated", simulated, "units", units, "trend", false, "lot", lot), tabs, files);
  }

  private static String fill(
      Map<String, Object> subject, List<String> tabs, Map<String, String> files) {
    Map<String, Object> model = new HashMap<>(subject);
    model.put("tabs", tabs);
    model.put("files", new TreeMap<>(files));
    model.put("nonce", UUID.randomUUID().toString());
    model.put("styles", List.of(base64("/styles.css"), base64("report.css")));
    model.put("scripts", List.of(base64("/app.js"), base64("report.js")));
    return Templates.fill("page.ftlh", model);
  }

  /** Whether a file is a page that oledqa wrote. */
  static boolean isOurs(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(SIGNATURE_WITHIN), UTF_8).contains(SIGNATURE);
    }
  }

  private static String base64(String resource) {
    try (InputStream in = Page.class.getResourceAsStream(resource)) {
      return Base64.getEncoder()
          .encodeToString(Objects.requireNonNull(in, resource).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
