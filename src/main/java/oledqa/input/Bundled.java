package oledqa.input;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The features and fixtures that ship inside the program, by their place in the project. */
public final class Bundled {
  private static final String ROOT = "oledqa/";

  private Bundled() {}

  /** The text of a file, such as {@code fixtures/fonts/glyphs.txt}. */
  public static String text(String name) {
    try (InputStream in = Bundled.class.getResourceAsStream("/" + ROOT + name)) {
      return TextFiles.read(requireNonNull(in, name), name);
    } catch (IOException e) {
      throw InputException.cannot("read", name, e);
    }
  }

  /** The text of each file under a folder, by file name and then by folder. */
  public static Map<String, String> texts(String folder) {
    Map<String, String> texts = new LinkedHashMap<>();
    names(folder).forEach(name -> texts.put(name, text(name)));
    return texts;
  }

  /** The names of those files. */
  public static List<String> names(String folder) {
    try {
      Path code =
          Path.of(Bundled.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      List<String> names = Files.isDirectory(code) ? inFolder(code, folder) : inJar(code, folder);
      names.replaceAll(name -> name.substring(ROOT.length()));
      names.sort(Comparator.comparing(name -> name.substring(name.lastIndexOf('/')) + " " + name));
      return names;
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot open the program's own files", e);
    }
  }

  private static List<String> inFolder(Path classes, String folder) throws IOException {
    try (Stream<Path> files = Files.walk(classes.resolve(ROOT + folder))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> classes.relativize(file).toString().replace(File.separatorChar, '/'))
          .collect(Collectors.toCollection(ArrayList::new));
    }
  }

  /** The program's own entries stand together, ahead of some 20,000 that need not be looked at. */
  private static List<String> inJar(Path jar, String folder) throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (Iterator<? extends ZipEntry> entries = zip.entries().asIterator(); entries.hasNext(); ) {
        ZipEntry entry = entries.next();
        if (entry.getName().startsWith(ROOT + folder + "/") && !entry.isDirectory()) {
          names.add(entry.getName());
        } else if (!names.isEmpty() && !entry.getName().startsWith(ROOT)) {
          break;
        }
      }
    }
    return names;
  }
}
