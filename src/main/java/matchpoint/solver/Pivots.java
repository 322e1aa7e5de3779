package matchpoint.solver;

import java.util.Collection;
import java.util.stream.IntStream;

/**
 * Chooses the columns that an elimination pivots on, so that rows stay short and no long chain of
 * them forms.
 */
final class Pivots {
  private static final int MOST = 1 << 28;

  /** A row with more entries is not handed on to later rows if that can be helped. */
  private static final int LONG = 24;

  /** How many rows that have each column are still to come. */
  private final int[] awaited;

  /** How many rows have each column, or lead to it by way of their pivots. */
  private final int[] weights;

  Pivots(int[] popularity) {
    weights = popularity.clone();
    awaited = popularity.clone();
  }

  /** Of a row that has come, before it is reduced. */
  void note(Collection<Integer> columns) {
    columns.forEach(column -> awaited[column] = Math.max(0, awaited[column] - 1));
  }

  /**
   * The lightest of the candidates. Whatever led to it now leads to the other columns of its row.
   */
  int choose(IntStream candidates, int[] row) {
    int[] first = row.length > LONG ? awaited : weights;
    int pivot =
        candidates
            .reduce(
                (best, column) ->
                    first[column] < first[best]
                            || (first[column] == first[best] && weights[column] < weights[best])
                        ? column
                        : best)
            .orElseThrow();
    int weight = weights[pivot] + 1;
    for (int column : row) {
      weights[column] = Math.min(MOST, weights[column] + weight);
    }
    return pivot;
  }
}
