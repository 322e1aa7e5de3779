package matchpoint.matching;

import matchpoint.component.EquationKind;
import matchpoint.solver.Equation;

/** One equation of one element. */
record Law(String element, EquationKind kind, String name, Equation equation) {}
