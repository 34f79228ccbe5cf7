package oledqa.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import oledqa.input.AtomicFile;
import oledqa.input.InputException;
import oledqa.verdict.Check;
import oledqa.verdict.Waiver;

/**
 * Allure's {@code categories.json}. It sorts results by status and message alone, so each message
 * ends with the name of its category.
 */
final class AllureCategories {
  private static final String FILE = "categories.json";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Map<String, String> statuses = new TreeMap<>();

  /** The message of a check that did not pass. Its category is noted for the file. */
  String message(Check check) {
    String category = AllureText.inert(category(check));
    statuses.put(category, AllureResults.status(check.outcome()).value());
    Waiver waiver = check.waiver();
    String message =
        check.message().isEmpty() && waiver != null ? waiver.describe() : check.message();
    return AllureText.inert(message) + ending(category);
  }

  private static String category(Check check) {
    return switch (check.outcome()) {
      case FAIL, ERROR -> Listing.category(check);
      case REVIEW -> "Review (no ground to reject)";
      case NOT_CHECKED -> check.waiver() == null ? "Not checked" : "Waived";
      case PASS -> throw new IllegalArgumentException("a pass has no category");
    };
  }

  private static String ending(String category) {
    return "\n[" + category + "]";
  }

  /** Adds the categories that the folder's file lacks. Those in it stay, whoever wrote them. */
  void addTo(Path folder) {
    ArrayNode all = read(folder);
    statuses.forEach(
        (name, status) -> {
          // JavaScript reads these too, and has no \Q.
          String regex = "[\\s\\S]*" + ending(name).replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0");
          if (!all.findValuesAsText("messageRegex").contains(regex)) {
            all.addObject()
                .put("name", name)
                .put("messageRegex", regex)
                .putArray("matchedStatuses")
                .add(status);
          }
        });
    AtomicFile.replace(folder.resolve(FILE), AllureFolder.bytes(all.toPrettyString()));
  }

  /** The categories that a folder has already. */
  static ArrayNode read(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      return JSON.createArrayNode();
    }
    try {
      if (JSON.readTree(AllureFolder.read(file)) instanceof ArrayNode list) {
        return list;
      }
      throw notAList(file);
    } catch (JsonProcessingException e) {
      throw notAList(file);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static InputException notAList(Path file) {
    return new InputException(file + ": cannot add to it: it is not a JSON list of categories");
  }
}
