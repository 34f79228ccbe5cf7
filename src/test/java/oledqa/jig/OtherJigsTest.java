package oledqa.jig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import oledqa.part.Rail;
import oledqa.picture.Glass;
import org.junit.jupiter.api.Test;

/** Jigs that read the protocol otherwise than the firmware does. */
class OtherJigsTest {
  private static final Glass GLASS = new Glass(40, 16, true, "yellow");
  private static final int PICTURE = 2 + 4 * 40 * 16;

  private int last;

  /** Its replies just hold a picture, and a batch that it refuses does not use up its number. */
  private Jig jig(Function<ByteBuffer, byte[]> run) {
    Identity identity =
        new Identity("other", 1, EnumSet.allOf(Identity.Capability.class), 1100, PICTURE);
    return new Jig(
        new Scripted(
            frame -> {
              List<byte[]> contents = new ArrayList<>();
              new Frames.Decoder(frame.length).feed(frame, frame.length, contents::add, () -> {});
              Message.Request request = Message.Request.parse(contents.get(0)).orElseThrow();
              int status = Message.DONE;
              byte[] body = identity.bytes();
              try {
                if (request.kind() == Message.BATCH) {
                  if (request.sequence() != ((last + 1) & 0xFFFF)) {
                    throw new Refusal(Message.NO_SESSION, 0);
                  }
                  body = run.apply(request.body());
                }
                last = request.sequence();
              } catch (Refusal refusal) {
                status = refusal.status;
                body = new byte[] {(byte) refusal.detail};
              }
              return List.of(
                  new Message.Reply(
                          request.kind(), request.sequence(), status, 1, 0, ByteBuffer.wrap(body))
                      .frame());
            }),
        Jig.PATIENCE);
  }

  private static Operations operations(Jig jig) {
    return new Operations(jig, new Batcher(jig, reply -> {}));
  }

  @Test
  void aRefusedBatchNeedNotUseUpItsNumber() {
    int[] batches = {0};
    try (Jig jig =
        jig(
            in -> {
              if (batches[0]++ == 0) {
                throw new Refusal(Message.OVER_CURRENT, 0);
              }
              return new byte[0];
            })) {
      jig.poll();
      jig.poll();
      assertThat(batches[0]).isEqualTo(2);
      // With no refusal before it, a number one behind is still a jig that has lost its place.
      last--;
      assertThatThrownBy(jig::poll).hasMessageContaining("reset in mid-test");
    }
  }

  @Test
  void aDeadRailThatReadsJustBelowZeroIsNotAt65Volts() {
    try (Jig jig = jig(in -> Frames.buffer(2).putShort((short) -2).array())) {
      assertThat(operations(jig).volts(Rail.Role.LOGIC)).isZero();
    }
  }

  @Test
  void aPictureSharesNoReplyThatItWouldOverfill() {
    try (Jig jig =
        jig(
            in -> {
              if ((in.get() & 0xFF) == Op.LOOK.code) {
                return Frames.buffer(PICTURE).put((byte) 40).put((byte) 16).array();
              }
              if (in.remaining() > 3) {
                throw new Refusal(Message.BAD_REQUEST, Op.LOOK.code);
              }
              return new byte[] {1};
            })) {
      Operations operations = operations(jig);
      BooleanSupplier acknowledged = operations.i2cWrite(0x3C, new byte[0]);
      assertThat(operations.look(GLASS).luminance(0, 0)).isZero();
      assertThat(acknowledged.getAsBoolean()).isTrue();
    }
  }
}
