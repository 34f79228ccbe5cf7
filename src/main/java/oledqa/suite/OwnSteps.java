package oledqa.suite;

import static java.util.Objects.requireNonNull;

import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Lookup;
import io.cucumber.core.feature.GluePath;
import io.cucumber.java.JavaBackendProviderService;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oledqa.input.InputException;
import oledqa.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * A team's own Java steps. They run from a private copy, so what ran is what was digested.
 * Internal.
 */
public final class OwnSteps {
  public static final OwnSteps NONE = new OwnSteps(Map.of(), null, List.of());

  /** A class that defines steps or hooks names this package in its constant pool. */
  private static final String CUCUMBER = "Lio/cucumber/java/";

  private final Map<Path, String> digests;
  private final @Nullable ClassLoader loader;
  private final List<Class<?>> classes;

  private OwnSteps(
      Map<Path, String> digests, @Nullable ClassLoader loader, List<Class<?>> classes) {
    this.digests = digests;
    this.loader = loader;
    this.classes = classes;
  }

  /** Loads jars and folders of classes. Some may be libraries, as long as one defines steps. */
  public static OwnSteps load(List<GlueFile> files) {
    if (files.isEmpty()) {
      return NONE;
    }
    Map<Path, String> digests = new LinkedHashMap<>();
    files.forEach(file -> digests.put(file.path(), file.digest()));
    ClassLoader loader =
        new URLClassLoader(
            files.stream().map(OwnSteps::copy).toArray(URL[]::new),
            OwnSteps.class.getClassLoader());
    List<Class<?>> classes = new ArrayList<>();
    for (GlueFile file : files) {
      file.entries()
          .forEach(
              (name, content) -> {
                boolean bundled = OwnSteps.class.getClassLoader().getResource(name) != null;
                if (name.endsWith(".class")
                    && !bundled
                    && new String(content, StandardCharsets.ISO_8859_1).contains(CUCUMBER)) {
                  classes.add(glueClass(file, name, loader));
                }
              });
    }
    if (classes.isEmpty()) {
      throw new InputException(
          files.get(0).path() + ": holds no compiled class with a Cucumber step");
    }
    return new OwnSteps(Collections.unmodifiableMap(digests), loader, List.copyOf(classes));
  }

  private static Class<?> glueClass(GlueFile file, String entry, ClassLoader loader) {
    String name = entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
    try {
      Class<?> glue = Class.forName(name, false, loader);
      // This resolves the types that its methods name, so that a missing one is found now.
      boolean usable = glue.getMethods().length > 0 && Modifier.isPublic(glue.getModifiers());
      if (!usable
          || glue.getPackageName().isEmpty()
          || (glue.getPackageName() + ".").startsWith("oledqa.")) {
        throw new InputException(
            file.path() + ": " + name + " must be a public class, in a package of your own");
      }
      return glue;
    } catch (UnsupportedClassVersionError e) {
      throw new InputException(
          file.path()
              + ": "
              + name
              + " was compiled for a newer Java; compile it with --release 17",
          e);
    } catch (ClassNotFoundException | LinkageError e) {
      throw new InputException(
          file.path()
              + ": "
              + name
              + " cannot be loaded ("
              + e
              + "); name the root of its packages, and each library that it needs, with --glue",
          e);
    }
  }

  /** As a folder, since Cucumber cannot scan a jar that has no entries for its packages. */
  private static URL copy(GlueFile file) {
    try {
      Path root = Files.createTempDirectory("oledqa-glue");
      for (Map.Entry<String, byte[]> entry : file.entries().entrySet()) {
        Path place = root.resolve(entry.getKey()).normalize();
        if (!place.startsWith(root)) {
          throw new InputException(
              file.path() + ": the entry " + Names.quote(entry.getKey()) + " lies outside it");
        }
        Files.createDirectories(requireNonNull(place.getParent()));
        Files.write(place, entry.getValue());
      }
      try (Stream<Path> all = Files.walk(root)) {
        all.map(Path::toFile).forEach(File::deleteOnExit);
      }
      return root.toUri().toURL();
    } catch (IOException e) {
      throw InputException.cannot("copy", file.path(), e);
    }
  }

  /** The digest of each jar or folder, by its place. */
  public Map<Path, String> digests() {
    return digests;
  }

  List<Class<?>> classes() {
    return classes;
  }

  /**
   * Adds them to Cucumber's glue. Its JUnit engine would look only on the program's own class path.
   */
  void loadInto(io.cucumber.core.backend.Glue glue, Lookup lookup, Container container) {
    List<String> all = classes.stream().map(Class::getPackageName).distinct().toList();
    // Cucumber scans below each package, so none is named that lies within another.
    List<URI> packages =
        all.stream()
            .filter(name -> all.stream().noneMatch(outer -> name.startsWith(outer + ".")))
            .map(GluePath::parse)
            .toList();
    if (!packages.isEmpty()) {
      new JavaBackendProviderService()
          .create(lookup, container, () -> loader)
          .loadGlue(glue, packages);
    }
  }

  /** For libraries of theirs that find their own parts through the thread's class loader. */
  void whileLoaded(Runnable launch) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader == null ? before : loader);
    try {
      launch.run();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
