package oledqa.lot;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import oledqa.input.Advice;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Remedy;
import oledqa.part.Profile;
import oledqa.sampling.Aql;
import oledqa.sampling.Plan;
import oledqa.sampling.Switching;
import oledqa.verdict.Waiver;

/** Opens and finds lots, and keeps each supplier's standing. */
public final class Lots {
  private static final long LARGEST_LOT = 1_000_000_000;

  private final Journal journal;

  public Lots(Journal journal) {
    this.journal = journal;
  }

  /**
   * Fixes the plan by the supplier's history, freezes the texts that will judge it, and draws the
   * sample.
   */
  public Inspection open(Profile part, Frozen texts, Delivery delivery) {
    return open(part, texts, delivery, List.of());
  }

  /** The same, for a lot whose features need a team's own steps. */
  public Inspection open(Profile part, Frozen texts, Delivery delivery, List<Event.Glue> glue) {
    Map<String, Waiver> waivers = new LinkedHashMap<>();
    part.waivers().forEach(waived -> waivers.put(waived.check(), waived.waiver()));
    String standard = delivery.standard().isDefault() ? null : delivery.standard().id();
    Event.Extras extras =
        waivers.isEmpty() && glue.isEmpty() && standard == null
            ? null
            : new Event.Extras(waivers, glue, standard);
    if (delivery.size() > LARGEST_LOT) {
      throw new InputException("a lot can have at most " + LARGEST_LOT + " units");
    }
    Series series =
        new Series(
            part.part(), Typed.name("the supplier", delivery.supplier()), delivery.simulated());
    String inspector = Typed.name("the inspector", delivery.inspector());
    String id =
        journal.exclusively(
            () -> {
              String resubmits =
                  delivery.resubmits() == null ? null : rejected(delivery.resubmits(), series);
              List<Event.DefectClass> classes = classes(part, delivery, history(series));
              int sample =
                  classes.stream()
                      .mapToInt(defectClass -> defectClass.plan().n())
                      .max()
                      .orElseThrow();
              String next = nextId(series.simulated());
              journal.add(
                  series,
                  next,
                  inspector,
                  new Event.Opened(
                      part.part(),
                      delivery.size(),
                      series.supplier(),
                      Typed.optional("the order", delivery.order()),
                      Typed.optional("the date code", delivery.dateCode()),
                      series.simulated(),
                      resubmits,
                      delivery.level(),
                      classes,
                      delivery.seed(),
                      picks(delivery.size(), sample, delivery.seed()),
                      part.glass(),
                      journal.freeze(texts),
                      part.sampling().notes(),
                      extras),
                  null);
              return next;
            });
    return find(id);
  }

  /** The plans that this delivery would get now, worst class first. */
  public List<Plan> plans(Profile part, Delivery delivery) {
    return classes(
            part,
            delivery,
            history(
                new Series(
                    part.part(),
                    Typed.name("the supplier", delivery.supplier()),
                    delivery.simulated())))
        .stream()
        .map(Event.DefectClass::plan)
        .toList();
  }

  private static List<Event.DefectClass> classes(
      Profile part, Delivery delivery, SupplierHistory history) {
    List<Event.DefectClass> classes = new ArrayList<>();
    for (Aql aql : part.sampling().aqls()) {
      Switching state = history.of(aql);
      if (state.discontinued()) {
        throw new InputException(
            new Advice(
                "inspection of "
                    + part.part()
                    + " from "
                    + Names.quote(delivery.supplier())
                    + " is discontinued at AQL "
                    + aql
                    + ", after five rejections on tightened; once the supplier has taken corrective"
                    + " action, ",
                Remedy.RESUME_INSPECTION));
      }
      String name =
          part.sampling().classes().entrySet().stream()
              .filter(entry -> entry.getValue().equals(aql))
              .map(Map.Entry::getKey)
              .collect(joining(" and "));
      classes.add(
          new Event.DefectClass(
              name,
              delivery.standard().plan(delivery.size(), delivery.level(), aql, state.severity())));
    }
    return classes;
  }

  /**
   * {@link Random}'s algorithm is part of its specification, so a seed gives the same list
   * anywhere.
   */
  static List<Long> picks(long size, int sample, long seed) {
    Random random = new Random(seed);
    Set<Long> picks = new LinkedHashSet<>();
    while (picks.size() < sample) {
      picks.add(1L + random.nextInt((int) size));
    }
    return List.copyOf(picks);
  }

  private String rejected(String id, Series series) {
    Lot earlier = find(id).lot();
    if (!earlier.terms().series().key().equals(series.key())
        || earlier.closed().filter(closed -> !closed.event().accepted()).isEmpty()) {
      throw new InputException(
          earlier.id()
              + " is not a rejected lot of this part from this supplier, so it cannot be"
              + " resubmitted");
    }
    return earlier.id();
  }

  private String nextId(boolean simulated) {
    long earlier =
        openings().stream().filter(entry -> entry.event().simulated() == simulated).count();
    return String.format(Locale.ROOT, "%s-%04d", simulated ? "SIM" : "LOT", earlier + 1);
  }

  /** The entry that opened each lot, oldest first. */
  public List<Entry<Event.Opened>> openings() {
    return journal.milestones(null).stream()
        .flatMap(entry -> entry.as(Event.Opened.class).stream())
        .toList();
  }

  public Inspection find(String id) {
    List<Entry<Event>> entries =
        id.isBlank() ? List.of() : journal.entries(id.strip().toUpperCase(Locale.ROOT), 0);
    if (entries.isEmpty()) {
      throw Names.unknown("lot", id, openings().stream().map(Entry::lot).toList());
    }
    return new Inspection(journal, Lot.of(entries));
  }

  public SupplierHistory history(Series series) {
    return new SupplierHistory(journal.milestones(series));
  }

  /**
   * Records a person's decision on a supplier's severity, in each of these classes that it can
   * apply to.
   */
  public List<Aql> decide(
      Series series, List<Aql> classes, Switching.Action action, String by, String reason) {
    return journal.exclusively(
        () -> {
          SupplierHistory history = history(series);
          List<Aql> allowed =
              classes.stream().filter(aql -> history.of(aql).objection(action).isEmpty()).toList();
          if (allowed.isEmpty()) {
            throw new InputException(
                classes.stream()
                    .map(
                        aql ->
                            "AQL " + aql + ": " + history.of(aql).objection(action).orElseThrow())
                    .collect(joining("; ")));
          }
          allowed.forEach(
              aql ->
                  journal.add(
                      series,
                      "",
                      Typed.name("the name", by),
                      new Event.Switched(aql, action, Typed.note("the reason", reason)),
                      null));
          return allowed;
        });
  }
}
