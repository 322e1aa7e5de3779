package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Selection;
import matchpoint.testkit.Cases;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Controllers, limits and formulas, each against the same plant with the right value given by hand.
 */
class ControlTest {
  private static final Flowsheet ENGINE = Cases.load("control/gas-turbine-limits");
  private static final Flowsheet VACUUM = Cases.load("control/controller-stop");

  private static Flowsheet with(Flowsheet sheet, String id, String type, String... entries) {
    return Sketch.edit(Edits.add(sheet, new Component(id, type, null)), Case.DESIGN, entries);
  }

  private static Flowsheet bare(Flowsheet sheet) {
    return Edits.remove(
        sheet,
        Selection.of(
            sheet.components().stream()
                .filter(each -> List.of("controller", "limit").contains(each.type()))
                .map(Component::id)
                .toList()));
  }

  private static List<String> named(Run run) {
    return run.result().findings().stream()
        .flatMap(finding -> finding.elements().stream())
        .filter(id -> id.endsWith("Limit") || id.equals("governor"))
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "15, 30 MW, 3 kg/s, generator.power=30 MW, ''",
    "15, 50 MW, 3 kg/s, hotGas.temperature=1210 °C, firingLimit",
    "-20, 50 MW, 3 kg/s, generator.power=42 MW, powerLimit",
    "45, 50 MW, 3 kg/s, exhaust.temperature=625 °C, exhaustLimit",
    "15, 2 MW, 3 kg/s, generator.power=10 MW, powerLimit",
    "15, 30 MW, 1.5 kg/s, fuel.massFlow=1.5 kg/s, governor",
    "15, 50 MW, 2.5 kg/s, hotGas.temperature=1210 °C, firingLimit"
  })
  void aLimitTakesOverFromAControllerAndOnlyWhatBindsIsNamed(
      int celsius, String target, String stop, String byHand, String binding) {
    Flowsheet sheet =
        with(
            ENGINE,
            "governor",
            "controller",
            "governor.moves=fuel.massFlow",
            "governor.holds=generator.power",
            "governor.target=" + target,
            "governor.max=" + stop);
    String weather = "ambient.temperature=" + celsius + " °C";
    Run run =
        Run.of(sheet, "running", weather)
            .solved()
            .agreesWith(
                Run.of(bare(sheet), "running", weather, "-fuel.massFlow", byHand).result(), 1e-6);
    assertThat(String.join("", named(run))).isEqualTo(binding);
    assertThat(run.result().operation())
        .filteredOn(line -> line.moves().equals(Optional.of("fuel.massFlow")))
        .hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({"0.01 bar, 2400 kg/s", "2 bar, 900 kg/s"})
  void aTargetThatNothingReachesEndsAtAStop(String target, String flow) {
    Run.of(VACUUM, "running", "vacuumControl.target=" + target)
        .solved()
        .says("vacuumControl is at its")
        .agreesWith(Run.of(bare(VACUUM), "running", "coolingIn.massFlow=" + flow).result(), 1e-6);
  }

  @Test
  void withoutAStopSuchAControllerIsNamed() {
    Run.of(
            Sketch.edit(VACUUM, Case.DESIGN, "-vacuumControl.max"),
            "running",
            "vacuumControl.target=0.01 bar")
        .is(Status.INFEASIBLE)
        .says("vacuumControl does not reach its target");
  }

  @Test
  void aControllerThatHasNoEffectIsRefused() {
    Run.of(Sketch.edit(VACUUM, Case.DESIGN, "vacuumControl.holds=ambient.pressure"), "running")
        .is(Status.ILL_POSED)
        .says("vacuumControl cannot hold ambient.pressure");
  }

  @Test
  void aControllerCanMoveASettingAndHoldACalculation() {
    Flowsheet sheet =
        with(
            bare(VACUUM),
            "rise",
            "calculation",
            "rise.value== condensate.temperature - coolingOut.temperature");
    sheet =
        with(
            sheet,
            "finder",
            "controller",
            "finder.moves=condenser.cleanliness",
            "finder.holds=rise.value",
            "finder.target=9 K");
    Run.of(sheet, "running")
        .solved()
        .agreesWith(
            Run.of(
                    bare(sheet),
                    "running",
                    "-condenser.cleanliness",
                    "condenser.terminalDifference=9 K")
                .result(),
            1e-6);
  }

  @ParameterizedTest
  @CsvSource({"1200, 130, 100", "1200, 90, 0", "1150, 80, 0"})
  void vanesOpenBeforeALimitOnTheirTemperatureCutsTheFuel(
      int limit, int demand, int vanesIfLimited) {
    Run run =
        Run.of(
                ENGINE,
                "vanes",
                "combustor.control=netPower",
                "compressor.vaneControl=firingTemperature",
                "exhaustLimit.service=off",
                "firingLimit.max=" + limit + " °C",
                "plant.netPower=" + demand + " %")
            .solved()
            .hasCelsius("hotGas.temperature", limit, 1e-3);
    if (vanesIfLimited > 0) {
      run.has("compressor.vanes", 1, 1e-6).says("firingLimit holds");
    } else {
      run.has("plant.netPower", 37026.5e3 * demand / 100, 0.01);
    }
  }

  @Test
  void anEngineAtItsLimitLeavesTheLoadToTheOther() {
    Flowsheet sheet = Cases.load("control/two-on-one");
    for (String train : List.of("A", "B")) {
      sheet =
          with(
              sheet,
              train + "Limit",
              "limit",
              train + "Limit.watches=hotGas" + train + ".temperature",
              train + "Limit.moves=fuel" + train + ".massFlow",
              train + "Limit.max=" + (train.equals("A") ? 1150 : 1250) + " °C");
    }
    sheet =
        Sketch.edit(sheet, "load", "combustorA.control=netPower", "combustorB.control=netPower");
    assertThat(
            named(
                Run.of(sheet, "load", "plant.netPower=163 MW")
                    .solved()
                    .has("plant.netPower", 163e6, 1e-6)
                    .hasCelsius("hotGasA.temperature", 1150, 1e-3)))
        .containsExactly("ALimit");
    Run.of(sheet, "load", "plant.netPower=200 MW")
        .solved()
        .agreesWith(
            Run.of(
                    bare(sheet),
                    "both",
                    "hotGasA.temperature=1150 °C",
                    "hotGasB.temperature=1250 °C")
                .result(),
            1e-6);
  }

  @Test
  void aFormulaIsEvaluatedAnewAtEveryPoint() {
    OperatingCase prepared = new Matcher().prepare(Cases.load("control/heating-curve"), "weather");
    for (int celsius = -30; celsius <= 30; celsius += 5) {
      new Run(prepared.solve(Map.of("ambient.temperature", 273.15 + celsius)))
          .solved()
          .hasCelsius("supply.temperature", Math.max(80, Math.min(120, 104 - 1.6 * celsius)), 1e-6);
    }
    new Run(prepared.solve(Map.of("supply.temperature", 363.15)))
        .solved()
        .hasCelsius("supply.temperature", 90, 1e-6);
  }

  @Test
  void aFormulaWithNoValueIsNamed() {
    Run.of(Cases.load("control/heating-curve"), "weather", "leak.massFlow== sqrt(-1) * 1 kg/s")
        .is(Status.INFEASIBLE)
        .says("The formula of leak.massFlow");
  }

  @ParameterizedTest
  @CsvSource({
    "combined-cycle, 1200",
    "combined-cycle-chp, 1150",
    "combined-cycle-triple-pressure, 1390",
    "gas-turbine-heavy-duty, 1150"
  })
  void baseLoadFollowsTheFiringLimit(String example, int firing) {
    Run.example(example, "base-load", "ambient.temperature=35 °C")
        .solved()
        .hasCelsius("hotGas.temperature", firing, 1e-3)
        .says("firingLimit holds")
        .isSilentOn("overfired");
  }
}
