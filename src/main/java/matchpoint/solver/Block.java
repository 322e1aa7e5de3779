package matchpoint.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixSparseCSC;

/** Equations that are solved together, with their part of the tape and their sparse Jacobian. */
final class Block {
  final Tape tape;
  final int size;

  /** Slots, in the order of the Jacobian's columns. */
  final int[] variables;

  final Domain[] domains;
  final int[] residuals;
  final DMatrixSparseCSC jacobian;

  /** Whether steps stay in the usual ranges of the variables. */
  boolean cautious;

  /** Subtracted from the residuals, for a homotopy. */
  final double[] offsets;

  /** The slots it evaluates that do not depend on its variables, and those that do. */
  private final int[] fixed;

  private final int[] active;

  /** For each equation: its active operations, its variables, and their places in the matrix. */
  private final int[][] sweeps;

  private final int[][] rowVariables;
  private final int[][] rowEntries;

  Block(Tape tape, int[] residuals, int[] unknowns, BitSet settled) {
    this.tape = tape;
    this.residuals = residuals;
    size = unknowns.length;
    offsets = new double[size];
    int[] needed = tape.closure(residuals, settled::get);
    BitSet moving = new BitSet();
    Arrays.stream(unknowns).forEach(moving::set);
    for (int slot : needed) {
      for (int e = tape.firstEdge[slot]; e < tape.firstEdge[slot + 1] && !moving.get(slot); e++) {
        moving.set(slot, moving.get(tape.edge[e]));
      }
    }
    fixed = Tape.filter(needed, slot -> !moving.get(slot) && isOperation(slot));
    active = Tape.filter(needed, slot -> moving.get(slot) && isOperation(slot));
    sweeps = new int[size][];
    rowVariables = new int[size][];
    for (int row = 0; row < size; row++) {
      int[] slots = tape.closure(new int[] {residuals[row]}, slot -> !moving.get(slot));
      sweeps[row] = Tape.filter(slots, slot -> tape.op[slot] != Op.VARIABLE);
      rowVariables[row] = Tape.filter(slots, slot -> tape.op[slot] == Op.VARIABLE);
    }
    variables =
        size == 1
            ? unknowns
            : Arrays.stream(ColumnOrder.of(pattern(unknowns)))
                .map(column -> unknowns[column])
                .toArray();
    domains =
        Arrays.stream(variables)
            .mapToObj(slot -> tape.variable(slot).domain())
            .toArray(Domain[]::new);
    rowEntries = new int[size][];
    jacobian = layOut();
  }

  private boolean isOperation(int slot) {
    return tape.op[slot] != Op.RESULT && tape.firstEdge[slot] < tape.firstEdge[slot + 1];
  }

  private static Map<Integer, Integer> positions(int[] slots) {
    Map<Integer, Integer> positions = new HashMap<>();
    for (int slot : slots) {
      positions.put(slot, positions.size());
    }
    return positions;
  }

  private List<BitSet> pattern(int[] unknowns) {
    Map<Integer, Integer> columnOf = positions(unknowns);
    List<BitSet> rows = new ArrayList<>();
    for (int[] slots : rowVariables) {
      BitSet row = new BitSet();
      Arrays.stream(slots).forEach(slot -> row.set(Objects.requireNonNull(columnOf.get(slot))));
      rows.add(row);
    }
    return rows;
  }

  private DMatrixSparseCSC layOut() {
    Map<Integer, Integer> columnOf = positions(variables);
    int entries = Arrays.stream(rowVariables).mapToInt(row -> row.length).sum();
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, entries);
    for (int row = 0; row < size; row++) {
      rowEntries[row] =
          Arrays.stream(rowVariables[row])
              .map(slot -> Objects.requireNonNull(columnOf.get(slot)))
              .toArray();
      Arrays.stream(rowEntries[row]).forEach(column -> matrix.col_idx[column + 1]++);
    }
    Arrays.parallelPrefix(matrix.col_idx, 0, size + 1, Integer::sum);
    int[] next = matrix.col_idx.clone();
    for (int row = 0; row < size; row++) {
      for (int k = 0; k < rowEntries[row].length; k++) {
        rowEntries[row][k] = next[rowEntries[row][k]]++;
        matrix.nz_rows[rowEntries[row][k]] = row;
      }
    }
    matrix.nz_length = entries;
    matrix.indicesSorted = true;
    return matrix;
  }

  /** Evaluates what stays the same while it iterates. */
  void prepare() {
    tape.evaluateOnly(fixed);
  }

  /** False when some residual is not a number. */
  boolean evaluate() {
    tape.evaluate(active);
    double sum = 0;
    for (int slot : residuals) {
      sum += tape.value[slot];
    }
    return Double.isFinite(sum);
  }

  double residual(int row) {
    return tape.value[residuals[row]] - offsets[row];
  }

  /** Fills the Jacobian of the last evaluation, by one reverse sweep for each equation. */
  void differentiate(double[] adjoint) {
    int[] firstEdge = tape.firstEdge;
    int[] edge = tape.edge;
    double[] derivative = tape.derivative;
    for (int row = 0; row < size; row++) {
      int[] sweep = sweeps[row];
      int[] unknowns = rowVariables[row];
      for (int slot : sweep) {
        adjoint[slot] = 0;
      }
      for (int slot : unknowns) {
        adjoint[slot] = 0;
      }
      adjoint[residuals[row]] = 1;
      for (int k = sweep.length - 1; k >= 0; k--) {
        int slot = sweep[k];
        double weight = adjoint[slot];
        if (weight != 0) {
          for (int e = firstEdge[slot]; e < firstEdge[slot + 1]; e++) {
            adjoint[edge[e]] += weight * derivative[e];
          }
        }
      }
      for (int k = 0; k < unknowns.length; k++) {
        jacobian.nz_values[rowEntries[row][k]] = adjoint[unknowns[k]];
      }
    }
  }

  void read(double[] values) {
    for (int column = 0; column < size; column++) {
      values[column] = tape.value[variables[column]];
    }
  }

  void write(double[] values) {
    for (int column = 0; column < size; column++) {
      tape.value[variables[column]] = values[column];
    }
  }
}
