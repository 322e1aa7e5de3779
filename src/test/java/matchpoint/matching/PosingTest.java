package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.testkit.Plants;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;

/** Too many or too few given values, and drawings that are not finished. */
class PosingTest {
  private static Result check(Flowsheet flowsheet, String caseName, String... edits) {
    return new Matcher().check(Sketch.edit(flowsheet, caseName, edits), caseName);
  }

  @Test
  void aSurplusPowerIsNamedAndFreeingTheFlowMendsIt() {
    Flowsheet flowsheet = Plants.rankine().set("turbine.power=12 MW").build();
    Finding conflict = Run.design(flowsheet).is(Status.ILL_POSED).result().findings().get(0);
    assertThat(conflict.message())
        .contains("turbine.power", "live.massFlow")
        .doesNotContain("pump");
    assertThat(conflict.remedies().get(0).label()).isEqualTo("Free live.massFlow");
    Run.design(conflict.remedies().get(0).applyTo(flowsheet))
        .solved()
        .has("live.massFlow", 10.983, 0.01);
    for (Remedy remedy : conflict.remedies()) {
      assertThat(check(remedy.applyTo(flowsheet), Case.DESIGN).status())
          .as(remedy.label())
          .isEqualTo(Status.WELL_POSED);
    }
  }

  @Test
  void inALargePlantASurplusPowerStillPointsAtTheFlow() {
    Finding conflict =
        check(Examples.load("combined-cycle"), Case.DESIGN, "steamTurbine.power=70 MW")
            .findings()
            .get(0);
    assertThat(conflict.remedies())
        .extracting(Remedy::path)
        .startsWith("air.massFlow", "steamTurbine.power");
  }

  @Test
  void aSurplusAndAGapThatCancelAreBothNamed() {
    Result result =
        check(
            Plants.heatRecovery().build(),
            Case.DESIGN,
            "gas3.temperature=260.36 °C",
            "-steam.temperature");
    assertThat(result.count().degreesOfFreedom()).isZero();
    assertThat(result.status()).isEqualTo(Status.ILL_POSED);
    assertThat(result.findings()).hasSize(2);
    assertThat(result.findings().get(0).message())
        .contains("Too many", "gas3.temperature", "evaporator.pinch");
    assertThat(result.findings().get(1).message())
        .contains("One degree of freedom", "superheater.approach");
    assertThat(result.findings().get(1).elements()).contains("steam").doesNotContain("gasIn");
  }

  @Test
  void anEfficiencyCannotStandInForAFlow() {
    new Run(check(Plants.rankine().build(), Case.DESIGN, "-live.massFlow", "plant.efficiency=0.34"))
        .is(Status.ILL_POSED)
        .says("Too many")
        .says("degree of freedom");
  }

  @Test
  void aHeatRecoveryBoilerAloneHoldsTheHeaderThatItFeeds() {
    Result result = check(Plants.heatRecovery().build(), "part");
    assertThat(result.operation()).extracting(OperatingLine::holds).contains("steam.pressure");
    Result freed = check(Plants.heatRecovery().build(), "part", "-steam.pressure");
    assertThat(freed.count().degreesOfFreedom()).isEqualTo(1);
    assertThat(freed.findings().get(0).remedies().get(0).label())
        .isEqualTo("Give steam.pressure = 40 bar");
    EquationCount.Classical classical = result.count().classical().orElseThrow();
    assertThat(List.of(classical.variables(), classical.given(), classical.equations()))
        .containsExactly(22, 4, 17);
  }

  @Test
  void theSaturationTemperatureAsksForTheQuality() {
    Flowsheet flowsheet =
        Plants.between("valve")
            .set(
                "in.massFlow=1 kg/s",
                "in.pressure=10 bar",
                "in.temperature=179.886 °C",
                "out.pressure=5 bar")
            .build();
    new Run(check(flowsheet, Case.DESIGN)).is(Status.ILL_POSED).says("quality");
    Remedy remedy =
        Run.design(flowsheet).is(Status.ILL_POSED).result().findings().get(0).remedies().get(0);
    Run.design(remedy.applyTo(flowsheet)).solved().has("in.enthalpy", 2777.12e3, 0.001);
    Run.design(flowsheet, "-in.pressure", "valve.pressureDrop=5 bar")
        .is(Status.ILL_POSED)
        .says("quality");
  }

  @Test
  void aWetTemperatureMayFixThePressure() {
    Run.design(Plants.rankine().build(), "-condenser.pressure", "exhaust.temperature=45.8075 °C")
        .solved()
        .has("exhaust.pressure", 1e4, 0.01);
    Run.design(Plants.rankine().build(), "-condenser.pressure", "condensate.temperature=45.8075 °C")
        .solved()
        .has("exhaust.pressure", 1e4, 0.01);
  }

  @Test
  void anOpenPortAndAWrongFluidAreNamedAtTheirPlace() {
    Result open =
        Run.design(Plants.rankineParts().build())
            .is(Status.ILL_POSED)
            .says("pump has open ports: in, out")
            .result();
    assertThat(open.fields("turbine")).extracting(Field::path).contains("turbine.efficiency");
    Run.design(Plants.between("pump").set("source.fluid=dryAir").build())
        .is(Status.ILL_POSED)
        .says("pump needs liquid at its port in, but in carries gas");
  }

  @Test
  void aDesignThatIsIllPosedStopsItsCases() {
    Run.example("steam-simple", "sliding").solved();
    Flowsheet broken =
        Sketch.edit(Examples.load("steam-simple"), Case.DESIGN, "-turbine.efficiency");
    assertThat(
            Run.of(broken, "sliding").is(Status.ILL_POSED).says("In the design").result().values())
        .isEmpty();
    assertThat(check(broken, "sliding").status()).isEqualTo(Status.ILL_POSED);
  }

  @Test
  void aSurplusInACaseIsNotAbsorbed() {
    Result result = check(Examples.load("gas-turbine-choked"), "full-load", "plant.netPower=70 MW");
    assertThat(result.equations() - result.unknowns()).isEqualTo(1);
    assertThat(result.findings().get(0).remedies().stream().limit(3).map(Remedy::path))
        .containsExactly("combustor.control", "hotGas.temperature", "plant.netPower");
  }

  @Test
  void aValueThatDoesNotApplyIsNotIgnored() {
    Run.design(Plants.rankine().set("condenser.terminalDifference=5 K").build())
        .is(Status.ILL_POSED)
        .says("condenser.terminalDifference is given, but does not apply");
  }

  @Test
  void suggestionsGiveWayToTheDrawingButNotTheUsersValues() {
    Flowsheet alone = Plants.between("steamTurbine").set("in.temperature=400 °C").withDefaults();
    assertThat(alone.design().suggested())
        .contains("out.pressure", "steamTurbine.efficiency")
        .doesNotContain("in.temperature");
    Flowsheet condensing =
        Suggestions.refill(
            new Sketch()
                .add("source sink steamTurbine condenser").stream("in", "source", "steamTurbine")
                    .stream("out", "steamTurbine", "condenser")
                    .chain("condenser sink")
                    .build()
                    .withCase(alone.design()));
    assertThat(condensing.design().given())
        .containsEntry("in.temperature", "400 °C")
        .containsKey("condenser.pressure")
        .doesNotContainKey("out.pressure");
    Run.design(condensing).solved();
  }

  @Test
  void aFreedSettingIsFoundFromAMeasurement() {
    double fouled =
        Run.example("steam-simple", "sliding", "condenser.cleanliness=0.7").get("exhaust.pressure");
    Run.example(
            "steam-simple",
            "sliding",
            "-condenser.cleanliness",
            "exhaust.pressure=" + fouled + " Pa")
        .solved()
        .has("condenser.cleanliness", 0.7, 1e-4);
  }
}
