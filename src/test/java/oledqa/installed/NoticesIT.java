package oledqa.installed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the jar holds of other people's is in its notices, and in the zip's. */
class NoticesIT {
  private static final String IN_JAR = "META-INF/third-party/";

  @TempDir Path folder;

  @Test
  void everyBundledLibraryIsListedWithItsLicenceAndItsOwnNotices() throws IOException {
    Path home = new Installation(folder).home;
    String notices = Files.readString(home.resolve("third-party/NOTICES.txt"));
    try (ZipFile jar = new ZipFile(home.resolve("lib/oledqa.jar").toFile())) {
      assertThat(text(jar, IN_JAR + "NOTICES.txt")).isEqualTo(notices);
      Set<String> unclaimed = classes(jar);
      unclaimed.removeIf(name -> name.startsWith("oledqa/"));
      Set<String> bundled = Set.copyOf(unclaimed);
      // A library is known by its classes, and not by what the build says of it.
      for (String path : System.getProperty("java.class.path").split(File.pathSeparator)) {
        if (path.endsWith(".jar")) {
          try (ZipFile library = new ZipFile(path)) {
            if (!Collections.disjoint(bundled, classes(library))) {
              assertListed(library, notices, jar, home);
              unclaimed.removeAll(classes(library));
            }
          }
        }
      }
      assertThat(unclaimed).as("classes of no listed library").isEmpty();
    }
    assertThat(Pattern.compile("licenses/[\\w.-]+\\.txt").matcher(notices).results())
        .isNotEmpty()
        .allSatisfy(
            file -> assertThat(home.resolve("third-party/" + file.group())).isNotEmptyFile());
  }

  private static void assertListed(ZipFile library, String notices, ZipFile jar, Path home)
      throws IOException {
    Path version = Path.of(library.getName()).getParent();
    String artifact = version.getParent().getFileName().toString();
    String id = ":" + artifact + ":" + version.getFileName();
    Matcher entry =
        Pattern.compile(Pattern.quote(id) + "\\R  Licence: (\\S+).*\\R  Home: http")
            .matcher(notices);
    assertThat(entry.find()).as("%s is listed with a licence and a home page", id).isTrue();
    if (entry.group(1).contains("GPL")) {
      assertThat(notices).as("how to replace %s", id).contains("java -cp " + artifact + ".jar:");
    }
    String licence = "licenses/" + entry.group(1) + ".txt";
    assertThat(home.resolve("third-party/" + licence))
        .content(UTF_8)
        .isEqualTo(text(jar, IN_JAR + licence));
    for (ZipEntry own : Collections.list(library.entries())) {
      if (own.getName().matches("META-INF/(LICENSE|NOTICE)[^/]*")) {
        assertThat(text(jar, IN_JAR + "libraries/" + artifact + "/" + own.getName()))
            .isEqualTo(text(library, own.getName()));
      }
    }
  }

  private static Set<String> classes(ZipFile jar) {
    return jar.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
        .collect(toCollection(HashSet::new));
  }

  private static String text(ZipFile jar, String name) throws IOException {
    assertThat(jar.getEntry(name)).as(name).isNotNull();
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }
}
