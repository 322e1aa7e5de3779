package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Sheets;
import org.junit.jupiter.api.Test;

class TypicalLossesTest {
  private static final Flowsheet FIRED_DUCT =
      Sheets.of(
          """
      intake intake
      burner ductBurner
      fuel fuel
      stack stack
      air intake.out > burner.in
      gas fuel.out > burner.fuel
      flue burner.out > stack.in
      """);

  @Test
  void lossesBetweenTwoFixedPressuresAreLeftAtNone() {
    Result result =
        new Matcher().solve(Suggestions.refill(Suggestions.withLosses(FIRED_DUCT)), Case.DESIGN);
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat(result.values().get("flue.pressure")).isCloseTo(101_325, within(1e-3));
  }

  @Test
  void aPlantDrawnWithoutLossesGetsNoneWhenItIsEdited() {
    assertThat(Suggestions.refill(FIRED_DUCT).design().given().keySet())
        .noneMatch(path -> path.endsWith("ressureRatio"));
  }
}
