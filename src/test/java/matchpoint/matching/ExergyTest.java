package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.testkit.Cases;
import matchpoint.testkit.RandomPlants;
import matchpoint.testkit.Run;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExergyTest {
  /**
   * Computed separately from IF97 and the NASA polynomials, in kW or kJ/kg; the last ten are
   * EBSILON's, by way of oemof/exerpy.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "steam-simple|0.1|plant.exergyInput=36569 plant.exergyDestruction=6488.5 plant.exergyLoss=1419.7 turbine=4814.4 condenser=1615.2 pump=58.9",
        "combined-cycle|0.1|plant.exergyInput=325489 plant.exergyDestruction=145010 plant.exergyLoss=13552 compressor=6705 combustor=97517 gasTurbine=9694 superheater=3338 evaporator=8104 economiser=4911 steamTurbine=8361 condenser=3779",
        "combined-cycle|0.1|air.chemicalExergy=1.556 fuel.physicalExergy=394.5 fuel.chemicalExergy=51385 stack.physicalExergy=29.51 stack.chemicalExergy=7.447 liveSteam.physicalExergy=1488.4 liveSteam.chemicalExergy=2.498",
        "combined-cycle-chp|0.1|plant.exergyInput=641252 plant.exergyDestruction=256177 plant.exergyLoss=47554 heatingValve=2200",
        "fired-boiler|0.01|fuel.chemicalExergy=43760",
        "steam-power-station|0.01|fuel.chemicalExergy=27437",
        "combined-cycle-chp|0.5|compressor=10945 combustor=195767 gasTurbine=15970 superheater=4345 evaporator=11648 economiser=1475 hpTurbine=995 lpTurbine=3000 merge=1422 deaerator=1763"
      })
  void meetsItsCheckValues(String example, double percent, String values) {
    Run run = Run.example(example, Case.DESIGN);
    for (String entry : values.split(" ", -1)) {
      String[] parts = entry.split("=", 2);
      run.has(
          parts[0].contains(".") ? parts[0] : parts[0] + ".exergyDestruction",
          1000 * Double.parseDouble(parts[1]),
          percent);
    }
  }

  @Test
  void efficienciesMeetTheirCheckValues() {
    Map.of(
            "plant",
            0.5129,
            "compressor",
            0.9403,
            "combustor",
            0.7000,
            "gasTurbine",
            0.9591,
            "evaporator",
            0.8195)
        .forEach(
            (element, share) ->
                Run.example("combined-cycle", Case.DESIGN)
                    .hasNear(element + ".exergyEfficiency", share, 1e-4));
  }

  static Stream<Named<Flowsheet>> plants() {
    return Stream.of(
            Examples.names().stream().map(name -> Named.of(name, Examples.load(name))),
            Cases.names().stream().map(name -> Named.of(name, Cases.load(name))),
            IntStream.range(0, 42)
                .mapToObj(seed -> Named.of("seed " + seed, RandomPlants.draw(seed))))
        .flatMap(plants -> plants);
  }

  /** A destruction that came out negative would be cut off at zero, and so would show here too. */
  @ParameterizedTest
  @MethodSource("plants")
  void theBalanceClosesInEveryCaseAndBelowFreezing(Flowsheet sheet) {
    Matcher matcher = new Matcher();
    for (Case each : sheet.cases()) {
      OperatingCase prepared = matcher.prepare(sheet, each.name());
      for (Result result :
          List.of(prepared.solve(), prepared.solve(Map.of("ambient.temperature", 263.15)))) {
        if (result.status() == Status.SOLVED) {
          Run run = new Run(result);
          double input = run.get("plant.exergyInput");
          assertThat(
                  run.get("plant.exergyProduct")
                      + run.get("plant.exergyDestruction")
                      + run.get("plant.exergyLoss"))
              .as("%s at %s K", each.name(), run.get("ambient.temperature"))
              .isCloseTo(input, within(1e-6 * Math.abs(input) + 0.01));
        }
      }
    }
  }

  @Test
  void aFormulaCanNameAnExergy() {
    Flowsheet sheet =
        Edits.add(Examples.load("steam-simple"), new Component("share", "calculation", null));
    Run.design(sheet, "share.value== turbine.exergyDestruction / plant.exergyInput")
        .solved()
        .has("share.value", 4814.4 / 36569, 0.1)
        .has("condenser.exergyDestruction", 1615.2e3, 0.1);
  }
}
