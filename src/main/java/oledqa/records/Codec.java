package oledqa.records;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.MutableConfigOverride;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import oledqa.input.Names;
import oledqa.lot.Event;
import oledqa.verdict.Waiver;

/** Events and texts, as JSON. */
final class Codec {
  /**
   * Nothing is written for a waiver, extras or a standard that are absent, so that an older station
   * can share the records.
   */
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .withConfigOverride(Waiver.class, Codec::leaveOutNull)
          .withConfigOverride(Event.Extras.class, Codec::leaveOutNull)
          .withConfigOverride(Event.Extras.class, Codec::leaveOutNullParts)
          .build();

  private static final Map<String, Class<?>> KINDS =
      Arrays.stream(Event.class.getPermittedSubclasses())
          .collect(Collectors.toMap(Class::getSimpleName, kind -> kind));

  private Codec() {}

  private static void leaveOutNull(MutableConfigOverride type) {
    type.setIncludeAsProperty(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null));
  }

  private static void leaveOutNullParts(MutableConfigOverride type) {
    type.setInclude(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null));
  }

  static String kind(Event event) {
    return event.getClass().getSimpleName();
  }

  static String text(Object value) {
    try {
      return JSON.writeValueAsString(
          value instanceof Event.Tested test ? StoredTest.of(test) : value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Event event(String kind, String text) throws IOException {
    Class<?> type = KINDS.get(kind);
    if (type == null) {
      throw new IOException("an entry is of the unknown kind " + Names.quote(kind));
    }
    return type == Event.Tested.class
        ? JSON.readValue(text, StoredTest.class).restore()
        : (Event) JSON.readValue(text, type);
  }

  static byte[] pack(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    JSON.writeValue(new GZIPOutputStream(bytes), value);
    return bytes.toByteArray();
  }

  static <T> T unpack(byte[] bytes, Class<T> type) throws IOException {
    return JSON.readValue(new GZIPInputStream(new ByteArrayInputStream(bytes)), type);
  }
}
