package matchpoint.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import matchpoint.component.PortSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;

/** Which component leads to which, with no regard to where they are drawn. */
public final class Topology {
  private final Map<String, String> types = new LinkedHashMap<>();
  private final Map<PortRef, Connection> links = new HashMap<>();
  private final List<Connection> streams = new ArrayList<>();
  private final List<Connection> shafts = new ArrayList<>();

  public Topology(Flowsheet sheet) {
    sheet.components().forEach(each -> types.put(each.id(), each.type()));
    for (Connection each : sheet.connections()) {
      links.put(each.from(), each);
      links.put(each.to(), each);
      boolean shaft =
          spec(each.from()).filter(port -> port.role() == PortSpec.Role.SHAFT).isPresent();
      (shaft ? shafts : streams).add(each);
    }
  }

  public List<Connection> streams() {
    return Collections.unmodifiableList(streams);
  }

  public List<Connection> shafts() {
    return Collections.unmodifiableList(shafts);
  }

  public String type(String component) {
    return types.getOrDefault(component, "");
  }

  public boolean is(String component, String... typeNames) {
    return Arrays.asList(typeNames).contains(type(component));
  }

  public List<String> ofType(String... typeNames) {
    return types.keySet().stream().filter(id -> is(id, typeNames)).toList();
  }

  public Optional<Connection> at(String component, String port) {
    return Optional.ofNullable(links.get(new PortRef(component, port)));
  }

  /** The name of the stream at a port; empty when the port is open. */
  public String stream(String component, String port) {
    return at(component, port).map(Connection::id).orElse("");
  }

  /** The streams by which this one's fluid leaves the component it enters. */
  public List<Connection> onward(Connection stream) {
    return passage(stream.to(), PortSpec.Role.OUTLET);
  }

  /** The streams that bring this one's fluid to the component it leaves. */
  public List<Connection> backward(Connection stream) {
    return passage(stream.from(), PortSpec.Role.INLET);
  }

  /** The stream and those after it, nearest first, through the components that pass the test. */
  public List<Connection> downstream(Connection start, Predicate<String> passes) {
    return trace(
        start, stream -> passes.test(stream.to().component()) ? onward(stream) : List.of());
  }

  public List<Connection> upstream(Connection start, Predicate<String> passes) {
    return trace(
        start, stream -> passes.test(stream.from().component()) ? backward(stream) : List.of());
  }

  /** The component and all that turn with it. */
  public Set<String> shaftLine(String component) {
    Set<String> line = new TreeSet<>(List.of(component));
    for (int known = 0; known < line.size(); ) {
      known = line.size();
      for (Connection shaft : shafts) {
        List<String> ends = List.of(shaft.from().component(), shaft.to().component());
        if (!Collections.disjoint(line, ends)) {
          line.addAll(ends);
        }
      }
    }
    return line;
  }

  private static List<Connection> trace(
      Connection start, Function<Connection, List<Connection>> next) {
    List<Connection> found = new ArrayList<>(List.of(start));
    Set<String> seen = new HashSet<>(List.of(start.id()));
    for (int i = 0; i < found.size(); i++) {
      next.apply(found.get(i)).stream().filter(each -> seen.add(each.id())).forEach(found::add);
    }
    return found;
  }

  private List<Connection> passage(PortRef port, PortSpec.Role role) {
    String passage = spec(port).map(PortSpec::passage).orElse("");
    return Catalogue.find(type(port.component())).stream()
        .flatMap(type -> type.ports().stream())
        .filter(each -> each.role() == role && each.passage().equals(passage))
        .flatMap(each -> at(port.component(), each.name()).stream())
        .toList();
  }

  private Optional<PortSpec> spec(PortRef port) {
    return Catalogue.find(type(port.component())).flatMap(type -> type.port(port.port()));
  }
}
