package matchpoint.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;

/**
 * The rows of a plant that read from left to right: its gas ducts and the machines on each shaft.
 */
final class Lanes {
  /**
   * Components that stay in one row, in this order.
   *
   * @param columns where each stands, counted from the first
   */
  record Lane(Kind kind, Map<String, Integer> columns) {}

  /** In the order in which they are placed. */
  enum Kind {
    ENGINE,
    DUCT,
    STEAM
  }

  private static final String[] MACHINES = {
    "compressor", "gasTurbine", "steamTurbine", "generator", "motor"
  };
  private static final String[] DUCTS = {
    "economiser",
    "evaporator",
    "superheater",
    "reheater",
    "ductBurner",
    "furnace",
    "stack",
    "chimney"
  };

  private final Topology topology;

  private Lanes(Topology topology) {
    this.topology = topology;
  }

  /** The lanes among these components. */
  static List<Lane> of(Flowsheet sheet, Set<String> components) {
    Lanes lanes = new Lanes(new Topology(sheet));
    Topology topology = lanes.topology;
    List<Lane> found = new ArrayList<>();
    for (List<String> chain : lanes.chains(topology.shafts(), components, MACHINES)) {
      found.add(lanes.shaftLane(chain));
    }
    List<Connection> gas =
        topology.streams().stream()
            .filter(
                link ->
                    link.from().port().equals("gasOut")
                        || topology.is(link.from().component(), "ductBurner"))
            .toList();
    for (List<String> chain : lanes.chains(gas, components, DUCTS)) {
      found.add(lanes.spaced(Kind.DUCT, lanes.downstreamLast(chain)));
    }
    found.sort(Comparator.comparing(Lane::kind));
    return found;
  }

  /** Each run of these links among components of these types, from one end to the other. */
  private List<List<String>> chains(
      List<Connection> links, Set<String> components, String... types) {
    Map<String, Set<String>> neighbours = new TreeMap<>();
    for (Connection link : links) {
      String from = link.from().component();
      String to = link.to().component();
      if (Stream.of(from, to).allMatch(id -> components.contains(id) && topology.is(id, types))) {
        neighbours.computeIfAbsent(from, key -> new TreeSet<>()).add(to);
        neighbours.computeIfAbsent(to, key -> new TreeSet<>()).add(from);
      }
    }
    Set<String> seen = new HashSet<>();
    List<List<String>> chains = new ArrayList<>();
    neighbours.forEach(
        (end, next) -> {
          if (next.size() == 1 && !seen.contains(end)) {
            List<String> chain = new ArrayList<>();
            for (String id = end;
                id != null;
                id =
                    neighbours.getOrDefault(id, Set.of()).stream()
                        .filter(each -> !seen.contains(each))
                        .findFirst()
                        .orElse(null)) {
              seen.add(id);
              chain.add(id);
            }
            chains.add(chain);
          }
        });
    return chains;
  }

  private Lane shaftLane(List<String> chain) {
    return spaced(
        chain.stream().anyMatch(id -> topology.is(id, "compressor", "gasTurbine"))
            ? Kind.ENGINE
            : Kind.STEAM,
        downstreamLast(chain));
  }

  /**
   * The chain the way round in which its fluid goes to the right, or else with its generator there.
   */
  private List<String> downstreamLast(List<String> chain) {
    double forwards =
        topology.is(chain.get(0), "generator") || topology.is(chain.get(chain.size() - 1), "motor")
            ? -0.5
            : 0;
    for (int i = 0; i < chain.size(); i++) {
      for (String reached : reachedFrom(chain.get(i))) {
        forwards += chain.contains(reached) ? Integer.signum(chain.indexOf(reached) - i) : 0;
      }
    }
    List<String> ordered = new ArrayList<>(chain);
    if (forwards < 0) {
      Collections.reverse(ordered);
    }
    return ordered;
  }

  private List<String> reachedFrom(String id) {
    return topology.at(id, "gasOut").or(() -> topology.at(id, "out")).stream()
        .flatMap(
            out ->
                topology
                    .downstream(out, next -> !topology.is(next, "condenser", "pump", "compressor"))
                    .stream())
        .map(link -> link.to().component())
        .distinct()
        .toList();
  }

  /** A column stays free between a compressor and its turbine, for the combustor above. */
  private Lane spaced(Kind kind, List<String> chain) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    int column = 0;
    for (int i = 0; i < chain.size(); i++) {
      column +=
          i > 0
                  && topology.is(chain.get(i - 1), "compressor")
                  && topology.is(chain.get(i), "gasTurbine")
              ? 1
              : 0;
      columns.put(chain.get(i), column++);
    }
    return new Lane(kind, columns);
  }
}
