package oledqa.suite;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestStepFinished;
import oledqa.input.InputException;
import oledqa.input.Names;

/**
 * Tells the referee of what Cucumber did without it, and passes every event on to the user's
 * plug-ins.
 */
public final class Events implements ConcurrentEventListener {
  private final Referee referee = Referee.current();

  @Override
  public void setEventPublisher(EventPublisher publisher) {
    publisher.registerHandlerFor(TestStepFinished.class, this::stepFinished);
    referee.plugins().ifPresent(plugins -> plugins.follow(publisher));
  }

  private void stepFinished(TestStepFinished event) {
    Status status = event.getResult().getStatus();
    Throwable problem = event.getResult().getError();
    if (problem == null && status != Status.PASSED && status != Status.SKIPPED) {
      problem = new InputException("this step is " + Names.of(status));
    }
    if (event.getTestStep() instanceof PickleStepTestStep) {
      referee.stepReported(status != Status.SKIPPED, problem);
    } else if (problem != null
        && !event.getTestStep().getCodeLocation().equals(Refereeing.LOCATION)) {
      referee.hookFailed(problem);
    }
  }
}
