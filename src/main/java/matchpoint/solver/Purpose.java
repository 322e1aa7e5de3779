package matchpoint.solver;

/** What an equation is, as far as start values go. */
public enum Purpose {
  /** It states what is asked of the system. */
  DEMAND,
  LAW,
  /** It defines a variable that starts from a constant, so no start value may be drawn from it. */
  DETAIL
}
