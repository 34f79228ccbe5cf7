package oledqa.camera;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import oledqa.input.AtomicFile;
import oledqa.input.InputException;

/** Reads PNG, JPEG, TIFF, WebP and BMP files within limits, and writes PNG. */
public final class ImageFiles {
  /** For a jig's camera, of which many pictures are held at once. */
  static final int MOST_PIXELS = 25_000_000;

  private static final int MOST_BYTES = 64 << 20;

  /** For a single photograph. */
  public static final int MOST_PHOTOGRAPH_BYTES = 320 << 20;

  private static final int MOST_PHOTOGRAPH_PIXELS = 110_000_000;

  private static final Set<String> FORMATS = Set.of("png", "jpeg", "bmp", "tif", "tiff", "webp");
  private static final byte[] PNG_END = {'I', 'E', 'N', 'D', (byte) 0xAE, 0x42, 0x60, (byte) 0x82};

  record Decoded(BufferedImage image, Orientation orientation) {}

  private ImageFiles() {}

  /** The pixels as stored. Refuses a file that is too large, by its header, or is cut short. */
  public static BufferedImage read(Path file) {
    byte[] bytes = bytes(file, MOST_BYTES);
    try {
      return decode(bytes, MOST_PIXELS).image;
    } catch (InputException e) {
      throw e.at(file);
    }
  }

  static <T> T photograph(Path file, Function<Decoded, T> keep) {
    byte[] bytes = bytes(file, MOST_PHOTOGRAPH_BYTES);
    try {
      return photograph(bytes, keep);
    } catch (InputException e) {
      throw e.at(file);
    }
  }

  static <T> T photograph(byte[] bytes, Function<Decoded, T> keep) {
    try {
      return keep.apply(decode(bytes, MOST_PHOTOGRAPH_PIXELS));
    } catch (OutOfMemoryError e) {
      throw tooLarge();
    }
  }

  private static InputException tooLarge() {
    return new InputException(
        "is too large for the memory that Java has; crop it, or set JAVA_OPTS to -Xmx2g");
  }

  private static byte[] bytes(Path file, int most) {
    try (InputStream in = Files.newInputStream(file)) {
      // A device has no size, and may have no end.
      int limit = Files.isRegularFile(file) ? most : MOST_BYTES;
      byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
      if (bytes == null || bytes.length > limit) {
        throw new InputException(file + ": a picture may have at most " + (limit >> 20) + " MB");
      }
      return bytes;
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    } catch (OutOfMemoryError e) {
      throw tooLarge().at(file);
    }
  }

  private static Decoded decode(byte[] bytes, int mostPixels) {
    try (ImageInputStream in = new ByteArrayImageInputStream(bytes)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      String format = reader == null ? "" : reader.getFormatName().toLowerCase(Locale.ROOT);
      if (reader == null || !FORMATS.contains(format)) {
        boolean heif = bytes.length > 8 && new String(bytes, 4, 4, ISO_8859_1).equals("ftyp");
        throw new InputException(
            "is not a PNG, JPEG, TIFF, WebP or BMP picture"
                + (heif ? "; if it is a phone's HEIC or AVIF, export it as JPEG" : ""));
      }
      try {
        reader.setInput(in, false, true);
        BufferedImage image = decode(reader, mostPixels);
        if (isCutShort(format, bytes)) {
          throw new IOException("cut short");
        }
        return new Decoded(image, Orientation.of(format, bytes));
      } finally {
        reader.dispose();
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The decoders throw unchecked exceptions of several kinds on a damaged file.
      throw e.getCause() instanceof OutOfMemoryError
          ? tooLarge()
          : new InputException("the picture is damaged or cut short", e);
    }
  }

  private static BufferedImage decode(ImageReader reader, int mostPixels) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    if ((long) width * height > mostPixels) {
      throw new InputException(
          "has %dx%d pixels, and a picture may have at most %d million"
              .formatted(width, height, mostPixels / 1_000_000));
    }
    // A JPEG that is cut short decodes, with grey for the rest and only a warning to say so.
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    BufferedImage image = reader.read(0);
    if (warnings.stream().anyMatch(text -> text.matches("(?is).*(premature|truncated).*"))) {
      throw new IOException("cut short");
    }
    return image;
  }

  private static boolean isCutShort(String format, byte[] bytes) {
    if (format.equals("webp")) {
      return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(4) > bytes.length - 8;
    }
    for (int end = bytes.length; format.equals("png") && end >= PNG_END.length; end--) {
      if (Arrays.equals(bytes, end - PNG_END.length, end, PNG_END, 0, PNG_END.length)) {
        return false;
      }
    }
    return format.equals("png");
  }

  public static byte[] encode(BufferedImage image, String format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // By default it goes through a temporary file, which Ctrl-C closes.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, format, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static void write(BufferedImage image, Path file) {
    AtomicFile.replace(file, encode(image, "png"));
  }
}
