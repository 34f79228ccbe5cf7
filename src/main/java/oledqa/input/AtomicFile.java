package oledqa.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes files so that a reader sees the old content or the new, and never a part of either. */
public final class AtomicFile {
  private AtomicFile() {}

  public static void replace(Path file, byte[] content) {
    Path draft = draftIn(file.toAbsolutePath().resolveSibling(""));
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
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
