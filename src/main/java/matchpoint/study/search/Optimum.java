package matchpoint.study.search;

import java.util.List;
import java.util.Map;
import matchpoint.flowsheet.Search;
import matchpoint.matching.Finding;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.study.Measure;

/**
 * The best point that an optimisation found. Numbers are in SI.
 *
 * @param plant at the best point; where none is feasible, at the nearest or at one that does not
 *     solve
 * @param findings the optimisation's own and the plant's
 * @param before the goal in the case as it is written; NaN if that does not solve
 * @param edits make the case solve to the best point; none unless it is solved
 * @param solves the points that were tried
 * @param failures those of them that did not solve
 */
public record Optimum(
    Status status,
    Result plant,
    List<Finding> findings,
    Measure goal,
    double before,
    double best,
    List<Value> values,
    List<Limit> limits,
    List<Given> edits,
    int solves,
    int failures) {
  /**
   * One varied value.
   *
   * @param bound "lower" or "upper"; empty between them
   */
  public record Value(
      Measure measure, double before, double best, double lowest, double highest, String bound) {}

  /** One constraint, and what its result is at the best point. */
  public record Limit(
      Search.Constraint constraint, Measure measure, double value, boolean binds, boolean met) {}

  /**
   * The plant's values at the best point, or at the nearest to a feasible one; none if no point
   * solved.
   */
  public Map<String, Double> plantValues() {
    return values.isEmpty() ? Map.of() : plant.values();
  }
}
