package matchpoint.component.machine;

import static matchpoint.component.EquationKind.CHARACTERISTIC;

import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.Role;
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

  /** Off-design a turbine sets the pressure before it by the flow, or the flow by that pressure. */
  static void declareRoles(Model model, Flow in) {
    model.sizedBy(in);
    model.role(Role.SIZING, in.p());
  }
}
