package oledqa.suite;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.BackendProviderService;
import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.CucumberInvocationTargetException;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.HookDefinition;
import io.cucumber.core.backend.Located;
import io.cucumber.core.backend.Lookup;
import io.cucumber.core.backend.ParameterInfo;
import io.cucumber.core.backend.Snippet;
import io.cucumber.core.backend.SourceReference;
import io.cucumber.core.backend.StaticHookDefinition;
import io.cucumber.core.backend.StepDefinition;
import io.cucumber.core.backend.TestCaseState;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import oledqa.steps.Session;
import org.jspecify.annotations.Nullable;

/**
 * A Cucumber backend that defines no steps, and puts a {@link Referee} around those that Cucumber
 * has found. Cucumber loads it by itself, so the rules hold whoever starts the features. It does
 * nothing unless the built-in steps are among the glue. Internal.
 */
public final class Refereeing implements BackendProviderService {
  /** Where its hooks say that they are. */
  static final String LOCATION = Refereeing.class.getName();

  private static final String BUILT_IN = Session.class.getPackageName() + ".";

  @Override
  public Backend create(Lookup lookup, Container container, Supplier<ClassLoader> loader) {
    return new Wrapping(lookup, container);
  }

  private static final class Wrapping implements Backend {
    private final Lookup lookup;
    private final Container container;
    private @Nullable Glue unwrapped;

    Wrapping(Lookup lookup, Container container) {
      this.lookup = lookup;
      this.container = container;
    }

    @Override
    public void loadGlue(Glue glue, List<URI> paths) {
      unwrapped = glue;
      glue.addAfterAllHook(new RunEnds());
      Referee.onDuty().ifPresent(referee -> referee.own().loadInto(glue, lookup, container));
    }

    /** By the first scenario, every backend has loaded its steps, and none has yet been matched. */
    @Override
    public void buildWorld() {
      Glue glue = unwrapped;
      unwrapped = null;
      List<StepDefinition> steps = glue == null ? List.of() : stepsOf(glue);
      if (glue == null || steps.stream().allMatch(Refereeing::own)) {
        return;
      }
      boolean ownSteps = steps.stream().anyMatch(Refereeing::own);
      steps.replaceAll(Refereed::new);
      glue.addBeforeHook(
          new Hook(
              HookDefinition.HookType.BEFORE,
              state -> {
                if (Referee.onDuty().isEmpty()) {
                  Standalone.INSTANCE.begin(state);
                }
                Referee.current().before(state, ownSteps);
              }));
      glue.addAfterHook(
          new Hook(
              HookDefinition.HookType.AFTER,
              state -> {
                try {
                  if (Referee.onDuty().isPresent()) {
                    Referee.current().after(state);
                  }
                } finally {
                  Standalone.INSTANCE.end();
                }
              }));
    }

    @Override
    public void disposeWorld() {}

    @Override
    public @Nullable Snippet getSnippet() {
      return null;
    }
  }

  private static boolean own(StepDefinition step) {
    return !step.getLocation().startsWith(BUILT_IN);
  }

  /**
   * Cucumber has no public way to wrap a step. {@code CucumberTest} shows if an upgrade moves this
   * field.
   */
  @SuppressWarnings("unchecked")
  private static List<StepDefinition> stepsOf(Glue glue) {
    try {
      Field steps = glue.getClass().getDeclaredField("stepDefinitions");
      steps.setAccessible(true);
      return (List<StepDefinition>) steps.get(glue);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("oledqa's steps need the Cucumber that is in its jar", e);
    }
  }

  private record Refereed(StepDefinition step) implements StepDefinition {
    @Override
    public void execute(Object[] arguments) {
      try {
        Referee.current().step(step, arguments, own(step));
      } catch (InvocationTargetException e) {
        throw new CucumberInvocationTargetException(step, e);
      }
    }

    @Override
    public List<ParameterInfo> parameterInfos() {
      return step.parameterInfos();
    }

    @Override
    public String getPattern() {
      return step.getPattern();
    }

    @Override
    public boolean isDefinedAt(StackTraceElement frame) {
      return step.isDefinedAt(frame);
    }

    @Override
    public String getLocation() {
      return step.getLocation();
    }

    @Override
    public Optional<SourceReference> getSourceReference() {
      return step.getSourceReference();
    }
  }

  @FunctionalInterface
  private interface Action {
    void run(TestCaseState state) throws InvocationTargetException;
  }

  private interface Ours extends Located {
    @Override
    default boolean isDefinedAt(StackTraceElement frame) {
      return frame.getClassName().startsWith(LOCATION);
    }

    @Override
    default String getLocation() {
      return LOCATION;
    }
  }

  /** It is the first before a scenario, and the last after it. */
  private record Hook(HookDefinition.HookType type, Action action) implements HookDefinition, Ours {
    @Override
    public void execute(TestCaseState state) {
      try {
        action.run(state);
      } catch (InvocationTargetException e) {
        throw new CucumberInvocationTargetException(this, e);
      }
    }

    @Override
    public Optional<HookType> getHookType() {
      return Optional.of(type);
    }

    @Override
    public String getTagExpression() {
      return "";
    }

    @Override
    public int getOrder() {
      return Integer.MIN_VALUE;
    }
  }

  private record RunEnds() implements StaticHookDefinition, Ours {
    @Override
    public void execute() {
      if (Referee.onDuty().isEmpty()) {
        Standalone.INSTANCE.close();
      }
    }

    @Override
    public int getOrder() {
      return Integer.MIN_VALUE;
    }
  }
}
