package matchpoint.study.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import matchpoint.component.Severity;
import matchpoint.matching.Finding;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** How far the values of a calibration can be trusted. */
final class FitReview {
  /** The singular value of two columns that correlate by 0.99. */
  private static final double ALIKE = 0.1;

  /** Values that act alike are still told apart while each is known to this share of its range. */
  private static final double KNOWN = 0.02;

  private final List<Knob> knobs;
  private final LeastSquares.Fit fit;
  private final int columns;

  /** In places, at 95 %, with those on a bound held there. */
  private final double[] halfWidths;

  /** The fit's errors go row by row, with this many columns in each. */
  FitReview(List<Knob> knobs, LeastSquares.Fit fit, int columns) {
    this.knobs = knobs;
    this.fit = fit;
    this.columns = columns;
    halfWidths =
        halfWidths(IntStream.range(0, knobs.size()).filter(i -> bound(i).isEmpty()).toArray());
  }

  /** In SI; NaN on a bound, and where the data do not tell. */
  double uncertainty(int value) {
    return halfWidths[value] * knobs.get(value).slope(fit.x().getEntry(value));
  }

  private String bound(int value) {
    return knobs.get(value).bound(fit.x().getEntry(value));
  }

  /**
   * A column is weighed by its spread, which is not its noise. So the covariance is (JᵀJ)⁻¹ JᵀΣJ
   * (JᵀJ)⁻¹, where Σ is that of the errors left within a row, and rows are independent.
   */
  private double[] halfWidths(int[] moving) {
    double[] widths = knobs.stream().mapToDouble(any -> Double.NaN).toArray();
    double[] errors = fit.errors();
    int[] rows =
        IntStream.range(0, errors.length / columns)
            .filter(row -> !Double.isNaN(errors[row * columns]))
            .toArray();
    double freedom = rows.length - (double) moving.length / columns;
    if (moving.length == 0 || freedom <= 0) {
      return widths;
    }
    RealMatrix noise = MatrixUtils.createRealMatrix(columns, columns);
    for (int row : rows) {
      RealVector left = new ArrayRealVector(errors, row * columns, columns);
      noise = noise.add(left.outerProduct(left).scalarMultiply(1 / freedom));
    }
    RealMatrix jacobian =
        fit.jacobian().getSubMatrix(IntStream.range(0, errors.length).toArray(), moving);
    RealMatrix scatter = MatrixUtils.createRealMatrix(moving.length, moving.length);
    for (int row : rows) {
      RealMatrix slopes =
          jacobian.getSubMatrix(row * columns, (row + 1) * columns - 1, 0, moving.length - 1);
      scatter = scatter.add(slopes.transposeMultiply(noise.multiply(slopes)));
    }
    Sensitivity sensitivity = new Sensitivity(jacobian);
    RealMatrix inverse = sensitivity.inverse(Sensitivity.BLIND);
    RealMatrix covariance = inverse.multiply(scatter).multiply(inverse);
    double factor = new TDistribution(Math.max(1, freedom)).inverseCumulativeProbability(0.975);
    List<Integer> unknown =
        sensitivity.entangled(Sensitivity.BLIND).stream().flatMap(List::stream).toList();
    for (int i = 0; i < moving.length; i++) {
      widths[moving[i]] =
          unknown.contains(i)
              ? Double.NaN
              : factor * Math.sqrt(Math.max(0, covariance.getEntry(i, i)));
    }
    return widths;
  }

  List<Finding> findings(List<Calibration.Row> rows) {
    List<Finding> findings = new ArrayList<>();
    List<Calibration.Row> failed = rows.stream().filter(row -> !row.problem().isEmpty()).toList();
    if (!failed.isEmpty()) {
      findings.add(
          warning(
              failed.size()
                  + " of "
                  + rows.size()
                  + " rows did not solve, and are part of neither the fit nor its errors. "
                  + failed.get(0).problem(),
              List.of()));
    }
    long lacking =
        rows.stream().filter(row -> row.problem().isEmpty() && row.before().get(0).isNaN()).count();
    if (lacking > 0) {
      findings.add(
          Remarks.of(
              Severity.INFO,
              lacking
                  + " of the fitted rows did not solve before, and are not part of the errors before.",
              List.of()));
    }
    if (fit.exhausted() || fit.blocked().isPresent()) {
      findings.add(
          warning(
              fit.exhausted()
                  ? "The fit was still improving when it ran out of steps. Run it again from the fitted flowsheet."
                  : "The fit stopped where fewer rows would solve, although the others would fit better beyond.",
              List.of()));
    }
    List<Integer> idle =
        IntStream.range(0, knobs.size())
            .filter(i -> fit.jacobian().getColumnVector(i).getNorm() == 0)
            .boxed()
            .toList();
    for (int i = 0; i < knobs.size(); i++) {
      Knob knob = knobs.get(i);
      if (idle.contains(i)) {
        findings.add(
            warning(
                "No measured column depends on "
                    + knob.path()
                    + ", so the data cannot tell its value.",
                List.of(i)));
      } else if (!bound(i).isEmpty()) {
        findings.add(
            warning(
                knob.path()
                    + " is on its "
                    + bound(i)
                    + " bound, "
                    + knob.text(fit.x().getEntry(i), 5)
                    + ". It may be making up for something that the model lacks.",
                List.of(i)));
      }
    }
    double[] unbounded = halfWidths(IntStream.range(0, knobs.size()).toArray());
    for (List<Integer> set : new Sensitivity(fit.jacobian()).entangled(ALIKE)) {
      if (set.size() > 1 && set.stream().anyMatch(i -> !(unbounded[i] < KNOWN))) {
        findings.add(
            warning(
                "The data cannot tell "
                    + Remarks.list(paths(set))
                    + " apart: a change of one is nearly made up for by the rest. Together they predict, but none is sure to be the machine's own. Fit fewer of them, or measure more.",
                set));
      }
    }
    return findings;
  }

  private List<String> paths(List<Integer> values) {
    return values.stream().map(i -> knobs.get(i).path()).toList();
  }

  private Finding warning(String message, List<Integer> values) {
    return Remarks.of(Severity.WARNING, message, paths(values));
  }
}
