package matchpoint.matching;

import java.util.List;
import matchpoint.component.Severity;
import matchpoint.solver.Expr;

/** A finding that applies when its margin is negative. */
record Check(String element, Severity severity, Expr margin, String text, List<Expr> readings) {}
