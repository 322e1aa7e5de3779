package matchpoint.fluid;

import java.util.Arrays;
import java.util.List;

/** A sum of terms n x^I y^J, the form of all the IAPWS equations. */
final class Series {
  /** Scratch space and results. Each derivative comes multiplied by its variables: x df/dx. */
  static final class Sums {
    private final double[] powersOfX = new double[64];
    private final double[] powersOfY = new double[64];
    double f;
    double fx;
    double fy;
    double fxx;
    double fxy;
    double fyy;
  }

  private final double[] n;
  private final double[] i;
  private final double[] j;
  private final int[] xSlot;
  private final int[] ySlot;
  private final int lowestI;
  private final int highestI;
  private final int lowestJ;
  private final int highestJ;

  Series(String name) {
    List<double[]> rows = Coefficients.WATER.rows(name);
    i = rows.stream().mapToDouble(row -> row[0]).toArray();
    j = rows.stream().mapToDouble(row -> row[1]).toArray();
    n = rows.stream().mapToDouble(row -> row[2]).toArray();
    lowestI = (int) Arrays.stream(i).reduce(0, Math::min);
    highestI = (int) Arrays.stream(i).reduce(0, Math::max);
    lowestJ = (int) Arrays.stream(j).reduce(0, Math::min);
    highestJ = (int) Arrays.stream(j).reduce(0, Math::max);
    xSlot = Arrays.stream(i).mapToInt(power -> (int) power - lowestI).toArray();
    ySlot = Arrays.stream(j).mapToInt(power -> (int) power - lowestJ).toArray();
  }

  double value(double x, double y, Sums sums) {
    fill(sums.powersOfX, x, lowestI, highestI);
    fill(sums.powersOfY, y, lowestJ, highestJ);
    double sum = 0;
    for (int k = 0; k < n.length; k++) {
      sum += n[k] * sums.powersOfX[xSlot[k]] * sums.powersOfY[ySlot[k]];
    }
    return sum;
  }

  void differentiate(double x, double y, Sums sums) {
    double[] xs = sums.powersOfX;
    double[] ys = sums.powersOfY;
    fill(xs, x, lowestI, highestI);
    fill(ys, y, lowestJ, highestJ);
    double f = 0;
    double fx = 0;
    double fy = 0;
    double fxx = 0;
    double fxy = 0;
    double fyy = 0;
    for (int k = 0; k < n.length; k++) {
      double term = n[k] * xs[xSlot[k]] * ys[ySlot[k]];
      double byX = term * i[k];
      double byY = term * j[k];
      f += term;
      fx += byX;
      fy += byY;
      fxx += byX * i[k];
      fxy += byX * j[k];
      fyy += byY * j[k];
    }
    sums.f = f;
    sums.fx = fx;
    sums.fy = fy;
    sums.fxx = fxx - fx;
    sums.fxy = fxy;
    sums.fyy = fyy - fy;
  }

  private static void fill(double[] powers, double base, int lowest, int highest) {
    powers[-lowest] = 1;
    run(powers, -lowest, 1, highest, base);
    if (lowest < 0) {
      run(powers, -lowest, -1, -lowest, 1 / base);
    }
  }

  /** Odd and even powers advance separately, which halves the chain of multiplications. */
  private static void run(double[] powers, int origin, int direction, int count, double base) {
    double square = base * base;
    double odd = base;
    double even = square;
    int k = 1;
    for (; k < count; k += 2) {
      powers[origin + direction * k] = odd;
      powers[origin + direction * (k + 1)] = even;
      odd *= square;
      even *= square;
    }
    if (k == count) {
      powers[origin + direction * k] = odd;
    }
  }
}
