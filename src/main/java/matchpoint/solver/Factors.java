package matchpoint.solver;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.jspecify.annotations.Nullable;

/**
 * The LU factors of one block's Jacobian. Finding pivots and fill takes most of a factorisation, so
 * those of an earlier one are used for as long as they are stable.
 */
final class Factors {
  /** A multiplier above this shows that the pivots no longer suit. */
  private static final double UNSTABLE = 1e3;

  /**
   * Pivots and fill, with room for the numbers. L's diagonal comes first in its columns, and U's
   * last.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Plan(int[] placeOfRow, DMatrixSparseCSC lower, DMatrixSparseCSC upper) {}

  private final double[] work;

  /**
   * That of the reference solution, to which every solve returns, so that none depends on an
   * earlier one.
   */
  private @Nullable Plan usual;

  private @Nullable Plan current;

  Factors(int size) {
    work = new double[size];
  }

  void keepAsUsual() {
    usual = current;
  }

  void returnToUsual() {
    current = usual;
  }

  void forget() {
    usual = null;
    current = null;
  }

  /** False when it is singular. */
  boolean of(DMatrixSparseCSC matrix) {
    return (current != null && follow(current, matrix)) || afresh(matrix);
  }

  boolean afresh(DMatrixSparseCSC matrix) {
    LuUpLooking_DSCC lu = new LuUpLooking_DSCC(null);
    current = lu.decompose(matrix) ? new Plan(lu.getPinv(), lu.getL(), lu.getU()) : null;
    return current != null;
  }

  private boolean follow(Plan plan, DMatrixSparseCSC matrix) {
    int[] starts = plan.lower.col_idx;
    int[] rows = plan.lower.nz_rows;
    double[] multipliers = plan.lower.nz_values;
    DMatrixSparseCSC upper = plan.upper;
    Arrays.fill(work, 0);
    for (int column = 0; column < work.length; column++) {
      for (int k = matrix.col_idx[column]; k < matrix.col_idx[column + 1]; k++) {
        work[plan.placeOfRow[matrix.nz_rows[k]]] = matrix.nz_values[k];
      }
      int diagonal = upper.col_idx[column + 1] - 1;
      for (int k = upper.col_idx[column]; k < diagonal; k++) {
        int earlier = upper.nz_rows[k];
        double entry = work[earlier];
        work[earlier] = 0;
        upper.nz_values[k] = entry;
        if (entry != 0) {
          for (int m = starts[earlier] + 1; m < starts[earlier + 1]; m++) {
            work[rows[m]] -= multipliers[m] * entry;
          }
        }
      }
      double inverse = 1 / work[column];
      upper.nz_values[diagonal] = work[column];
      work[column] = 0;
      double largest = 0 * inverse;
      for (int m = starts[column] + 1; m < starts[column + 1]; m++) {
        multipliers[m] = work[rows[m]] * inverse;
        work[rows[m]] = 0;
        largest += Math.abs(multipliers[m]);
      }
      if (!(largest < UNSTABLE)) {
        return false;
      }
    }
    return true;
  }

  void solve(DMatrixRMaj right, DMatrixRMaj solution) {
    Plan plan = Objects.requireNonNull(current);
    for (int row = 0; row < work.length; row++) {
      solution.data[plan.placeOfRow[row]] = right.data[row];
    }
    TriangularSolver_DSCC.solveL(plan.lower, solution.data);
    TriangularSolver_DSCC.solveU(plan.upper, solution.data);
  }
}
