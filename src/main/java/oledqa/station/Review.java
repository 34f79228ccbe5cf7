package oledqa.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import oledqa.desk.FirstArticle;
import oledqa.desk.Published;
import oledqa.input.Names;
import oledqa.part.Golden;
import oledqa.picture.Glass;
import oledqa.verdict.Check;
import oledqa.verdict.Headline;
import oledqa.verdict.Outcome;
import oledqa.verdict.Sighting;
import org.jspecify.annotations.Nullable;

/**
 * All that a person reads before approving a first article.
 *
 * @param passed how many of its {@code checks} did
 * @param contents what would be kept, unless it cannot be
 * @param waived the checks that were not made, and on whose word
 * @param waiverLines an overlay that would waive all that can be
 */
record Review(
    int checks,
    int passed,
    @Nullable String contents,
    List<String> errors,
    List<Group> groups,
    List<String> waived,
    List<String> notes,
    List<FontChart> fonts,
    String waiverLines)
    implements Published {

  record Group(String need, String advice, List<Item> items) implements Published {}

  record Item(
      String id,
      String title,
      String outcome,
      String message,
      String headline,
      String rest,
      boolean waivable,
      List<String> evidence,
      List<Picture> pictures)
      implements Published {}

  /** Of a unit that the bench never reached. */
  static final Review NONE =
      new Review(0, 0, null, List.of(), List.of(), List.of(), List.of(), List.of(), "");

  static Review of(FirstArticle article) {
    List<String> waived = new ArrayList<>();
    for (Check check : article.unit().checks()) {
      if (check.waiver() != null) {
        waived.add(check.id() + " was " + check.waiver().describe());
      }
    }
    return new Review(
        article.unit().checks().size(),
        article.unit().checks(Outcome.PASS).size(),
        article.golden().map(Golden::contents).orElse(null),
        article.unit().checks(Outcome.ERROR).stream().map(Check::message).distinct().toList(),
        Arrays.stream(FirstArticle.Need.values())
            .map(need -> group(article, need))
            .filter(group -> !group.items().isEmpty())
            .toList(),
        waived,
        article.unit().notes(),
        article.fonts().entrySet().stream()
            .map(table -> FontChart.of(table.getKey(), table.getValue(), article.unit().glass()))
            .toList(),
        article.waiverLines());
  }

  private static Group group(FirstArticle article, FirstArticle.Need need) {
    return new Group(
        Names.of(need),
        need.advice(),
        article.disagreements().stream()
            .filter(each -> each.need() == need)
            .map(each -> item(article, each))
            .toList());
  }

  private static Item item(FirstArticle article, FirstArticle.Disagreement each) {
    Check check = each.check();
    Headline headline = Headline.of(check.message());
    return new Item(
        check.id(),
        check.title(),
        check.outcome().toString(),
        check.message(),
        headline.text(),
        headline.rest(),
        article.waivable().contains(check.id()),
        each.evidence(),
        each.check()
            .sighting()
            .map(seen -> pictures(article.unit().glass(), seen))
            .orElse(List.of()));
  }

  private static List<Picture> pictures(Glass glass, Sighting sighting) {
    List<Picture> pictures = new ArrayList<>();
    pictures.add(new Picture("Seen", Picture.draw(glass, sighting.seen())));
    if (sighting.expected() != null) {
      pictures.add(new Picture("Expected", Picture.draw(glass, sighting.expected())));
    }
    if (!sighting.wrong().isDark()) {
      pictures.add(new Picture("The dots at fault", Picture.draw(glass, sighting.wrong())));
    }
    return pictures;
  }
}
