package matchpoint.matching.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import matchpoint.component.End;
import matchpoint.component.EquationKind;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.PortSpec;
import matchpoint.component.Service;
import matchpoint.component.Severity;
import matchpoint.component.Trait;
import matchpoint.solver.Expr;
import matchpoint.units.Quantity;

/**
 * The inlets that are throttled to a pressure inside their component. A supply whose pressure
 * nothing sets arrives at just what the most demanding of its inlets needs.
 */
final class Supplies {
  private record Inlet(Model owner, String name, Flow flow, Expr inside) {}

  private final Map<Flow, Inlet> inlets = new LinkedHashMap<>();

  void add(Model owner, String name, Flow flow, Expr inside) {
    inlets.put(flow, new Inlet(owner, name, flow, inside));
  }

  /** What set a pressure at design can be stopped now, and the tie then eases in from there. */
  void tie(boolean somethingStopped) {
    for (Inlet inlet : inlets.values()) {
      List<Inlet> served = inletsOfFreeSupply(inlet);
      if (served.isEmpty()) {
        inlet.owner.check(
            Severity.ERROR,
            inlet
                .flow
                .p()
                .minus(inlet.inside.times(0.999999))
                .max(inlet.flow.m().times(-1e12).plus(1e4)),
            "cannot take in its " + inlet.name + ": that arrives at {}, below the {} inside",
            inlet.flow.p(),
            inlet.owner.reading(Quantity.PRESSURE, inlet.inside));
      } else if (served.size() == 1 && !somethingStopped) {
        inlet.owner.equation(
            EquationKind.PRESSURE_LOSS, inlet.name + " pressure", inlet.flow.p(), inlet.inside);
      } else if (served.get(0).equals(inlet)) {
        Expr surplus =
            served.stream()
                .map(each -> each.flow.p().minus(each.inside))
                .reduce(Expr::min)
                .orElseThrow();
        inlet.owner.equation(
            EquationKind.PRESSURE_LOSS,
            inlet.name + " pressure",
            surplus,
            somethingStopped ? Service.fading(inlet.owner, surplus) : Expr.ZERO);
      }
    }
  }

  /** All that share the line of this one, in their order; none if something sets its pressure. */
  private List<Inlet> inletsOfFreeSupply(Inlet start) {
    List<Flow> line = new ArrayList<>(List.of(start.flow));
    Set<Flow> seen = new HashSet<>(line);
    for (int i = 0; i < line.size(); i++) {
      Flow flow = line.get(i);
      if (start.owner.isGiven(flow.p().name())) {
        return List.of();
      }
      for (End end :
          Stream.concat(
                  flow.from().stream(),
                  flow.to().stream()
                      .filter(end -> !inlets.containsKey(flow) && !end.element().isStopped()))
              .toList()) {
        if (passesPressureOn(end.element())) {
          end.element().type().ports().stream()
              .filter(port -> port.passage().equals(end.port().passage()))
              .flatMap(
                  port ->
                      end.element().optionalFlow(port).stream()
                          .filter(
                              other ->
                                  port.role() == PortSpec.Role.OUTLET
                                      || !inlets.containsKey(other)))
              .filter(seen::add)
              .forEach(line::add);
        } else if (!givesAnyPressure(end)) {
          return List.of();
        }
      }
    }
    return inlets.values().stream().filter(each -> seen.contains(each.flow)).toList();
  }

  private static boolean passesPressureOn(Model element) {
    return element.does(Trait.THROTTLES)
        ? hasGivenChange(element)
        : element.does(
            Trait.CONDUCTS, Trait.HEATS, Trait.COOLS, Trait.EXCHANGES, Trait.JOINS, Trait.DIVIDES);
  }

  private static boolean givesAnyPressure(End end) {
    return end.port().name().equals("out")
        && !hasGivenChange(end.element())
        && end.element()
            .does(
                Trait.SUPPLIES,
                Trait.SUPPLIES_FUEL,
                Trait.PUMPS,
                Trait.COMPRESSES,
                Trait.THROTTLES);
  }

  private static boolean hasGivenChange(Model element) {
    return Stream.of("pressureDrop", "pressureRatio", "pressureRise", "head")
        .anyMatch(value -> element.givenAtDesign(element.path(value)));
  }
}
