package oledqa.station;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oledqa.input.InputException;
import oledqa.input.Names;
import org.jspecify.annotations.Nullable;

/** What the page has sent. A field that is missing is empty. */
record Form(JsonNode fields) {
  String text(String name) {
    JsonNode field = fields.path(name);
    return field.isNull() ? "" : field.asText().strip();
  }

  @Nullable String optional(String name) {
    return text(name).isEmpty() ? null : text(name);
  }

  long whole(String name) {
    try {
      return Long.parseLong(text(name));
    } catch (NumberFormatException e) {
      throw new InputException(
          "the " + name + " must be a whole number, not " + Names.quote(text(name)), e);
    }
  }

  /** Those of these fields that are filled in. */
  Map<String, String> filled(List<String> names) {
    Map<String, String> filled = new LinkedHashMap<>();
    names.forEach(name -> filled.put(name, text(name)));
    filled.values().removeIf(String::isEmpty);
    return filled;
  }

  List<String> texts(String name) {
    List<String> texts = new ArrayList<>();
    fields.path(name).forEach(each -> texts.add(each.asText()));
    return texts;
  }

  List<Form> rows(String name) {
    List<Form> rows = new ArrayList<>();
    fields.path(name).forEach(row -> rows.add(new Form(row)));
    return rows;
  }
}
