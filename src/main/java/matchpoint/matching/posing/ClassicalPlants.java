package matchpoint.matching.posing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import matchpoint.component.End;
import matchpoint.component.EquationKind;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.matching.EquationCount;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.ElementModel;
import matchpoint.matching.assembly.Value;

/**
 * Recognises the plants that textbooks count, and sets the engine's equations beside their groups.
 */
public final class ClassicalPlants {
  private final Assembly assembly;
  private final List<EquationCount.Line> lines;
  private final List<EquationCount.Group> groups = new ArrayList<>();

  public ClassicalPlants(Assembly assembly, List<EquationCount.Line> lines) {
    this.assembly = assembly;
    this.lines = lines;
  }

  public Optional<EquationCount.Classical> recognise() {
    if (!assembly.problems.isEmpty()) {
      return Optional.empty();
    }
    if (has(1, "compressor", "combustor") && only("compressor", "combustor", "gasTurbine")) {
      List<ElementModel> turbines = all("gasTurbine");

      long driving =
          turbines.stream().filter(all("compressor").get(0).shaftLine()::contains).count();
      return driving != 1 || turbines.size() > 2
          ? Optional.empty()
          : Optional.of(turbines.size() == 1 ? singleShaft() : twinShaft());
    }
    if (has(1, "economiser", "evaporator", "superheater")
        && only("economiser", "evaporator", "superheater", "steamTurbine", "condenser", "pump")) {
      return Optional.of(heatRecovery());
    }
    if (has(1, "furnace", "reheater", "economiser")
        && !all("superheater").isEmpty()
        && all("steamTurbine").isEmpty()) {
      return Optional.of(firedBoiler());
    }
    boolean steamPlant =
        has(1, "deaerator", "condenser")
            && !all("steamTurbine").isEmpty()
            && all("gasTurbine", "gasTurbinePackage", "evaporator").isEmpty();
    return steamPlant ? Optional.of(steamPlant()) : Optional.empty();
  }

  private List<ElementModel> all(String... types) {
    return assembly.elements.values().stream().filter(element -> isA(element, types)).toList();
  }

  /** The textbooks name their plants by the types of their parts. */
  private static boolean isA(ElementModel element, String... types) {
    return List.of(types).contains(element.type().name());
  }

  private boolean has(int count, String... types) {
    return Arrays.stream(types).allMatch(type -> all(type).size() == count);
  }

  /** Piping, boundaries and electrical machines do not change the kind of plant. */
  private boolean only(String... types) {
    return assembly.elements.values().stream()
        .allMatch(
            element ->
                isA(element, types)
                    || element.does(Trait.GENERATES, Trait.MOTORS)
                    || !List.of(Family.MACHINE, Family.COMBUSTION, Family.HEAT)
                        .contains(element.type().family()));
  }

  private List<EquationCount.Line> equations(
      Predicate<EquationCount.Line> wanted, String... types) {
    return lines.stream()
        .filter(
            line ->
                wanted.test(line)
                    && (types.length == 0
                        || isA(
                            Objects.requireNonNull(assembly.elements.get(line.element())), types)))
        .toList();
  }

  private List<EquationCount.Line> equations(EquationKind kind, String... types) {
    return equations(line -> line.kind() == kind && !line.name().startsWith("shaft"), types);
  }

  private List<EquationCount.Line> named(String name) {
    return equations(line -> line.name().equals(name));
  }

  /** What a textbook counts as an equation, and the engine has as the definition of a result. */
  private List<EquationCount.Line> results(EquationKind kind, String name, String... types) {
    return all(types).stream()
        .flatMap(element -> assembly.value(element.path(name)).stream())
        .filter(value -> value.role == Value.Role.RESULT)
        .map(
            value ->
                new EquationCount.Line(
                    value.element,
                    name + " (a result)",
                    kind,
                    value.path + " = " + value.definition,
                    Double.NaN))
        .toList();
  }

  private void group(String name, int count, List<List<EquationCount.Line>> parts) {
    groups.add(new EquationCount.Group(name, count, parts.stream().flatMap(List::stream).toList()));
  }

  private EquationCount.Classical count(String plant, int variables, int given) {
    return new EquationCount.Classical(
        plant,
        variables,
        given,
        groups.stream().mapToInt(EquationCount.Group::classicalCount).sum(),
        List.copyOf(groups));
  }

  private void gasTurbineGroups(int mapRelations, int temperatures) {
    group(
        "Map relations",
        mapRelations,
        List.of(equations(EquationKind.CHARACTERISTIC, "compressor", "gasTurbine")));
    group("Outlet temperatures", temperatures, List.of(equations(EquationKind.PROCESS)));
    group("Combustor: energy, mass, pressure", 3, List.of(equations(line -> true, "combustor")));
  }

  private EquationCount.Classical singleShaft() {
    group(
        "Pressure ratios",
        2,
        List.of(results(EquationKind.PROCESS, "pressureRatio", "compressor", "gasTurbine")));
    gasTurbineGroups(4, 2);
    group(
        "Mechanical efficiency, power, efficiency",
        3,
        List.of(
            equations(EquationKind.CHARACTERISTIC, "generator"),
            named("shaft power"),
            results(EquationKind.ENERGY, "efficiency", "generator", "plant")));
    return count("Single-shaft gas turbine", 22, 8);
  }

  private EquationCount.Classical twinShaft() {
    gasTurbineGroups(6, 3);
    group(
        "Shaft losses",
        2,
        List.of(
            results(EquationKind.ENERGY, "power", "compressor", "gasTurbine"),
            equations(EquationKind.CHARACTERISTIC, "generator")));
    group("Power balances", 2, List.of(named("shaft power")));
    group("Efficiency", 1, List.of(results(EquationKind.ENERGY, "efficiency", "plant")));
    return count("Twin-shaft gas turbine", 24, 7);
  }

  private EquationCount.Classical heatRecovery() {
    String[] banks = {"economiser", "evaporator", "superheater"};
    group(
        "Energy balances",
        6,
        List.of(
            equations(EquationKind.ENERGY, banks), results(EquationKind.ENERGY, "duty", banks)));
    group("Heat transfer", 3, List.of(equations(EquationKind.HEAT_TRANSFER, banks)));
    group(
        "State",
        5,
        List.of(
            equations(EquationKind.STATE, banks), equations(EquationKind.PRESSURE_LOSS, banks)));
    group("Continuity", 1, List.of(equations(EquationKind.MASS, banks)));
    group("Useful heat", 1, List.of(results(EquationKind.ENERGY, "duty", banks)));
    group("Efficiency", 1, List.of(results(EquationKind.ENERGY, "recoveryEfficiency", "plant")));
    return count("One-pressure HRSG", 22, 4);
  }

  private EquationCount.Classical firedBoiler() {
    String[] surfaces = {"furnace", "superheater", "reheater", "economiser", "heatExchanger"};
    group("Energy", 8, List.of(equations(line -> line.name().equals("energy"))));
    group("Heat transfer", 5, List.of(equations(EquationKind.HEAT_TRANSFER)));
    group(
        "Continuity",
        3,
        List.of(
            equations(
                line -> line.name().equals("mass") || line.name().equals("drum level"),
                "furnace",
                "attemperator",
                "splitter",
                "mixer")));
    group("Saturation", 1, List.of(equations(EquationKind.STATE, "furnace")));
    group(
        "Pressure losses",
        2,
        List.of(equations(line -> line.name().endsWith("steam side"), "superheater", "reheater")));
    group("Useful heat", 1, List.of(results(EquationKind.ENERGY, "duty", surfaces)));
    group("Oxygen", 1, List.of(results(EquationKind.MASS, "oxygen", "furnace")));
    group("Efficiency", 1, List.of(results(EquationKind.ENERGY, "boilerEfficiency", "plant")));
    group(
        "Reheat flow and pressure, tied to the cycle",
        2,
        List.of(equations(EquationKind.CHARACTERISTIC, "source")));
    return count("Fired boiler with reheat", 35, 11);
  }

  /**
   * A casing ends wherever the steam passes anything but a splitter on its way to the next section.
   */
  private EquationCount.Classical steamPlant() {
    int n = all("feedwaterHeater", "deaerator").size();
    int p = 0;
    int r = 0;
    for (ElementModel section : all("steamTurbine")) {
      Flow in = section.flow("in");
      p +=
          Trace.first(
                      Trace.upstream(in, element -> element.does(Trait.DIVIDES)),
                      Trait.EXPANDS_STEAM)
                  .isEmpty()
              ? 1
              : 0;
      List<End> before = Trace.upstream(in, Trace.PASSIVE);
      r +=
          Trace.first(before, Trait.EXPANDS_STEAM).isPresent()
                  && Trace.first(before, Trait.HEATS, Trait.SUPERHEATS, Trait.EXCHANGES).isPresent()
              ? 1
              : 0;
    }
    Predicate<EquationCount.Line> zone =
        line ->
            line.kind() == EquationKind.HEAT_TRANSFER
                && Objects.requireNonNull(assembly.elements.get(line.element()))
                    .does(Trait.REGENERATES);
    Predicate<EquationCount.Line> law =
        line ->
            !zone.test(line)
                && !line.name().startsWith("shaft")
                && List.of(
                        EquationKind.CHARACTERISTIC,
                        EquationKind.HEAT_TRANSFER,
                        EquationKind.PRESSURE_LOSS,
                        EquationKind.CONTROL)
                    .contains(line.kind());
    group(
        "Balances and processes", 9 * n + 2 * p + r + 6, List.of(equations(law.or(zone).negate())));
    group("Off-design laws", 5 * n + 2 * p + r + 3, List.of(equations(law)));
    group("Zones of the regenerators", 2 * (n - 1), List.of(equations(zone)));
    return count(
        "Steam plant with n = " + n + ", p = " + p + ", r = " + r,
        16 * n + 4 * p + 3 * r + 10,
        3 + r);
  }
}
