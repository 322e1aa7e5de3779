package matchpoint.matching.assembly;

import java.util.List;
import matchpoint.component.Severity;
import matchpoint.solver.Expr;

/** A finding that applies when its margin is negative. */
public record Check(
    String element, Severity severity, Expr margin, String text, List<Expr> readings) {}
