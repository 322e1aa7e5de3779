package matchpoint.study.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * What the errors of a fit tell about its variables, from the singular values of its Jacobian with
 * columns of length one.
 */
final class Sensitivity {
  /** A singular value below this is the noise of the finite differences. */
  static final double BLIND = 1e-5;

  private final double[] lengths;
  private final SingularValueDecomposition parts;

  Sensitivity(RealMatrix jacobian) {
    int size = jacobian.getColumnDimension();
    lengths =
        IntStream.range(0, size)
            .mapToDouble(i -> jacobian.getColumnVector(i).getNorm())
            .map(length -> length == 0 ? 1 : length)
            .toArray();
    // Rows of zeros make up for too few errors, so that every direction gets its singular value.
    RealMatrix scaled =
        MatrixUtils.createRealMatrix(Math.max(size, jacobian.getRowDimension()), size);
    for (int row = 0; row < jacobian.getRowDimension(); row++) {
      for (int i = 0; i < size; i++) {
        scaled.setEntry(row, i, jacobian.getEntry(row, i) / lengths[i]);
      }
    }
    parts = new SingularValueDecomposition(scaled);
  }

  /**
   * The sets of variables that can change together with a singular value below the limit. Sets that
   * share a variable are joined.
   */
  List<List<Integer>> entangled(double limit) {
    int size = lengths.length;
    RealMatrix weak = MatrixUtils.createRealMatrix(size, size);
    for (int k = 0; k < size; k++) {
      if (parts.getSingularValues()[k] < limit) {
        weak =
            weak.add(parts.getV().getColumnVector(k).outerProduct(parts.getV().getColumnVector(k)));
      }
    }
    double least = limit <= BLIND ? 1e-6 : 0.02;
    List<Set<Integer>> sets = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double[] row = weak.getRow(i);
      if (row[i] > least) {
        Set<Integer> set =
            IntStream.range(0, size)
                .filter(j -> Math.abs(row[j]) > least)
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        List<Set<Integer>> touching =
            sets.stream().filter(other -> !Collections.disjoint(other, set)).toList();
        sets.removeAll(touching);
        touching.forEach(set::addAll);
        sets.add(set);
      }
    }
    return sets.stream().map(List::copyOf).toList();
  }

  /** (JᵀJ)⁻¹, without the directions whose singular value is below the limit. */
  RealMatrix inverse(double limit) {
    RealMatrix sum = MatrixUtils.createRealMatrix(lengths.length, lengths.length);
    for (int k = 0; k < lengths.length; k++) {
      double singular = parts.getSingularValues()[k];
      if (singular >= limit) {
        RealVector direction =
            parts
                .getV()
                .getColumnVector(k)
                .ebeDivide(new ArrayRealVector(lengths))
                .mapDivide(singular);
        sum = sum.add(direction.outerProduct(direction));
      }
    }
    return sum;
  }
}
