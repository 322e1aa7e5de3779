package matchpoint.matching;

import matchpoint.testkit.Cases;
import matchpoint.testkit.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Small plants of the kinds that users draw, each with its right values. */
class CasesTest {
  @ParameterizedTest
  @MethodSource("matchpoint.testkit.Cases#names")
  void givesItsExpectedValuesAsItStands(String name) {
    Run.meetExpected(Cases.load(name));
  }

  @ParameterizedTest
  @CsvSource({
    "reported/choked-steam-valve, valve is choked",
    "reported/long-steam-line, line chokes"
  })
  void anOverloadIsInfeasibleAndNamesWhatChokes(String name, String finding) {
    Run.of(Cases.load(name), "overload").is(Status.INFEASIBLE).says(finding);
  }
}
