package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.fluid.Saturation;
import matchpoint.fluid.Water;
import matchpoint.io.Examples;
import matchpoint.testkit.Plants;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SteamPlantsTest {
  private static final String SEGS = "steam-reheat-six-heaters";

  static Stream<Arguments> family() {
    return IntStream.rangeClosed(1, 8)
        .boxed()
        .flatMap(
            n ->
                IntStream.rangeClosed(1, 3)
                    .boxed()
                    .flatMap(p -> IntStream.range(0, p).mapToObj(r -> Arguments.of(n, p, r))));
  }

  @ParameterizedTest
  @MethodSource("family")
  void aPlantNeedsOnlyItsClassicalValues(int n, int p, int r) {
    Flowsheet drawn =
        Plants.steamPlant(n, p, r)
            .set("live.massFlow=100 kg/s", "live.pressure=100 bar", "live.temperature=540 °C")
            .withDefaults();
    List<String> classical =
        new ArrayList<>(
            List.of("live.massFlow=100 %", "live.pressure=100 bar", "live.temperature=530 °C"));
    IntStream.rangeClosed(1, r).forEach(i -> classical.add("reheat" + i + ".temperature=535 °C"));
    Flowsheet flowsheet =
        Sketch.edit(
            Sketch.edit(drawn, "part", "valve.control=fixed"),
            "part",
            classical.toArray(String[]::new));
    Matcher matcher = new Matcher();
    Result checked = new Run(matcher.check(flowsheet, "part")).is(Status.WELL_POSED).result();
    // Whatever else is given is hardware, the ambient or the cooling water.
    assertThat(
            checked.count().given().stream()
                .filter(
                    path -> !path.matches("ambient.*|.*coolingIn.*|.*speed|generator.efficiency")))
        .hasSize(3 + r);
    EquationCount.Classical count = checked.count().classical().orElseThrow();
    assertThat(List.of(count.variables(), count.given(), count.equations()))
        .containsExactly(16 * n + 4 * p + 3 * r + 10, 3 + r, 16 * n + 4 * p + 2 * r + 7);
    assertThat(count.groups().get(2).equations()).hasSize(2 * (n - 1));
    double full = new Run(matcher.solve(flowsheet, "part")).solved().get("plant.netPower");
    new Run(matcher.solve(Sketch.edit(flowsheet, "part", "live.massFlow=50 %"), "part"))
        .solved()
        .has("plant.netPower", full / 2, 10)
        .has("live.pressure", 100e5, 1e-7);
  }

  @Test
  void nozzleGoverningBeatsThrottlingAndShowsItsValvePoints() {
    Flowsheet flowsheet = Examples.load(SEGS);
    Matcher matcher = new Matcher();
    OperatingCase governed = matcher.prepare(flowsheet, "nozzle-governed");
    OperatingCase throttled = matcher.prepare(flowsheet, "fixed");
    List<Run> runs = new ArrayList<>();
    for (int load = 40; load < 100; load++) {
      Map<String, Double> point = Map.of("liveSteam.massFlow", 0.38969 * load);
      runs.add(new Run(governed.solve(point)).solved().has("turbineInlet.pressure", 100e5, 1e-6));
      assertThat(runs.get(runs.size() - 1).get("plant.efficiency"))
          .isGreaterThan(throttled.solve(point).values().get("plant.efficiency"));
    }
    List<Double> peaks =
        IntStream.range(1, runs.size() - 1)
            .filter(
                i ->
                    runs.get(i).get("hp1.overallEfficiency")
                        > Math.max(
                            runs.get(i - 1).get("hp1.overallEfficiency"),
                            runs.get(i + 1).get("hp1.overallEfficiency")))
            .mapToObj(i -> runs.get(i).get("hp1.openSectors"))
            .toList();
    assertThat(peaks)
        .hasSize(2)
        .allSatisfy(sectors -> assertThat(sectors).isCloseTo(Math.rint(sectors), within(0.05)));
    new Run(governed.solve(Map.of("liveSteam.massFlow", 42.0))).solved().says("full admission");
  }

  @Test
  void pressureSlidesOnlyAboveItsFloor() {
    String[] floor = {"valve.control=floor", "valve.floorPressure=50 bar"};
    Flowsheet flowsheet = Sketch.edit(Examples.load("steam-simple"), "sliding", floor);
    Run.of(flowsheet, "sliding").solved().has("liveSteam.pressure", 61.051e5, 0.01);
    Run low =
        Run.of(flowsheet, "sliding", "liveSteam.massFlow=8 kg/s")
            .solved()
            .has("liveSteam.pressure", 50e5, 1e-6);
    assertThat(low.get("turbineInlet.pressure")).isBetween(30e5, 35e5);
  }

  @ParameterizedTest
  @CsvSource({
    "heater6.service=off,6",
    "heater2.service=off,2",
    "lp2.bleed=shut,3",
    "lp4.bleed=shut,1",
    "hp2.bleed=shut,5",
    "lp1.bleed=shut,4"
  })
  void aHeaterOrABleedCanBeSwitchedOff(String edit, int bleed) {
    Run off =
        Run.example(SEGS, "sliding", edit).solved().hasNear("bleed" + bleed + ".massFlow", 0, 1e-9);
    if (bleed != 4) {
      off.hasNear("heater" + bleed + ".duty", 0, 5);
    }
    assertThat(off.get("plant.efficiency"))
        .isLessThan(Run.example(SEGS, "sliding").get("plant.efficiency"));
  }

  @Test
  void aDuctBurnerCanBeSwitchedOff() {
    Flowsheet fired =
        Sketch.edit(
            Examples.load("combined-cycle-triple-pressure"),
            Case.DESIGN,
            "burnerFuel.massFlow=0.3 kg/s");
    Run off =
        Run.of(fired, "unfired", "ductBurner.service=off")
            .solved()
            .hasNear("burnerFuel.massFlow", 0, 1e-9);
    off.hasNear("gas1.temperature", off.get("gasExhaust.temperature"), 1e-5);
  }

  /** Each zone's area is its duty over its coefficient and its own log-mean difference. */
  @Test
  void theZonesOfAHeaterShareItsArea() {
    Run design = Run.example("steam-power-station", Case.DESIGN);
    Run part = Run.example("steam-power-station", "fixed", "plant.netPower=50 %").solved();
    double[] before = areas(design, 1, 1);
    double[] after =
        areas(
            part,
            part.get("water5.massFlow") / design.get("water5.massFlow"),
            part.get("bleed6.massFlow") / design.get("bleed6.massFlow"));
    assertThat(after[0]).isCloseTo(before[0], withinPercentage(0.01));
    assertThat(after[1] + after[2]).isCloseTo(before[1] + before[2], withinPercentage(0.01));
    assertThat(Math.abs(after[2] / before[2] - 1)).isGreaterThan(0.02);
  }

  private static double[] areas(Run run, double waterShare, double steamShare) {
    Saturation shell = new Saturation().at(run.get("bleed6.pressure"));
    double water = run.get("water5.massFlow");
    double cooling =
        run.get("drain6.massFlow") * (shell.liquidEnthalpy() - run.get("drain6.enthalpy"));
    double desuperheating =
        run.get("bleed6.massFlow") * (run.get("bleed6.enthalpy") - shell.vapourEnthalpy());
    double condensing =
        water * (run.get("water6.enthalpy") - run.get("water5.enthalpy"))
            - cooling
            - desuperheating;
    double first =
        shell.temperature()
            - Water.INSTANCE.temperature(
                run.get("water5.pressure"), run.get("water5.enthalpy") + cooling / water);
    double second =
        shell.temperature()
            - Water.INSTANCE.temperature(
                run.get("water6.pressure"), run.get("water6.enthalpy") - desuperheating / water);
    DoubleBinaryOperator inverseMean = (a, b) -> Math.log(a / b) / (a - b);
    return new double[] {
      cooling
          * inverseMean.applyAsDouble(
              first, run.get("drain6.temperature") - run.get("water5.temperature"))
          / Math.pow(waterShare, 0.8),
      condensing * inverseMean.applyAsDouble(first, second) / Math.pow(waterShare, 0.8),
      desuperheating
          * inverseMean.applyAsDouble(
              second, run.get("bleed6.temperature") - run.get("water6.temperature"))
          / (0.15 * Math.pow(steamShare, 0.8))
    };
  }

  @Test
  void aDesuperheatingZoneAppearsAsTheBleedDriesAndVanishesAgain() {
    assertThat(Run.example(SEGS, Case.DESIGN).get("heater5.desuperheaterDuty")).isZero();
    assertThat(
            Run.example(SEGS, "sliding", "liveSteam.massFlow=30 %")
                .solved()
                .get("heater5.desuperheaterDuty"))
        .isPositive();
    assertThat(
            Run.example(SEGS, "sliding", "liveSteam.temperature=335 °C", "liveSteam.massFlow=100 %")
                .solved()
                .get("heater6.desuperheaterDuty"))
        .isZero();
  }

  @Test
  void aBleedShutsWhenTheWaterIsHotterThanItsSteam() {
    Flowsheet flowsheet =
        Plants.between("heater:feedwaterHeater").add("steam:source drain:sink").stream(
                "bleed", "steam", "heater.steam")
            .chain("heater.drainOut drain")
            .set("in.pressure=20 bar", "in.temperature=90 °C", "bleed.pressure=2 bar")
            .withDefaults();
    Run.of(flowsheet, "hot", "in.temperature=130 °C")
        .solved()
        .hasNear("bleed.massFlow", 0, 1e-8)
        .hasCelsius("out.temperature", 130, 1e-3);
  }

  @Test
  void aPeggedDeaeratorHoldsItsPressureWhileItsSteamAllows() {
    Run.example("combined-cycle-chp", "sliding")
        .solved()
        .has("deaerator.pressure", 10e5, 1e-6)
        .has("extraction.pressure", 15e5, 1e-6);
    Run.example(
            "combined-cycle-chp",
            "sliding",
            "extraction.pressure=8 bar",
            "-lpSteam.pressure",
            "heatingCondenser.duty=40 MW")
        .says("deaerator is at the full pressure of its steam");
  }

  @Test
  void wetnessAndExhaustLossTakeTheirShare() {
    Run dry = Run.design(Plants.rankine().build());
    Run wet =
        Run.design(
                Plants.rankine().build(), "turbine.wetnessFactor=1", "turbine.exhaustLoss=20 kJ/kg")
            .solved();
    wet.has(
        "turbine.power",
        dry.get("turbine.power") * (1 - (1 - wet.get("exhaust.quality")) / 2) - 10 * 20e3,
        1e-6);
    Run.design(Plants.rankine().build(), "live.temperature=380 °C").solved().says("wet exhaust");
  }

  @Test
  void anExhaustLossFarBeyondChokingIsWarnedOf() {
    Flowsheet simple = Examples.load("steam-simple");
    Flowsheet plant = simple.withCase(simple.design().give("turbine.exhaustLoss", "60 kJ/kg"));
    Run.of(plant, "sliding", "liveSteam.massFlow=25 kg/s").solved().isSilentOn("choke");
    // The condenser's pressure halves, so the loss is about four times the design's.
    Run.of(plant, "sliding", "liveSteam.massFlow=25 kg/s", "coolingIn.temperature=7 °C")
        .solved()
        .says("would choke");
  }

  @Test
  void supercriticalSteamSlidesThroughTheCriticalPressure() {
    Flowsheet flowsheet =
        Plants.steamPlant(7, 3, 1)
            .set(
                "live.massFlow=400 kg/s",
                "live.pressure=280 bar",
                "live.temperature=600 °C",
                "to_reheater1.pressure=70 bar")
            .withDefaults();
    Run.design(flowsheet).solved().has("live.enthalpy", 3465.6e3, 0.01);
    Flowsheet onceThrough =
        Plants.exchanger()
            .set(
                "hot.fluid=dryAir",
                "hotIn.massFlow=150 kg/s",
                "hotIn.temperature=1100 °C",
                "coldIn.massFlow=50 kg/s",
                "coldIn.pressure=260 bar",
                "coldIn.temperature=280 °C",
                "coldOut.temperature=580 °C")
            .withDefaults();
    OperatingCase cycle = new Matcher().prepare(Sketch.edit(flowsheet, "part"), "part");
    OperatingCase boiler = new Matcher().prepare(Sketch.edit(onceThrough, "part"), "part");
    for (double share = 1; share > 0.45; share -= 0.01) {
      new Run(cycle.solve(Map.of("live.massFlow", 400 * share)))
          .solved()
          .has("live.pressure", 280e5 * share, 6);
      new Run(boiler.solve(Map.of("coldIn.pressure", 260e5 * share)))
          .solved()
          .hasCelsius("coldOut.temperature", 570, 40);
    }
  }
}
