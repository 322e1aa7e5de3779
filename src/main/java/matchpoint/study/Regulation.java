package matchpoint.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import matchpoint.diagram.Readings;
import matchpoint.diagram.Topology;
import matchpoint.diagram.plot.PlantState;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Status;

/** The ways in which a compressor or a pump of this drawing can deliver less. */
final class Regulation {
  private final Flowsheet sheet;
  private final Matcher matcher;
  private final Topology topology;
  private final String machine;
  private final List<Variant> variants = new ArrayList<>();

  Regulation(Flowsheet sheet, Matcher matcher) {
    this.sheet = sheet;
    this.matcher = matcher;
    topology = new Topology(sheet);
    machine = machine(sheet).orElseThrow();
  }

  /** The first that is not ideal, since an ideal one gives any flow as it is. */
  static Optional<String> machine(Flowsheet sheet) {
    PlantState drawn = new PlantState(sheet, Case.DESIGN, Readings.NONE);
    return drawn.topology().ofType("compressor", "pump").stream()
        .filter(id -> !drawn.option(id, "characteristic").equals("ideal"))
        .findFirst();
  }

  Comparisons.Setup setup(Map<String, Double> design) {
    List<Connection> after =
        topology.downstream(
            topology.at(machine, "out").orElseThrow(),
            id -> !id.equals(machine) && !topology.is(id, "tank"));
    Connection delivered =
        after.stream()
            .filter(each -> topology.is(each.to().component(), "sink", "tank", "stack"))
            .max(
                Comparator.comparingDouble(
                    each -> design.getOrDefault(each.id() + ".massFlow", 0.0)))
            .orElse(after.get(0));
    List<Connection> delivery =
        topology.upstream(delivered, id -> !id.equals(machine)).stream()
            .filter(after::contains)
            .toList();
    List<Connection> suction =
        topology
            .upstream(topology.at(machine, "in").orElseThrow(), id -> !id.equals(machine))
            .stream()
            .filter(each -> !after.contains(each))
            .toList();
    String load = delivered.id() + ".massFlow";
    Case base = Case.named(Loads.freshName(sheet)).give(load, "design");
    String driver =
        topology.shaftLine(machine).stream()
            .filter(id -> topology.is(id, "motor"))
            .findFirst()
            .orElse(machine);
    boolean compresses = topology.is(machine, "compressor");
    boolean alone = topology.ofType("compressor", "pump").size() == 1;

    add(alone ? "speed" : "speed of " + machine, sheet, base.release(driver + ".speed"));
    throttle(
        "delivery throttle",
        base,
        delivery,
        alone ? delivery.get(delivery.size() - 1) : delivered,
        false);
    if (compresses && !suction.isEmpty()) {
      throttle("suction throttle", base, suction, suction.get(0), true);
    }
    delivery.stream()
        .map(each -> each.from().component())
        .filter(id -> topology.is(id, "splitter"))
        .findFirst()
        .ifPresent(tap -> add("bypass", sheet, base.release(tap + ".share")));
    if (compresses) {
      add("guide vanes", sheet, base.release(machine + ".vanes"));
    }
    if (variants.isEmpty()) {
      throw new StudyException(
          machine
              + " cannot be regulated as it is drawn. It needs a curve or a map, and a pressure to deliver against.");
    }
    return new Comparisons.Setup(
        List.copyOf(variants),
        () ->
            List.of(
                compresses
                    ? new Study.Sweep(load, "60 %", "100 %", 17)
                    : new Study.Sweep(load, "30 %", "100 %", 15)),
        Comparisons.measures(
            new Inputs(sheet),
            design,
            alone ? machine + ".power" : "plant.auxiliaryPower",
            alone ? "Shaft power" : "Power of all drives",
            machine + ".efficiency",
            "Machine efficiency",
            machine + ".pressureRatio",
            "Pressure ratio",
            machine + ".head",
            "Head",
            machine + ".surgeMargin",
            "Surge margin",
            machine + ".speed",
            "Speed",
            delivered.id() + ".temperature",
            "Delivery temperature"));
  }

  private void throttle(
      String name, Case base, List<Connection> line, Connection otherwise, boolean beforeMachine) {
    Valves.Placed placed =
        line.stream()
            .map(each -> each.from().component())
            .filter(id -> topology.is(id, "valve"))
            .findFirst()
            .map(valve -> new Valves.Placed(sheet, valve))
            .orElseGet(() -> Valves.insert(sheet, otherwise, beforeMachine));
    add(name, placed.sheet(), base.choose(placed.valve() + ".control", "regulating"));
  }

  private void add(String name, Flowsheet drawn, Case entries) {
    Variant variant = Variant.of(name, drawn, entries);
    if (matcher.check(variant.sheet(), variant.caseName()).status() == Status.WELL_POSED) {
      variants.add(variant);
    }
  }
}
