package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  static List<String> names() {
    return Examples.names();
  }

  @Test
  void everyFileIsInTheGallery() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("flowsheets"))) {
      assertThat(files.map(file -> file.getFileName().toString().replace(".json", "")))
          .containsExactlyInAnyOrderElementsOf(names());
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void meetsItsExpectedValues(String name) {
    Run.meetExpected(Examples.load(name));
  }

  @ParameterizedTest
  @MethodSource("names")
  void solvesEveryCaseAndReproducesItsDesignOffDesign(String name) {
    Flowsheet flowsheet = Examples.load(name);
    Matcher matcher = new Matcher();
    Result design = matcher.solve(flowsheet, Case.DESIGN);
    for (Case each : flowsheet.cases()) {
      new Run(matcher.solve(flowsheet, each.name())).solved();
      assertThat(matcher.check(flowsheet, each.name()).count().degreesOfFreedom()).isZero();
      if (!each.isDesign() && !each.options().containsValue("off")) {
        String[] atDesign =
            each.given().keySet().stream().map(path -> path + "=design").toArray(String[]::new);
        new Run(matcher.solve(Sketch.edit(flowsheet, each.name(), atDesign), each.name()))
            .agreesWith(design, 1e-6);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gas-turbine-heavy-duty,fuel-only,20,-25,45", "gas-turbine-heavy-duty,hold-firing,20,-25,45",
        "gas-turbine-heavy-duty,hold-exhaust,20,-25,45",
        "gas-turbine-twin-shaft,fuel-only,20,-25,45",
    "combined-cycle-triple-pressure,sliding,30,-15,40",
        "combined-cycle-triple-pressure,fixed,30,-15,40", "steam-power-station,sliding,30,-15,40",
        "steam-power-station,fixed,30,-15,40",
    "steam-reheat-six-heaters,sliding,30,15,15", "steam-reheat-six-heaters,fixed,30,15,15",
        "steam-reheat-six-heaters,nozzle-governed,30,15,15"
  })
  void runsAtTheCornersOfItsRange(
      String name, String caseName, int lowestLoad, int coldest, int warmest) {
    Flowsheet flowsheet = Examples.load(name);
    Matcher matcher = new Matcher();
    String load = flowsheet.findCase(caseName).orElseThrow().load();
    for (int percent : new int[] {lowestLoad, 100}) {
      for (int celsius : new int[] {coldest, warmest}) {
        Result result =
            matcher.solve(
                Sketch.edit(
                    flowsheet,
                    caseName,
                    load + "=" + percent + " %",
                    "ambient.temperature=" + celsius + " °C"),
                caseName);
        new Run(result)
            .solved()
            .isSilentOn("off its map")
            .has(load, result.designValues().get(load) * percent / 100, 1e-6);
      }
    }
  }
}
