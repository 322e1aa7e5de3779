package matchpoint.diagram.plot;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import matchpoint.component.Physics;
import matchpoint.diagram.Topology;
import matchpoint.diagram.plot.Sankey.Form;
import matchpoint.diagram.plot.Sankey.Node;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.ValuePath;
import matchpoint.fluid.Water;

/**
 * Sums the streams and shafts of any drawing to net flows between its sections. Heat counts from
 * the ambient state, and fuel by its lower heating value. It sums their exergy in the same way.
 */
final class EnergyFlows {
  /** Flows below this share of the largest are left out. */
  private static final double LEAST = 5e-4;

  /** Of the design's heat input: what is left of the flows of a plant at rest. */
  private static final double NOISE = 1e-6;

  /** The key of the node from which the plant's own motors draw. */
  static final String OWN_USE = "drives";

  private static final String[] ENDS = {"source", "sink", "intake", "stack", "fuel", "tank"};
  private static final String GAS_TURBINE = "Gas turbine";
  private static final String STEAM_CYCLE = "Steam cycle";

  private record Way(Node from, Node to) {}

  private final PlantState plant;
  private final Topology topology;

  /** Whether it sums exergy, of which each section destroys some. */
  private final boolean exergy;

  private final Map<String, Node> sections = new HashMap<>();

  /** Each component's streams, by their places among all. */
  private final Map<String, Set<Integer>> streamsAt = new HashMap<>();

  private final Map<Way, Sankey.Flow> flows = new LinkedHashMap<>();
  private final Node generators;
  private final Node drives;

  private EnergyFlows(PlantState plant, boolean exergy) {
    this.exergy = exergy;
    this.plant = plant;
    topology = plant.topology();
    for (int place = 0; place < topology.streams().size(); place++) {
      for (String end : ends(topology.streams().get(place))) {
        streamsAt.computeIfAbsent(end, key -> new TreeSet<>()).add(place);
      }
    }
    List<String> machines = topology.ofType("generator");
    generators =
        new Node(
            "generators", machines.size() > 1 ? "Generators" : "Generator", Set.copyOf(machines));
    drives = new Node(OWN_USE, generates() ? "Own use" : "Electricity", Set.of());
  }

  static List<Offer> offers(PlantState plant) {
    return plant.topology().streams().isEmpty()
        ? List.of()
        : List.of(
            offer("Energy flow (Sankey)", plant, false),
            offer("Exergy flow (Grassmann)", plant, true));
  }

  private static Offer offer(String name, PlantState plant, boolean exergy) {
    return Offer.of(
        name,
        "",
        title ->
            new Sankey(
                title,
                new EnergyFlows(plant, exergy).sum(),
                plant
                    .design()
                    .map(design -> new EnergyFlows(design, exergy).sum())
                    .orElse(List.of())));
  }

  private boolean generates() {
    return plant.value(ValuePath.PLANT, "grossPower") > 0;
  }

  private List<Sankey.Flow> sum() {
    divide();
    addStreams();
    plant.sheet().components().forEach(each -> addComponent(each.id()));
    if (generates()) {
      add(
          generators,
          new Node("net", "Net power", Set.of()),
          Form.WORK,
          plant.value(ValuePath.PLANT, "netPower"));
      add(
          generators,
          new Node("own", "Own use", Set.of()),
          Form.WORK,
          plant.value(ValuePath.PLANT, "auxiliaryPower"));
    }
    Set<Node> inner = new LinkedHashSet<>(List.of(generators));
    plant.sheet().components().stream()
        .map(each -> sections.get(each.id()))
        .filter(Objects::nonNull)
        .forEach(inner::add);
    Map<Node, Double> gains = new HashMap<>();
    for (Sankey.Flow flow : flows.values()) {
      gains.merge(flow.to(), flow.power(), Double::sum);
      gains.merge(flow.from(), -flow.power(), Double::sum);
    }
    for (Node node : inner) {
      double rest = gains.getOrDefault(node, 0.0);
      add(
          node,
          new Node(
              "loss " + node.key(), rest < 0 ? "Gains" : exergy ? "Destroyed" : "Losses", Set.of()),
          Form.LOSS,
          rest);
    }

    double largest =
        flows.values().stream().mapToDouble(flow -> Math.abs(flow.power())).max().orElse(0);
    return flows.values().stream()
        .filter(
            flow ->
                Math.abs(flow.power())
                    > Math.max(
                        LEAST * largest,
                        NOISE * plant.readings().design().getOrDefault("plant.heatInput", 0.0)))
        .map(
            flow ->
                flow.power() > 0
                    ? flow
                    : new Sankey.Flow(flow.to(), flow.from(), flow.form(), -flow.power()))
        .toList();
  }

  /** Some types name their section; every other component joins the nearest of those. */
  private void divide() {
    Map<String, String> names = new LinkedHashMap<>();
    topology
        .ofType("combustor", "gasTurbine", "gasTurbinePackage")
        .forEach(id -> names.put(id, GAS_TURBINE));
    String boiler = topology.ofType("furnace").isEmpty() ? "HRSG" : "Boiler";
    topology
        .ofType("economiser", "evaporator", "superheater", "reheater", "furnace", "ductBurner")
        .forEach(id -> names.put(id, boiler));
    if (!topology.ofType("steamTurbine").isEmpty()) {
      topology
          .ofType(
              "steamTurbine",
              "condenser",
              "airCooledCondenser",
              "feedwaterHeater",
              "deaerator",
              "pump")
          .forEach(id -> names.put(id, STEAM_CYCLE));
    }
    spread(names, names.keySet());
    topology
        .ofType("compressor", "pump", "heatExchanger", "condenser", "feedwaterHeater", "deaerator")
        .forEach(id -> names.putIfAbsent(id, id));
    spread(names, names.keySet());
    for (Connection stream : topology.streams()) {
      if (!topology.is(stream.to().component(), ENDS)
          && names.putIfAbsent(stream.to().component(), "Plant") == null) {
        spread(names, Set.of(stream.to().component()));
      }
    }
    names.entrySet().stream()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getValue, Collectors.mapping(Map.Entry::getKey, Collectors.toSet())))
        .forEach(
            (name, members) ->
                members.forEach(
                    id -> sections.put(id, new Node("section " + name, name, members))));
    for (String id : topology.ofType("generator", "motor")) {
      boolean generating =
          topology.shaftLine(id).stream().anyMatch(each -> topology.is(each, "generator"));
      sections.put(id, generating ? generators : new Node("motor " + id, id, Set.of(id)));
    }
  }

  /** Hands the names of these components on, one stream further in each round. */
  private void spread(Map<String, String> names, Set<String> from) {
    Set<String> front = Set.copyOf(from);
    while (!front.isEmpty()) {
      Set<Integer> places = new TreeSet<>();
      front.forEach(id -> places.addAll(streamsAt.getOrDefault(id, Set.of())));
      Set<String> reached = new HashSet<>();
      for (int place : places) {
        List<String> ends = ends(topology.streams().get(place));
        for (int i = 0; i < 2; i++) {
          String other = ends.get(1 - i);
          if (front.contains(ends.get(i))
              && !topology.is(other, ENDS)
              && names.putIfAbsent(other, names.get(ends.get(i))) == null) {
            reached.add(other);
          }
        }
      }
      front = reached;
    }
  }

  private static List<String> ends(Connection stream) {
    return List.of(stream.from().component(), stream.to().component());
  }

  private void addStreams() {
    for (Connection stream : topology.streams()) {
      boolean fuel = topology.is(stream.from().component(), "fuel");
      double chemical =
          fuel
              ? plant.value(stream.id(), "massFlow")
                  * plant.value(stream.from().component(), "heatingValue")
              : 0;
      Node from = sections.get(stream.from().component());
      Node to = sections.get(stream.to().component());
      if (from != null || to != null) {
        add(
            from == null ? end(stream, false) : from,
            to == null ? end(stream, true) : to,
            fuel ? Form.FUEL : plant.carriesGas(stream.id()) ? Form.GAS : Form.WATER,
            exergy ? plant.value(stream.id(), "exergyFlow") : chemical + heat(stream.id()));
      }
    }
  }

  /** Water that enters a section and leaves it again counts once, by what it gained. */
  private Node end(Connection stream, boolean leaves) {
    Connection named = stream;
    if (!leaves && !plant.carriesGas(stream.id())) {
      Node section = sections.get(stream.to().component());
      named =
          topology.downstream(stream, id -> Objects.equals(section, sections.get(id))).stream()
              .filter(each -> topology.is(each.to().component(), ENDS))
              .max(Comparator.comparingDouble(each -> plant.value(each.id(), "massFlow")))
              .filter(
                  each ->
                      plant.value(each.id(), "massFlow")
                          > 0.5 * plant.value(stream.id(), "massFlow"))
              .orElse(stream);
    }
    String name =
        Set.of("coolingOut", "coldOut").contains(named.from().port())
                && !plant.carriesGas(named.id())
            ? named.from().component()
            : named.id();
    return new Node("stream " + named.id(), name, Set.of(named.id()));
  }

  private double heat(String stream) {
    double p = plant.value(ValuePath.AMBIENT, "pressure");
    double t = plant.value(ValuePath.AMBIENT, "temperature");
    double rest =
        plant
            .readings()
            .fluid(stream)
            .map(
                fluid ->
                    fluid.enthalpy(
                        p,
                        fluid instanceof Water ? Math.max(t, Water.LOWEST_TEMPERATURE + 0.01) : t))
            .orElse(Double.NaN);
    return plant.value(stream, "massFlow") * (plant.value(stream, "enthalpy") - rest);
  }

  private void addComponent(String id) {
    Node section = sections.get(id);
    if (section == null) {
      return;
    }
    Node outside = new Node("outside " + id, id, Set.of(id));
    double power = plant.value(id, "power");
    switch (topology.type(id)) {
      case "heater" ->
          add(outside, section, Form.FUEL, exergy ? -givenOff(id) : plant.value(id, "duty"));
      case "cooler", "heatConsumer" -> add(section, outside, Form.WATER, givenOff(id));
      case "condenser" ->
          add(
              section,
              outside,
              Form.WATER,
              topology.at(id, "coolingIn").isPresent() ? 0 : givenOff(id));
      case "coolingTower", "airCooledCondenser" -> {
        add(drives, section, Form.WORK, plant.value(id, "fanPower"));
        add(section, outside, Form.WATER, givenOff(id));
      }
      case "pipe" ->
          add(
              section,
              new Node("lift", "Lift", Set.of()),
              Form.WORK,
              plant.at(id, "in", "massFlow") * Physics.GRAVITY * plant.value(id, "rise"));
      case "gasTurbinePackage" -> add(section, generators, Form.WORK, power);
      case "motor" -> add(drives, section, Form.WORK, power);
      case "gasTurbine", "steamTurbine" -> addMachine(id, section, power);
      case "compressor", "pump" -> addMachine(id, section, -power);
      default -> {}
    }
  }

  /** The heat that it gives to the outside, or the exergy that goes with that. */
  private double givenOff(String id) {
    if (!exergy) {
      return plant.value(id, "duty");
    }
    return streamsAt.getOrDefault(id, Set.of()).stream()
            .map(topology.streams()::get)
            .mapToDouble(
                stream ->
                    plant.value(stream.id(), "exergyFlow")
                        * (stream.to().component().equals(id) ? 1 : -1))
            .sum()
        + plant.valueOr(id, "fanPower", 0)
        - plant.value(id, "exergyDestruction");
  }

  /** The power is what it gives at its coupling. */
  private void addMachine(String id, Node section, double power) {
    Set<String> line = topology.shaftLine(id);

    if (line.size() > 1) {
      String hub =
          line.stream()
              .filter(each -> topology.is(each, "generator", "motor"))
              .findFirst()
              .orElse(line.iterator().next());
      add(section, sections.getOrDefault(hub, section), Form.WORK, power);
    } else if (power > 0) {
      add(section, generators, Form.WORK, power);
    } else {
      add(drives, section, Form.WORK, -power / plant.valueOr(id, "electricalEfficiency", 1));
    }
  }

  private void add(Node from, Node to, Form form, double power) {
    if (from.equals(to) || !Double.isFinite(power) || power == 0) {
      return;
    }
    boolean reversed = flows.containsKey(new Way(to, from));
    Sankey.Flow flow =
        reversed ? new Sankey.Flow(to, from, form, -power) : new Sankey.Flow(from, to, form, power);
    flows.merge(
        new Way(flow.from(), flow.to()),
        flow,
        (old, more) ->
            new Sankey.Flow(
                old.from(),
                old.to(),
                Math.abs(more.power()) > Math.abs(old.power()) ? more.form() : old.form(),
                old.power() + more.power()));
  }
}
