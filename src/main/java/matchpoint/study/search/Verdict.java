package matchpoint.study.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import matchpoint.component.Severity;
import matchpoint.component.ValueSpec;
import matchpoint.matching.Finding;
import matchpoint.matching.Inputs;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.study.Measure;
import matchpoint.units.Numbers;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The tests of a reconciliation, and what they mean in words. */
final class Verdict {
  /** Tests that agree to this share are the same test. */
  private static final double SAME = 1e-3;

  private final Inputs inputs;
  private final List<Reading> readings;
  private final List<String> unknowns;

  Verdict(Inputs inputs, List<Reading> readings, List<String> unknowns) {
    this.inputs = inputs;
    this.readings = readings;
    this.unknowns = unknowns;
  }

  /**
   * How good an instrument is has no say in what it can see, so each row of the Jacobian gets the
   * same length.
   */
  Optional<Finding> unobservable(RealMatrix jacobian) {
    RealMatrix even = jacobian.copy();
    for (int row = 0; row < even.getRowDimension(); row++) {
      RealVector slopes = even.getRowVector(row);
      even.setRowVector(row, slopes.getNorm() == 0 ? slopes : slopes.unitVector());
    }
    List<String> hidden =
        new Sensitivity(even)
            .entangled(Sensitivity.BLIND).stream()
                .flatMap(List::stream)
                .map(unknowns::get)
                .toList();
    return hidden.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Remarks.of(
                Severity.ERROR,
                "The readings cannot determine "
                    + Remarks.list(hidden)
                    + (hidden.size() > 1
                        ? ": they are unobservable, as they can change together with no reading changing. Measure more, or free fewer of them."
                        : ": it is unobservable, as no reading changes with it. Measure something that does, or do not free it."),
                hidden));
  }

  /**
   * Where every value that the case gives is exact, the readings can only be tested against the
   * plant.
   */
  Reconciliation ofFixedPlant(Result plant, List<String> freed) {
    return of(
        plant,
        MatrixUtils.createRealMatrix(readings.size(), readings.size()),
        List.of(),
        freed,
        List.of());
  }

  /**
   * The covariance is that of the reconciled values, each over the standard deviation of its
   * reading.
   */
  Reconciliation of(
      Result plant,
      RealMatrix covariance,
      List<Reconciliation.Estimate> estimates,
      List<String> freed,
      List<Given> edits) {
    List<Reconciliation.Measurement> measurements = new ArrayList<>();
    double objective = 0;
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      double reconciled = plant.values().getOrDefault(reading.path(), Double.NaN);
      double correction = Math.abs(reconciled - reading.value()) / reading.sigma();
      double kept = Math.max(0, Math.min(1, covariance.getEntry(i, i)));
      objective += correction * correction;
      measurements.add(
          new Reconciliation.Measurement(
              Measure.of(inputs, reading.path()),
              reading,
              reconciled,
              reading.halfWidth() * Math.sqrt(kept),
              correction / Math.sqrt(Math.max(1 - kept, 0.1))));
    }
    int redundancy = readings.size() - unknowns.size();
    double limit =
        redundancy == 0
            ? 0
            : new ChiSquaredDistribution(redundancy).inverseCumulativeProbability(0.95);
    Reconciliation bare =
        new Reconciliation(
            Status.SOLVED,
            plant,
            plant.findings(),
            objective < 1e-9 ? 0 : objective,
            redundancy,
            limit,
            measurements,
            estimates,
            edits);
    return bare.remarking(findings(bare, freed));
  }

  private List<Finding> findings(Reconciliation done, List<String> freed) {
    List<Finding> findings = new ArrayList<>();
    List<Reconciliation.Measurement> suspects = done.suspects();
    List<String> paths = suspects.stream().map(each -> each.reading().path()).toList();
    if (done.redundancy() == 0) {
      findings.add(
          Remarks.of(
              Severity.WARNING,
              "There is no redundancy: every reading is needed to fix the plant, so none is tested.",
              List.of()));
    } else if (!done.passed()) {
      findings.add(
          Remarks.of(
              Severity.WARNING,
              "The readings fail the test: the objective is "
                  + Numbers.format(done.objective(), 4)
                  + ", above its limit of "
                  + Numbers.format(done.limit(), 4)
                  + ". An instrument is off by more than its uncertainty, or the plant differs from its model. No reading was dropped"
                  + (paths.isEmpty() ? "." : "; check " + paths.get(0) + " first."),
              paths));
    }
    if (!suspects.isEmpty()) {
      List<String> equal =
          suspects.stream()
              .filter(each -> each.test() > (1 - SAME) * suspects.get(0).test())
              .map(each -> each.reading().path())
              .toList();
      findings.add(
          Remarks.of(
              Severity.WARNING,
              "Suspect, with a test above 1.96: "
                  + Remarks.list(
                      suspects.stream()
                          .map(
                              each ->
                                  each.reading().path()
                                      + " ("
                                      + Numbers.format(each.test(), 3)
                                      + ")")
                          .toList())
                  + "."
                  + (equal.size() > 1
                      ? " The readings of " + Remarks.list(equal) + " cannot be told apart."
                      : suspects.size() > 1 ? " The first may be dragging the others along." : ""),
              paths));
    }
    for (String path : unknowns) {
      ValueSpec spec = inputs.value(path).orElseThrow();
      double value = done.plant().values().getOrDefault(path, Double.NaN);
      if (DoubleStream.of(spec.min(), spec.max())
          .anyMatch(end -> Math.abs(value - end) <= 1e-9 * (1 + Math.abs(value)))) {
        findings.add(
            Remarks.of(
                Severity.WARNING,
                path
                    + " is at "
                    + Remarks.amount(value, spec.quantity())
                    + ", the end of its range, and the readings may ask for more. The uncertainties take no account of that.",
                List.of(path)));
      }
    }
    freed.stream()
        .filter(path -> !unknowns.contains(path))
        .forEach(
            path ->
                findings.add(
                    Remarks.of(
                        Severity.INFO,
                        path
                            + " follows from the other values in this case, so freeing it adds no unknown.",
                        List.of(path))));
    return findings;
  }
}
