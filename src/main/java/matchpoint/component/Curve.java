package matchpoint.component;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import matchpoint.solver.Expr;
import matchpoint.solver.Routine;

/** A smooth function of one number through given points. */
public final class Curve implements Routine {
  private final Knots knots;
  private final double[] y;

  public Curve(double[] x, double[] y) {
    knots = new Knots(x);
    this.y = y.clone();
  }

  /** One column of a table over its first, whose rows may come in any order. */
  public static Curve of(NumberTable table, int column) {
    List<NumberTable.Row> rows = new ArrayList<>(table.rows());
    rows.sort(Comparator.comparingDouble(row -> row.get(0)));
    if (rows.size() < 2) {
      throw new OptionException("a curve needs at least two points");
    }
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i).get(0) == rows.get(i - 1).get(0)) {
        throw rows.get(i).error("the first number repeats that of line " + rows.get(i - 1).line());
      }
    }
    NumberTable sorted = new NumberTable(table.headings(), rows);
    return new Curve(sorted.column(0), sorted.column(column));
  }

  /** A table of two columns of shares. */
  public static Curve parse(String text) {
    return of(NumberTable.parse(text, 2, 2).in("", ""), 1);
  }

  public double first() {
    return knots.first();
  }

  public double last() {
    return knots.last();
  }

  public Expr at(Expr x) {
    return Expr.call(this, 0, x);
  }

  public double at(double x) {
    double[] result = new double[1];
    open().evaluate(new double[] {x}, result, new double[1]);
    return result[0];
  }

  /** Negative when x lies beyond the points, as a share of their range. */
  public Expr margin(Expr x) {
    return x.minus(first()).min(Expr.of(last()).minus(x)).over(last() - first()).plus(1e-6);
  }

  @Override
  public List<String> results() {
    return List.of("curve");
  }

  @Override
  public Evaluator open() {
    double[] weights = new double[4];
    double[] slopeWeights = new double[4];
    return (arguments, results, derivatives) -> {
      int start = knots.weigh(arguments[0], weights, slopeWeights);
      results[0] = 0;
      derivatives[0] = 0;
      for (int k = 0; k < knots.span(); k++) {
        results[0] += weights[k] * y[start + k];
        derivatives[0] += slopeWeights[k] * y[start + k];
      }
    };
  }
}
