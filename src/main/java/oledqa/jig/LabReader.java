package oledqa.jig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import oledqa.bench.Program;
import oledqa.input.Names;
import oledqa.input.Setting;
import oledqa.instrument.Manner;
import oledqa.instrument.Model;
import oledqa.instrument.Placed;
import oledqa.instrument.ReadingCommand;
import oledqa.instrument.Slot;
import org.jspecify.annotations.Nullable;

/** Reads which of a lab's instruments do which job for one jig. */
final class LabReader {
  private static final List<String> WHERE = List.of("model", "at", "serial");

  private final Setting jig;
  private final List<Model> models;
  private final Path folder;

  /** Of every jig so far, since only a supply's outputs can be shared out. */
  private final List<Placed> elsewhere;

  private final Map<String, Placed> placed = new LinkedHashMap<>();
  private final Map<Slot, Map<Integer, Meter>> meters = new EnumMap<>(Slot.class);

  private LabReader(Setting jig, List<Model> models, Path folder, List<Placed> elsewhere) {
    this.jig = jig;
    this.models = models;
    this.folder = folder;
    this.elsewhere = elsewhere;
  }

  static Lab read(
      Setting jig, List<Model> models, Adaptors adaptors, Path folder, List<Placed> elsewhere) {
    LabReader reader = new LabReader(jig, models, folder, elsewhere);
    for (Slot slot : Slot.values()) {
      entries(jig, slot)
          .filter(entry -> slot == Slot.SUPPLY || !ownMeter(entry))
          .forEach(entry -> reader.add(slot, entry));
    }
    return new Lab(List.copyOf(reader.placed.values()), reader.meters, adaptors, List.of());
  }

  static Stream<Setting> entries(Setting jig, Slot slot) {
    return jig.find(Names.of(slot)).stream().flatMap(all -> all.items().stream());
  }

  /** Whether an entry only describes a meter of the jig's own. */
  static boolean ownMeter(Setting entry) {
    return Stream.of("model", "at", "command").allMatch(key -> entry.find(key).isEmpty());
  }

  private void add(Slot slot, Setting entry) {
    Model model = model(slot, entry);
    boolean program = model instanceof ReadingCommand;
    List<String> keys = new ArrayList<>(WHERE);
    keys.addAll(program ? List.of("command", "timeout") : Manner.KEYS);
    keys.addAll(slot == Slot.LIGHT ? BenchFile.LIGHT_KEYS : List.of("channel", "outputs"));
    keys.addAll(slot == Slot.SUPPLY ? List.of() : BenchFile.METER_KEYS);
    entry.only(keys.toArray(String[]::new));
    String at = program ? ReadingCommand.NAME : entry.get("at").parse(Placed::address);
    Placed before = placed.get(at);
    Map<Integer, Integer> channels = channels(slot, entry, model, before);
    requireFree(slot, entry, channels);
    Map<Slot, Map<Integer, Integer>> jobs = new EnumMap<>(Slot.class);
    String serial = entry.find("serial").map(Setting::text).orElse(null);
    if (before != null) {
      requireSame(before, model, serial, entry);
      jobs.putAll(before.jobs());
      serial = serial == null ? before.serial() : serial;
    }
    Map<Integer, Integer> all = new TreeMap<>(jobs.getOrDefault(slot, Map.of()));
    all.putAll(channels);
    jobs.put(slot, all);
    Placed now =
        new Placed(
            model,
            at,
            serial,
            (before == null ? model.manner() : before.manner()).with(entry),
            jobs);
    requireUnshared(now, entry);
    placed.put(at, now);
    if (slot != Slot.SUPPLY) {
      Meter meter = BenchFile.meter(entry, slot, program ? "" : model.name());
      channels
          .keySet()
          .forEach(
              channel -> meters.computeIfAbsent(slot, none -> new TreeMap<>()).put(channel, meter));
    }
  }

  private Model model(Slot slot, Setting entry) {
    List<Model> fit = models.stream().filter(model -> model.slots().contains(slot)).toList();
    Model model =
        entry
            .get("model")
            .parse(
                name -> Names.find("model for '" + Names.of(slot) + "'", name, fit, Model::name));
    if (!(model instanceof ReadingCommand)) {
      return model;
    }
    if (entry.find("command").isPresent() && entry.find("at").isPresent()) {
      throw entry.get("at").problem("a command needs no 'at'; put any port among its words");
    }
    return new ReadingCommand(
        Program.words(entry.find("at").orElseGet(() -> entry.get("command"))), folder);
  }

  /** From each channel of the jig to the instrument's output, which for a meter is 1. */
  private static Map<Integer, Integer> channels(
      Slot slot, Setting entry, Model model, @Nullable Placed before) {
    Map<Integer, Integer> named = named(entry, Math.max(1, model.outputs().size()));
    if (slot == Slot.SUPPLY && named.isEmpty() && model.outputs().size() > 1) {
      throw entry.problem(
          "say which output feeds which channel of the jig, as in 'outputs: {0: 1}'");
    }
    if (slot == Slot.SUPPLY || model.outputs().isEmpty()) {
      return named.isEmpty() ? Map.of(0, 1) : named;
    }
    Map<Integer, Integer> fed =
        new TreeMap<>(before == null ? Map.of() : before.channels(Slot.SUPPLY));
    boolean sameOutputs =
        entry.find("outputs").isEmpty() || fed.entrySet().containsAll(named.entrySet());
    if (fed.isEmpty() || !fed.keySet().containsAll(named.keySet()) || !sameOutputs) {
      throw entry.problem(
          "the "
              + model.name()
              + " measures only what it feeds; name it under 'supply' too, with the same 'at' and"
              + " outputs");
    }
    if (!named.isEmpty()) {
      fed.keySet().retainAll(named.keySet());
    }
    return fed;
  }

  private static Map<Integer, Integer> named(Setting entry, int outputs) {
    int last = Codes.CHANNELS.size() - 1;
    Map<Integer, Integer> named = new TreeMap<>();
    if (entry.find("channel").isPresent() && entry.find("outputs").isPresent()) {
      throw entry.problem("give 'channel' or 'outputs', and not both");
    }
    entry.find("channel").ifPresent(channel -> named.put(channel.whole(0, last), 1));
    entry
        .find("outputs")
        .map(Setting::entries)
        .orElse(Map.of())
        .forEach(
            (channel, output) -> {
              if (!channel.matches("[0-" + last + "]")) {
                throw output.problem("a jig's channels are 0 (logic), 1 (pump) and 2 (panel)");
              }
              if (named.containsValue(output.whole(1, outputs))) {
                throw output.problem("that output has another channel");
              }
              named.put(Integer.parseInt(channel), output.whole(1, outputs));
            });
    return named;
  }

  private void requireFree(Slot slot, Setting entry, Map<Integer, Integer> channels) {
    for (Placed other : placed.values()) {
      for (int channel : channels.keySet()) {
        if (other.channels(slot).containsKey(channel)) {
          throw entry.problem(
              slot == Slot.LIGHT
                  ? "a jig has only one light meter"
                  : "channel "
                      + channel
                      + " already has the "
                      + other.name()
                      + "; give each its own 'channel' or 'outputs'");
        }
      }
    }
  }

  private static void requireSame(
      Placed before, Model model, @Nullable String serial, Setting entry) {
    if (!before.model().equals(model)) {
      throw entry.get("at").problem("the " + before.model().name() + " has this address");
    }
    if (model.outputs().isEmpty()) {
      throw entry
          .get("at")
          .problem("this meter already has a job, and would break its rail to do another");
    }
    if (serial != null && before.serial() != null && !serial.equals(before.serial())) {
      throw entry
          .get("serial")
          .problem(
              "is not the " + Names.quote(before.serial()) + " that was given for this address");
    }
  }

  private static String numeric(String at) {
    return at.replace("//localhost:", "//127.0.0.1:");
  }

  private void requireUnshared(Placed now, Setting entry) {
    Collection<Integer> outputs = now.channels(Slot.SUPPLY).values();
    if (BenchFile.samePort(now.at(), jig.get("port").text())) {
      throw entry.get("at").problem("the jig has this port");
    }
    if (Set.copyOf(outputs).size() < outputs.size()) {
      throw entry.problem("one output cannot feed two channels");
    }
    for (Placed other : elsewhere) {
      if (!other.at().equals(now.at()) && numeric(other.at()).equals(numeric(now.at()))) {
        throw entry
            .get("at")
            .problem("another jig has this as " + other.at() + "; write both alike");
      }
      if (other.at().equals(now.at())
          && !(now.model() instanceof ReadingCommand)
          && (outputs.isEmpty()
              || !other.model().equals(now.model())
              || !Collections.disjoint(outputs, other.channels(Slot.SUPPLY).values()))) {
        throw entry
            .get("at")
            .problem("another jig uses this; jigs can share only a supply, by its outputs");
      }
    }
  }
}
