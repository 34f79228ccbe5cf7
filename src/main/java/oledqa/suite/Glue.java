package oledqa.suite;

import io.cucumber.core.backend.ObjectFactory;
import java.util.HashMap;
import java.util.Map;
import oledqa.steps.Session;

/** Makes the step classes anew for each scenario, around the session of the unit under test. */
public final class Glue implements ObjectFactory {
  private final Map<Class<?>, Object> instances = new HashMap<>();

  @Override
  public boolean addClass(Class<?> glueClass) {
    return true;
  }

  @Override
  public void start() {}

  @Override
  public void stop() {
    instances.clear();
  }

  @Override
  public <T> T getInstance(Class<T> glueClass) {
    return glueClass.cast(instances.computeIfAbsent(glueClass, Glue::create));
  }

  private static Object create(Class<?> glueClass) {
    try {
      return glueClass.getConstructor(Session.class).newInstance(UnitUnderTest.current().session());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(glueClass + " needs a constructor that takes the session", e);
    }
  }
}
