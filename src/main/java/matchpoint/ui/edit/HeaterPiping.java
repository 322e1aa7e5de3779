package matchpoint.ui.edit;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.ValuePath;

/** Gives a feedwater heater that has just been put into a feed line its bleed and its drain. */
final class HeaterPiping {
  private static final String HEATER = "feedwaterHeater";
  private static final String[] VESSELS = {HEATER, "deaerator", "condenser"};

  private HeaterPiping() {}

  /** A port for which the plant has no partner stays open. */
  static Flowsheet around(Flowsheet sheet, String heater, ToDoubleFunction<String> designed) {
    return withDrain(withBleed(sheet, heater, designed), heater);
  }

  /** The vessels on the feed line before the heater, nearest first. They are at lower pressures. */
  private static List<String> lower(Topology topology, String heater) {
    Set<String> passed = new LinkedHashSet<>();
    for (String id = heater; passed.add(id) && !topology.is(id, "condenser", "steamTurbine"); ) {
      Optional<Connection> feed = topology.at(id, topology.is(id, "mixer") ? "in1" : "in");
      id = feed.isPresent() ? feed.get().from().component() : id;
    }
    return passed.stream().skip(1).filter(id -> topology.is(id, VESSELS)).toList();
  }

  private static List<String> higher(Topology topology, String heater) {
    return topology.at(heater, "out").stream()
        .flatMap(
            feed ->
                topology
                    .downstream(feed, id -> !topology.is(id, "steamTurbine", "attemperator"))
                    .stream())
        .map(link -> link.to().component())
        .filter(id -> topology.is(id, HEATER, "deaerator"))
        .distinct()
        .toList();
  }

  /** The bleed lies after those of the higher vessels and before those of the lower ones. */
  private static Flowsheet withBleed(
      Flowsheet sheet, String heater, ToDoubleFunction<String> designed) {
    Topology topology = new Topology(sheet);
    List<String> sections =
        topology.at(heater, "out").stream()
            .flatMap(
                feed -> topology.downstream(feed, id -> !topology.is(id, "steamTurbine")).stream())
            .map(link -> link.to().component())
            .filter(id -> topology.is(id, "steamTurbine"))
            .map(first -> Bleeds.sections(topology, first))
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    if (sections.isEmpty()) {
      return sheet;
    }
    int after = feeding(topology, sections, higher(topology, heater)).max().orElse(-1);
    int before =
        feeding(topology, sections, lower(topology, heater)).min().orElse(sections.size() - 1);
    for (int i = before - 1; i > after; i--) {
      PortRef bleed = new PortRef(sections.get(i), Bleeds.PORT);
      Optional<Connection> used = topology.at(bleed.component(), bleed.port());
      if (used.isEmpty() || isPlaceholder(sheet, used.get())) {
        Flowsheet cleared =
            used.map(link -> Edits.remove(sheet, Selection.of(link.to().component())))
                .orElse(sheet);
        return Wiring.connected(cleared, bleed, new PortRef(heater, "steam"));
      }
    }
    return Wiring.connected(
        Bleeds.divided(sheet, sections.get(before), designed),
        new PortRef(sections.get(before), Bleeds.PORT),
        new PortRef(heater, "steam"));
  }

  /** The places in the turbine of the sections whose steam heats these vessels. */
  private static IntStream feeding(Topology topology, List<String> sections, List<String> vessels) {
    return vessels.stream()
        .flatMap(id -> topology.at(id, "steam").stream())
        .flatMap(
            steam ->
                topology
                    .upstream(steam, id -> topology.is(id, "valve", "pipe", "splitter"))
                    .stream())
        .mapToInt(link -> sections.indexOf(link.from().component()))
        .filter(index -> index >= 0);
  }

  /** A bleed into a sink, of which the user has said nothing. */
  private static boolean isPlaceholder(Flowsheet sheet, Connection bleed) {
    return new Topology(sheet).is(bleed.to().component(), "sink")
        && sheet.cases().stream()
            .allMatch(
                each ->
                    each.given().keySet().stream()
                        .filter(path -> ValuePath.element(path).equals(bleed.id()))
                        .allMatch(each.suggested()::contains));
  }

  /**
   * The drain goes to the next lower vessel. A higher heater that drained there now cascades
   * through this one.
   */
  private static Flowsheet withDrain(Flowsheet sheet, String heater) {
    Topology topology = new Topology(sheet);
    PortRef drain = new PortRef(heater, "drainOut");
    for (String vessel : lower(topology, heater)) {
      PortRef inlet = new PortRef(vessel, "drainIn");
      Connection other = topology.at(vessel, "drainIn").orElse(null);
      if (other == null) {
        return Wiring.connected(sheet, drain, inlet);
      }
      if (higher(topology, heater).contains(other.from().component())) {
        return Wiring.connected(
            Edits.put(
                sheet,
                new Connection(
                    other.id(), other.from(), new PortRef(heater, "drainIn"), List.of())),
            drain,
            inlet);
      }
    }
    return sheet;
  }
}
