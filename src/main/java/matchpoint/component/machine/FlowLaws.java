package matchpoint.component.machine;

import static matchpoint.component.EquationKind.CHARACTERISTIC;
import static matchpoint.component.Inheritance.RELEASE;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import matchpoint.component.End;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.PortSpec;
import matchpoint.component.Trace;
import matchpoint.solver.Expr;

/** The laws that tie a turbine's flow to its pressures. Capacity is one at design. */
final class FlowLaws {
  private FlowLaws() {}

  /** m √T / p stays constant. */
  static void choked(Model model, Flow in, Expr capacity) {
    model.equation(
        CHARACTERISTIC,
        "choked flow",
        in.m().relative().times(in.t().relative().sqrt()),
        capacity.times(in.p().relative()));
  }

  /** Stodola's cone, solved for the inlet pressure, in which it is almost linear. */
  static void cone(Model model, Flow in, Flow out, Expr capacity) {
    model.equation(
        CHARACTERISTIC,
        "cone law",
        in.p(),
        out.p().squared().plus(coneSpan(in, out, capacity)).sqrt());
  }

  /** The p² − p_out² that the flow needs by the cone law. */
  static Expr coneSpan(Flow in, Flow out, Expr capacity) {
    Expr flow = in.m().relative().over(capacity);
    return flow.times(flow.abs())
        .times(in.p().squared().minus(out.p().squared()).atReference())
        .times(in.p().times(in.v()).relative());
  }

  /** Off-design the turbine sets the pressures before it, back to a valve that regulates. */
  static void releasePressures(Model model, Flow in) {
    Predicate<Model> passes =
        element ->
            Trace.PASSIVE.test(element)
                && !element.chose("control", "regulating")
                && !element.chose("control", "holdOutlet");
    List<End> before = Trace.upstream(in, passes);
    before.forEach(end -> model.inherit(RELEASE, end.flow().p()));
    // An extraction between two sections has no pressure of its own either.
    before.stream()
        .map(End::element)
        .filter(element -> element.isA("steamTurbine"))
        .flatMap(FlowLaws::outlets)
        .flatMap(flow -> Trace.downstream(flow, each -> each.isA("pipe", "splitter")).stream())
        .forEach(branch -> model.inherit(RELEASE, branch.flow().p()));
  }

  private static Stream<Flow> outlets(Model turbine) {
    return turbine.type().ports().stream()
        .filter(port -> port.role() == PortSpec.Role.OUTLET)
        .flatMap(port -> turbine.optionalFlow(port).stream());
  }
}
