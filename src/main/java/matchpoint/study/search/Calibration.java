package matchpoint.study.search;

import java.util.List;
import matchpoint.matching.Finding;
import matchpoint.matching.Status;
import matchpoint.study.Measure;

/**
 * What fitting values to a log came to. Numbers are in SI.
 *
 * @param status solved when there is a fit; its findings say how many rows are not part of it
 * @param edits the fitted values, as the flowsheet takes them; none unless it is solved
 */
public record Calibration(
    Status status,
    List<Finding> findings,
    List<Value> values,
    List<Comparison> columns,
    List<Row> rows,
    List<Given> edits) {
  /**
   * One fitted value.
   *
   * @param uncertainty the half-width at 95 %; NaN on a bound, and where the data do not tell
   * @param bound "lower" or "upper"; empty between them
   */
  public record Value(
      Measure measure,
      double before,
      double fitted,
      double uncertainty,
      double lowest,
      double highest,
      String bound) {}

  /**
   * One measured column. Errors are model less measurement, over the rows that solve.
   *
   * @param spread the standard deviation of its readings, by which it is weighed
   * @param before the RMS error with the values as they were
   * @param after the RMS error of the fit
   * @param bias the mean error of the fit
   */
  public record Comparison(
      String heading, Measure measure, double spread, double before, double after, double bias) {}

  /**
   * One row of the log, with a number for each measured column, or NaN.
   *
   * @param line its number in the file
   * @param problem why it is not part of the fit; empty if it is
   */
  public record Row(
      int line, List<Double> measured, List<Double> before, List<Double> after, String problem) {}

  public long unsolved() {
    return rows.stream().filter(row -> !row.problem.isEmpty()).count();
  }
}
