package matchpoint.solver;

import java.util.List;

/**
 * How a solve ended.
 *
 * @param equations the indices of the equations that could not be met
 * @param variables the unknowns of those equations
 * @param progress the share of a walk that was covered
 */
public record Outcome(
    Kind kind, List<Integer> equations, List<Variable> variables, double progress) {
  /** The ways to end. */
  public enum Kind {
    CONVERGED,
    /** One equation has no root in the whole domain of its one unknown. */
    NO_ROOT,
    /** The equations hold, but so they do at neighbouring points. */
    SINGULAR,
    /** A walk ended where its path folds back. */
    TURNING_POINT,
    FAILED
  }

  static final Outcome SUCCESS = new Outcome(Kind.CONVERGED, List.of(), List.of(), 1);

  public boolean converged() {
    return kind == Kind.CONVERGED;
  }
}
