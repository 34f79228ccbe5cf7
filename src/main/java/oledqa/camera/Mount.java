package oledqa.camera;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oledqa.bench.BenchFault;
import oledqa.bench.Program;
import oledqa.input.InputException;
import oledqa.input.Names;
import oledqa.input.Setting;
import oledqa.part.Profile;
import org.openpnp.capture.CaptureProperty;

/**
 * The camera over one jig, as a bench file describes it.
 *
 * @param stem the path of its aim files, up to the part's name
 */
public record Mount(Source source, int frames, Path stem) {
  private static final double USUAL_SECONDS = 5;

  /** A burst of pictures must end well before a still picture has stayed for 30 s. */
  private static final double LONGEST_BURST_SECONDS = 25;

  private static final int MOST_FRAMES = 16;
  private static final int MOST_CONTROL = 1_000_000;
  private static final Pattern SIZE = Pattern.compile("(\\d{2,5}) ?[xX×*] ?(\\d{2,5})");

  /** Paths in the block count from the folder of {@code stem}. */
  public static Mount read(Setting camera, Path stem) {
    List<String> kinds =
        Stream.of("usb", "command", "folder").filter(key -> camera.find(key).isPresent()).toList();
    camera.only(
        "usb",
        "command",
        "folder",
        "frames",
        "timeout",
        "skip",
        "size",
        "exposure",
        "gain",
        "focus",
        "whiteBalance");
    if (kinds.size() != 1) {
      throw camera.problem("give one of 'usb', 'command' and 'folder'");
    }
    int frames =
        camera.find("frames").map(given -> given.whole(2, MOST_FRAMES)).orElse(Camera.USUAL_FRAMES);
    double seconds =
        camera
            .find("timeout")
            .map(Setting::positive)
            .orElse(Math.min(USUAL_SECONDS, LONGEST_BURST_SECONDS / frames));
    if (camera.find("timeout").isPresent() && frames * seconds > LONGEST_BURST_SECONDS) {
      throw camera
          .get("timeout")
          .problem("times " + frames + " frames must be at most 25 s, or the picture may burn in");
    }
    Duration limit = Duration.ofMillis(Math.round(1000 * seconds));
    int skip = camera.find("skip").map(given -> given.whole(0, MOST_FRAMES)).orElse(1);
    Path home = stem.toAbsolutePath().resolveSibling("");
    Source source =
        switch (kinds.get(0)) {
          case "usb" ->
              new UsbSource(
                  camera.get("usb").text(),
                  camera.get("size").parse(Mount::size),
                  controls(camera),
                  skip,
                  limit);
          case "command" ->
              new CommandSource(
                  words(camera.only("command", "frames", "timeout").get("command")), home, limit);
          default ->
              new FolderSource(
                  camera
                      .only("folder", "frames", "timeout", "skip")
                      .get("folder")
                      .parse(name -> folder(home, name)),
                  skip,
                  limit);
        };
    return new Mount(source, frames, stem);
  }

  private static Path folder(Path home, String name) {
    try {
      return home.resolve(name).normalize();
    } catch (InvalidPathException e) {
      throw new InputException(Names.quote(name) + " is not a folder's name", e);
    }
  }

  private static String size(String typed) {
    Matcher size = SIZE.matcher(typed);
    if (!size.matches()) {
      throw new InputException(Names.quote(typed) + " is not a size such as 1280x720");
    }
    if (Long.parseLong(size.group(1)) * Long.parseLong(size.group(2)) > ImageFiles.MOST_PIXELS) {
      throw new InputException("a picture may have at most 25 million pixels");
    }
    return size.group(1) + "x" + size.group(2);
  }

  private static Map<CaptureProperty, Integer> controls(Setting camera) {
    Map<CaptureProperty, Integer> controls = new LinkedHashMap<>();
    Setting exposure = camera.get("exposure");
    controls.put(
        CaptureProperty.Exposure,
        exposure.text().endsWith("s")
            ? exposure.parse(UsbDriver.here()::exposure)
            : control(exposure));
    camera.find("gain").ifPresent(value -> controls.put(CaptureProperty.Gain, control(value)));
    camera.find("focus").ifPresent(value -> controls.put(CaptureProperty.Focus, control(value)));
    camera
        .find("whiteBalance")
        .ifPresent(value -> controls.put(CaptureProperty.WhiteBalance, control(value)));
    return controls;
  }

  private static int control(Setting value) {
    return value.whole(-MOST_CONTROL, MOST_CONTROL);
  }

  /** A list of words; or one line, split at spaces outside quotes. No shell sees it. */
  private static List<String> words(Setting command) {
    List<String> words = Program.words(command);
    if (words.stream().skip(1).noneMatch(word -> word.contains(CommandSource.FILE))) {
      throw command.problem("put {} where the picture's path goes, as in 'snap --out {}.png'");
    }
    return words;
  }

  public Camera camera(Runnable meanwhile) {
    return new Camera(source, frames, meanwhile);
  }

  public Path aimFile(String part) {
    return stem.resolveSibling(stem.getFileName() + "." + part + ".aim");
  }

  /** One for all parts, since they share the lens. */
  public ShadeLog shadeLog() {
    return new ShadeLog(stem.resolveSibling(stem.getFileName() + ".shades"));
  }

  /** The saved aim at a part. */
  public Aim aim(Profile profile) {
    String part = profile.part();
    if (!Files.exists(aimFile(part))) {
      throw new BenchFault(
          "the camera has not been aimed at this part; seat a good unit, and run 'oledqa camera aim"
              + " --part "
              + part
              + "' with this bench file");
    }
    return Aim.read(aimFile(part), profile.glass());
  }
}
