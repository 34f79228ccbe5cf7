package oledqa.suite;

import io.cucumber.core.eventbus.EventBus;
import io.cucumber.core.exception.CucumberException;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.plugin.PluginFactory;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.messages.Convertor;
import io.cucumber.messages.types.Envelope;
import io.cucumber.plugin.event.Event;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.Result;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestRunFinished;
import io.cucumber.plugin.event.TestRunStarted;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import oledqa.input.InputException;
import oledqa.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * Cucumber plug-ins that a user has named. Cucumber is launched anew for each unit, and they are
 * shown all of those launches as one run, so that each writes one whole report. Internal.
 */
public final class Plugins implements AutoCloseable {
  private final EventBus bus = new TimeServiceEventBus(Clock.systemUTC(), new Ids());
  private final Set<String> sentOnce = new HashSet<>();
  private @Nullable String runId;
  private boolean success = true;

  /** Takes each as Cucumber's command line does, such as {@code json:out.json}. */
  public Plugins(List<String> names) {
    for (String name : names) {
      try {
        new io.cucumber.core.plugin.Plugins(
                new PluginFactory(), new RuntimeOptionsBuilder().addPluginName(name).build())
            .setEventBusOnEventListenerPlugins(bus);
      } catch (IllegalArgumentException | CucumberException e) {
        throw new InputException(
            "the plug-in "
                + Names.quote(name)
                + " cannot be used: "
                + String.valueOf(e.getMessage()).strip().replaceAll("\\s+", " "),
            e);
      }
    }
  }

  void follow(EventPublisher launch) {
    launch.registerHandlerFor(Event.class, this::pass);
    launch.registerHandlerFor(Envelope.class, this::pass);
  }

  private void pass(Event event) {
    if (!(event instanceof TestRunFinished)
        && (!(event instanceof TestRunStarted) || sentOnce.add("event"))) {
      bus.send(event);
    }
  }

  private void pass(Envelope message) {
    message.getTestRunFinished().ifPresent(end -> success &= end.getSuccess());
    if (message.getTestRunFinished().isPresent()
        || (message.getMeta().isPresent() && !sentOnce.add("meta"))
        || (message.getTestRunStarted().isPresent() && !sentOnce.add("started"))) {
      return;
    }
    message.getTestRunStarted().ifPresent(start -> runId = start.getId().orElse(null));
    bus.send(message);
  }

  /** Ends the run, which is when most of them write. */
  @Override
  public void close() {
    if (sentOnce.isEmpty()) {
      return;
    }
    try {
      Instant now = bus.getInstant();
      bus.send(
          new TestRunFinished(
              now, new Result(success ? Status.PASSED : Status.FAILED, Duration.ZERO, null)));
      bus.send(
          Envelope.of(
              new io.cucumber.messages.types.TestRunFinished(
                  null, success, Convertor.toMessage(now), null, runId)));
    } catch (RuntimeException e) {
      throw new InputException(
          "a Cucumber plug-in could not write its report: " + e.getMessage(), e);
    }
  }
}
