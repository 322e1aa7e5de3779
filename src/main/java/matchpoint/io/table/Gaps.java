package matchpoint.io.table;

import java.util.List;
import java.util.stream.IntStream;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** Finds where a log breaks off, so that the row before does not count as running all that time. */
final class Gaps {
  /** In a log with a steady step, a step this many times as long is a gap. */
  private static final double STEADY = 1.5;

  /** Likewise among uneven steps, as a schedule has them. */
  private static final double UNEVEN = 24;

  private Gaps() {}

  /**
   * The steps in seconds, with the usual one in place of each gap. The last only repeats the one
   * before.
   */
  static List<Double> leaveOut(List<Double> steps, List<Grid.Line> rows, List<String> notices) {
    int known = steps.size() - 1;
    double usual =
        steps.stream().limit(known).sorted().skip((known - 1) / 2).findFirst().orElseThrow();
    long steady =
        steps.stream().limit(known).filter(step -> Math.abs(step - usual) <= 0.1 * usual).count();
    double longest = usual * (3 * steady >= 2L * known ? STEADY : UNEVEN);
    List<Integer> gaps =
        IntStream.range(0, known).filter(i -> steps.get(i) > longest).boxed().toList();
    if (!gaps.isEmpty()) {
      String length =
          UnitSystem.METRIC.format(
              gaps.stream().mapToDouble(i -> steps.get(i) - usual).sum(), Quantity.TIME);
      notices.add(
          (gaps.size() == 1
                  ? "A gap of " + length + " after row " + rows.get(gaps.get(0)).number() + " is"
                  : gaps.size()
                      + " gaps of "
                      + length
                      + " in all, the first after row "
                      + rows.get(gaps.get(0)).number()
                      + ", are")
              + " left out of the totals. To count it, add a column \"duration [h]\".");
    }
    return steps.stream().map(step -> step > longest ? usual : step).toList();
  }
}
