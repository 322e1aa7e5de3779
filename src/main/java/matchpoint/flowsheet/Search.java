package matchpoint.flowsheet;

import java.util.List;

/**
 * What a calibration, a reconciliation or an optimisation may move, and what it aims at.
 *
 * @param ranges the values to fit or to vary
 * @param free the given values that a reconciliation is to find
 * @param goal the path to optimise; empty for none
 */
public record Search(
    List<Bounds> ranges,
    List<String> free,
    String goal,
    boolean maximise,
    List<Constraint> constraints) {
  public static final Search NONE = new Search(List.of(), List.of(), "", true, List.of());

  /** A value and the ends that it stays between, as typed. */
  public record Bounds(String path, String from, String to) {}

  /** A least or a greatest value of a result, as typed. */
  public record Constraint(String path, boolean atLeast, String limit) {
    @Override
    public String toString() {
      return path + (atLeast ? " >= " : " <= ") + limit;
    }
  }

  public Search {
    ranges = List.copyOf(ranges);
    free = List.copyOf(free);
    constraints = List.copyOf(constraints);
  }

  public Search within(List<Bounds> changed) {
    return new Search(changed, free, goal, maximise, constraints);
  }

  public Search freeing(List<String> changed) {
    return new Search(ranges, changed, goal, maximise, constraints);
  }

  public Search aimingAt(String path, boolean highest) {
    return new Search(ranges, free, path, highest, constraints);
  }

  public Search subjectTo(List<Constraint> changed) {
    return new Search(ranges, free, goal, maximise, changed);
  }
}
