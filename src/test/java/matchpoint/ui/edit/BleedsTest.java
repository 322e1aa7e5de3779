package matchpoint.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Route;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.matching.Suggestions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BleedsTest {
  private static Map<String, Double> solved(Flowsheet sheet) {
    Result result = new Matcher().solve(Suggestions.refill(sheet), Case.DESIGN);
    assertThat(result.status()).as("%s", result.findings()).isEqualTo(Status.SOLVED);
    return result.values();
  }

  @Test
  void aBleedHalvesTheExpansionBetweenGivenPressures() {
    assertThat(
            solved(
                    Bleeds.added(
                        Examples.load("steam-simple"),
                        "turbine",
                        solved(Examples.load("steam-simple"))::get))
                .get("turbineBleed.pressure"))
        .isCloseTo(Math.sqrt(100e5 * 0.05e5), withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "steam-simple, pump",
    "steam-reheat-six-heaters, condensatePump",
    "steam-reheat-six-heaters, feedPump",
    "steam-power-station, feedPump"
  })
  void oneMoreHeaterFindsItsPlaceAndRaisesTheEfficiency(String example, String pump) {
    Flowsheet sheet = Examples.load(example);
    Drawing drawing = Drawing.of(sheet);
    Route feed = drawing.route(new Topology(sheet).stream(pump, "out")).orElseThrow();
    Part heater =
        Part.all().stream()
            .filter(each -> each.key().equals(Groups.BLED_HEATER))
            .findFirst()
            .orElseThrow();
    Map<String, Double> values =
        solved(
            heater
                .dropOn(sheet, drawing, feed.piece(0).centre(), feed, solved(sheet)::get)
                .sheet());
    assertThat(values.get("feedwaterHeater.duty")).isPositive();
    assertThat(values.get("plant.efficiency")).isGreaterThan(solved(sheet).get("plant.efficiency"));
  }
}
