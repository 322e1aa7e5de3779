package matchpoint.solver;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** A block's Jacobian, scaled so that steps and residuals are relative, and its factors. */
final class Linearisation {
  /** An extensive variable counts as small below this share of the largest. */
  private static final double SMALL_SHARE = 1e-3;

  private final Block block;
  private final double[] adjoint;
  private final double[] columnScale;
  private final double[] rowScale;
  private final double[] origin;
  private final DMatrixRMaj residual;
  final Factors factors;

  Linearisation(Block block, double[] adjoint) {
    this.block = block;
    this.adjoint = adjoint;
    columnScale = new double[block.size];
    rowScale = new double[block.size];
    origin = new double[block.size];
    factors = new Factors(block.size);
    residual = new DMatrixRMaj(block.size, 1);
  }

  /** Linearises at the block's last evaluation. The size is that of the part already solved. */
  void update(double knownSize) {
    block.read(origin);
    block.differentiate(adjoint);
    double size = knownSize;
    for (int column = 0; column < block.size; column++) {
      Domain domain = block.domains[column];
      size = domain.extensive() ? Math.max(size, Math.abs(origin[column]) / domain.unit()) : size;
    }
    DMatrixSparseCSC matrix = block.jacobian;
    Arrays.fill(rowScale, Double.MIN_NORMAL);
    for (int column = 0; column < block.size; column++) {
      Domain domain = block.domains[column];
      double small =
          domain.extensive() ? domain.unit() * Math.max(1e-9, SMALL_SHARE * size) : domain.unit();
      columnScale[column] = Math.max(small, Math.abs(origin[column]));
      for (int k = matrix.col_idx[column]; k < matrix.col_idx[column + 1]; k++) {
        matrix.nz_values[k] *= columnScale[column];
        rowScale[matrix.nz_rows[k]] += Math.abs(matrix.nz_values[k]);
      }
    }
    for (int row = 0; row < block.size; row++) {
      // An equation that nothing moves at this point is measured against its own residual.
      rowScale[row] = 1 / Math.max(rowScale[row], 1e-6 * Math.abs(block.residual(row)));
    }
    for (int k = 0; k < matrix.nz_length; k++) {
      matrix.nz_values[k] *= rowScale[matrix.nz_rows[k]];
    }
  }

  /** Holds the intensive variables still in the damped steps that follow. */
  void freezeIntensive() {
    DMatrixSparseCSC matrix = block.jacobian;
    for (int column = 0; column < block.size; column++) {
      if (!block.domains[column].extensive()) {
        Arrays.fill(matrix.nz_values, matrix.col_idx[column], matrix.col_idx[column + 1], 0);
      }
    }
  }

  /** Keeps the factors, but steps from where the block is now. */
  void recentre() {
    block.read(origin);
  }

  boolean factorise() {
    return factors.of(block.jacobian);
  }

  /** Scales the block's current residuals, and gives their length. */
  double measure() {
    for (int row = 0; row < block.size; row++) {
      residual.data[row] = -block.residual(row) * rowScale[row];
    }
    return length(residual);
  }

  /** The Newton step for the residuals last measured; gives its length. */
  double solve(DMatrixRMaj step) {
    factors.solve(residual, step);
    return length(step);
  }

  /** The step that trades the residuals last measured against its own length. */
  boolean solveDamped(double damping, DMatrixRMaj step) {
    DMatrixSparseCSC transposed = CommonOps_DSCC.transpose(block.jacobian, null, null);
    DMatrixSparseCSC normal =
        CommonOps_DSCC.add(
            1,
            CommonOps_DSCC.mult(transposed, block.jacobian, null),
            damping,
            CommonOps_DSCC.identity(block.size),
            null,
            null,
            null);
    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> cholesky =
        LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
    if (!cholesky.setA(normal)) {
      return false;
    }
    cholesky.solve(CommonOps_DSCC.mult(transposed, residual, null), step);
    return true;
  }

  /** Moves a share of the step from the origin, within bounds, and evaluates there. */
  boolean move(DMatrixRMaj step, double share) {
    for (int column = 0; column < block.size; column++) {
      double to = origin[column] + share * step.data[column] * columnScale[column];
      block.tape.value[block.variables[column]] =
          block.domains[column].limit(origin[column], to, block.cautious);
    }
    return block.evaluate();
  }

  void moveBack() {
    block.write(origin);
    block.evaluate();
  }

  /** How far a disturbance of every equation, of size one, would move the solution. */
  double sensitivity(DMatrixRMaj step) {
    for (int row = 0; row < block.size; row++) {
      residual.data[row] = Math.sin(1.0 + row * row);
    }
    return solve(step);
  }

  private static double length(DMatrixRMaj vector) {
    double sum = 0;
    for (double entry : vector.data) {
      sum += entry * entry;
    }
    return Math.sqrt(sum);
  }
}
