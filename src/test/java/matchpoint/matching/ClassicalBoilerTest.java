package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.ValuePath;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.Saturation;
import matchpoint.fluid.Species;
import matchpoint.io.Examples;
import matchpoint.testkit.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine's solutions, put into the textbook equations of boilers, written out afresh. */
class ClassicalBoilerTest {
  private Run run;
  private Run design;

  private static void holds(String name, double left, double right) {
    assertThat(left).as(name).isCloseTo(right, withinPercentage(0.002));
  }

  private double m(String stream) {
    return run.get(stream + ".massFlow");
  }

  private double p(String stream) {
    return run.get(stream + ".pressure");
  }

  private double h(String stream) {
    return run.get(stream + ".enthalpy");
  }

  /** The state equation: the enthalpy that the stream's pressure and temperature give. */
  private void hasItsState(String stream) {
    holds(
        stream,
        h(stream),
        run.result()
            .fluid(stream)
            .orElseThrow()
            .enthalpy(p(stream), run.get(stream + ".temperature")));
  }

  private double share(String stream) {
    return m(stream) / design.get(stream + ".massFlow");
  }

  private static double logMean(double a, double b) {
    return (a - b) / Math.log(a / b);
  }

  /** Duty over LMTD, from the hot inlet and outlet and the cold inlet and outlet. */
  private static double conductance(Run at, String exchanger, String streams) {
    double[] t =
        Arrays.stream(streams.split(" ", -1))
            .mapToDouble(stream -> at.get(stream + ".temperature"))
            .toArray();
    return at.get(exchanger + ".duty") / logMean(t[0] - t[3], t[1] - t[2]);
  }

  private void balances(
      String exchanger, String hotIn, String hotOut, String coldIn, String coldOut) {
    holds(exchanger + " hot side", run.get(exchanger + ".duty"), m(hotIn) * (h(hotIn) - h(hotOut)));
    holds(
        exchanger + " cold side",
        run.get(exchanger + ".duty"),
        m(coldIn) * (h(coldOut) - h(coldIn)));
  }

  private void transfers(String exchanger, String streams, double factor) {
    holds(
        exchanger + " heat transfer",
        conductance(run, exchanger, streams),
        factor * conductance(design, exchanger, streams));
  }

  @ParameterizedTest
  @CsvSource({"sliding,50,470", "fixed,75,540", "sliding,125,510"})
  void theHeatRecoveryBoilerMeetsItsSeventeenEquations(String caseName, int gas, int celsius) {
    design = Run.example("hrsg-single-pressure", Case.DESIGN);
    run =
        Run.example(
                "hrsg-single-pressure",
                caseName,
                "gasIn.massFlow=" + gas + " kg/s",
                "gasIn.temperature=" + celsius + " °C")
            .solved();
    balances("superheater", "gasIn", "gasAfterSuperheater", "drumSteam", "liveSteam");
    balances("evaporator", "gasAfterSuperheater", "gasAfterEvaporator", "hotWater", "drumSteam");
    balances("economiser", "gasAfterEvaporator", "stack", "feed", "hotWater");
    double factor = Math.pow(share("gasIn"), 0.8);
    transfers("superheater", "gasIn gasAfterSuperheater drumSteam liveSteam", factor);
    transfers("evaporator", "gasAfterSuperheater gasAfterEvaporator drumSteam drumSteam", factor);
    transfers("economiser", "gasAfterEvaporator stack feed hotWater", factor);
    List.of("feed", "hotWater", "liveSteam").forEach(this::hasItsState);
    holds("saturation", run.get("drumSteam.temperature"), Saturation.temperatureAt(p("liveSteam")));
    holds("saturated steam", h("drumSteam"), new Saturation().at(p("liveSteam")).vapourEnthalpy());
    holds("continuity", m("feed"), m("liveSteam"));
    holds(
        "useful heat",
        m("liveSteam") * (h("liveSteam") - h("feed")),
        gas * (h("gasIn") - h("stack")));
    holds(
        "efficiency",
        run.get("plant.recoveryEfficiency"),
        (celsius + 273.15 - run.get("stack.temperature")) / (celsius - 15));
  }

  @ParameterizedTest
  @CsvSource({"10,14.380", "50,12.389"})
  void withoutItsTurbineItsPressureIsTheUsersChoice(int bar, double steam) {
    Flowsheet whole = Examples.load("hrsg-single-pressure");
    Set<String> gone = Set.of("valve", "turbine", "generator", "turbineInlet", "exhaust", "shaft");
    Flowsheet alone =
        whole.withDrawing(
            whole.components().stream().filter(each -> !gone.contains(each.id())).toList(),
            whole.connections().stream()
                .filter(each -> !gone.contains(each.id()))
                .map(
                    each ->
                        each.id().equals("liveSteam")
                            ? new Connection(
                                each.id(), each.from(), new PortRef("vacuum", "in"), List.of())
                            : each)
                .toList());
    Case entries = whole.design();
    for (String path : whole.design().given().keySet()) {
      entries = gone.contains(ValuePath.element(path)) ? entries.forget(path) : entries;
    }
    Run.of(alone.withCases(List.of(entries)), "alone", "liveSteam.pressure=" + bar + " bar")
        .solved()
        .has("liveSteam.massFlow", steam, 0.02);
  }

  /** The sprayed steam is wet, so the superheater has an evaporating zone. */
  private static double superheaterConductance(Run at) {
    Saturation line = new Saturation().at(at.get("sprayedSteam.pressure"));
    double drying =
        at.get("liveSteam.massFlow") * (line.vapourEnthalpy() - at.get("sprayedSteam.enthalpy"));
    double gasThere =
        at.result()
            .fluid("furnaceGas")
            .orElseThrow()
            .temperature(
                1e5,
                at.get("gasAfterSuperheater.enthalpy") + drying / at.get("furnaceGas.massFlow"));
    double middle = gasThere - line.temperature();
    return drying / logMean(at.get("gasAfterSuperheater.temperature") - line.temperature(), middle)
        + (at.get("superheater.duty") - drying)
            / logMean(middle, at.get("furnaceGas.temperature") - at.get("liveSteam.temperature"));
  }

  private static double radiation(Run at) {
    double fuel = at.get("fuel.massFlow");
    double brought =
        fuel * (41e6 * 0.994 + at.get("fuel.enthalpy"))
            + at.get("hotAir.massFlow") * at.get("hotAir.enthalpy");
    double flame =
        at.result()
            .fluid("furnaceGas")
            .orElseThrow()
            .temperature(1e5, brought / at.get("furnaceGas.massFlow"));
    return fuel * (Math.pow(flame, 4) - Math.pow(at.get("drumSteam.temperature"), 4));
  }

  private void losesPressure(String in, String out, double designDrop) {
    double volume = run.get(in + ".volumeFlow") / design.get(in + ".volumeFlow");
    holds(in + " pressure loss", p(in) - p(out), designDrop * share(in) * volume);
  }

  @ParameterizedTest
  @CsvSource({
    "boiler-follows,liveSteam.massFlow=45 %",
    "boiler-follows,liveSteam.massFlow=85 %",
    "turbine-follows,fuel.massFlow=60 %"
  })
  void theFiredBoilerMeetsItsTwentyFourEquations(String caseName, String load) {
    design = Run.example("fired-boiler", Case.DESIGN);
    run =
        Run.example("fired-boiler", caseName, load)
            .solved()
            .has("furnace.drumPressure", 145e5, 1e-7)
            .has("furnace.draught", 100, 1e-4)
            .hasCelsius("liveSteam.temperature", 540, 1e-4)
            .hasCelsius("hotReheat.temperature", 540, 1e-4);
    balances("airPreheater", "gasAfterEconomiser", "flueGas", "coldAir", "hotAir");
    balances("superheater", "furnaceGas", "gasAfterSuperheater", "sprayedSteam", "liveSteam");
    balances("reheater", "reheaterGas", "gasAfterReheater", "reheaterSteam", "hotReheat");
    balances("economiser", "mergedGas", "gasAfterEconomiser", "economiserFeed", "hotWater");
    double walls =
        m("drumSteam") * h("drumSteam")
            + m("blowdown") * h("blowdown")
            - m("hotWater") * h("hotWater");
    holds(
        "furnace",
        m("furnaceGas") * h("furnaceGas") + walls,
        m("fuel") * (41e6 * 0.994 + h("fuel")) + m("hotAir") * h("hotAir"));
    holds(
        "spray",
        m("liveSteam") * h("sprayedSteam"),
        m("drumSteam") * h("drumSteam") + m("sprayWater") * h("feed"));
    holds(
        "reheat spray",
        m("hotReheat") * h("reheaterSteam"),
        m("coldReheat") * h("coldReheat") + m("reheatSprayWater") * h("feed"));
    holds(
        "bypass",
        m("furnaceGas") * h("mergedGas"),
        m("reheaterGas") * h("gasAfterReheater") + m("bypassGas") * h("gasAfterSuperheater"));

    holds("radiation", walls / design.get("furnace.duty"), radiation(run) / radiation(design));
    assertThat(superheaterConductance(run) / superheaterConductance(design))
        .isCloseTo(Math.pow(share("furnaceGas"), 0.8), withinPercentage(0.2));
    transfers(
        "reheater",
        "reheaterGas gasAfterReheater reheaterSteam hotReheat",
        Math.pow(share("reheaterGas"), 0.8));
    transfers(
        "economiser",
        "mergedGas gasAfterEconomiser economiserFeed hotWater",
        Math.pow(share("mergedGas"), 0.8));
    transfers(
        "airPreheater",
        "gasAfterEconomiser flueGas coldAir hotAir",
        2 / (Math.pow(share("flueGas"), -0.8) + Math.pow(share("air"), -0.8)));

    holds("gas continuity", m("stack"), m("air") + m("fuel"));
    holds("drum level", m("hotWater"), 1.005 * m("drumSteam"));
    holds("steam continuity", m("liveSteam"), m("drumSteam") + m("sprayWater"));
    holds("saturation", run.get("drumSteam.temperature"), Saturation.temperatureAt(145e5));
    losesPressure("sprayedSteam", "liveSteam", 9e5);
    losesPressure("reheaterSteam", "hotReheat", 2e5);
    double useful =
        Stream.of("liveSteam", "hotReheat", "blowdown").mapToDouble(out -> m(out) * h(out)).sum()
            - m("feed") * h("feed")
            - m("coldReheat") * h("coldReheat");
    holds(
        "useful heat and efficiency",
        run.get("plant.boilerEfficiency"),
        useful / (m("fuel") * 41e6));
    holds(
        "oxygen",
        ((GasMixture) run.result().fluid("stack").orElseThrow()).moleFraction(Species.O2),
        0.02);
    holds("reheat flow", share("coldReheat"), share("liveSteam"));
    holds("reheat pressure", p("coldReheat") / 34e5, share("liveSteam"));
    EquationCount.Classical classical = run.result().count().classical().orElseThrow();
    assertThat(List.of(classical.variables(), classical.given(), classical.equations()))
        .containsExactly(35, 11, 24);
    assertThat(classical.groups()).allMatch(group -> !group.equations().isEmpty());
  }

  @Test
  void theBypassMovesBeforeTheSprayAndBothHaveStops() {
    Flowsheet boiler = Examples.load("fired-boiler");
    Run normal =
        Run.of(boiler, "boiler-follows", "liveSteam.massFlow=100 %", "hotReheat.temperature=520 °C")
            .solved()
            .hasNear("reheatSpray.sprayShare", 0, 1e-9);
    assertThat(normal.get("damper.share")).isBetween(0.26, 0.49);
    Run sprayed =
        Run.of(boiler, "boiler-follows", "liveSteam.massFlow=100 %", "hotReheat.temperature=440 °C")
            .solved()
            .has("damper.share", 0.5, 1e-6)
            .hasCelsius("hotReheat.temperature", 440, 1e-4);
    assertThat(sprayed.get("reheatSpray.sprayShare")).isBetween(0.001, 0.2);
    Run.of(boiler, "boiler-follows", "hotReheat.temperature=650 °C")
        .solved()
        .hasNear("damper.share", 0, 1e-9)
        .says("damper is shut, so hotReheat.temperature is");
    Run.of(boiler, "boiler-follows", "spray.maxSprayShare=2 %")
        .solved()
        .has("spray.sprayShare", 0.02, 1e-6)
        .says("spray is at its largest spray");
  }
}
