package matchpoint.component;

import matchpoint.solver.Expr;

/** One shaft at one machine, with the power that leaves the machine by it. */
public record ShaftEnd(Expr speed, Expr powerOut) {}
