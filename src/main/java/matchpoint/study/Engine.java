package matchpoint.study;

import java.util.ArrayList;
import java.util.List;
import matchpoint.diagram.Topology;

/**
 * One gas turbine of a drawing, by its first compressor and its last combustor.
 *
 * @param firing the path of that combustor's outlet temperature
 * @param exhaust the path of the last turbine's outlet temperature
 */
record Engine(String compressor, String combustor, String firing, String exhaust) {
  static List<Engine> all(Topology topology) {
    List<Engine> engines = new ArrayList<>();
    for (String combustor : topology.ofType("combustor")) {
      List<String> compressors =
          topology.at(combustor, "in").stream()
              .flatMap(in -> topology.upstream(in, id -> true).stream())
              .map(each -> each.from().component())
              .filter(id -> topology.is(id, "compressor"))
              .toList();
      List<String> after =
          topology.at(combustor, "out").stream()
              .flatMap(
                  out -> topology.downstream(out, id -> !topology.is(id, "compressor")).stream())
              .map(each -> each.to().component())
              .toList();
      List<String> turbines = after.stream().filter(id -> topology.is(id, "gasTurbine")).toList();
      if (!compressors.isEmpty()
          && !turbines.isEmpty()
          && after.stream().noneMatch(id -> topology.is(id, "combustor"))) {
        engines.add(
            new Engine(
                compressors.get(compressors.size() - 1),
                combustor,
                topology.stream(combustor, "out") + ".temperature",
                topology.stream(turbines.get(turbines.size() - 1), "out") + ".temperature"));
      }
    }
    return engines;
  }
}
