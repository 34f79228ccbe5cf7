package oledqa.jig;

import java.util.List;
import java.util.function.Supplier;
import oledqa.input.Setting;

/**
 * An instrument that a bench file can name.
 *
 * @param type whose interfaces say which slots it can fill
 * @param keys what its entry may have besides {@code model} and {@code at}
 */
record Model<T extends Instrument>(
    String name, Class<T> type, List<String> keys, Reader<T> reader) {
  /** Checks an entry when the file is read, and returns what opens the instrument for each unit. */
  interface Reader<T> {
    Supplier<T> read(String at, Setting entry);
  }
}
