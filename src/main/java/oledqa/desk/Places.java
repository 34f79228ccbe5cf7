package oledqa.desk;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where something that outlives a command is kept. Internal. */
public final class Places {
  private Places() {}

  /** As typed; else as the environment variable says; else under oledqa in the home folder. */
  public static String of(@Nullable String typed, String variable, String name) {
    return typed != null
        ? typed
        : Objects.requireNonNullElse(
            System.getenv(variable),
            Path.of(System.getProperty("user.home"), "oledqa", name).toString());
  }
}
