package oledqa.camera;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import oledqa.input.AtomicFile;
import oledqa.input.InputException;

/** Reads PNG, JPEG and BMP files within limits, and writes PNG. */
public final class ImageFiles {
  static final int MOST_PIXELS = 25_000_000;

  private static final int MOST_BYTES = 64 << 20;
  private static final Set<String> FORMATS = Set.of("png", "jpeg", "bmp");
  private static final byte[] PNG_END = {'I', 'E', 'N', 'D', (byte) 0xAE, 0x42, 0x60, (byte) 0x82};

  private ImageFiles() {}

  /** Refuses a file that is too large, by its header, or that is cut short. */
  public static BufferedImage read(Path file) {
    byte[] bytes = bytes(file);
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      if (reader == null || !FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
        throw new InputException("is not a PNG, JPEG or BMP picture");
      }
      try {
        reader.setInput(in, true, true);
        return decode(reader, bytes);
      } finally {
        reader.dispose();
      }
    } catch (InputException e) {
      throw e.at(file);
    } catch (IOException | RuntimeException e) {
      // The decoders throw unchecked exceptions of several kinds on a damaged file.
      throw new InputException(file + ": the picture is damaged or cut short", e);
    }
  }

  private static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
      if (bytes == null || bytes.length > MOST_BYTES) {
        throw new InputException(file + ": a picture may have at most 64 MB");
      }
      return bytes;
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static BufferedImage decode(ImageReader reader, byte[] bytes) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    if ((long) width * height > MOST_PIXELS) {
      throw new InputException(
          "has " + width + "x" + height + " pixels, and a picture may have at most 25 million");
    }
    // A JPEG that is cut short decodes, with grey for the rest and only a warning to say so.
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    BufferedImage image = reader.read(0);
    if (warnings.stream().anyMatch(text -> text.matches("(?is).*(premature|truncated).*"))
        || (reader.getFormatName().equalsIgnoreCase("png") && !hasPngEnd(bytes))) {
      throw new IOException("cut short");
    }
    return image;
  }

  private static boolean hasPngEnd(byte[] bytes) {
    for (int end = bytes.length; end >= PNG_END.length; end--) {
      if (Arrays.equals(bytes, end - PNG_END.length, end, PNG_END, 0, PNG_END.length)) {
        return true;
      }
    }
    return false;
  }

  public static void write(BufferedImage image, Path file) {
    try {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      // By default it goes through a temporary file, which Ctrl-C closes.
      try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
        ImageIO.write(image, "png", out);
      }
      AtomicFile.replace(file, png.toByteArray());
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
  }
}
