package matchpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;
import matchpoint.fluid.Saturation;
import matchpoint.io.Examples;
import matchpoint.io.FlowsheetFile;
import matchpoint.matching.Matcher;
import matchpoint.matching.OperatingCase;
import matchpoint.testkit.Plants;
import matchpoint.testkit.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each optimum is compared with a scan of ordinary solves, or with a swap of what is given. */
class OptimiseTest {
  private static final String HRSG =
      "optimise flowsheets/hrsg-single-pressure.json --maximise plant.netPower --vary liveSteam.pressure=5bar:200bar";

  /** In percent of the goal. */
  private static final double CLOSE = 0.005;

  @TempDir Path folder;

  /** The place of the highest value, by three ever finer scans. */
  private static double scan(double from, double to, DoubleUnaryOperator goal) {
    double best = (from + to) / 2;
    for (double step = (to - from) / 8; step > (to - from) / 200; step /= 4) {
      double middle = best;
      double width = step;
      best =
          IntStream.rangeClosed(-4, 4)
              .mapToObj(i -> Math.max(from, Math.min(to, middle + i * width)))
              .map(place -> Map.entry(place, goal.applyAsDouble(place)))
              .max(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey();
    }
    return best;
  }

  private static double bestOf(String example, String path, double from, double to, String goal) {
    OperatingCase plant = new Matcher().prepare(Examples.load(example), Case.DESIGN);
    DoubleUnaryOperator value =
        number -> new Run(plant.solve(Map.of(path, number))).solved().get(goal);
    return value.applyAsDouble(scan(from, to, value));
  }

  @Test
  void theBestSteamPressureOfAnHrsg() {
    Call call = Call.json(HRSG).exits(0);
    assertThat(call.value("plant.netPower"))
        .isCloseTo(
            bestOf("hrsg-single-pressure", "liveSteam.pressure", 20e5, 60e5, "plant.netPower"),
            withinPercentage(CLOSE));
    assertThat(call.findings()).doesNotContain("binds");
    assertThat(Call.json(HRSG).out()).isEqualTo(call.out());
  }

  @Test
  void theSameWithALeastExhaustQuality() {
    Call call =
        Call.json(HRSG + " --subject exhaust.quality>=92% --subject plant.netPower>=1MW").exits(0);
    assertThat(call.value("plant.netPower"))
        .isCloseTo(
            Run.example(
                    "hrsg-single-pressure",
                    Case.DESIGN,
                    "-liveSteam.pressure",
                    "exhaust.quality=0.92")
                .solved()
                .get("plant.netPower"),
            withinPercentage(CLOSE));
    assertThat(call.value("exhaust.quality")).isGreaterThanOrEqualTo(0.92);
    assertThat(call.findings()).contains("exhaust.quality >= 92% binds").doesNotContain("1MW");
  }

  @Test
  void theBestPressureRatioOfARecuperatedEngineAmongRatiosThatDoNotSolve() {
    Call call =
        Call.json(
                "optimise flowsheets/gas-turbine-recuperated.json --maximise plant.efficiency --vary hpCompressor.pressureRatio=1.1:40")
            .exits(0);
    assertThat(call.value("plant.efficiency"))
        .isCloseTo(
            bestOf(
                "gas-turbine-recuperated",
                "hpCompressor.pressureRatio",
                2,
                4.5,
                "plant.efficiency"),
            withinPercentage(CLOSE));
    assertThat(call.number("optimisation", "unsolved")).isPositive();
  }

  @Test
  void theBleedPressuresOfSixHeaters() {
    Map<String, double[]> ranges =
        new TreeMap<>(
            Map.of(
                "hp1Outlet.pressure",
                new double[] {30e5, 60e5},
                "lp1Outlet.pressure",
                new double[] {5e5, 12e5},
                "lp2Outlet.pressure",
                new double[] {1.5e5, 4e5},
                "lp3Outlet.pressure",
                new double[] {0.2e5, 1e5}));
    Call call =
        Call.json(
                "optimise flowsheets/steam-reheat-six-heaters.json --maximise plant.efficiency --vary lp4Outlet.pressure=0.1bar:0.5bar"
                    + ranges.entrySet().stream()
                        .map(
                            each ->
                                " --vary "
                                    + each.getKey()
                                    + "="
                                    + each.getValue()[0]
                                    + ":"
                                    + each.getValue()[1]
                                    + "Pa")
                        .collect(Collectors.joining()))
            .exits(0);

    // The lowest bleed is best as low as its drain allows: saturated at 10 K above the water that
    // enters its heater.
    Flowsheet sheet = Examples.load("steam-reheat-six-heaters");
    String water =
        sheet.connections().stream()
            .filter(each -> each.to().equals(new PortRef("heater1", "in")))
            .findFirst()
            .orElseThrow()
            .id();
    OperatingCase plant = new Matcher().prepare(sheet, Case.DESIGN);
    Map<String, Double> point = new HashMap<>(Map.of("lp4Outlet.pressure", 0.15e5));
    DoubleSupplier efficiency =
        () -> {
          point.put(
              "lp4Outlet.pressure",
              Saturation.pressureAt(plant.solve(point).values().get(water + ".temperature") + 10));
          return new Run(plant.solve(point)).solved().get("plant.efficiency");
        };
    for (int round = 0; round < 3; round++) {
      ranges.forEach(
          (path, range) ->
              point.put(
                  path,
                  scan(
                      range[0],
                      range[1],
                      pressure -> {
                        point.put(path, pressure);
                        return efficiency.getAsDouble();
                      })));
    }
    assertThat(call.value("plant.efficiency"))
        .isCloseTo(efficiency.getAsDouble(), withinPercentage(CLOSE));
    assertThat(call.findings())
        .contains("edge of what solves. With lp4Outlet.pressure a little lower: heater1");
  }

  @Test
  void theLeastCoolingWaterThatStillGivesAPower() {
    Call call =
        Call.json(
                "optimise flowsheets/steam-simple.json --case sliding --minimise coolingIn.massFlow --vary coolingIn.massFlow=20:3000kg/s --subject plant.netPower>=16.5MW")
            .exits(0);
    assertThat(call.value("coolingIn.massFlow"))
        .isCloseTo(
            Run.example("steam-simple", "sliding", "-coolingIn.massFlow", "plant.netPower=16.5 MW")
                .solved()
                .get("coolingIn.massFlow"),
            withinPercentage(CLOSE));
  }

  @Test
  void theCornerOfAConstraintAndATemperatureCross() {
    String plant = "src/test/resources/matchpoint/reconciliation/steam-cycle.json";
    Call call =
        Call.json(
                "optimise "
                    + plant
                    + " --maximise plant.efficiency --vary live.pressure=30:200bar --vary exhaust.pressure=0.02:0.3bar --subject exhaust.quality>=88%")
            .exits(0);
    Run corner =
        Run.design(
                FlowsheetFile.read(Path.of(plant)),
                "-live.pressure",
                "-exhaust.pressure",
                "exhaust.quality=0.88",
                "condenser.terminalDifference=0.002 K")
            .solved();
    assertThat(call.value("plant.efficiency"))
        .isCloseTo(corner.get("plant.efficiency"), withinPercentage(CLOSE));
    assertThat(call.number("optimisation", "points")).isLessThan(600);
  }

  @Test
  void aBoundIsKeptAndNamed() {
    Call call = Call.json(HRSG.replace("200bar", "25bar")).exits(0);
    assertThat(call.value("liveSteam.pressure")).isEqualTo(25e5);
    assertThat(call.findings()).contains("upper bound of liveSteam.pressure binds");
  }

  @Test
  void drySteamMeetsALeastQuality() {
    Call call =
        Call.json(HRSG + " --set exhaust.pressure=3bar --subject exhaust.quality>=90%").exits(0);
    assertThat(call.value("liveSteam.pressure"))
        .isCloseTo(
            Call.json(HRSG + " --set exhaust.pressure=3bar").value("liveSteam.pressure"),
            withinPercentage(1));
  }

  @Test
  void conflictingConstraintsAreNamedAndIdleOnesAreNot() {
    Call call =
        Call.json(
                HRSG
                    + " --subject exhaust.quality>=94% --subject liveSteam.massFlow<=100kg/s --subject plant.netPower>=13MW")
            .exits(1);
    assertThat(call.status()).isEqualTo("infeasible");
    assertThat(call.findings())
        .contains("exhaust.quality >= 94% and plant.netPower >= 13MW conflict")
        .doesNotContain("massFlow");
  }

  @Test
  void aRangeInWhichNothingSolvesIsNoOptimum() {
    Call call =
        Call.json(
                "optimise flowsheets/hrsg-single-pressure.json --maximise plant.netPower --vary liveSteam.temperature=600:700degC")
            .exits(1);
    assertThat(call.findings()).contains("points tried within the bounds solves");
    assertThat(call.at("values").getAsJsonObject().size()).isZero();
  }

  /** Textbook problems in x and y, as calculations. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "100 * (Y - X * X) ^ 2 + (1 - X) ^ 2 | 0 | 1 | 1",
        "X + Y | X * X + Y * Y - 2 | -1 | -1",
        "abs(X - 0.5) + 2 * abs(Y + X - 1.2) | 0 | 0.5 | 0.7",
        "min((X + 1) ^ 2 + Y ^ 2 + 0.3, 4 * (X - 1.5) ^ 2 + 4 * (Y - 1) ^ 2) | 0 | 1.5 | 1",
        "(X - 2) ^ 2 + (Y - 1) ^ 2 | max(X * X - Y, X + Y - 2) | 1 | 1"
      })
  void valleysKinksAndCurvedConstraints(String goal, String excess, double x, double y) {
    Path file = folder.resolve("formulas.json");
    UnaryOperator<String> paths =
        formula -> formula.replace("X", "x.value").replace("Y", "y.value");
    FlowsheetFile.write(
        file,
        Plants.rankine()
            .add("x:calculation y:calculation f:calculation g:calculation")
            .set(
                "x.value=-1.2",
                "y.value=1",
                "f.value== " + paths.apply(goal),
                "g.value== " + paths.apply(excess))
            .build());
    Call call =
        Call.json(
                "optimise --minimise f.value --vary x.value=-2:2 --vary y.value=-2:2 --subject g.value<=0",
                file)
            .exits(0);
    assertThat(new double[] {call.value("x.value"), call.value("y.value")})
        .containsExactly(new double[] {x, y}, within(3e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--subject exhaust.quality>0.9 | expected PATH>=VALUE",
        "--subject exhaust.qualty>=0.9 | Did you mean",
        "--subject plant.netPower>=3 | the unit is missing",
        "--minimise plant.heatRate | needs one goal",
        "--vary plant.heatRate=1:2 | the unit is missing"
      })
  void aWrongQuestionIsRefused(String options, String message) {
    assertThat(Call.json(HRSG + " " + options).exits(2).err()).contains(message);
  }
}
