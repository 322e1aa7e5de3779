package matchpoint.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.Medium;
import matchpoint.component.PortSpec;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.PortRef;
import matchpoint.fluid.Phase;
import matchpoint.fluid.Water;
import org.jspecify.annotations.Nullable;

/** What can be told of the fluid in each line from the drawing alone. */
public final class Circuits {
  /** What the ports that share a fluid ask of it. */
  private record Needs(Medium narrowest, boolean heatsABank) {}

  private final Drawing drawing;

  // Each is found for a whole line at once, so that a long line is walked only once.
  private final Map<PortRef, Needs> needs = new HashMap<>();
  private final Map<PortRef, Optional<Ink>> sent = new HashMap<>();

  public Circuits(Drawing drawing) {
    this.drawing = drawing;
  }

  /** The ports that must carry the same kind of fluid as this one, nearest first. */
  public Set<PortRef> sharing(PortRef start) {
    Set<PortRef> found = new LinkedHashSet<>(List.of(start));
    Deque<PortRef> queue = new ArrayDeque<>(found);
    while (!queue.isEmpty()) {
      PortRef port = queue.remove();
      List<PortRef> next = new ArrayList<>(passage(port));
      drawing.connectionAt(port).ifPresent(link -> next.addAll(List.of(link.from(), link.to())));
      next.stream().filter(found::add).forEach(queue::add);
    }
    return found;
  }

  /** The narrowest medium that some port on the same line asks for. */
  public Medium medium(PortRef port) {
    Medium own = declared(port);
    return own == Medium.ANY || own == Medium.LIQUID ? needs(port).narrowest() : own;
  }

  private Needs needs(PortRef port) {
    Needs known = needs.get(port);
    if (known != null) {
      return known;
    }
    Set<PortRef> line = sharing(port);
    Set<Medium> asked = line.stream().map(this::declared).collect(Collectors.toSet());
    Needs found =
        new Needs(
            Stream.of(Medium.WATER, Medium.FUEL, Medium.GAS, Medium.LIQUID)
                .filter(asked::contains)
                .findFirst()
                .orElse(Medium.ANY),
            line.stream().anyMatch(each -> each.port().equals("gasIn")));
    line.forEach(each -> needs.put(each, found));
    return found;
  }

  /** The colour of a line: by its state once that is known, and by where it comes from before. */
  public Ink ink(Route route, Readings readings) {
    if (route.shaft()) {
      return Ink.SHAFT;
    }
    Ink expected = expected(route.connection().from());
    Phase phase = readings.phase(route.id()).orElse(null);
    if (phase == null || expected == Ink.FUEL) {
      return expected;
    }
    return switch (phase) {
      case GAS -> expected == Ink.FLUE_GAS ? expected : Ink.AIR;
      case STEAM -> Ink.STEAM;
      case WET -> Ink.WET_STEAM;
      case LIQUID -> readings.fluids().get(route.id()) instanceof Water ? Ink.WATER : Ink.LIQUID;
    };
  }

  private Ink expected(PortRef outlet) {
    Optional<Ink> decided = sentFromUpstream(outlet);
    if (decided.isPresent()) {
      return decided.get();
    }
    if (needs(outlet).heatsABank()) {
      return Ink.FLUE_GAS;
    }
    return switch (medium(outlet)) {
      case GAS -> Ink.AIR;
      case FUEL -> Ink.FUEL;
      case WATER, LIQUID -> Ink.WATER;
      case ANY, SHAFT -> Ink.MUTED;
    };
  }

  private Optional<Ink> sentFromUpstream(PortRef outlet) {
    Set<PortRef> seen = new HashSet<>();
    Optional<Ink> ink = Optional.empty();
    for (PortRef port = outlet;
        ink.isEmpty() && port != null && seen.add(port);
        port = upstream(port)) {
      Optional<Ink> known = sent.get(port);
      if (known != null) {
        ink = known;
        break;
      }
      ink = Optional.ofNullable(leaving(port));
    }
    for (PortRef port : seen) {
      sent.put(port, ink);
    }
    return ink;
  }

  /** What leaves by the port, when the component decides that. */
  private @Nullable Ink leaving(PortRef port) {
    if (port.port().equals("gasOut")) {
      return Ink.FLUE_GAS;
    }
    if (port.port().equals("condensate")) {
      return Ink.WATER;
    }
    String type = drawing.figure(port.component()).map(each -> each.component().type()).orElse("");
    return switch (type) {
      case "intake" -> Ink.AIR;
      case "fuel" -> Ink.FUEL;
      case "combustor", "ductBurner", "gasTurbinePackage" -> Ink.FLUE_GAS;
      case "steamTurbine", "superheater", "reheater", "attemperator" -> Ink.STEAM;
      case "evaporator", "furnace" -> port.port().equals("out") ? Ink.STEAM : Ink.WATER;
      case "separator" -> port.port().equals("steamOut") ? Ink.STEAM : Ink.WATER;
      case "coolingTower",
          "airCooledCondenser",
          "pump",
          "condenser",
          "deaerator",
          "feedwaterHeater",
          "economiser" ->
          Ink.WATER;
      default -> null;
    };
  }

  private @Nullable PortRef upstream(PortRef outlet) {
    for (PortRef port : passage(outlet)) {
      Optional<Connection> feed = drawing.connectionAt(port).filter(link -> link.to().equals(port));
      if (feed.isPresent()) {
        return feed.get().from();
      }
    }
    return null;
  }

  private List<PortRef> passage(PortRef port) {
    PortSpec own = drawing.spec(port).orElse(null);
    return drawing.ports(port.component()).stream()
        .filter(each -> own != null && each.passage().equals(own.passage()))
        .filter(each -> own != null && each.medium() == own.medium())
        .map(each -> new PortRef(port.component(), each.name()))
        .toList();
  }

  private Medium declared(PortRef port) {
    return drawing.spec(port).map(PortSpec::medium).orElse(Medium.ANY);
  }
}
