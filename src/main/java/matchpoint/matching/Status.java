package matchpoint.matching;

/** How a solve or a check ended. */
public enum Status {
  SOLVED("solved"),
  INFEASIBLE("infeasible"),
  NOT_CONVERGED("not-converged"),
  ILL_POSED("ill-posed"),
  /** From a check only. */
  WELL_POSED("well-posed");

  private final String label;

  Status(String label) {
    this.label = label;
  }

  /** The name on the command line. */
  public String label() {
    return label;
  }
}
