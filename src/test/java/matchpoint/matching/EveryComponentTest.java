package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.fluid.Water;
import matchpoint.io.Examples;
import matchpoint.matching.assembly.Law;
import matchpoint.solver.Derivatives;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.testkit.Cases;
import matchpoint.testkit.Plants;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What must hold for every type, tried on the examples and on variants that reach the other laws.
 */
class EveryComponentTest {
  private static final String[] NONE = {};

  private static Arguments variant(
      String example, String caseName, String[] design, String... offDesign) {
    Flowsheet flowsheet =
        Sketch.edit(Sketch.edit(Examples.load(example), Case.DESIGN, design), caseName, offDesign);
    return Arguments.of(
        example + " " + caseName + Arrays.toString(design) + Arrays.toString(offDesign),
        flowsheet,
        caseName);
  }

  private static Arguments drawn(String name, Sketch sketch, String... offDesign) {
    return Arguments.of(name, Sketch.edit(sketch.withDefaults(), "part", offDesign), "part");
  }

  private static String[] with(String... edits) {
    return edits;
  }

  static Stream<Arguments> plants() {
    Stream<Arguments> examples =
        Examples.names().stream()
            .map(name -> variant(name, Examples.load(name).cases().get(1).name(), NONE));
    Stream<Arguments> samples =
        Cases.names().stream()
            .filter(name -> name.matches("components/.*|control/heating-curve"))
            .map(
                name ->
                    Arguments.of(name, Cases.load(name), Cases.load(name).cases().get(1).name()));
    return Stream.concat(
        Stream.concat(examples, samples),
        Stream.of(
            variant(
                "gas-turbine-choked",
                "hold-exhaust",
                with(
                    "turbine.characteristic=cone",
                    "turbine.efficiencyLaw=bladeSpeedCurve",
                    "-compressor.efficiency",
                    "compressor.polytropicEfficiency=0.9")),
            variant(
                "gas-turbine-twin-shaft",
                "fuel-only",
                with(
                    "compressor.characteristic=choked",
                    "turbine.characteristic=choked",
                    "powerTurbine.characteristic=cone")),
            variant(
                "gas-turbine-recuperated",
                "fuel-only",
                with("recuperator.arrangement=crossflow", "intercooler.arrangement=parallel")),
            variant(
                "steam-simple",
                "fixed",
                with(
                    "turbine.characteristic=choked",
                    "turbine.efficiencyLaw=flowCurve",
                    "pump.characteristic=defaultCurve"),
                "-pump.speed"),
            variant(
                "steam-simple",
                "sliding",
                NONE,
                "valve.control=floor",
                "valve.floorPressure=80 bar"),
            variant("steam-reheat-six-heaters", "nozzle-governed", NONE),
            variant("steam-reheat-six-heaters", "sliding", NONE, "lp2.bleed=shut"),
            variant("combined-cycle-triple-pressure", "duct-fired", NONE),
            variant(
                "chimney",
                "winter",
                with("-chimney.coefficient", "chimney.shape=square", "chimney.coupling=draws")),
            drawn(
                "curve",
                Plants.between("compressor")
                    .set(
                        "compressor.characteristic=points",
                        "in.massFlow=3 kg/s",
                        "compressor.pressureRatio=1.7"),
                "in.temperature=25 °C"),
            drawn(
                "cooler and tube",
                Plants.between("cooler")
                    .add("tube:tubeSimilitude")
                    .set("tube.of=in", "in.temperature=80 °C"),
                "in.massFlow=70 %"),
            drawn(
                "condensing against boiling",
                Plants.exchanger()
                    .set(
                        "hotIn.pressure=30 bar",
                        "hotIn.temperature=300 °C",
                        "hotOut.temperature=200 °C",
                        "coldIn.pressure=3 bar",
                        "coldOut.temperature=160 °C",
                        "hotIn.massFlow=5 kg/s"),
                "hotIn.massFlow=98 %"),
            drawn(
                "steam injection",
                new Sketch()
                        .add("intake steam:source mixer stack")
                        .chain("intake mixer.in1/out stack")
                        .stream("injected", "steam", "mixer.in2")
                        .set(
                            "steam.fluid=water",
                            "injected.temperature=300 °C",
                            "injected.massFlow=0.5 kg/s"),
                "injected.massFlow=70 %"),
            drawn(
                "closed helium loop",
                new Sketch()
                    .add("compressor heater turbine:gasTurbine cooler generator")
                    .chain("compressor heater turbine cooler compressor")
                    .shaft("compressor turbine generator")
                    .set(
                        "plant.loopFluid=mixture",
                        "plant.composition=He 100",
                        "compressor.pressureRatio=2.5",
                        "to_compressor.pressure=20 bar",
                        "to_compressor.massFlow=50 kg/s"),
                "to_turbine.temperature=800 °C")));
  }

  @Test
  void thePlantsCoverTheCatalogue() {
    Set<String> drawn =
        plants()
            .flatMap(plant -> ((Flowsheet) plant.get()[1]).components().stream())
            .map(Component::type)
            .collect(Collectors.toSet());
    assertThat(drawn)
        .containsExactlyInAnyOrderElementsOf(
            Catalogue.all().stream().map(ElementType::name).toList());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plants")
  void derivativesMatchFiniteDifferences(String name, Flowsheet flowsheet, String offDesign) {
    Matcher matcher = new Matcher();
    Map<String, Double> design = matcher.solve(flowsheet, Case.DESIGN).solution();
    for (String caseName : List.of(Case.DESIGN, offDesign)) {
      OperatingCase prepared = matcher.prepare(flowsheet, caseName);
      Run run = new Run(prepared.solve()).solved();
      CompiledCase compiled = prepared.compiled();
      Map<String, Double> solution = new HashMap<>(compiled.system().solution());
      compiled.inputs.forEach(
          input -> solution.put(input.number().name(), run.get(input.value().path)));
      solution.put(compiled.assembly.phaseIn.name(), 1.0);
      List<Equation> equations =
          new ArrayList<>(compiled.specification.laws.stream().map(Law::equation).toList());
      Stream.concat(compiled.specification.givens.stream(), compiled.specification.assumed.stream())
          .forEach(given -> equations.add(given.equation()));
      List<Expr> inputs =
          Stream.concat(
                  compiled.inputs.stream().map(CompiledCase.Input::number),
                  Stream.of(compiled.assembly.phaseIn))
              .toList();
      assertThat(
              Derivatives.wrong(compiled.assembly.variables, equations, inputs, design, solution))
          .as(caseName)
          .isEmpty();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plants")
  void aCaseThatChangesNothingReproducesTheDesign(String name, Flowsheet flowsheet, String unused) {
    Result design = Run.design(flowsheet).solved().result();
    new Run(new Matcher().solve(Suggestions.partLoadCase(flowsheet, "same"), "same"))
        .agreesWith(design, 1e-6);
  }

  /** From the streams and the reported powers and duties, by each type's own textbook balance. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("plants")
  void massAndEnergyClose(String name, Flowsheet flowsheet, String offDesign) {
    for (String caseName : List.of(Case.DESIGN, offDesign)) {
      Run run = Run.of(flowsheet, caseName).solved();
      for (Component component : flowsheet.components()) {
        List<String> inlets =
            streams(
                flowsheet, run, connection -> connection.to().component().equals(component.id()));
        List<String> outlets =
            streams(
                flowsheet, run, connection -> connection.from().component().equals(component.id()));
        if (!inlets.isEmpty() && !outlets.isEmpty()) {
          ToDoubleFunction<List<String>> mass =
              ids -> ids.stream().mapToDouble(id -> run.get(id + ".massFlow")).sum();
          ToDoubleFunction<List<String>> energy =
              ids ->
                  ids.stream()
                      .mapToDouble(id -> run.get(id + ".massFlow") * run.get(id + ".enthalpy"))
                      .sum();
          double flow = mass.applyAsDouble(inlets);
          double ash =
              component.type().equals("furnace")
                      && flowsheet.design().options().containsValue("coal")
                  ? 0.11 * run.get("plant.fuelFlow")
                  : 0;
          ToDoubleFunction<List<String>> water =
              ids ->
                  mass.applyAsDouble(
                      ids.stream()
                          .filter(id -> run.result().fluid(id).orElseThrow() instanceof Water)
                          .toList());
          double evaporated =
              2_547_967 * (water.applyAsDouble(inlets) - water.applyAsDouble(outlets));
          assertThat(mass.applyAsDouble(outlets) + ash)
              .as(component.id())
              .isCloseTo(flow, within(1e-8 * flow + 1e-9));
          assertThat(energy.applyAsDouble(outlets) - energy.applyAsDouble(inlets))
              .as(component.id())
              .isCloseTo(gain(component, run, flow) - evaporated, within(0.2 * flow + 0.01));
        }
      }
    }
  }

  private static List<String> streams(Flowsheet flowsheet, Run run, Predicate<Connection> wanted) {
    return flowsheet.connections().stream()
        .filter(wanted)
        .map(Connection::id)
        .filter(id -> run.result().fluid(id).isPresent())
        .toList();
  }

  private static double gain(Component component, Run run, double flow) {
    ToDoubleFunction<String> own = value -> run.get(component.id() + "." + value);
    DoubleSupplier fire =
        () ->
            own.applyAsDouble("heatInput")
                * (own.applyAsDouble("combustionEfficiency") - own.applyAsDouble("heatLoss"));
    DoubleSupplier friction =
        () ->
            (1 - own.applyAsDouble("mechanicalEfficiency"))
                * run.result().designValues().get(component.id() + ".power")
                * Math.pow(
                    own.applyAsDouble("speed")
                        / run.result().designValues().get(component.id() + ".speed"),
                    2);
    return switch (component.type()) {
      case "compressor", "pump" -> own.applyAsDouble("power") - friction.getAsDouble();
      case "gasTurbine", "steamTurbine" -> -own.applyAsDouble("power");
      case "combustor", "ductBurner", "furnace" -> fire.getAsDouble();
      case "gasTurbinePackage" ->
          fire.getAsDouble()
              - own.applyAsDouble("power")
              - own.applyAsDouble("loss") * own.applyAsDouble("heatInput");
      case "heater" -> own.applyAsDouble("duty");
      case "cooler", "heatConsumer", "coolingTower", "airCooledCondenser" ->
          -own.applyAsDouble("duty");
      case "condenser" ->
          run.result().values().containsKey(component.id() + ".ua")
              ? 0
              : -own.applyAsDouble("duty");
      case "pipe" -> -flow * 9.80665 * own.applyAsDouble("rise");
      default -> 0;
    };
  }
}
