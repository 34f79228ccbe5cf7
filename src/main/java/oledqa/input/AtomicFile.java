package oledqa.input;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/** Writes files so that a reader sees the old content or the new, and never a part of either. */
public final class AtomicFile {
  private static final int TRIES = 40;
  private static final Duration PAUSE = Duration.ofMillis(50);

  /** Puts a finished draft in a file's place. */
  @FunctionalInterface
  interface Move {
    void make(Path draft, Path file) throws IOException;
  }

  private AtomicFile() {}

  public static void replace(Path file, byte[] content) {
    Move move = (draft, place) -> Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
    replace(file, content, FileNames.WINDOWS ? patiently(move) : move);
  }

  /** Windows replaces no file that is open, and a virus scanner opens each new one for a moment. */
  static Move patiently(Move move) {
    return (draft, file) -> {
      for (int tried = 1; ; tried++) {
        try {
          move.make(draft, file);
          return;
        } catch (FileSystemException e) {
          if (e instanceof NoSuchFileException || Files.isDirectory(file)) {
            throw e;
          }
          if (tried == TRIES) {
            throw new IOException("it is read-only, or open in another program; close it there", e);
          }
          LockSupport.parkNanos(PAUSE.toNanos());
        }
      }
    };
  }

  static void replace(Path file, byte[] content, Move move) {
    Path draft = draftIn(file.toAbsolutePath().resolveSibling(""));
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      move.make(draft, file);
    } catch (IOException e) {
      try {
        Files.deleteIfExists(draft);
      } catch (IOException second) {
        e.addSuppressed(second);
      }
      throw InputException.cannot("write", file, e);
    }
  }

  /** Creates a folder if need be, and proves that files can be written in it. */
  public static void prepareFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw InputException.cannot("create the folder", folder, e);
    }
    try {
      Files.delete(Files.createFile(draftIn(folder)));
    } catch (IOException e) {
      throw InputException.cannot("write in the folder", folder, e);
    }
  }

  /** A JDK temporary file is private to its owner, which would hide a report from a web server. */
  private static Path draftIn(Path folder) {
    return folder.resolve(".oledqa-" + UUID.randomUUID() + ".tmp");
  }
}
