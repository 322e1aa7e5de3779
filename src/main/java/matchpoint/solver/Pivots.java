package matchpoint.solver;

import java.util.stream.IntStream;

/**
 * Chooses the columns that an elimination pivots on, so that rows stay short and no long chain of
 * them forms.
 */
final class Pivots {
  private static final int MOST = 1 << 28;

  /** How many rows have each column, or lead to it by way of their pivots. */
  private final int[] weights;

  Pivots(int[] popularity) {
    weights = popularity.clone();
  }

  /**
   * The lightest of the candidates. Whatever led to it now leads to the other columns of its row.
   */
  int choose(IntStream candidates, IntStream row) {
    int pivot =
        candidates
            .reduce((best, column) -> weights[column] < weights[best] ? column : best)
            .orElseThrow();
    int weight = weights[pivot] + 1;
    row.forEach(column -> weights[column] = Math.min(MOST, weights[column] + weight));
    return pivot;
  }
}
