package matchpoint.study.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Levenberg-Marquardt within bounds. Each step is the least point of the damped model inside the
 * bounds, which a clamped step is not, and a poor step is bent by its own error, which lets it
 * follow a curved valley.
 */
final class LeastSquares {
  private static final int MOST_STEPS = 100;

  /** Of the finite differences. The variables are scaled so that one is a large change. */
  private static final double NUDGE = 1e-4;

  /** A change of a weighed error that is smaller than this is left over from solving. */
  private static final double NOISE = 1e-8;

  private static final double LEAST_DAMPING = 1e-11;
  private static final double MOST_DAMPING = 1e5;

  /** What is fitted. */
  interface Problem {
    /** The weighed errors at each of these points; NaN where the plant does not solve. */
    List<double[]> errors(List<double[]> points);

    /** What an error that is NaN adds to the sum of squares. */
    double penalty();

    /** Hears of the start, before the penalty is asked for, and of each better point. */
    void reached(double[] errors);
  }

  /**
   * Where it ended.
   *
   * @param jacobian of the errors, with zeros for those that are NaN
   * @param promise by how much the linear model says that the sum of squares could still fall
   * @param blocked a better-looking point at which less of the plant solves, if that is what
   *     stopped it
   * @param exhausted whether it ran out of steps
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and there are many numbers.
  record Fit(
      RealVector x,
      double[] errors,
      RealMatrix jacobian,
      double promise,
      Optional<RealVector> blocked,
      boolean exhausted) {}

  private final Problem problem;
  private final double[] lowest;
  private final double[] highest;
  private final boolean central;
  private RealVector x = new ArrayRealVector();
  private double[] errors = {};
  private double damping;
  private Optional<RealVector> blocked = Optional.empty();

  /** Central differences cost twice as much, and are for a result that must be exact. */
  LeastSquares(Problem problem, double[] lowest, double[] highest, boolean central) {
    this.problem = problem;
    this.lowest = lowest.clone();
    this.highest = highest.clone();
    this.central = central;
  }

  /** Goes on until the sum of squares would fall by less than this share of itself. */
  Fit from(double[] start, double tolerance) {
    x = new ArrayRealVector(start);
    errors = errorsAt(x);
    problem.reached(errors);
    damping = 1e-6;
    int slowSteps = 0;
    for (int step = 0; ; step++) {
      RealMatrix jacobian = jacobian();
      double before = cost(errors);
      double enough = tolerance * before + 1e-14;
      double promise = gain(jacobian, step(jacobian, known(errors), x, LEAST_DAMPING));
      if (promise <= enough || slowSteps == 3 || step == MOST_STEPS || !descend(jacobian, enough)) {
        settleOnBounds(enough);
        return new Fit(
            x,
            errors,
            jacobian,
            promise,
            blocked.filter(any -> promise > 1e3 * enough),
            step == MOST_STEPS);
      }
      problem.reached(errors);
      slowSteps = before - cost(errors) < 3 * enough ? slowSteps + 1 : 0;
    }
  }

  /** A bent step can end a hair inside a bound that binds, where it would count as free. */
  private void settleOnBounds(double enough) {
    RealVector settled = x.copy();
    for (int i = 0; i < lowest.length; i++) {
      double place = x.getEntry(i);
      settled.setEntry(
          i,
          place - lowest[i] < NUDGE ? lowest[i] : highest[i] - place < NUDGE ? highest[i] : place);
    }
    if (!settled.equals(x)) {
      double[] there = errorsAt(settled);
      if (failures(there) <= failures(errors) && cost(there) <= cost(errors) + enough) {
        x = settled;
        errors = there;
      }
    }
  }

  private boolean descend(RealMatrix jacobian, double enough) {
    Optional<RealVector> refused = Optional.empty();
    for (; damping < MOST_DAMPING; damping *= 8) {
      RealVector step = step(jacobian, known(errors), x, damping);
      double expected = gain(jacobian, step);
      RealVector trial = within(x.add(step));
      double[] there = errorsAt(trial);
      if (failures(there) > failures(errors)) {
        refused = Optional.of(trial);
      } else if (cost(errors) - cost(there) < 0.5 * expected) {
        RealVector bend = known(there).subtract(known(errors)).subtract(jacobian.operate(step));
        RealVector bent = within(trial.add(step(jacobian, bend, trial, damping)));
        double[] beyond = errorsAt(bent);
        if (cost(beyond) < cost(there)) {
          trial = bent;
          there = beyond;
        }
      }
      double gained = cost(errors) - cost(there);
      blocked = refused;
      if (gained > 0) {
        damping =
            Math.max(
                LEAST_DAMPING,
                damping * (gained > 0.5 * expected ? 0.1 : gained > 0.2 * expected ? 1 : 4));
        x = trial;
        errors = there;
        return true;
      }
      if (expected < 0.1 * enough) {
        break;
      }
    }
    return false;
  }

  private RealVector step(
      RealMatrix jacobian, RealVector toCancel, RealVector from, double damped) {
    RealMatrix curvature = jacobian.transposeMultiply(jacobian);
    for (int i = 0; i < lowest.length; i++) {
      double own = curvature.getEntry(i, i);
      curvature.setEntry(i, i, own == 0 ? 1 : own * (1 + damped));
    }
    QuadraticProgram program = new QuadraticProgram(curvature, jacobian.preMultiply(toCancel));
    for (int i = 0; i < lowest.length; i++) {
      program.bound(i, lowest[i] - from.getEntry(i), highest[i] - from.getEntry(i));
    }
    return program.solve(new ArrayRealVector(lowest.length)).x();
  }

  private double gain(RealMatrix jacobian, RealVector step) {
    RealVector change = jacobian.operate(step);
    return -change.dotProduct(known(errors).mapMultiply(2).add(change));
  }

  /**
   * An error that one side lacks, at a bound or where the plant stops solving, takes its slope from
   * the other.
   */
  private RealMatrix jacobian() {
    int size = lowest.length;
    double[] sides =
        IntStream.range(0, size)
            .mapToDouble(i -> x.getEntry(i) + NUDGE <= highest[i] ? NUDGE : -NUDGE)
            .toArray();
    List<double[]> ahead =
        problem.errors(IntStream.range(0, size).mapToObj(i -> nudged(i, sides[i])).toList());
    List<Integer> twoSided =
        IntStream.range(0, size)
            .filter(
                i ->
                    sides[i] > 0
                        && x.getEntry(i) - NUDGE >= lowest[i]
                        && (central || failures(ahead.get(i)) > failures(errors)))
            .boxed()
            .toList();
    List<double[]> behind = problem.errors(twoSided.stream().map(i -> nudged(i, -NUDGE)).toList());
    RealMatrix jacobian = MatrixUtils.createRealMatrix(errors.length, size);
    for (int i = 0; i < size; i++) {
      for (int row = 0; row < errors.length; row++) {
        double forward = ahead.get(i)[row] - errors[row];
        double backward =
            twoSided.contains(i) ? errors[row] - behind.get(twoSided.indexOf(i))[row] : Double.NaN;
        double change =
            Double.isNaN(forward)
                ? backward
                : Double.isNaN(backward) ? forward : (forward + backward) / 2;
        jacobian.setEntry(row, i, Math.abs(change) > NOISE ? change / sides[i] : 0);
      }
    }
    return jacobian;
  }

  private double[] nudged(int variable, double by) {
    double[] point = x.toArray();
    point[variable] += by;
    return point;
  }

  private RealVector within(RealVector point) {
    return new ArrayRealVector(
        IntStream.range(0, lowest.length)
            .mapToDouble(i -> Math.max(lowest[i], Math.min(highest[i], point.getEntry(i))))
            .toArray());
  }

  private double[] errorsAt(RealVector point) {
    return problem.errors(List.of(point.toArray())).get(0);
  }

  private double cost(double[] weighed) {
    return Arrays.stream(weighed)
        .map(each -> Double.isNaN(each) ? problem.penalty() : each * each)
        .sum();
  }

  static long failures(double[] weighed) {
    return Arrays.stream(weighed).filter(Double::isNaN).count();
  }

  private static RealVector known(double[] weighed) {
    return new ArrayRealVector(
        Arrays.stream(weighed).map(each -> Double.isNaN(each) ? 0 : each).toArray(), false);
  }
}
