package oledqa.driver;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import oledqa.bench.Bench;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.picture.Frame;
import oledqa.trace.Token;
import oledqa.trace.Trace;

/**
 * What a trace does to a powered, settled module that has been sent nothing else.
 *
 * @param glass as seen 250 ms after the last token
 * @param warnings whatever the trace does against the datasheet
 */
public record Replay(Frame glass, List<Integer> reads, List<String> warnings) {
  private static final Duration SETTLE = Duration.ofMillis(100);
  private static final Duration BEFORE_LOOKING = Duration.ofMillis(250);

  /**
   * Plays a trace unguarded, so that misuse is reported instead of refused: not for a real module.
   */
  public static Replay of(Trace trace, Profile profile, Bench bench, int dataLines) {
    Link link = Link.of(profile, bench, true);
    Rails rails = new Rails(profile, bench);
    Player player = new Player(profile, bench, link, rails, token -> {});
    Set<String> warnings = new LinkedHashSet<>();
    Trace.Builder playable = new Trace.Builder();
    for (Token token : trace.tokens()) {
      link.objection(token)
          .ifPresentOrElse(
              why -> warnings.add("'" + token + "' was left out: " + why),
              () -> playable.add(token));
    }
    try {
      link.configure(profile.timing().relaxed(), dataLines);
      player.play(profile.powerOn().then(Dialect.of(profile).beforeStartUp()), SupplyLevel.NOMINAL);
      profile.rail(Rail.Role.PUMP).ifPresent(pump -> rails.on(pump, SupplyLevel.NOMINAL));
      bench.clock().pause(SETTLE);
      List<Integer> reads = player.play(playable.build(), SupplyLevel.NOMINAL);
      bench.clock().pause(BEFORE_LOOKING);
      Frame glass = bench.sight().look();
      warnings.addAll(bench.takeMisuse());
      return new Replay(glass, reads, List.copyOf(warnings));
    } finally {
      rails.allOff();
    }
  }
}
