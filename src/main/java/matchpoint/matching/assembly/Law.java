package matchpoint.matching.assembly;

import matchpoint.component.EquationKind;
import matchpoint.solver.Equation;

/** One equation of one element. */
public record Law(String element, EquationKind kind, String name, Equation equation) {}
