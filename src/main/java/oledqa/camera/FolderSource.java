package oledqa.camera;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import oledqa.bench.BenchFault;
import oledqa.bench.Waiting;
import oledqa.input.InputException;

/**
 * Waits for another program to put a new picture in a folder. It changes nothing there. Files are
 * timed against each other, since a shared folder's clock may not be this computer's.
 *
 * @param skip how many new pictures are passed over, as they may have been exposed too early
 */
record FolderSource(Path folder, int skip, Duration limit) implements Source {
  private static final Pattern PICTURE = Pattern.compile("(?is)[^.].*\\.(png|jpe?g|bmp)");

  private record Version(Path file, FileTime written, long size) {}

  @Override
  public BufferedImage take(Runnable meanwhile) {
    Watch watch = new Watch();
    return Waiting.until(limit, meanwhile, watch::poll)
        .orElseThrow(
            () ->
                new BenchFault(
                    folder
                        + ": no new picture came in "
                        + Waiting.words(limit)
                        + watch.trouble
                        + "; start the camera's program, or raise 'timeout'"));
  }

  /** Oldest first. */
  private List<Version> list() {
    List<Version> versions = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (PICTURE.matcher(String.valueOf(file.getFileName())).matches()) {
          version(file).ifPresent(versions::add);
        }
      }
    } catch (IOException e) {
      throw unreadable(e);
    } catch (DirectoryIteratorException e) {
      throw unreadable(new IOException(e.getMessage(), e));
    }
    versions.sort(Comparator.comparing(Version::written).thenComparing(Version::file));
    return versions;
  }

  private Optional<Version> version(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(new Version(file, facts.lastModifiedTime(), facts.size()))
          .filter(version -> facts.isRegularFile());
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private BenchFault unreadable(IOException cause) {
    return new BenchFault(
        String.valueOf(InputException.cannot("watch", folder, cause).getMessage()));
  }

  @Override
  public String name() {
    return "camera folder " + folder.getFileName();
  }

  /** The wait for one picture. */
  private final class Watch {
    private final Set<Version> seen = new HashSet<>();
    private final FileTime since;
    private int toSkip = skip;

    /** A picture that was half written when the wait began is stale when it is whole. */
    private Optional<Path> begun = Optional.empty();

    String trouble = "";

    Watch() {
      List<Version> before = list();
      seen.addAll(before);
      Optional<Version> newest = before.stream().reduce((earlier, later) -> later);
      since = newest.map(Version::written).orElse(FileTime.fromMillis(0));
      if (newest.isPresent() && whole(newest.get()).isEmpty()) {
        begun = Optional.of(newest.get().file());
      }
      trouble = "";
    }

    Optional<BufferedImage> poll() {
      for (Version version : list()) {
        if (!seen.add(version)) {
          continue;
        }
        if (version.written().compareTo(since) < 0) {
          trouble = " (" + version.file().getFileName() + " is older than one that was there)";
        } else {
          Optional<BufferedImage> image = whole(version);
          if (image.isPresent() && begun.filter(version.file()::equals).isPresent()) {
            begun = Optional.empty();
            toSkip--;
          } else if (image.isPresent() && toSkip-- <= 0) {
            return image;
          }
        }
      }
      return Optional.empty();
    }

    /** The picture, if it decodes to its end and did not change meanwhile. */
    private Optional<BufferedImage> whole(Version version) {
      try {
        BufferedImage image = ImageFiles.read(version.file());
        trouble = "";
        return version(version.file()).filter(version::equals).map(same -> image);
      } catch (InputException e) {
        trouble = " (" + e.getMessage() + ")";
        return Optional.empty();
      }
    }
  }
}
