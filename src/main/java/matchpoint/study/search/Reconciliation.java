package matchpoint.study.search;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import matchpoint.component.Severity;
import matchpoint.matching.Finding;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.study.Measure;

/**
 * The plant that agrees best with a set of readings. Numbers are in SI, and uncertainties are
 * half-widths at 95 %.
 *
 * @param plant has the reconciled values only if the status is solved
 * @param findings the reconciliation's own and the plant's
 * @param limit the 95 % point of χ² for the redundancy; zero for none
 * @param estimates the freed values, and the results that the study shows
 * @param edits make the case solve to the reconciled plant; none unless it is solved
 */
public record Reconciliation(
    Status status,
    Result plant,
    List<Finding> findings,
    double objective,
    int redundancy,
    double limit,
    List<Measurement> measurements,
    List<Estimate> estimates,
    List<Given> edits) {
  /**
   * One reading.
   *
   * @param uncertainty that of the reconciled value
   * @param test its correction, in standard deviations of such a correction
   */
  public record Measurement(
      Measure measure, Reading reading, double reconciled, double uncertainty, double test) {
    public boolean suspect() {
      return test > Reading.COVERAGE;
    }
  }

  /** A value that no instrument reads. */
  public record Estimate(Measure measure, double value, double uncertainty) {}

  static Reconciliation failed(Status status, Result plant, List<Finding> findings) {
    return new Reconciliation(
        status, plant, findings, Double.NaN, 0, Double.NaN, List.of(), List.of(), List.of());
  }

  /** With these remarks on how its readings were read. */
  public Reconciliation noting(List<String> notices) {
    return remarking(
        notices.stream().map(each -> Remarks.of(Severity.INFO, each, List.of())).toList());
  }

  Reconciliation remarking(List<Finding> more) {
    return new Reconciliation(
        status,
        plant,
        Remarks.errorsFirst(more, findings),
        objective,
        redundancy,
        limit,
        measurements,
        estimates,
        edits);
  }

  /** With no redundancy nothing is tested, and so nothing fails. */
  public boolean passed() {
    return status == Status.SOLVED && (redundancy == 0 || objective <= limit);
  }

  /** The largest first. */
  public List<Measurement> suspects() {
    return measurements.stream()
        .filter(Measurement::suspect)
        .sorted(Comparator.comparingDouble(each -> -each.test))
        .toList();
  }

  /** The plant's values; none unless it is solved. */
  public Map<String, Double> values() {
    return status == Status.SOLVED ? plant.values() : Map.of();
  }

  Reconciliation alsoGiving(Given edit) {
    return status != Status.SOLVED
        ? this
        : new Reconciliation(
            status,
            plant,
            findings,
            objective,
            redundancy,
            limit,
            measurements,
            estimates,
            Stream.concat(edits.stream(), Stream.of(edit)).toList());
  }
}
