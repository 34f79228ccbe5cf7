package oledqa.camera;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;

/**
 * A source of pictures over one socket.
 *
 * @param frames how many pictures are averaged where brightness is judged
 * @param meanwhile keeps the bench alive while a picture is awaited
 */
public record Camera(Source source, int frames, Runnable meanwhile) {
  public static final int USUAL_FRAMES = 4;

  BufferedImage shoot() {
    meanwhile.run();
    return source.take(meanwhile);
  }

  Picture take() {
    return Picture.of(shoot());
  }

  List<Picture> burst(Picture dark) {
    return Stream.generate(() -> take().minus(dark)).limit(frames).toList();
  }
}
