package matchpoint.solver;

import org.ejml.data.DMatrixRMaj;

/** Damped and bounded Newton iteration on one block, from wherever its variables stand. */
final class Newton {
  /** How long to keep trying. */
  enum Effort {
    /** Near a solution, where a shorter continuation step is the better remedy. */
    QUICK(25, 1.0 / 32),
    PATIENT(80, 1e-4);

    private final int iterations;
    private final double shortestShare;

    Effort(int iterations, double shortestShare) {
      this.iterations = iterations;
      this.shortestShare = shortestShare;
    }
  }

  /** The relative correction at which it has converged. */
  private static final double TOLERANCE = 1e-9;

  /** Residuals this small are rounding, though a dead branch can turn them into a visible step. */
  private static final double ROUNDING = 1e-13;

  /** While corrections shrink faster than this, the factors are used again. */
  private static final double FAST = 0.02;

  private static final double SINGULAR = 1e11;

  private final Block block;
  private final Linearisation linear;
  private final DMatrixRMaj step;
  private final DMatrixRMaj next;

  Newton(Block block, double[] adjoint) {
    this.block = block;
    linear = new Linearisation(block, adjoint);
    step = new DMatrixRMaj(block.size, 1);
    next = new DMatrixRMaj(block.size, 1);
  }

  /** Takes the pivots that suit the reference solution, at which the block stands. */
  void refer(double size) {
    linear.factors.forget();
    if (block.evaluate()) {
      linear.update(size);
      linear.factorise();
      linear.factors.keepAsUsual();
    }
  }

  /** Forgets the pivots that earlier solves have found. */
  void restart(boolean cold) {
    if (cold) {
      linear.factors.forget();
    } else {
      linear.factors.returnToUsual();
    }
  }

  boolean solve(Effort effort, double size) {
    if (!block.evaluate()) {
      return false;
    }
    boolean fresh = true;
    for (int iteration = 0; iteration < effort.iterations; iteration++) {
      Cancellation.check();
      if (fresh) {
        linear.update(size);
        if (!(effort == Effort.QUICK
            ? linear.factorise()
            : linear.factors.afresh(block.jacobian))) {
          return false;
        }
      } else {
        linear.recentre();
      }
      double error = linear.measure();
      double length = linear.solve(step);
      if (!Double.isFinite(length)) {
        return false;
      }
      if (length < TOLERANCE || (error < ROUNDING && length < 1e-5)) {
        return linear.move(step, 1);
      }
      double contraction = Double.NaN;
      double share = 1;
      for (; share >= effort.shortestShare; share /= 2) {
        if (linear.move(step, share)) {
          double newError = linear.measure();
          contraction = linear.solve(next) / length;
          if (contraction < 1 - share / 4 || newError < (1 - share / 4) * error) {
            break;
          }
        }
      }
      if (share < effort.shortestShare) {
        // A kink blocks a line search but not a full step, after which the other slope applies.
        if (fresh && !linear.move(step, Math.min(1, 0.1 / length))) {
          linear.moveBack();
          return false;
        }
      } else if (contraction * length < TOLERANCE && contraction < 0.5) {
        return true;
      }
      fresh = share < 1 || !(contraction < FAST);
    }
    return false;
  }

  /**
   * Fits the extensive variables alone, in which balances are linear, to the other start values.
   */
  boolean fitSizes(double size) {
    boolean defined = block.evaluate();
    for (int i = 0; i < 4 && defined; i++) {
      linear.update(size);
      linear.measure();
      linear.freezeIntensive();
      defined = linear.solveDamped(1e-10, step) && linear.move(step, 1);
    }
    return defined;
  }

  /** Levenberg-Marquardt descent, which gets past singular points. True if it reaches a root. */
  boolean descend(double size) {
    if (!block.evaluate()) {
      return false;
    }
    double damping = 1e-3;
    for (int iteration = 0; iteration < 100 && damping < 1e4; iteration++) {
      Cancellation.check();
      linear.update(size);
      double error = linear.measure();
      if (error < 1e-11) {
        return true;
      }
      if (linear.solveDamped(damping, step) && linear.move(step, 1) && linear.measure() < error) {
        damping = Math.max(1e-14, damping / 5);
      } else {
        linear.moveBack();
        damping *= 8;
      }
    }
    return false;
  }

  /** Whether the equations leave the solution free to move, at this very point. */
  boolean isSingular(double size) {
    linear.update(size);
    return !linear.factors.afresh(block.jacobian) || !(linear.sensitivity(step) < SINGULAR);
  }
}
