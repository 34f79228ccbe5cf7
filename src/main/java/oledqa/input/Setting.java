package oledqa.input;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A place in a YAML file. Values stay text until asked for, so {@code 08} is never octal nor {@code
 * 1.0} a plain 1, and every complaint names the file, the line and the key.
 */
public final class Setting {
  private static final int MOST_NESTING = 20;
  private static final int MOST_CHARACTERS = 256 << 10;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,9}(\\.\\d{0,9})?|\\.\\d{1,9})");

  private final String file;
  private final String key;
  private final Node node;

  private Setting(String file, String key, Node node) {
    this.file = file;
    this.key = key;
    this.node = node;
  }

  /** The top of a file. */
  public static Setting read(Path path) {
    return read(path.toString(), TextFiles.read(path));
  }

  /** The top of a file that has been read already. */
  public static Setting read(String file, String text) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(MOST_NESTING);
    options.setCodePointLimit(MOST_CHARACTERS);
    Node top;
    try {
      top =
          new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
              .getSingleNode();
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark().getLine() + 1;
      throw new InputException(file + ":" + line + ": not valid YAML: " + e.getProblem(), e);
    } catch (YAMLException e) {
      throw new InputException(file + ": not usable YAML: " + e.getMessage(), e);
    }
    if (top == null) {
      throw new InputException(file + ": is empty");
    }
    return new Setting(file, "", top);
  }

  /** The keys under this one with their values, in the file's order. */
  public Map<String, Setting> entries() {
    if (!(node instanceof MappingNode mapping)) {
      throw problem("expected lines of 'key: value' here");
    }
    Map<String, Setting> entries = new LinkedHashMap<>();
    for (NodeTuple tuple : mapping.getValue()) {
      String name = new Setting(file, key, tuple.getKeyNode()).text();
      Setting value =
          new Setting(file, key.isEmpty() ? name : key + "." + name, tuple.getValueNode());
      if (entries.put(name, value) != null) {
        throw value.problem("is given twice");
      }
    }
    return entries;
  }

  /** The items of a list. A lone value is a list of one. */
  public List<Setting> items() {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(item -> new Setting(file, key, item)).toList()
        : List.of(this);
  }

  /** Reads each entry under this key. */
  public <T> Map<String, T> each(Function<Setting, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    entries().forEach((name, value) -> values.put(name, reader.apply(value)));
    return Collections.unmodifiableMap(values);
  }

  /** Refuses any other key, so that a misspelt one is not passed over. */
  public Setting only(String... keys) {
    entries()
        .forEach(
            (name, value) -> {
              if (!List.of(keys).contains(name)) {
                throw Names.unknown("key", name, List.of(keys)).at(value.place());
              }
            });
    return this;
  }

  public Optional<Setting> find(String name) {
    return Optional.ofNullable(entries().get(name));
  }

  public Setting get(String name) {
    return find(name).orElseThrow(() -> problem("'" + name + "' is missing"));
  }

  public String text() {
    if (!(node instanceof ScalarNode scalar) || scalar.getValue().isBlank()) {
      throw problem("expected a value here");
    }
    return scalar.getValue().strip();
  }

  public double number() {
    return parse(Setting::decimal);
  }

  /** A number written with a decimal point, as every number in a YAML file must be. */
  public static double decimal(String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw new InputException(Names.quote(text) + " is not a number such as 12 or 0.65");
    }
    return Double.parseDouble(text);
  }

  public double positive() {
    if (number() <= 0) {
      throw problem("must be above 0, not " + text());
    }
    return number();
  }

  public int whole(int min, int max) {
    double value = number();
    if (value != Math.rint(value) || value < min || value > max) {
      throw problem("must be a whole number from " + min + " to " + max + ", not " + text());
    }
    return (int) value;
  }

  public LocalDate date() {
    try {
      // With the year first, the other two cannot be taken for each other.
      return LocalDate.parse(text().replace('/', '-').replace('.', '-'));
    } catch (DateTimeParseException e) {
      throw problem(
          Names.quote(text()) + " is not a date written as year-month-day, such as 2027-01-31");
    }
  }

  public boolean flag() {
    List<String> words = List.of("true", "yes", "false", "no");
    return words.indexOf(parse(text -> Names.find("answer", text, words, word -> word))) < 2;
  }

  /** Hands the text to a parser, and adds this place to its complaint. */
  public <T> T parse(Function<String, T> parser) {
    String text = text();
    return check(() -> parser.apply(text));
  }

  /** Builds something from values already read, and adds this place to its complaint. */
  public <T> T check(Supplier<T> builder) {
    try {
      return builder.get();
    } catch (InputException e) {
      throw e.at(place());
    }
  }

  public InputException problem(String cause) {
    return new InputException(cause).at(place());
  }

  private String place() {
    return file + ":" + (node.getStartMark().getLine() + 1) + (key.isEmpty() ? "" : ": " + key);
  }
}
