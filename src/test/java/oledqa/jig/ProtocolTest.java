package oledqa.jig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import oledqa.Runs;
import oledqa.bench.BenchFault;
import oledqa.bench.NotObserved;
import oledqa.bench.SupplyShort;
import oledqa.emulator.EmulatedBench;
import oledqa.emulator.unit.Specimen;
import oledqa.part.Profile;
import org.junit.jupiter.api.Test;

/** Seeded properties of the frames, and a fuzz run of each end. */
class ProtocolTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 3000);
  private static final Profile PART = Runs.PARTS.find(Runs.WEH);
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final Random random = new Random(1);

  /** Rich in the bytes that framing treats specially. */
  private byte[] bytes(int most) {
    byte[] bytes = new byte[random.nextInt(most)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] =
          (byte)
              (random.nextInt(4) == 0
                  ? List.of(0x7E, 0x7D, 0x5E, 0x5D).get(random.nextInt(4))
                  : random.nextInt(256));
    }
    return bytes;
  }

  private static List<byte[]> decode(byte[]... pieces) {
    List<byte[]> frames = new ArrayList<>();
    Frames.Decoder decoder = new Frames.Decoder(Message.LONGEST_BODY);
    Arrays.stream(pieces)
        .forEach(piece -> decoder.feed(piece, piece.length, frames::add, () -> {}));
    return frames;
  }

  private static Message.Reply ask(JigServer server, int kind, int sequence, byte[] body) {
    byte[] frame = new Message.Request(kind, sequence, ByteBuffer.wrap(body)).frame();
    List<byte[]> replies = server.take(frame, frame.length);
    assertThat(replies).hasSize(1);
    return Message.Reply.parse(decode(replies.get(0)).get(0)).orElseThrow();
  }

  @Test
  void theManualsExampleIsWhatGoesOnTheWire() {
    byte[] request =
        new Message.Request(
                Message.BATCH, 0x0102, ByteBuffer.wrap(HEX.parseHex("10 38 01 E8 03 00 00 12")))
            .frame();
    byte[] reply =
        new Message.Reply(
                Message.BATCH, 0x0102, 0, Message.SEATED, 1_000_000, ByteBuffer.wrap(new byte[1]))
            .frame();
    assertThat(Path.of("docs/protocol.md"))
        .content(UTF_8)
        .contains(HEX.formatHex(request), HEX.formatHex(reply));
  }

  @Test
  void aFrameSurvivesAnyJunkBeforeItAndAnySplit() {
    for (int round = 0; round < ROUNDS; round++) {
      byte[] content = bytes(80);
      byte[] frame = Frames.encode(content);
      int cut = random.nextInt(frame.length);
      assertThat(
              decode(
                  bytes(40),
                  Arrays.copyOf(frame, cut),
                  Arrays.copyOfRange(frame, cut, frame.length)))
          .containsExactly(content);
    }
  }

  @Test
  void aSpoiltFrameIsNeverTakenForAnother() {
    for (int round = 0; round < ROUNDS; round++) {
      byte[] content = bytes(80);
      byte[] frame = Frames.encode(content);
      int at = random.nextInt(frame.length);
      byte[] middle =
          List.of(
                  new byte[0],
                  new byte[] {(byte) random.nextInt(256)},
                  new byte[] {frame[at], frame[at]})
              .get(round % 3);
      assertThat(
              decode(
                  Arrays.copyOf(frame, at),
                  middle,
                  Arrays.copyOfRange(frame, at + 1, frame.length)))
          .allMatch(found -> Arrays.equals(found, content));
    }
  }

  @Test
  void aRetryRepeatsNoWriteAndAStrayNumberRunsNothing() {
    JigServer server = new JigServer(PART, new EmulatedBench(PART, Specimen.TYPICAL), true, false);
    byte[] writeAndRead = HEX.parseHex("11 41 01 E8 03 00 00 12");
    assertThat(ask(server, Message.BATCH, 0, writeAndRead).status()).isEqualTo(Message.NO_SESSION);
    ask(server, Message.HELLO, 0xFFFD, new byte[0]);
    assertThat(ask(server, Message.BATCH, 0xFFFE, writeAndRead).status())
        .isEqualTo(Message.UNPOWERED);
    ask(
        server,
        Message.BATCH,
        0xFFFF,
        HEX.parseHex("08 00" + " E8 03".repeat(6) + " 02 00 88 13 96 00 01 20 A1 07 00"));
    for (int repeat = 0; repeat < 3; repeat++) {
      assertThat(ask(server, Message.BATCH, 0, writeAndRead).body().get()).isEqualTo((byte) 1);
    }
    assertThat(ask(server, Message.BATCH, 5, writeAndRead).status()).isEqualTo(Message.NO_SESSION);
    assertThat(ask(server, Message.BATCH, 1, writeAndRead).body().get()).isEqualTo((byte) 2);
  }

  @Test
  void aServedJigAnswersEveryBatchOfNonsense() {
    for (Profile part : Runs.PARTS.all()) {
      JigServer server = new JigServer(part, new EmulatedBench(part, Specimen.TYPICAL), true, true);
      Set<Integer> statuses = new HashSet<>();
      ask(server, Message.HELLO, 0, new byte[0]);
      for (int round = 1; round <= ROUNDS; round++) {
        ByteArrayOutputStream batch = new ByteArrayOutputStream();
        batch.writeBytes(
            HEX.parseHex(
                "08 0"
                    + Codes.BUSES.indexOf(part.bus())
                    + " 88 13".repeat(6)
                    + " 02 00 B8 0B 96 00"));
        for (int i = random.nextInt(6); i > 0; i--) {
          batch.write(Op.values()[random.nextInt(Op.values().length)].code);
          random.ints(random.nextInt(6), 0, random.nextBoolean() ? 3 : 256).forEach(batch::write);
        }
        statuses.add(ask(server, Message.BATCH, round & 0xFFFF, batch.toByteArray()).status());
      }
      assertThat(statuses)
          .contains(Message.DONE, Message.BAD_REQUEST)
          .doesNotContain(Message.NO_SESSION);
    }
  }

  /** Its frames are sound and in sequence, but say anything. */
  @Test
  void aJigThatTalksNonsenseCausesOnlyBenchFaults() {
    int faults = 0;
    for (int round = 0; round < ROUNDS; round++) {
      try (Jig jig = new Jig(new Babbler(), Duration.ofSeconds(5))) {
        JigBench bench = new JigBench(jig, PART, Instruments.ofEmulator(), null);
        switch (round % 4) {
          case 0 -> bench.supply().milliamps("VDD");
          case 1 -> bench.sight().look();
          case 2 -> bench.photometer().measure();
          default -> bench.takeMisuse();
        }
      } catch (BenchFault | SupplyShort | NotObserved e) {
        faults++;
      }
    }
    assertThat(faults).isStrictlyBetween(0, ROUNDS);
  }

  private final class Babbler implements Line {
    private byte[] reply = new byte[0];

    @Override
    public void write(byte[] frame) {
      Message.Request request = Message.Request.parse(decode(frame).get(0)).orElseThrow();
      int status = random.nextBoolean() ? 0 : random.nextInt(9);
      reply =
          new Message.Reply(
                  request.kind(),
                  request.sequence(),
                  status,
                  random.nextInt(4),
                  random.nextInt(),
                  ByteBuffer.wrap(bytes(40)))
              .frame();
    }

    @Override
    public int read(byte[] into) {
      System.arraycopy(reply, 0, into, 0, reply.length);
      return reply.length;
    }

    @Override
    public String name() {
      return "babbler";
    }

    @Override
    public void close() {}
  }
}
