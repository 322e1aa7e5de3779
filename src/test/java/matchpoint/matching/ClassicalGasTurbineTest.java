package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import matchpoint.component.map.DefaultMaps;
import matchpoint.component.map.MapPoint;
import matchpoint.component.map.TurboMap;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.fluid.GasMixture;
import matchpoint.io.Examples;
import matchpoint.sizing.Roots;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine's solutions, put into the textbook equations of gas turbines, written out afresh. */
class ClassicalGasTurbineTest {
  private static final double METHANE = 50_027e3;

  private Run run;
  private Run design;
  private int equations;

  private void holds(String name, double left, double right) {
    assertThat(left).as(name).isCloseTo(right, withinPercentage(0.002));
    equations++;
  }

  private double m(String stream) {
    return run.get(stream + ".massFlow");
  }

  private double p(String stream) {
    return run.get(stream + ".pressure");
  }

  private GasMixture gas(String stream) {
    return (GasMixture) run.result().fluid(stream).orElseThrow();
  }

  /** From the temperature, as a textbook has it. */
  private double h(String stream) {
    return gas(stream).enthalpy(p(stream), run.get(stream + ".temperature"));
  }

  private double ideal(String stream, double toPressure) {
    return gas(stream).enthalpyAtEntropy(toPressure, gas(stream).entropy(p(stream), h(stream)));
  }

  /** Corrected flow and speed. */
  private static double[] corrected(Run at, String machine, String inlet) {
    GasMixture gas = (GasMixture) at.result().fluid(inlet).orElseThrow();
    double cp = gas.heatCapacity(1e5, 0);
    double k = cp / (cp - gas.gasConstant());
    double energy = gas.gasConstant() * at.get(inlet + ".temperature");
    return new double[] {
      at.get(inlet + ".massFlow") * Math.sqrt(energy / k) / at.get(inlet + ".pressure"),
      at.get(machine + ".speed") / Math.sqrt(k * energy)
    };
  }

  /** Finds the map point from the pressure ratio alone, then checks flow and efficiency there. */
  private void onTheMap(TurboMap map, String machine, String inlet) {
    double[] now = corrected(run, machine, inlet);
    double[] then = corrected(design, machine, inlet);
    MapPoint origin = map.at(map.scalingSpeed(), map.scalingLine());
    double speed = map.scalingSpeed() * now[1] / then[1];
    double ratio =
        1
            + (origin.pressureRatio() - 1)
                * (run.get(machine + ".pressureRatio") - 1)
                / (design.get(machine + ".pressureRatio") - 1);
    MapPoint point =
        map.at(
            speed,
            Roots.ofRising(
                line -> map.at(speed, line).pressureRatio() - ratio,
                map.lines().first(),
                map.lines().last()));
    holds(machine + " flow", now[0] / then[0], point.flow() / origin.flow());
    holds(
        machine + " efficiency",
        run.get(machine + ".efficiency") / design.get(machine + ".efficiency"),
        point.efficiency() / origin.efficiency());
  }

  private void compressorAndCombustor(double cooling, double heatLoss) {
    onTheMap(DefaultMaps.AXIAL, "compressor", "air");
    onTheMap(DefaultMaps.TURBINE, "turbine", "hotGas");
    holds(
        "compressor outlet",
        h("compressed"),
        h("air") + (ideal("air", p("compressed")) - h("air")) / run.get("compressor.efficiency"));
    double burning = (1 - cooling) * m("air");
    holds(
        "combustor energy",
        (burning + m("fuel")) * h("hotGas"),
        burning * h("compressed") + m("fuel") * METHANE * (1 - heatLoss));
    holds("combustor mass", m("hotGas"), burning + m("fuel"));
    holds("combustor pressure", p("hotGas"), 0.96 * p("compressed"));
    holds(
        "efficiency",
        run.get("plant.efficiency"),
        run.get("plant.netPower") / (m("fuel") * METHANE));
  }

  private void solve(String example, int load, int celsius) {
    design = Run.example(example, Case.DESIGN);
    run =
        Run.example(
                example,
                "fuel-only",
                "plant.netPower=" + load + " %",
                "ambient.temperature=" + celsius + " °C")
            .solved();
  }

  private void isCounted(int variables, int given) {
    EquationCount.Classical classical = run.result().count().classical().orElseThrow();
    assertThat(List.of(classical.variables(), classical.given(), classical.equations(), equations))
        .containsExactly(variables, given, variables - given, variables - given);
    assertThat(classical.groups()).allMatch(group -> !group.equations().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"20,-25", "50,15", "90,45"})
  void theSingleShaftMeetsItsFourteenEquations(int load, int celsius) {
    solve("gas-turbine-heavy-duty", load, celsius);
    compressorAndCombustor(0.1, 0.005);
    holds("compressor ratio", run.get("compressor.pressureRatio"), p("compressed") / p("air"));
    holds("turbine ratio", run.get("turbine.pressureRatio"), p("hotGas") / p("exhaust"));
    double coolingDrop =
        h("compressed") - ideal("compressed", p("exhaust") * p("compressed") / p("hotGas"));
    double expansion =
        run.get("turbine.efficiency")
            * (m("hotGas") * (h("hotGas") - ideal("hotGas", p("exhaust")))
                + 0.05 * m("air") * coolingDrop);
    holds(
        "turbine outlet",
        m("exhaust") * h("exhaust"),
        m("hotGas") * h("hotGas") + 0.1 * m("air") * h("compressed") - expansion);
    double shaft = expansion - m("air") * (h("compressed") - h("air"));
    holds(
        "mechanical efficiency",
        run.get("generator.efficiency"),
        1 - design.get("plant.netPower") * 0.02 / 0.98 / shaft);
    holds("power", run.get("plant.netPower"), run.get("generator.efficiency") * shaft);
    isCounted(22, 8);
  }

  @ParameterizedTest
  @CsvSource({"20,-25", "50,15", "90,45"})
  void theTwinShaftMeetsItsSeventeenEquations(int load, int celsius) {
    solve("gas-turbine-twin-shaft", load, celsius);
    compressorAndCombustor(0, 0);
    onTheMap(DefaultMaps.TURBINE, "powerTurbine", "interstage");
    holds(
        "turbine outlet",
        h("interstage"),
        h("hotGas")
            - run.get("turbine.efficiency") * (h("hotGas") - ideal("hotGas", p("interstage"))));
    holds(
        "power turbine outlet",
        h("exhaust"),
        h("interstage")
            - run.get("powerTurbine.efficiency")
                * (h("interstage") - ideal("interstage", p("exhaust"))));
    double compression = m("air") * (h("compressed") - h("air"));
    double friction =
        0.005
            * design.get("compressor.power")
            * Math.pow(run.get("compressor.speed") / (9400 / 60.0), 2);
    holds("gas generator loss", run.get("compressor.power") - compression, friction);
    holds(
        "generator loss", run.get("generator.loss"), design.get("plant.netPower") * 0.025 / 0.975);
    holds(
        "gas generator balance",
        m("hotGas") * (h("hotGas") - h("interstage")),
        compression + friction);
    holds(
        "power balance",
        run.get("plant.netPower"),
        m("exhaust") * (h("interstage") - h("exhaust")) - run.get("generator.loss"));
    isCounted(24, 7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gas-turbine-heavy-duty", "gas-turbine-twin-shaft"})
  void followsTheKnownTrendsWithTheAmbient(String example) {
    Run base = Run.example(example, Case.DESIGN);
    Run warm = Run.example(example, "full-load", "ambient.temperature=25 °C").solved();
    // A free gas generator also slows down, so it loses more air than a single shaft's 3 %.
    assertThat(1 - warm.get("air.massFlow") / base.get("air.massFlow"))
        .isBetween(0.025, example.endsWith("duty") ? 0.045 : 0.07);
    assertThat(warm.get("compressor.pressureRatio"))
        .isLessThan(base.get("compressor.pressureRatio"));
    assertThat(warm.get("exhaust.temperature")).isGreaterThan(base.get("exhaust.temperature"));
    Run.example(example, "full-load", "ambient.pressure=90 %")
        .has("plant.netPower", 0.9 * base.get("plant.netPower"), 0.5)
        .has("plant.efficiency", base.get("plant.efficiency"), 0.5);
  }

  @Test
  void aTwinShaftLosesLessAtHalfLoad() {
    ToDoubleFunction<String> loss =
        example ->
            1
                - Run.example(example, "fuel-only", "plant.netPower=50 %").get("plant.efficiency")
                    / Run.example(example, Case.DESIGN).get("plant.efficiency");
    double single = loss.applyAsDouble("gas-turbine-heavy-duty");
    assertThat(single).isBetween(0.12, 0.20);
    assertThat(loss.applyAsDouble("gas-turbine-twin-shaft")).isBetween(0.05, single);
  }

  @Test
  void vanesLetGoOfTheirTemperatureAtEitherStop() {
    Run.example("gas-turbine-choked", "hold-firing", "plant.netPower=20 MW")
        .solved()
        .has("compressor.vanes", 0.5, 1e-6)
        .has("air.massFlow", 145, 1e-6)
        .says("closed stop");
    Run.example("gas-turbine-choked", "hold-firing", "plant.netPower=100 MW")
        .solved()
        .has("compressor.vanes", 1, 1e-6)
        .says("open stop")
        .says("overfired");
  }

  @Test
  void degradationActsAsItsFactorsSay() {
    Run.example(
            "gas-turbine-choked",
            "full-load",
            "compressor.flowFactor=96 %",
            "turbine.efficiencyFactor=98 %")
        .solved()
        .has("air.massFlow", 0.96 * 290, 1e-6)
        .has("turbine.efficiency", 0.98 * 0.88, 1e-6);
  }

  /**
   * Prints the table in the validation page. The engine is matched to the Titan 130's rating only.
   */
  @Test
  void theMappedTwinShaftIsComparedWithAMakersTable() {
    Flowsheet matched =
        Sketch.edit(
            Examples.load("gas-turbine-twin-shaft"),
            Case.DESIGN,
            "compressor.pressureRatio=16",
            "-air.massFlow",
            "exhaust.massFlow=49.299 kg/s",
            "-hotGas.temperature",
            "exhaust.temperature=506 °C",
            "-compressor.efficiency",
            "plant.netPower=14631 kW",
            "-combustor.heatLoss",
            "plant.efficiency=34.7 %");
    Run.design(matched).solved();
    for (int celsius : new int[] {5, 15, 25, 35}) {
      double full =
          Run.of(
                  matched,
                  "full-load",
                  "ambient.temperature=" + celsius + " °C",
                  "hotGas.temperature=design")
              .get("plant.netPower");
      for (int load : new int[] {100, 70, 50, 30}) {
        Run ours =
            Run.of(
                    matched,
                    "fuel-only",
                    "ambient.temperature=" + celsius + " °C",
                    "plant.netPower=" + full * load / 100 + " W")
                .solved();
        Run table =
            Run.example(
                    "gas-turbine-table",
                    "part-load",
                    "ambient.temperature=" + celsius + " °C",
                    "engine.load=" + load + " %")
                .solved();
        ToDoubleFunction<String> error = path -> 100 * (ours.get(path) / table.get(path) - 1);
        System.out.printf(
            Locale.ROOT,
            "| %d | %d | %+.1f | %+.1f | %+.1f | %+.0f |%n",
            celsius,
            load,
            error.applyAsDouble("plant.netPower"),
            error.applyAsDouble("plant.efficiency"),
            error.applyAsDouble("exhaust.massFlow"),
            ours.get("exhaust.temperature") - table.get("exhaust.temperature"));
        assertThat(Math.abs(error.applyAsDouble("plant.netPower")))
            .isLessThan(celsius == 15 ? 1e-3 : 10);
      }
    }
  }
}
