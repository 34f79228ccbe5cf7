package oledqa.suite;

import io.cucumber.core.backend.ObjectFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import oledqa.api.Unit;
import oledqa.input.InputException;
import oledqa.steps.Session;

/**
 * Makes the step classes anew for each scenario, around the unit under test. A team's own may take
 * a {@link Unit}, and each other, in a public constructor.
 */
public final class Glue implements ObjectFactory {
  private final Map<Class<?>, Object> instances = new HashMap<>();
  private final Set<Class<?>> making = new HashSet<>();

  @Override
  public boolean addClass(Class<?> glueClass) {
    return true;
  }

  @Override
  public void start() {}

  @Override
  public void stop() {
    instances.clear();
    making.clear();
  }

  @Override
  public <T> T getInstance(Class<T> glueClass) {
    if (glueClass == Session.class || glueClass == Unit.class) {
      Session session = Referee.current().session();
      return glueClass.cast(glueClass == Unit.class ? session.unit() : session);
    }
    if (!instances.containsKey(glueClass)) {
      instances.put(glueClass, create(glueClass));
    }
    return glueClass.cast(instances.get(glueClass));
  }

  private Object create(Class<?> glueClass) {
    Constructor<?>[] constructors = glueClass.getConstructors();
    if (constructors.length != 1 || !making.add(glueClass)) {
      throw new InputException(
          glueClass.getName()
              + " needs one public constructor, which takes only a Unit and other such classes, in"
              + " no circle");
    }
    try {
      return constructors[0].newInstance(
          Arrays.stream(constructors[0].getParameterTypes()).map(this::getInstance).toArray());
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(
          "the constructor of " + glueClass.getName() + " threw " + e.getCause(), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new InputException(glueClass.getName() + " must be a public class that can be made", e);
    }
  }
}
