package matchpoint.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The least of ½ xᵀHx + gᵀx under a few linear limits, by a primal active set. H is positive
 * definite.
 */
final class QuadraticProgram {
  private final RealMatrix curvature;
  private final RealVector slope;
  private final List<RealVector> rows = new ArrayList<>();
  private final List<Double> limits = new ArrayList<>();

  /**
   * The least point.
   *
   * @param prices for each limit in the order of adding, what loosening it by one would gain
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and there are many numbers.
  record Solution(RealVector x, double[] prices) {}

  QuadraticProgram(RealMatrix curvature, RealVector slope) {
    this.curvature = curvature;
    this.slope = slope;
  }

  /** Keeps row · x at most at the limit. */
  void limit(RealVector row, double limit) {
    rows.add(row);
    limits.add(limit);
  }

  /** Either end may be infinite. */
  void bound(int variable, double lowest, double highest) {
    RealVector row = new ArrayRealVector(slope.getDimension());
    row.setEntry(variable, 1);
    limit(row.mapMultiply(-1), -lowest);
    limit(row, highest);
  }

  /**
   * The start must keep the limits. Each step keeps them and descends, so stopping early is safe.
   */
  Solution solve(RealVector start) {
    int size = slope.getDimension();
    RealVector x = start;
    List<Integer> active = new ArrayList<>();
    double[] prices = new double[rows.size()];
    for (int round = 0; round < 20 + 4 * rows.size(); round++) {
      RealVector stepAndPrices;
      try {
        stepAndPrices = onActiveLimits(x, active);
      } catch (MathIllegalArgumentException dependentLimits) {
        break;
      }
      RealVector step = stepAndPrices.getSubVector(0, size);
      double share = 1;
      int blocking = -1;
      for (int i = 0; i < rows.size() && active.size() < size; i++) {
        double approach = rows.get(i).dotProduct(step);
        double room = Math.max(0, limits.get(i) - rows.get(i).dotProduct(x));
        if (!active.contains(i) && approach > 1e-13 && room < share * approach) {
          share = room / approach;
          blocking = i;
        }
      }
      x = x.add(step.mapMultiply(share));
      if (blocking >= 0) {
        active.add(blocking);
        continue;
      }
      Arrays.fill(prices, 0);
      IntStream.range(0, active.size())
          .forEach(k -> prices[active.get(k)] = stepAndPrices.getEntry(size + k));
      Optional<Integer> idle =
          active.stream()
              .filter(i -> prices[i] < -1e-12)
              .min(Comparator.comparingDouble(i -> prices[i]));
      if (idle.isEmpty()) {
        break;
      }
      active.remove(idle.get());
    }
    return new Solution(x, prices);
  }

  private RealVector onActiveLimits(RealVector x, List<Integer> active) {
    int size = slope.getDimension();
    RealMatrix system = MatrixUtils.createRealMatrix(size + active.size(), size + active.size());
    system.setSubMatrix(curvature.getData(), 0, 0);
    for (int k = 0; k < active.size(); k++) {
      RealVector row = rows.get(active.get(k)).append(new ArrayRealVector(active.size()));
      system.setRowVector(size + k, row);
      system.setColumnVector(size + k, row);
    }
    RealVector downhill = curvature.operate(x).add(slope).mapMultiply(-1);
    return new LUDecomposition(system, 1e-30)
        .getSolver()
        .solve(downhill.append(new ArrayRealVector(active.size())));
  }
}
