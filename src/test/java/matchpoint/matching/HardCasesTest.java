package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.io.FlowsheetFile;
import matchpoint.testkit.Plants;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs of the kinds on which other plant simulators get stuck or mislead. */
class HardCasesTest {
  private static Sketch bypassed(String component, String inlet, String outlet) {
    return new Sketch()
        .add("source splitter mixer sink " + component).stream("in", "source", "splitter").stream(
                "through", "splitter.out1", inlet)
            .stream("heated", outlet, "mixer.in1")
            .stream("bypass", "splitter.out2", "mixer.in2")
            .stream("out", "mixer", "sink")
            .set(
                "in.massFlow=100 kg/s",
                "in.pressure=10 bar",
                "in.temperature=46 °C",
                "splitter.share=0");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 10, 600})
  void aClosedLoopSolvesAtAnySize(double flow) {
    Run.design(Plants.rankine().build(), "live.massFlow=" + flow + " kg/s")
        .solved()
        .hasNear("plant.efficiency", 0.3406, 5e-5)
        .has("turbine.power", 1092.6e3 * flow, 0.01)
        .has("pump.power", 12.59e3 * flow, 0.05);
  }

  @Test
  void anOpenCircuitBesideAClosedLoopNeedsNoHelper() {
    Sketch sketch =
        Plants.rankine().add("river:source outfall:sink").stream(
            "cold", "river", "condenser.coolingIn")
            .stream("warm", "condenser.coolingOut", "outfall");
    Run.design(
            sketch
                .set("cold.pressure=1 bar", "cold.temperature=20 °C", "warm.temperature=30 °C")
                .build())
        .solved()
        .has("cold.massFlow", (10_800e3 / 0.3406 - 10_800e3) / 41_830, 0.1);
  }

  @Test
  void theOrderOfDrawingDoesNotMatter() {
    Random random = new Random(4);
    for (Flowsheet flowsheet : List.of(Plants.rankine().build(), Plants.heatRecovery().build())) {
      Result first = Run.design(flowsheet).solved().result();
      for (int i = 0; i < 20; i++) {
        List<Component> components = new ArrayList<>(flowsheet.components());
        List<Connection> connections = new ArrayList<>(flowsheet.connections());
        Collections.shuffle(components, random);
        Collections.shuffle(connections, random);
        Run.design(flowsheet.withDrawing(components, connections)).agreesWith(first, 1e-8);
      }
    }
  }

  @Test
  void aFeedwaterHeaterFindsItsBleed() {
    Run.design(feedwaterHeater().build()).solved().has("bleed.massFlow", 13.206, 0.01);
  }

  private static Sketch feedwaterHeater() {
    return bypassed("heater:feedwaterHeater", "heater", "heater")
        .add("steam:source drain:sink")
        .stream("bleed", "steam", "heater.steam")
        .stream("condensate", "heater.drainOut", "drain")
        .set(
            "bleed.pressure=2 bar",
            "bleed.temperature=150 °C",
            "heater.drainCooler=none",
            "heater.terminalDifference=3 K");
  }

  @Test
  void makeUpReplacesWhatIsBled() {
    Sketch sketch =
        Plants.rankineParts()
            .add("mixer splitter water:source leak:sink")
            .chain("condenser mixer.in1/out pump splitter.in/out1 boiler")
            .stream("makeUp", "water", "mixer.in2")
            .stream("bled", "splitter.out2", "leak");
    Run.design(sketch.set("bled.massFlow=0.5 kg/s", "makeUp.temperature=20 °C").build())
        .solved()
        .has("makeUp.massFlow", 0.5, 1e-7);
  }

  @Test
  void aPinchMayVanishAndAnEconomiserSteam() {
    Flowsheet flowsheet =
        Sketch.edit(Plants.heatRecovery().build(), "part", "steam.pressure=40 bar");
    OperatingCase prepared = new Matcher().prepare(flowsheet, "part");
    for (double gas : new double[] {100, 5, 60, 1, 110}) {
      Run run = new Run(prepared.solve(Map.of("gasIn.massFlow", gas))).solved();
      for (String bank : List.of("superheater", "evaporator", "economiser")) {
        assertThat(run.get(bank + ".pinch")).as("%s at %s kg/s", bank, gas).isPositive();
      }
      assertThat(run.messages().toString().contains("steaming"))
          .as("at %s kg/s", gas)
          .isEqualTo(run.get("hot.enthalpy") > 1087.43e3);
    }
    assertThat(
            new Run(prepared.solve(Map.of("gasIn.temperature", 600.0)))
                .solved()
                .says("economiser is steaming")
                .get("hot.quality"))
        .isPositive();
    new Run(prepared.solve())
        .has("steam.massFlow", 12.254, 0.01)
        .hasCelsius("stack.temperature", 191.3, 0.05);
  }

  @Test
  void aMappedEngineJumpsToTheSameAnswersAsInSteps() {
    OperatingCase prepared =
        new Matcher().prepare(Examples.load("gas-turbine-heavy-duty"), "hold-exhaust");
    double full = prepared.solve().designValues().get("plant.netPower");
    for (Map<String, Double> point :
        List.of(
            Map.of("ambient.temperature", 318.15, "plant.netPower", 0.4 * full),
            Map.of("ambient.temperature", 253.15, "plant.netPower", full))) {
      new Run(prepared.solve(point)).solved().agreesWith(prepared.solve(point, 50), 1e-8);
    }
  }

  @Test
  void surgeAndLeavingTheMapAreFlagged() {
    Run.example("gas-turbine-heavy-duty", "full-load", "turbine.flowFactor=82 %")
        .solved()
        .says("close to surge");
    Run.example("gas-turbine-heavy-duty", "full-load", "turbine.flowFactor=75 %")
        .is(Status.INFEASIBLE)
        .says("compressor would surge");
    Run.example(
            "gas-turbine-heavy-duty",
            "full-load",
            "ambient.temperature=-70 °C",
            "generator.speed=3100 rpm")
        .says("compressor is off its map");
  }

  @Test
  void aCrossingInsideAnExchangerIsFound() {
    Sketch sketch =
        Plants.exchanger()
            .set(
                "hot.fluid=perfectGas",
                "hot.heatCapacity=1.1 kJ/kg K",
                "hotIn.massFlow=100 kg/s",
                "hotIn.pressure=1 bar",
                "hotIn.temperature=500 °C",
                "coldIn.massFlow=15 kg/s",
                "coldIn.pressure=40 bar",
                "coldIn.temperature=105 °C",
                "coldOut.temperature=400 °C");
    Run run =
        Run.design(sketch.build())
            .is(Status.INFEASIBLE)
            .says("both ends look fine")
            .hasNear("exchanger.pinch", -40.4, 0.05);
    assertThat(Math.min(run.get("exchanger.approach"), run.get("exchanger.coldEndDifference")))
        .isPositive();
  }

  @Test
  void aBoilerIsDesignedFromItsOwnConductances() {
    Run first = Run.design(Plants.heatRecovery().build());
    Stream<String> conductances =
        Stream.of("superheater.ua", "evaporator.ua", "economiser.ua")
            .map(path -> path + "=" + first.get(path) + " W/K");
    String[] edits =
        Stream.concat(
                conductances,
                Stream.of("-steam.temperature", "-evaporator.pinch", "-economiser.subcooling"))
            .toArray(String[]::new);
    Run.design(Plants.heatRecovery().build(), edits)
        .solved()
        .has("steam.massFlow", 12.254, 0.01)
        .hasNear("evaporator.pinch", 10, 1e-5);
  }

  @Test
  void aPumpFedWithSteamIsInfeasible() {
    Run.design(
            Plants.between("pump")
                .set("in.pressure=2.7 bar", "in.temperature=143 °C")
                .withDefaults())
        .is(Status.INFEASIBLE)
        .says("its inlet is steam");
  }

  static Stream<Sketch> heaters() {
    return Stream.of(
        bypassed("heater", "heater", "heater").set("heated.temperature=117 °C"),
        feedwaterHeater(),
        feedwaterHeater().set("heater.drainCooler=present", "heater.drainDifference=8 K"),
        bypassed("heater:heatExchanger", "heater.coldIn", "heater.coldOut")
            .add("gas:source flue:sink")
            .stream("hot", "gas", "heater.hotIn")
            .stream("cooled", "heater.hotOut", "flue")
            .set(
                "gas.fluid=dryAir",
                "hot.massFlow=200 kg/s",
                "hot.pressure=1 bar",
                "hot.temperature=300 °C",
                "heated.temperature=117 °C"));
  }

  @ParameterizedTest
  @MethodSource("heaters")
  void allFlowMayBypassAHeaterAndReturnToIt(Sketch sketch) {
    OperatingCase prepared = new Matcher().prepare(Sketch.edit(sketch.build(), "part"), "part");
    Result first =
        new Run(prepared.solve()).solved().hasCelsius("out.temperature", 117, 0.3).result();
    Run dead =
        new Run(prepared.solve(Map.of("splitter.share", 1.0)))
            .solved()
            .hasNear("heater.duty", 0, 5)
            .hasCelsius("out.temperature", 46, 1e-4);
    assertThat(dead.result().findings())
        .anyMatch(
            finding ->
                finding.message().startsWith("Nothing flows")
                    && finding.elements().contains("through"));
    assertThat(dead.result().values().values()).allMatch(Double::isFinite);
    assertThat(prepared.solve().values()).isEqualTo(first.values());
  }

  private static Flowsheet burner() {
    return Plants.between("combustor").add("fuel").stream("gas", "fuel", "combustor.fuel")
        .set("combustor.airRatio=1.05")
        .withDefaults();
  }

  @Test
  void aFlameNeedsItsOxygen() {
    // 1 mol of methane in 1.05 × 2 mol of O2, which is 20.95 % of air.
    Run.design(burner())
        .solved()
        .has("combustor.oxygen", 0.1 / (1 + 2.1 / 0.2095), 0.2)
        .has("combustor.stoichiometricAir", 17.24, 0.05);
    Run.design(burner(), "combustor.airRatio=1").solved().hasNear("combustor.oxygen", 0, 1e-8);
    Run.design(burner(), "combustor.airRatio=0.9").is(Status.INFEASIBLE).says("lacks oxygen");
  }

  @Test
  void theBasisOfAFuelMatters() {
    String composition =
        "fuel.composition=CH4 87.9, C2H6 5.65, C3H8 1.59, C4H10 0.793, N2 3.286, CO2 0.781";
    Run.design(burner(), composition).has("fuel.heatingValue", 47.74e6, 0.06);
    Run.design(burner(), composition, "fuel.basis=mole").has("fuel.heatingValue", 46.05e6, 0.06);
  }

  @Test
  void differencesAndGaugePressuresTakeTheirOwnUnits() {
    Run.design(
            Plants.heatRecovery().build(),
            "evaporator.pinch=18 °F",
            "superheater.steamPressureDrop=10 psi",
            "steam.pressure=10 barg")
        .solved()
        .has("evaporator.pinch", 10, 1e-9)
        .has("steam.pressure", 11.01325e5, 1e-9)
        .has("saturated.pressure", 11.01325e5 + 0.68948e5, 1e-4);
  }

  @Test
  void aPumpCurveScalesWithSpeedAndWarnsBeyondItsPoints() {
    Flowsheet flowsheet =
        Plants.between("pump")
            .set(
                "pump.characteristic=points",
                "pump.points=0 60\n100 50\n150 37.5",
                "in.volumeFlow=80 m3/h")
            .withDefaults();
    Run.design(flowsheet)
        .solved()
        .has("pump.head", 53.6, 1e-6)
        .has("pump.speed", 2900 / 60.0, 1e-9);
    Run.design(flowsheet, "pump.speed=2320 rpm")
        .solved()
        .has("pump.head", 32, 1e-6)
        .isSilentOn("beyond");
    Run.design(flowsheet, "in.volumeFlow=160 m3/h").solved().says("beyond the points of its curve");
  }

  @Test
  void noOffDesignResultOutlivesADesignEdit() {
    Flowsheet saved =
        Sketch.edit(
            Examples.load("hrsg-single-pressure"),
            Case.DESIGN,
            "turbine.efficiencyLaw=flowCurve",
            "evaporator.gasExponent=0.6");
    Matcher matcher = new Matcher();
    Result before = matcher.solve(saved, "fixed");
    assertThat(
            new Matcher().solve(FlowsheetFile.parse(FlowsheetFile.toJson(saved)), "fixed").values())
        .isEqualTo(before.values());
    Flowsheet edited = Sketch.edit(saved, Case.DESIGN, "evaporator.pinch=8 K");
    Result after = matcher.solve(edited, "fixed");
    assertThat(after.values()).isEqualTo(new Matcher().solve(edited, "fixed").values());
    assertThat(after.values().get("liveSteam.massFlow"))
        .isGreaterThan(1.01 * before.values().get("liveSteam.massFlow"));
  }

  @ParameterizedTest
  @CsvSource({
    "steam-simple,sliding,liveSteam.massFlow,steam tables",
        "gas-turbine-choked,fuel-only,plant.netPower,lacks oxygen",
        "gas-turbine-twin-shaft,fuel-only,plant.netPower,surge",
    "steam-power-station,sliding,plant.netPower,220 bar",
        "combined-cycle-triple-pressure,fixed,plant.netPower,limit is met",
        "hrsg-single-pressure,sliding,gasIn.massFlow,220 bar"
  })
  void fiftyTimesTheLoadNamesItsLimitAndLeavesNoTrace(
      String name, String caseName, String load, String limit) {
    OperatingCase prepared = new Matcher().prepare(Examples.load(name), caseName);
    Result before = prepared.solve();
    new Run(prepared.solve(Map.of(load, 50 * before.designValues().get(load))))
        .is(Status.INFEASIBLE)
        .says(limit);
    assertThat(prepared.solve().values()).isEqualTo(before.values());
  }

  @Test
  void aFeedThatWouldBoilIsNamed() {
    Run.example("gas-turbine-table", "part-load", "steam.pressure=0.3 bar")
        .is(Status.INFEASIBLE)
        .says("feed reaches saturation");
  }

  @Test
  void gasBelowItsDewPointIsFlagged() {
    Run.example(
            "gas-turbine-recuperated",
            "full-load",
            "ambient.temperature=35 °C",
            "ambient.humidity=95 %")
        .solved()
        .says("cooledAir is at")
        .says("dew point");
    Run.example("gas-turbine-recuperated", "full-load", "ambient.humidity=100 %")
        .solved()
        .isSilentOn("dew point");
  }
}
