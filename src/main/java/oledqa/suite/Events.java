package oledqa.suite;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestCase;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestStepFinished;
import oledqa.input.InputException;
import oledqa.input.Names;

/** Passes Cucumber's events to the recorder, as they happen and on the same thread. */
public final class Events implements ConcurrentEventListener {
  private final UnitUnderTest unit = UnitUnderTest.current();

  @Override
  public void setEventPublisher(EventPublisher publisher) {
    publisher.registerHandlerFor(TestCaseStarted.class, event -> started(event.getTestCase()));
    publisher.registerHandlerFor(TestStepFinished.class, this::stepFinished);
    publisher.registerHandlerFor(TestCaseFinished.class, event -> unit.recorder().finishScenario());
  }

  private void started(TestCase testCase) {
    unit.recorder()
        .beginScenario(
            unit.scenarioAt().apply(testCase.getUri(), testCase.getLocation().getLine()));
  }

  private void stepFinished(TestStepFinished event) {
    Status status = event.getResult().getStatus();
    Throwable problem = event.getResult().getError();
    if (problem == null && status != Status.PASSED && status != Status.SKIPPED) {
      problem = new InputException("this step is " + Names.of(status));
    }
    if (event.getTestStep() instanceof PickleStepTestStep) {
      unit.recorder().finishStep(status != Status.SKIPPED, problem);
    } else if (problem != null) {
      unit.recorder().abandon(problem);
    }
  }
}
