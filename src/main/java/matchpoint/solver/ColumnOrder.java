package matchpoint.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** An order of columns in which LU factorisation fills in little, whichever rows it pivots on. */
final class ColumnOrder {
  private ColumnOrder() {}

  /** Each step takes the column whose rows have the smallest union, and merges those rows. */
  static int[] of(List<BitSet> pattern) {
    int size = pattern.size();
    List<List<BitSet>> rowsOf = new ArrayList<>();
    for (int column = 0; column < size; column++) {
      rowsOf.add(new ArrayList<>());
    }
    for (BitSet row : pattern) {
      BitSet copy = (BitSet) row.clone();
      row.stream().forEach(column -> rowsOf.get(column).add(copy));
    }
    int[] degree = new int[size];
    Arrays.setAll(degree, column -> union(rowsOf.get(column)).cardinality());
    int[] order = new int[size];
    for (int step = 0; step < size; step++) {
      int best = 0;
      for (int column = 1; column < size; column++) {
        best = degree[column] < degree[best] ? column : best;
      }
      order[step] = best;
      degree[best] = Integer.MAX_VALUE;
      BitSet merged = union(rowsOf.get(best));
      merged.clear(best);
      int eliminated = best;
      // A lone row is used up as the pivot, and leaves nothing behind.
      boolean remains = rowsOf.get(best).size() > 1;
      for (int column = merged.nextSetBit(0); column >= 0; column = merged.nextSetBit(column + 1)) {
        rowsOf.get(column).removeIf(row -> row.get(eliminated));
        if (remains) {
          rowsOf.get(column).add(merged);
        }
        degree[column] = union(rowsOf.get(column)).cardinality();
      }
    }
    return order;
  }

  private static BitSet union(List<BitSet> rows) {
    BitSet union = new BitSet();
    rows.forEach(union::or);
    return union;
  }
}
