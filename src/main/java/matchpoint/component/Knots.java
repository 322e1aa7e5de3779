package matchpoint.component;

import java.util.Arrays;

/**
 * Cubic interpolation along one axis, with continuous slope. It is exact for parabolas, and goes on
 * in a straight line beyond the ends.
 */
public final class Knots {
  private final double[] x;

  /** At least two places, rising. */
  public Knots(double[] places) {
    x = places.clone();
  }

  public int size() {
    return x.length;
  }

  public double get(int index) {
    return x[index];
  }

  public double first() {
    return x[0];
  }

  public double last() {
    return x[x.length - 1];
  }

  /** How many neighbouring knots a value depends on. */
  public int span() {
    return Math.min(4, x.length);
  }

  /** Fills the weights of the value and of its slope, and gives the first knot they apply to. */
  public int weigh(double at, double[] weights, double[] slopeWeights) {
    int found = Arrays.binarySearch(x, at);
    int i = Math.max(0, Math.min(x.length - 2, found < 0 ? -found - 2 : found));
    int start = Math.max(0, Math.min(x.length - span(), i - 1));
    double width = x[i + 1] - x[i];
    double t = Math.max(0, Math.min(1, (at - x[i]) / width));
    double beyond = at - x[i] - t * width;
    Arrays.fill(weights, 0);
    Arrays.fill(slopeWeights, 0);
    weights[i + 1 - start] = t * t * (3 - 2 * t);
    weights[i - start] = 1 - weights[i + 1 - start];
    slopeWeights[i + 1 - start] = 6 * t * (1 - t) / width;
    slopeWeights[i - start] = -slopeWeights[i + 1 - start];
    addSlope(i, width * t * (1 - t) * (1 - t) + (t == 0 ? beyond : 0), weights, start);
    addSlope(i + 1, width * t * t * (t - 1) + (t == 1 ? beyond : 0), weights, start);
    addSlope(i, (1 - t) * (1 - 3 * t), slopeWeights, start);
    addSlope(i + 1, t * (3 * t - 2), slopeWeights, start);
    return start;
  }

  /** The slope at a knot is that of the parabola through it and its neighbours. */
  private void addSlope(int knot, double factor, double[] weights, int start) {
    if (x.length == 2) {
      weights[0] -= factor / (x[1] - x[0]);
      weights[1] += factor / (x[1] - x[0]);
      return;
    }
    int first = Math.max(0, Math.min(x.length - 3, knot - 1));
    for (int k = 0; k < 3; k++) {
      double own = x[first + k];
      double second = x[first + (k + 1) % 3];
      double third = x[first + (k + 2) % 3];
      weights[first + k - start] +=
          factor * (2 * x[knot] - second - third) / ((own - second) * (own - third));
    }
  }
}
