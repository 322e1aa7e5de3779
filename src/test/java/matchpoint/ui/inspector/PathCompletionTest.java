package matchpoint.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Sheets;
import matchpoint.matching.Inputs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathCompletionTest {
  private final Inputs inputs =
      new Inputs(
          ElementNames.rename(
              Sheets.of("a pump 0 0\nfeed pump 0 0"), Map.of("a", "HP-feed pump"), path -> false));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "= 2 * hp-feed p|6|HP-feed pump.",
        "= 1 - fe|6|feed.",
        "=min(HP-feed pump.pow|5|HP-feed pump.power",
        "feed.hea|0|feed.head",
        "= cu|2|curve("
      })
  void theLongestStretchThatStartsANameIsCompleted(String text, int start, String offer) {
    assertThat(PathCompletion.of(text, text.length(), inputs))
        .isEqualTo(new PathCompletion(start, List.of(offer)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"= 8 f", "= feed.head", "= ", "= zz"})
  void unitsAndFinishedPathsGetNoOffers(String text) {
    assertThat(PathCompletion.of(text, text.length(), inputs).offers()).isEmpty();
  }
}
