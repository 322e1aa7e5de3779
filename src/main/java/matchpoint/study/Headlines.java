package matchpoint.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;

/** The few values that say most about a plant. */
public final class Headlines {
  private Headlines() {}

  /** Their paths, among those that the design has a value for. */
  public static List<String> paths(Flowsheet sheet, Map<String, Double> design) {
    Topology topology = new Topology(sheet);
    List<String> paths = new ArrayList<>();
    boolean generates = design.getOrDefault("plant.grossPower", 1.0) > 0;
    if (generates) {
      paths.addAll(List.of("plant.netPower", "plant.efficiency"));
    } else if (design.getOrDefault("plant.auxiliaryPower", 0.0) > 0) {
      paths.add("plant.auxiliaryPower");
    }
    if (design.getOrDefault("plant.usefulHeat", 0.0) > 0) {
      paths.addAll(List.of("plant.usefulHeat", "plant.fuelUtilisation"));
    }
    if (design.getOrDefault("plant.heatInput", 1.0) > 0) {
      paths.addAll(List.of("plant.heatInput", "plant.boilerEfficiency"));
    }
    Optional<String> steam =
        Admission.find(sheet, design)
            .map(Admission::liveSteam)
            .or(
                () ->
                    Stream.of("superheater", "evaporator", "furnace")
                        .flatMap(type -> topology.ofType(type).stream())
                        .findFirst()
                        .map(id -> topology.stream(id, "out")));
    steam.ifPresent(
        id ->
            Stream.of("massFlow", "pressure", "temperature")
                .forEach(name -> paths.add(ValuePath.of(id, name))));
    stack(topology).ifPresent(id -> paths.add(ValuePath.of(id, "temperature")));
    if (steam.isEmpty()) {
      topology.ofType("compressor").stream()
          .limit(1)
          .forEach(id -> paths.addAll(List.of(id + ".pressureRatio", id + ".surgeMargin")));
      topology.ofType("pump").stream()
          .limit(1)
          .forEach(id -> paths.addAll(List.of(id + ".head", id + ".efficiency")));
    }
    if (paths.isEmpty()) {
      topology.streams().stream()
          .filter(each -> topology.is(each.to().component(), "sink", "tank"))
          .limit(3)
          .forEach(
              each -> paths.addAll(List.of(each.id() + ".massFlow", each.id() + ".temperature")));
    }
    return paths.stream().filter(path -> design.isEmpty() || design.containsKey(path)).toList();
  }

  /** The stream by which flue gas leaves the plant. */
  static Optional<String> stack(Topology topology) {
    return topology.streams().stream()
        .filter(
            each ->
                topology.is(each.to().component(), "stack")
                    || (each.from().port().equals("gasOut")
                        && topology.is(each.to().component(), "sink")))
        .map(Connection::id)
        .findFirst();
  }
}
