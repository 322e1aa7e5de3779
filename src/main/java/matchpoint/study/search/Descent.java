package matchpoint.study.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Goes downhill from one point of a landscape. Sequential quadratic programming in a trust region
 * does the work. Where that stalls, at a kink or where the equations have no solution, a simplex
 * goes on, which needs no slopes.
 */
final class Descent {
  private static final int MOST_STEPS = 80;
  private static final int MOST_FAILURES = 12;
  private static final int MOST_SIMPLEXES = 6;

  /** Of the finite differences, in places. */
  private static final double NUDGE = 1e-4;

  /** A gain of the scaled merit that is not worth a step. */
  private static final double SETTLED = 1e-9;

  /** What a scaled constraint may cost at most, in units of the scaled goal. */
  private static final double HIGHEST_PRICE = 1e4;

  private final Landscape land;
  private final List<Integer> constraints;

  /** Zero when any point that meets the constraints will do. */
  private final double goalWeight;

  private final int size;
  private final Walls walls;
  private Landscape.Point here;
  private RealMatrix curvature;
  private double penalty = 1;

  Descent(Landscape land, Landscape.Point start, List<Integer> constraints, boolean withGoal) {
    this.land = land;
    this.constraints = constraints;
    goalWeight = withGoal ? 1 : 0;
    here = start;
    walls = new Walls(start);
    size = land.knobs.size();
    curvature = MatrixUtils.createRealIdentityMatrix(size);
  }

  /** The points that it tries are left in the landscape. */
  void run() {
    Landscape.Point start = here;
    if (!followSlopes() || !here.solved()) {
      // The slopes may have ended just beyond a wall.
      here =
          here.solved()
              ? here
              : land.tried().stream()
                  .filter(point -> point.solved() && merit(point) <= merit(start))
                  .min(Comparator.comparingDouble(point -> point.place().getDistance(here.place())))
                  .orElse(start);
      crawl();
    }
  }

  private boolean isDone() {
    return goalWeight == 0
        && here.solved()
        && land.worstExcess(here, constraints) <= Landscape.TOLERANCE;
  }

  /** Whether it came to a point from which no slope leads down. */
  private boolean followSlopes() {
    double radius = 0.2;
    int failures = 0;
    RealMatrix slopes = slopes();
    for (int round = 0;
        round < MOST_STEPS && radius > 1e-6 && failures < MOST_FAILURES && !isDone();
        round++) {
      RealVector excess = excess(here);
      QuadraticProgram.Solution plan = step(slopes, excess, radius);
      RealVector step = plan.x().getSubVector(0, size);
      RealVector weights =
          new ArrayRealVector(
              new double[] {goalWeight}, Arrays.copyOf(plan.prices(), excess.getDimension() - 1));
      double needed = 1 + 2 * weights.getLInfNorm();
      penalty = Math.max(needed, (penalty + needed) / 2);
      RealVector linear = excess.add(slopes.operate(step));
      double expected =
          merit(excess) - merit(linear) - curvature.operate(step).dotProduct(step) / 2;
      if (expected < SETTLED * Math.max(1, merit(excess) - goalWeight * excess.getEntry(0))
          && step.getLInfNorm() < 0.99 * radius) {
        return true;
      }
      Landscape.Point trial = land.at(here.place().add(step));
      if (walls.meet(here, trial)) {
        slopes = slopes();
        continue;
      }
      if (walls.explain(trial)
          && excess.getDimension() > 1
          && merit(here) - merit(trial) < 0.5 * expected) {
        // A curved constraint spoils a good step. The same step, aimed by how far it missed, does
        // not.
        Landscape.Point aimed =
            land.at(
                here.place()
                    .add(
                        step(slopes, excess(trial).subtract(slopes.operate(step)), radius)
                            .x()
                            .getSubVector(0, size)));
        trial = merit(aimed) < merit(trial) ? aimed : trial;
      }
      failures += walls.explain(trial) ? 0 : 1;
      double gained = merit(here) - merit(trial);
      radius =
          gained > 0.5 * expected && gained > 0
              ? Math.min(1, Math.max(radius, 2.5 * step.getLInfNorm()))
              : gained > 0.1 * expected && gained > 0 ? radius : 0.3 * step.getLInfNorm();
      if (gained > 0) {
        RealVector moved = trial.place().subtract(here.place());
        here = trial;
        RealMatrix next = slopes();
        learn(moved, next.subtract(slopes).preMultiply(weights));
        slopes = next;
      }
    }
    return isDone();
  }

  /** The goal, then by how much each constraint and each wall is missed. */
  private RealVector excess(Landscape.Point point) {
    return new ArrayRealVector(
        DoubleStream.concat(
                DoubleStream.of(land.scaled(point, 0)),
                DoubleStream.concat(
                        constraints.stream().mapToDouble(i -> land.scaled(point, i)),
                        walls.excesses(point))
                    .map(each -> each + Landscape.MARGIN))
            .toArray());
  }

  private double merit(RealVector excess) {
    return goalWeight * excess.getEntry(0)
        + penalty * Arrays.stream(excess.toArray()).skip(1).map(each -> Math.max(0, each)).sum();
  }

  private double merit(Landscape.Point point) {
    return walls.explain(point) ? merit(excess(point)) : Double.MAX_VALUE;
  }

  /** Central, or from the one side that lies within the bounds and solves. */
  private RealMatrix slopes() {
    List<Landscape.Point> around =
        land.at(
            IntStream.range(0, 2 * size)
                .mapToObj(
                    i -> {
                      RealVector place = here.place().copy();
                      place.addToEntry(i / 2, i % 2 == 0 ? NUDGE : -NUDGE);
                      return place;
                    })
                .toList());
    RealMatrix slopes = MatrixUtils.createRealMatrix(1 + constraints.size() + walls.size(), size);
    for (int i = 0; i < size; i++) {
      Landscape.Point ahead = walls.explain(around.get(2 * i)) ? around.get(2 * i) : here;
      Landscape.Point behind = walls.explain(around.get(2 * i + 1)) ? around.get(2 * i + 1) : here;
      double distance = ahead.place().getEntry(i) - behind.place().getEntry(i);
      if (distance > 0) {
        slopes.setColumnVector(i, excess(ahead).subtract(excess(behind)).mapDivide(distance));
      }
    }
    return slopes;
  }

  /**
   * Each constraint has a slack at a high price after the step's variables, so that there always is
   * a step.
   */
  private QuadraticProgram.Solution step(RealMatrix slopes, RealVector excess, double radius) {
    int count = excess.getDimension() - 1;
    RealMatrix wide = MatrixUtils.createRealIdentityMatrix(size + count);
    wide.setSubMatrix(curvature.getData(), 0, 0);
    QuadraticProgram program =
        new QuadraticProgram(
            wide,
            slopes
                .getRowVector(0)
                .mapMultiply(goalWeight)
                .append(new ArrayRealVector(count, HIGHEST_PRICE)));
    RealVector start = new ArrayRealVector(size + count);
    for (int k = 0; k < count; k++) {
      RealVector row = slopes.getRowVector(1 + k).append(new ArrayRealVector(count));
      row.setEntry(size + k, -1);
      program.limit(row, -excess.getEntry(1 + k));
      start.setEntry(size + k, Math.max(0, excess.getEntry(1 + k)));
    }
    for (int i = 0; i < size + count; i++) {
      program.bound(
          i,
          i < size ? Math.max(-radius, -here.place().getEntry(i)) : 0,
          i < size ? Math.min(radius, 1 - here.place().getEntry(i)) : Double.POSITIVE_INFINITY);
    }
    return program.solve(start);
  }

  /** The BFGS update, with Powell's damping, which keeps the curvature positive. */
  private void learn(RealVector moved, RealVector slopeChange) {
    RealVector believed = curvature.operate(moved);
    double old = believed.dotProduct(moved);
    double seen = slopeChange.dotProduct(moved);
    double trust = seen >= 0.2 * old ? 1 : 0.8 * old / (old - seen);
    RealVector change = slopeChange.mapMultiply(trust).add(believed.mapMultiply(1 - trust));
    if (old > 1e-18) {
      curvature =
          curvature
              .subtract(believed.outerProduct(believed).scalarMultiply(1 / old))
              .add(change.outerProduct(change).scalarMultiply(1 / change.dotProduct(moved)));
    }
  }

  /**
   * A simplex collapses against an edge, so it starts afresh, facing the other way, until that
   * gains nothing twice.
   */
  private void crawl() {
    penalty = Math.max(penalty, 100);
    int idle = 0;
    for (int round = 0; round < MOST_SIMPLEXES && idle < Math.min(2, size) && !isDone(); round++) {
      double before = merit(here);
      try {
        new SimplexOptimizer(0, 1e-8)
            .optimize(
                new MaxEval(40 + 80 * size),
                new ObjectiveFunction(this::visit),
                GoalType.MINIMIZE,
                new InitialGuess(here.place().toArray()),
                new NelderMeadSimplex(size, (round % 2 == 0 ? -0.08 : 0.08) / (1 + round)));
      } catch (MathIllegalStateException spent) {
        // The best point so far is kept, and the next simplex starts there.
      }
      idle = before - merit(here) < 1e-6 ? idle + 1 : 0;
    }
  }

  private double visit(double[] coordinates) {
    RealVector place = new ArrayRealVector(coordinates);
    Landscape.Point point = land.at(place);
    here = point.solved() && merit(point) < merit(here) ? point : here;
    // Points that fail must differ too, or a simplex of them would seem to have settled.
    return point.solved()
        ? merit(point) + place.getL1Distance(point.place())
        : 1e12 * (1 + place.getDistance(here.place()));
  }
}
