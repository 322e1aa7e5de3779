package matchpoint.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchpoint.diagram.plot.Scale;
import matchpoint.units.Amount;
import matchpoint.units.UnitSystem;

/** What the rows of a finished study come to, in a few sentences. */
public final class Summary {
  private static final int MOST_RESULTS = 8;

  private final Plan plan;
  private final List<Row> rows;
  private final UnitSystem units;
  private final int points;

  private Summary(Plan plan, List<Row> rows, UnitSystem units) {
    this.plan = plan;
    this.rows = rows;
    this.units = units;
    points = plan.settings.size();
  }

  /** The rows are all those of the plan, in order. */
  public static List<String> of(Plan plan, List<Row> rows, UnitSystem units) {
    List<String> sentences = new ArrayList<>();
    Summary summary = new Summary(plan, rows, units);
    if (plan.isTable()) {
      Totals totals = new Totals(plan);
      rows.forEach(totals::add);
      sentences.addAll(totals.sentences(units));
      rows.stream()
          .filter(row -> !row.isSolved())
          .findFirst()
          .ifPresent(row -> sentences.add(firstFailure(row)));
      summary.warned().ifPresent(sentences::add);
      sentences.addAll(plan.table().notices());
      return sentences;
    }
    for (int i = 0; i < Math.min(MOST_RESULTS, plan.shown().size()); i++) {
      (plan.variants.size() == 2
              ? summary.contrast(i)
              : plan.compares() ? summary.ranking(i) : summary.range(i))
          .ifPresent(sentences::add);
    }
    sentences.addAll(summary.failures());
    return sentences;
  }

  private Optional<String> warned() {
    List<Row> warned = rows.stream().filter(row -> row.warnings() > 0).toList();
    return warned.stream()
        .findFirst()
        .map(
            first ->
                warned.size()
                    + " of "
                    + rows.size()
                    + " rows solved with warnings. The first is row "
                    + first.setting().line()
                    + ": "
                    + first.remark());
  }

  /** The remark on a row that cannot be read already names its place. */
  private static String firstFailure(Row row) {
    return "The first that did not solve"
        + (row.setting().problem().isEmpty() ? " is row " + row.setting().line() : "")
        + ": "
        + row.remark();
  }

  /** Zero where the two agree as closely as they were solved. */
  static double difference(double a, double b) {
    return Math.abs(a - b) <= 1e-6 * Math.max(Math.abs(a), Math.abs(b)) ? 0 : a - b;
  }

  static String place(Plan.Varied varied, Amount amount, UnitSystem units) {
    String value = Scale.brief(varied.plotted(amount), varied.axis().quantity(), units);
    String name = varied.measure().name();
    return (name.equals(varied.measure().key()) ? name : name.toLowerCase(Locale.ROOT))
        + " "
        + value;
  }

  private String place(int point) {
    return IntStream.range(0, plan.varied.size())
        .mapToObj(i -> place(plan.varied.get(i), plan.settings.get(point).amounts().get(i), units))
        .collect(Collectors.joining(" and "));
  }

  private double value(int variant, int point, int shown) {
    return rows.get(variant * points + point).result(shown);
  }

  private String amount(int variant, int point, int shown) {
    return Scale.brief(value(variant, point, shown), plan.shown().get(shown).quantity(), units);
  }

  private Optional<String> contrast(int shown) {
    Measure measure = plan.shown().get(shown);
    IntToDoubleFunction gap = point -> difference(value(0, point, shown), value(1, point, shown));
    List<Integer> both =
        IntStream.range(0, points)
            .filter(point -> !Double.isNaN(gap.applyAsDouble(point)))
            .boxed()
            .toList();
    return both.stream()
        .max(Comparator.comparingDouble(point -> Math.abs(gap.applyAsDouble(point))))
        .map(
            widest -> {
              double most = gap.applyAsDouble(widest);
              if (most == 0) {
                return measure.name() + " is the same in both.";
              }
              long alike =
                  both.stream().filter(point -> gap.applyAsDouble(point) * most > 0).count();
              long opposite =
                  both.stream().filter(point -> gap.applyAsDouble(point) * most < 0).count();
              String size =
                  Scale.brief(Math.abs(most), measure.differenceQuantity(), units)
                      .replace(" %", " percentage points");
              return measure.name()
                  + " is "
                  + (most > 0 ? "higher" : "lower")
                  + " with "
                  + plan.variants.get(0).name()
                  + " by up to "
                  + size
                  + ": "
                  + amount(0, widest, shown)
                  + " against "
                  + amount(1, widest, shown)
                  + " with "
                  + plan.variants.get(1).name()
                  + ", at "
                  + place(widest)
                  + "."
                  + (opposite == 0
                      ? ""
                      : " It is "
                          + (most > 0 ? "higher" : "lower")
                          + " at "
                          + alike
                          + " points, and "
                          + (most > 0 ? "lower" : "higher")
                          + " at "
                          + opposite
                          + ".");
            });
  }

  /** At the point where most variants solve, and among those where they differ most. */
  private Optional<String> ranking(int shown) {
    IntFunction<List<Integer>> order =
        point ->
            IntStream.range(0, plan.variants.size())
                .filter(variant -> !Double.isNaN(value(variant, point, shown)))
                .boxed()
                .sorted(Comparator.comparingDouble(variant -> -value(variant, point, shown)))
                .toList();
    return IntStream.range(0, points)
        .boxed()
        .filter(point -> order.apply(point).size() > 1)
        .max(
            Comparator.<Integer>comparingInt(point -> order.apply(point).size())
                .thenComparingDouble(
                    point -> {
                      List<Integer> ranked = order.apply(point);
                      return value(ranked.get(0), point, shown)
                          - value(ranked.get(ranked.size() - 1), point, shown);
                    }))
        .map(
            point ->
                plan.shown().get(shown).name()
                    + " at "
                    + place(point)
                    + ": "
                    + order.apply(point).stream()
                        .map(
                            variant ->
                                plan.variants.get(variant).name()
                                    + " "
                                    + amount(variant, point, shown))
                        .collect(Collectors.joining(", "))
                    + ".");
  }

  private Optional<String> range(int shown) {
    List<Integer> order =
        IntStream.range(0, points)
            .filter(point -> !Double.isNaN(value(0, point, shown)))
            .boxed()
            .sorted(Comparator.comparingDouble(point -> value(0, point, shown)))
            .toList();
    if (order.isEmpty()) {
      return Optional.empty();
    }
    int least = order.get(0);
    int most = order.get(order.size() - 1);
    String name = plan.shown().get(shown).name();
    return Optional.of(
        difference(value(0, least, shown), value(0, most, shown)) == 0
            ? name + " stays at " + amount(0, least, shown) + "."
            : name
                + " runs from "
                + amount(0, least, shown)
                + " at "
                + place(least)
                + " to "
                + amount(0, most, shown)
                + " at "
                + place(most)
                + ".");
  }

  private List<String> failures() {
    List<String> sentences = new ArrayList<>();
    for (int variant = 0; variant < plan.variants.size(); variant++) {
      List<Row> own = rows.subList(variant * points, (variant + 1) * points);
      String with = plan.compares() ? "With " + plan.variants.get(variant).name() + ", " : "";
      List<Row> failed = own.stream().filter(row -> !row.isSolved()).toList();
      List<Row> warned =
          own.stream().filter(row -> row.isSolved() && !row.remark().isEmpty()).toList();
      if (!failed.isEmpty()) {
        sentences.add(
            with + failed.size() + " of " + points + " points did not solve. " + instance(failed));
      }
      if (!warned.isEmpty()) {
        sentences.add(
            with
                + warned.size()
                + " of "
                + points
                + " points solved with a warning. "
                + instance(warned));
      }
    }
    return sentences;
  }

  private String instance(List<Row> some) {
    Row row = some.get(some.size() / 2);
    return "At " + place(row.index % points) + ": " + row.remark();
  }
}
