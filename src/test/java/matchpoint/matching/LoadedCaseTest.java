package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LoadedCaseTest {
  static Stream<String> examples() {
    return Examples.names().stream()
        .filter(name -> name.startsWith("combined") || name.startsWith("gas-turbine"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyCaseOfAnEngineCanBeGivenALoad(String name) {
    Flowsheet sheet = Examples.load(name);
    Matcher matcher = new Matcher();
    for (Case each : sheet.cases()) {
      Case start = each.isDesign() ? Case.named("trial") : each;
      if (each.isDesign() || matcher.check(sheet, each.name()).loadPath().isEmpty()) {
        Case made = Suggestions.withLoad(sheet, start).findCase(start.name()).orElseThrow();
        assertThat(made.load()).as(each.name()).isNotNull();
        Result result = matcher.solve(sheet.withCase(made.give(made.load(), "80 %")), made.name());
        assertThat(result.status())
            .as("%s: %s", each.name(), result.findings())
            .isEqualTo(Status.SOLVED);
      }
    }
  }
}
