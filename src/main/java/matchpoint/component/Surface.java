package matchpoint.component;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import matchpoint.solver.Routine;

/** Smooth functions of two numbers, through the points of a grid. */
public final class Surface implements Routine {
  private final List<String> names;
  private final Knots first;
  private final Knots second;
  private final double[][][] points;

  /** The last argument gives the value of each function at a pair of knot indices. */
  public Surface(
      List<String> names,
      Knots first,
      Knots second,
      BiFunction<Integer, Integer, double[]> values) {
    this.names = names;
    this.first = first;
    this.second = second;
    points = new double[first.size()][second.size()][];
    for (int i = 0; i < first.size(); i++) {
      for (int j = 0; j < second.size(); j++) {
        points[i][j] = values.apply(i, j);
      }
    }
  }

  @Override
  public List<String> results() {
    return names;
  }

  @Override
  public Evaluator open() {
    double[] byFirst = new double[4];
    double[] byFirstSlope = new double[4];
    double[] bySecond = new double[4];
    double[] bySecondSlope = new double[4];
    return (arguments, results, derivatives) -> {
      int row = first.weigh(arguments[0], byFirst, byFirstSlope);
      int column = second.weigh(arguments[1], bySecond, bySecondSlope);
      Arrays.fill(results, 0);
      Arrays.fill(derivatives, 0);
      for (int i = 0; i < first.span(); i++) {
        for (int j = 0; j < second.span(); j++) {
          double[] point = points[row + i][column + j];
          for (int k = 0; k < point.length; k++) {
            results[k] += byFirst[i] * bySecond[j] * point[k];
            derivatives[2 * k] += byFirstSlope[i] * bySecond[j] * point[k];
            derivatives[2 * k + 1] += byFirst[i] * bySecondSlope[j] * point[k];
          }
        }
      }
    };
  }
}
