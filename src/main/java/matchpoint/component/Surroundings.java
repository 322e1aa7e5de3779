package matchpoint.component;

import matchpoint.solver.Expr;

/** The ambient temperature, pressure and relative humidity. */
public record Surroundings(Expr temperature, Expr pressure, Expr humidity) {}
