package matchpoint.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sparse rows modulo a prime, kept independent by Gaussian elimination as they are added. */
final class Echelon {
  /** A reduced row: what is left of the original after these multiples of earlier rows. */
  private static final class Row {
    int pivot;
    long pivotInverse;
    int[] columns = {};
    long[] entries = {};
    final Map<Integer, Long> multiples = new HashMap<>();
  }

  private final List<Row> rows = new ArrayList<>();
  private final int[] rowOfPivot;
  private final Pivots pivots;
  private final long[] work;

  /** Takes how many rows will have each column. */
  Echelon(int[] popularity) {
    pivots = new Pivots(popularity);
    rowOfPivot = new int[popularity.length];
    Arrays.fill(rowOfPivot, -1);
    work = new long[popularity.length];
  }

  int rank() {
    return rows.size();
  }

  boolean isPivot(int column) {
    return rowOfPivot[column] >= 0;
  }

  /** Adds the row unless it depends on the others. */
  boolean add(Map<Integer, Long> entries) {
    pivots.note(entries.keySet());
    Row row = reduce(entries);
    if (row.columns.length == 0) {
      return false;
    }
    row.pivot = pivots.choose(Arrays.stream(row.columns), row.columns);
    row.pivotInverse = Modular.invert(row.entries[Arrays.binarySearch(row.columns, row.pivot)]);
    rowOfPivot[row.pivot] = rows.size();
    rows.add(row);
    return true;
  }

  boolean spans(Map<Integer, Long> entries) {
    return reduce(entries).columns.length == 0;
  }

  /** The rows, numbered as added, that a dependent row is a combination of. */
  BitSet sources(Map<Integer, Long> entries) {
    long[] weights = new long[rows.size()];
    reduce(entries).multiples.forEach((index, multiple) -> weights[index] = multiple);
    BitSet sources = new BitSet();
    for (int index = rows.size() - 1; index >= 0; index--) {
      long weight = Modular.negate(weights[index]);
      if (weight != 0) {
        sources.set(index);
        rows.get(index)
            .multiples
            .forEach(
                (earlier, multiple) ->
                    weights[earlier] =
                        Modular.add(weights[earlier], Modular.multiply(weight, multiple)));
      }
    }
    return sources;
  }

  /**
   * Fills the pivot columns so that every row gives zero, for these values of the other columns.
   */
  void complete(long[] vector) {
    for (int index = rows.size() - 1; index >= 0; index--) {
      Row row = rows.get(index);
      vector[row.pivot] = 0;
      long sum = 0;
      for (int k = 0; k < row.columns.length; k++) {
        sum = Modular.add(sum, Modular.multiply(row.entries[k], vector[row.columns[k]]));
      }
      vector[row.pivot] = Modular.multiply(Modular.negate(sum), row.pivotInverse);
    }
  }

  private Row reduce(Map<Integer, Long> entries) {
    Row reduced = new Row();
    BitSet touched = new BitSet();
    BitSet pending = new BitSet();
    entries.forEach((column, entry) -> accumulate(column, entry, touched, pending));
    for (int index = pending.nextSetBit(0); index >= 0; index = pending.nextSetBit(index + 1)) {
      Row row = rows.get(index);
      long multiple = Modular.multiply(work[row.pivot], row.pivotInverse);
      if (multiple != 0) {
        reduced.multiples.put(index, multiple);
        long opposite = Modular.negate(multiple);
        for (int k = 0; k < row.columns.length; k++) {
          accumulate(row.columns[k], Modular.multiply(opposite, row.entries[k]), touched, pending);
        }
      }
    }
    reduced.columns = Tape.filter(touched.stream().toArray(), column -> work[column] != 0);
    reduced.entries = new long[reduced.columns.length];
    for (int k = 0; k < reduced.columns.length; k++) {
      reduced.entries[k] = work[reduced.columns[k]];
      work[reduced.columns[k]] = 0;
    }
    return reduced;
  }

  private void accumulate(int column, long entry, BitSet touched, BitSet pending) {
    work[column] = Modular.add(work[column], entry);
    touched.set(column);
    if (rowOfPivot[column] >= 0) {
      pending.set(rowOfPivot[column]);
    }
  }
}
