package oledqa.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;

/** A file, name or option cannot be used. The message names the place and the cause. */
public final class InputException extends RuntimeException {
  private final Advice advice;

  public InputException(String message) {
    this(Advice.plain(message));
  }

  public InputException(String message, Throwable cause) {
    this(Advice.plain(message), cause);
  }

  public InputException(Advice advice) {
    super(advice.onCommandLine());
    this.advice = advice;
  }

  private InputException(Advice advice, Throwable cause) {
    super(advice.onCommandLine(), cause);
    this.advice = advice;
  }

  public Advice advice() {
    return advice;
  }

  /** Says why a file could not be read or written, in words that name no Java class. */
  public static InputException cannot(String action, Object file, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileAlreadyExistsException) {
      reason = "a file is in the way";
    } else if (cause instanceof FileSystemLoopException) {
      reason = "a link leads back to its own folder";
    } else if (cause instanceof FileSystemException e && e.getReason() != null) {
      reason = e.getReason();
    } else {
      reason = String.valueOf(cause.getMessage());
    }
    return new InputException(file + ": cannot " + action + ": " + reason, cause);
  }

  /** The same complaint, with the file or place that it concerns in front. */
  public InputException at(Object place) {
    return new InputException(advice.at(place), this);
  }
}
