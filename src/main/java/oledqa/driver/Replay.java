package oledqa.driver;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import oledqa.bench.Bench;
import oledqa.bench.NotObserved;
import oledqa.part.Profile;
import oledqa.part.Rail;
import oledqa.picture.Frame;
import oledqa.trace.Token;
import oledqa.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * What a trace does to a powered, settled module that has been sent nothing else.
 *
 * @param glass as seen 250 ms after the last token; null on a bench that cannot see it
 * @param warnings whatever the trace does against the datasheet
 */
public record Replay(@Nullable Frame glass, List<Integer> reads, List<String> warnings) {
  private static final Duration SETTLE = Duration.ofMillis(100);
  private static final Duration BEFORE_LOOKING = Duration.ofMillis(250);

  /** Plays a trace. What would harm a real module is refused; on a simulated one it is reported. */
  public static Replay of(Trace trace, Profile profile, Bench bench, int dataLines) {
    Link link = Link.of(profile, bench, true);
    Rails rails = new Rails(profile, bench);
    Guard guard = new Guard(profile, rails, bench.clock());
    Player player =
        new Player(
            profile,
            bench,
            link,
            rails,
            bench.simulated() ? token -> {} : guard::allow,
            token -> {});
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
      Frame glass = look(bench, warnings);
      warnings.addAll(bench.takeMisuse());
      if (!bench.simulated() && rails.logicOn()) {
        player.play(profile.powerDown(), SupplyLevel.NOMINAL);
      }
      return new Replay(glass, reads, List.copyOf(warnings));
    } finally {
      rails.allOff();
    }
  }

  private static @Nullable Frame look(Bench bench, Set<String> warnings) {
    try {
      return bench.sight().look();
    } catch (NotObserved e) {
      warnings.add("the glass was not seen: " + e.getMessage());
      return null;
    }
  }
}
