package oledqa.suite;

import java.lang.reflect.Method;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import oledqa.steps.Session;

/**
 * Keeps the program's jar open inside Cucumber, which would otherwise index all of it again to find
 * the steps for each unit, at a third of the unit's cost.
 *
 * <p>Cucumber counts the users of each jar that it opens, but has no public way to become one.
 */
final class OpenJar {
  private static boolean tried;

  private OpenJar() {}

  static synchronized void hold() {
    URL steps = Session.class.getResource("Session.class");
    if (tried || steps == null || !steps.getProtocol().equals("jar")) {
      return;
    }
    tried = true;
    try {
      Method open =
          Class.forName("io.cucumber.core.resource.JarUriFileSystemService")
              .getDeclaredMethod("open", URI.class);
      open.setAccessible(true);
      open.invoke(null, steps.toURI());
    } catch (ReflectiveOperationException | URISyntaxException e) {
      // With another version of Cucumber, units are slower and otherwise the same.
      return;
    }
  }
}
