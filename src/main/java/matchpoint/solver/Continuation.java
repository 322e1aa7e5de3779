package matchpoint.solver;

import java.util.Arrays;

/** Walks from a solved problem at 0 to a wanted one at 1, in steps that adapt to how it goes. */
final class Continuation {
  private static final double SHORTEST_STEP = 1e-5;

  /** The family of problems. */
  interface Route {
    /** Solves the problem at this place, from the values that the variables have. */
    boolean solveAt(double place);
  }

  /**
   * How far a walk got.
   *
   * @param turnsBack whether the solution was moving ever faster, as it does where a path folds
   */
  record End(double place, boolean turnsBack) {}

  private Continuation() {}

  /** Leaves the variables at the last solution found. */
  static End walk(Tape tape, int[] variables, double longestStep, int mostSteps, Route path) {
    double[] current = read(tape, variables);
    double[] previous = current;
    double place = 0;
    double step = longestStep / 2;
    double lastStep = 1;
    double slowest = Double.POSITIVE_INFINITY;
    double speed = 0;
    for (int count = 0; count < mostSteps && place < 1 && step >= SHORTEST_STEP; count++) {
      double next = Math.min(1, place + step);
      double reach = (next - place) / lastStep;
      for (int i = 0; i < variables.length; i++) {
        double predicted = current[i] + reach * (current[i] - previous[i]);
        tape.value[variables[i]] =
            tape.variable(variables[i]).domain().limit(current[i], predicted, false);
      }
      if (path.solveAt(next)) {
        previous = current;
        current = read(tape, variables);
        lastStep = next - place;
        speed = distance(tape, variables, previous, current) / lastStep;
        slowest = Math.min(slowest, speed);
        place = next;
        step = Math.min(longestStep, 2 * lastStep);
      } else {
        step = (next - place) / 3;
      }
    }
    if (place < 1) {
      for (int i = 0; i < variables.length; i++) {
        tape.value[variables[i]] = current[i];
      }
      path.solveAt(place);
    }
    return new End(place, place < 1 && speed > 20 * slowest);
  }

  private static double[] read(Tape tape, int[] variables) {
    return Arrays.stream(variables).mapToDouble(slot -> tape.value[slot]).toArray();
  }

  /** The largest relative change of an intensive variable. */
  private static double distance(Tape tape, int[] variables, double[] from, double[] to) {
    double largest = 0;
    for (int i = 0; i < variables.length; i++) {
      Domain domain = tape.variable(variables[i]).domain();
      if (!domain.extensive()) {
        largest =
            Math.max(largest, Math.abs(to[i] - from[i]) / Math.max(domain.unit(), Math.abs(to[i])));
      }
    }
    return largest;
  }
}
