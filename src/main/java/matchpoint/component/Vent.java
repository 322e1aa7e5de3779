package matchpoint.component;

import matchpoint.solver.Expr;

/**
 * A flow between a component and the ambient that is not drawn, such as a tower's air. It is at the
 * ambient's pressure.
 *
 * @param flow kg/s; negative where it enters
 */
public record Vent(Substance substance, Expr flow, Expr enthalpy) {}
