package matchpoint.matching.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import matchpoint.component.ElementType;
import matchpoint.component.PortSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;
import matchpoint.matching.Finding;

/** Turns a drawing into elements joined by streams and shafts, and notes what is open or wrong. */
final class Wiring {
  private final Assembly assembly;
  private final Set<PortRef> used = new HashSet<>();

  private final Shafts shafts = new Shafts();

  private Wiring(Assembly assembly) {
    this.assembly = assembly;
  }

  static void connect(Flowsheet flowsheet, Assembly assembly) {
    Wiring wiring = new Wiring(assembly);
    List<ElementModel> components = new ArrayList<>();
    for (Component component :
        flowsheet.components().stream().sorted(Comparator.comparing(Component::id)).toList()) {
      Optional<ElementType> type = Catalogue.find(component.type());
      if (type.isEmpty()) {
        assembly.problems.add(
            Finding.error(
                component.id() + " has the unknown type \"" + component.type() + "\".",
                component.id()));
      } else if (wiring.isNew(component.id())) {
        components.add(assembly.add(component.id(), type.get()));
      }
    }
    flowsheet.connections().stream()
        .sorted(Comparator.comparing(Connection::id))
        .forEach(wiring::join);
    wiring.shafts.open();
    components.forEach(wiring::closeOpenPorts);
    if (components.isEmpty()) {
      assembly.problems.add(Finding.error("The drawing has no components yet."));
    }
  }

  private boolean isNew(String id) {
    if (assembly.elements.containsKey(id)) {
      assembly.problems.add(Finding.error("Two elements are named " + id + ".", id));
      return false;
    }
    return true;
  }

  private void join(Connection connection) {
    ElementModel from = assembly.elements.get(connection.from().component());
    ElementModel to = assembly.elements.get(connection.to().component());
    PortSpec outlet = from == null ? null : from.type().port(connection.from().port()).orElse(null);
    PortSpec inlet = to == null ? null : to.type().port(connection.to().port()).orElse(null);
    if (from == null || to == null || outlet == null || inlet == null) {
      refuse(connection, "ends at a port that does not exist");
      return;
    }
    boolean shaft = outlet.role() == PortSpec.Role.SHAFT && inlet.role() == PortSpec.Role.SHAFT;
    if (!shaft && (outlet.role() != PortSpec.Role.OUTLET || inlet.role() != PortSpec.Role.INLET)) {
      refuse(connection, "must run from an outlet to an inlet, or between two shaft ports");
    } else if (!used.add(connection.from()) || !used.add(connection.to())) {
      refuse(connection, "shares a port with another connection; use a splitter or a mixer");
    } else if (isNew(connection.id())) {
      if (shaft) {
        shafts.add(assembly.add(connection.id(), Catalogue.SHAFT), from, to);
      } else {
        StreamModel stream = stream(connection.id());
        stream.leave(from, outlet);
        stream.enter(to, inlet);
      }
    }
  }

  private void refuse(Connection connection, String cause) {
    assembly.problems.add(
        Finding.error(
            connection.id()
                + ", from "
                + connection.from()
                + " to "
                + connection.to()
                + ", "
                + cause
                + ".",
            connection.id()));
  }

  private StreamModel stream(String id) {
    StreamModel stream = new StreamModel(assembly.add(id, Catalogue.STREAM));
    assembly.streams.put(id, stream);
    return stream;
  }

  /** An open port gets a stand-in stream, so that the rest can still be counted and edited. */
  private void closeOpenPorts(ElementModel component) {
    List<PortSpec> open =
        component.type().ports().stream()
            .filter(
                port ->
                    port.role() != PortSpec.Role.SHAFT
                        && component.optionalFlow(port).isEmpty()
                        && isNeeded(component, port))
            .toList();
    for (PortSpec port : open) {
      String id = component.path(port.name());
      while (assembly.elements.containsKey(id)) {
        id += "'";
      }
      if (port.role() == PortSpec.Role.INLET) {
        stream(id).enter(component, port);
      } else {
        stream(id).leave(component, port);
      }
    }
    if (!open.isEmpty()) {
      String names = open.stream().map(PortSpec::name).collect(Collectors.joining(", "));
      assembly.problems.add(
          Finding.error(
              component.id()
                  + (open.size() == 1 ? " has an open port: " : " has open ports: ")
                  + names
                  + ". Connect a stream, from a source or to a sink if need be.",
              component.id()));
    }
  }

  /** A side passage that may be left out altogether needs both its ends once it has one. */
  private static boolean isNeeded(ElementModel component, PortSpec port) {
    List<PortSpec> passage =
        component.type().ports().stream()
            .filter(other -> other.passage().equals(port.passage()))
            .toList();
    return !port.optional()
        || (!port.passage().equals(PortSpec.MAIN)
            && passage.stream().allMatch(PortSpec::optional)
            && passage.stream().anyMatch(other -> component.optionalFlow(other).isPresent()));
  }
}
