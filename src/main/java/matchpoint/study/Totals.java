package matchpoint.study;

import java.util.List;
import java.util.stream.Stream;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/**
 * Counts the rows of a table as they come, and sums energy and fuel over those of a time series.
 */
public final class Totals {
  /** One sum, in SI. */
  public record Sum(String name, double si, Quantity quantity) {}

  private final List<Double> durations;
  private final double[] sums = new double[Row.TOTALLED.size()];
  private int rows;
  private int solved;
  private double solvedTime;
  private double failedTime;

  public Totals(Plan plan) {
    durations = plan.table().durations();
  }

  public void add(Row row) {
    double seconds = durations.isEmpty() ? 0 : durations.get(row.index);
    rows++;
    if (!row.isSolved()) {
      failedTime += seconds;
      return;
    }
    solved++;
    solvedTime += seconds;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += Double.isNaN(row.totalled(i)) ? 0 : row.totalled(i) * seconds;
    }
  }

  public int failed() {
    return rows - solved;
  }

  /** Over the rows that solved; none unless the table is a time series. */
  public List<Sum> sums() {
    if (durations.isEmpty()) {
      return List.of();
    }
    return Stream.of(
            new Sum("Time solved", solvedTime, Quantity.TIME),
            new Sum("Time not solved, and left out", failedTime, Quantity.TIME),
            new Sum(
                sums[0] < 0 ? "Electricity taken" : "Net electricity",
                Math.abs(sums[0]),
                Quantity.ENERGY),
            new Sum("Heat input", sums[1], Quantity.ENERGY),
            new Sum("Fuel", sums[2], Quantity.MASS),
            new Sum(
                "Mean efficiency",
                sums[0] > 0 && sums[1] > 0 ? sums[0] / sums[1] : 0,
                Quantity.FRACTION))
        .filter(sum -> sum.si > 0)
        .toList();
  }

  public List<String> sentences(UnitSystem units) {
    return Stream.concat(
            Stream.of(solved + " of " + rows + " rows solved."),
            sums().stream().map(sum -> sum.name + ": " + units.format(sum.si, sum.quantity) + "."))
        .toList();
  }
}
