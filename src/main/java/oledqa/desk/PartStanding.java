package oledqa.desk;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oledqa.part.Golden;
import oledqa.part.Profile;
import oledqa.verdict.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * What a lot of one part would be judged by, were it opened now. Internal.
 *
 * @param golden its golden unit's name, if it has one
 * @param contents what that capture holds
 * @param warnings where the terms on which that unit was approved are not today's
 * @param waiverFile the overlay beside the captures, if there is one
 * @param waiverLines an overlay with all the waivers; empty if there are none
 */
public record PartStanding(
    String part,
    @Nullable String golden,
    @Nullable String contents,
    List<String> warnings,
    List<InForce> waivers,
    @Nullable String waiverFile,
    String waiverLines)
    implements Published {

  /** It is {@code withdrawable} unless it comes from an overlay of the user's own. */
  public record InForce(String check, String by, String reason, boolean withdrawable)
      implements Published {}

  static PartStanding of(Profile part, Optional<WaiverFile> file) {
    Map<String, Waiver> all = new LinkedHashMap<>();
    part.waivers().forEach(waived -> all.put(waived.check(), waived.waiver()));
    Map<String, Waiver> own = file.map(WaiverFile::waivers).orElse(Map.of());
    Optional<Golden> golden = Optional.ofNullable(part.golden());
    return new PartStanding(
        part.part(),
        golden.map(Golden::name).orElse(null),
        golden.map(Golden::contents).orElse(null),
        part.unlikeTheCapture(),
        all.entrySet().stream()
            .map(
                each ->
                    new InForce(
                        each.getKey(),
                        each.getValue().by(),
                        each.getValue().reason(),
                        own.containsKey(each.getKey())))
            .toList(),
        file.map(WaiverFile::path).map(Path::toString).orElse(null),
        all.isEmpty() ? "" : FirstArticle.overlay(part.part(), all));
  }
}
