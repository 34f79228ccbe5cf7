package oledqa.part;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.CRC32;
import oledqa.bench.Reading;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.picture.Dots;
import oledqa.trace.Hex;
import oledqa.verdict.Outcome;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/** A golden capture as JSON. A checksum keeps a damaged or edited one from failing good units. */
public final class GoldenFile {
  public static final String ENDING = ".golden.json";

  private static final int FORMAT = 2;
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** The names of the components are the stored format. A glyph is its rows, joined by spaces. */
  private record Stored(
      int format,
      String part,
      String serial,
      String approvedBy,
      String capturedAt,
      boolean simulated,
      String bench,
      Map<String, Double> readings,
      Map<String, Map<String, String>> fonts,
      String fontRom,
      @Nullable StoredPrecedent precedent) {}

  /** Format 1 has none. The checksum covers maps, and would not cover lists. */
  private record StoredPrecedent(
      Map<String, StoredDeed> checks,
      Map<String, StoredFigure> figures,
      Map<String, String> startUps,
      Map<String, StoredWaiver> waivers,
      @Nullable String contrastSetting) {
    static StoredPrecedent of(Precedent done) {
      Integer contrast = done.contrastSetting();
      return new StoredPrecedent(
          each(
              done.checks(),
              deed -> new StoredDeed(deed.outcome().toString(), deed.step(), deed.message())),
          each(done.figures(), figure -> new StoredFigure(figure.value(), figure.uncertainty())),
          new TreeMap<>(done.startUps()),
          each(done.waivers(), waiver -> new StoredWaiver(waiver.by(), waiver.reason())),
          contrast == null ? null : Hex.of(contrast));
    }

    Precedent restore() {
      return new Precedent(
          each(
              checks,
              deed ->
                  new Precedent.Deed(
                      Names.find("outcome", deed.outcome(), Outcome.class),
                      deed.step(),
                      deed.message())),
          each(figures, figure -> new Reading(figure.value(), figure.uncertainty())),
          startUps,
          each(waivers, waiver -> new Waiver(waiver.by(), waiver.reason())),
          contrastSetting == null ? null : Hex.parse(contrastSetting, 0xFF));
    }
  }

  private record StoredDeed(String outcome, int step, String message) {}

  private record StoredFigure(double value, double uncertainty) {}

  private record StoredWaiver(String by, String reason) {}

  private GoldenFile() {}

  public static String text(Golden golden) {
    ObjectNode root =
        JSON.valueToTree(
            new Stored(
                FORMAT,
                golden.part(),
                golden.serial(),
                golden.approvedBy(),
                golden.capturedAt().toString(),
                golden.simulated(),
                golden.bench(),
                new TreeMap<>(golden.readings()),
                convert(golden.fonts(), Hex::of, cell -> String.join(" ", cell.rows())),
                golden.fontRom(),
                StoredPrecedent.of(golden.precedent())));
    return root.put("checksum", checksum(root)).toPrettyString() + "\n";
  }

  /** Reads the text of a file with this name. */
  public static Golden parse(String name, String text) {
    try {
      if (!(JSON.readTree(text) instanceof ObjectNode root) || !root.path("format").isInt()) {
        throw new InputException("is not a golden capture");
      }
      if (root.path("format").asInt() > FORMAT) {
        throw new InputException("was written by a newer oledqa; upgrade oledqa");
      }
      JsonNode stated = root.remove("checksum");
      if (stated == null || !stated.asText().equals(checksum(root))) {
        throw new InputException(
            "has been edited or damaged; restore it, or capture the unit again");
      }
      Stored stored = JSON.treeToValue(root, Stored.class);
      return new Golden(
          stored.part(),
          stored.serial(),
          stored.approvedBy(),
          Instant.parse(stored.capturedAt()),
          stored.simulated(),
          stored.bench(),
          stored.readings(),
          convert(
              stored.fonts(),
              code -> Hex.parse(code, 0xFF),
              rows -> Dots.parse(List.of(rows.split(" ", -1)))),
          stored.fontRom(),
          stored.precedent() == null ? Precedent.NONE : stored.precedent().restore());
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw new InputException(
          name + (place == null ? "" : ":" + place.getLineNr()) + ": is not a whole golden capture",
          e);
    } catch (InputException e) {
      throw e.at(name);
    }
  }

  private static <A, B> Map<String, B> each(Map<String, A> values, Function<A, B> change) {
    Map<String, B> changed = new TreeMap<>();
    values.forEach((key, value) -> changed.put(key, change.apply(value)));
    return changed;
  }

  private static <A, B, C, D> Map<String, Map<C, D>> convert(
      Map<String, Map<A, B>> fonts, Function<A, C> code, Function<B, D> glyph) {
    Map<String, Map<C, D>> tables = new TreeMap<>();
    fonts.forEach(
        (table, cells) ->
            cells.forEach(
                (key, cell) ->
                    tables
                        .computeIfAbsent(table, absent -> new TreeMap<>())
                        .put(code.apply(key), glyph.apply(cell))));
    return tables;
  }

  /** Of the content alone, so that an editor may change the layout and the encoding. */
  private static String checksum(JsonNode content) {
    CRC32 crc = new CRC32();
    feed(crc, content);
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  private static void feed(CRC32 crc, JsonNode node) {
    if (node.isObject()) {
      for (Map.Entry<String, JsonNode> field : node.properties()) {
        crc.update(field.getKey().getBytes(UTF_8));
        feed(crc, field.getValue());
      }
    } else {
      // Java releases differ in the digits that they print for one double.
      String value = node.isNumber() ? Double.toHexString(node.asDouble()) : node.asText();
      crc.update(value.replace('\u00A0', ' ').getBytes(UTF_8));
    }
  }
}
