package matchpoint.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Ink;
import matchpoint.diagram.plot.Plot;
import matchpoint.diagram.plot.Scale;
import matchpoint.diagram.plot.Series;
import matchpoint.flowsheet.Point;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** The plots of a study, from as many of its rows as are solved so far. */
public final class StudyPlots {
  private static final List<Ink> INKS =
      List.of(Ink.WATER, Ink.FLUE_GAS, Ink.AIR, Ink.FUEL, Ink.LIQUID, Ink.WET_STEAM, Ink.SHAFT);

  /** With more lines, only the pointer tells which is which. */
  private static final int MOST_LISTED = 14;

  /** Of the rows that fail at one place, the pointer shows this many. */
  private static final int MOST_REASONS = 3;

  /** The rows of one variant at one value of the second sweep. */
  private record Line(int variant, int family, List<Row> rows) {}

  private final Plan plan;
  private final List<Row> rows;
  private final UnitSystem units;
  private final int families;
  private final List<Line> lines = new ArrayList<>();
  private final double[] xs;
  private final Plot.Axis across;

  /** The rows are the first of the plan, in order. */
  public StudyPlots(Plan plan, List<Row> rows, UnitSystem units) {
    this.plan = plan;
    this.rows = rows;
    this.units = units;
    families =
        plan.isTable() || plan.varied.size() < 2
            ? 1
            : (int)
                plan.settings.stream()
                    .takeWhile(
                        each -> each.amounts().get(0).equals(plan.settings.get(0).amounts().get(0)))
                    .count();
    for (int i = 0; i < plan.variants.size() * families; i++) {
      lines.add(new Line(i / families, i % families, new ArrayList<>()));
    }
    rows.forEach(row -> line(row).rows.add(row));
    xs = new double[plan.settings.size()];
    List<Double> durations = plan.table().durations();
    if (!durations.isEmpty()) {
      across = new Plot.Axis("Time", Quantity.TIME);
      for (int i = 1; i < xs.length; i++) {
        xs[i] = xs[i - 1] + durations.get(i - 1);
      }
    } else if (plan.isTable() && plan.varied.size() > 1) {
      across = new Plot.Axis("Row", Quantity.NUMBER);
      Arrays.setAll(xs, i -> plan.settings.get(i).line());
    } else {
      across = plan.varied.get(0).axis();
      Arrays.setAll(
          xs,
          i ->
              plan.settings.get(i).amounts().stream()
                  .mapToDouble(plan.varied.get(0)::plotted)
                  .findFirst()
                  .orElse(Double.NaN));
    }
  }

  /** One plot for each result. */
  public List<Plot> results() {
    return IntStream.range(0, plan.shown().size()).mapToObj(this::result).toList();
  }

  /** For each result, how the variants differ from the last; none unless there are several. */
  public List<Plot> differences() {
    return IntStream.range(0, plan.compares() ? plan.shown().size() : 0)
        .mapToObj(this::difference)
        .toList();
  }

  private Plot result(int shown) {
    Measure measure = plan.shown().get(shown);
    List<Series> series = frame();
    lines.forEach(line -> series.add(curve(line, name(line, ""), row -> row.result(shown))));
    return new Plot(
        measure.name(),
        across,
        new Plot.Axis(measure.name(), measure.quantity()),
        series,
        legend(series, plan.variants.size()));
  }

  private Plot difference(int shown) {
    Measure measure = plan.shown().get(shown);
    int last = plan.variants.size() - 1;
    String other = plan.variants.get(last).name();
    List<Series> series = frame();
    series.add(
        Series.of(Series.Kind.GUIDE, Ink.MUTED, Geometry.points(xs[0], 0, xs[xs.length - 1], 0)));
    for (Line line : lines.subList(0, last * families)) {
      series.add(
          curve(
              line,
              name(line, " minus " + other),
              row -> {
                int partner = last * xs.length + row.index % xs.length;
                return partner < rows.size()
                    ? Summary.difference(row.result(shown), rows.get(partner).result(shown))
                    : Double.NaN;
              }));
    }
    String name =
        measure.name()
            + ", "
            + (last == 1 && families > 1
                ? plan.variants.get(0).name() + " minus " + other
                : "difference")
            + (measure.quantity() == Quantity.FRACTION ? " in points" : "");
    return new Plot(
        name,
        across,
        new Plot.Axis(name, measure.differenceQuantity()),
        series,
        legend(series, last));
  }

  /**
   * For families of lines: a colour for each value of the second sweep, and a style for each
   * variant.
   */
  private List<Series> legend(List<Series> series, int variants) {
    if (families == 1 || families > INKS.size() || variants > 2) {
      return List.of();
    }
    List<Series> samples = new ArrayList<>();
    Plan.Varied second = plan.varied.get(1);
    for (int i = 0; i < families; i++) {
      Amount amount = plan.settings.get(i).amounts().get(1);
      samples.add(
          Series.of(Series.Kind.LINE, INKS.get(i), List.of())
              .listed(
                  i == 0
                      ? Summary.place(second, amount, units)
                      : Scale.brief(second.plotted(amount), second.axis().quantity(), units)));
    }
    for (int i = 0; i < variants && variants > 1; i++) {
      samples.add(
          Series.of(i == 0 ? Series.Kind.LINE : Series.Kind.DASHED, Ink.MUTED, List.of())
              .listed(plan.variants.get(i).name()));
    }
    series.stream().filter(each -> each.kind() == Series.Kind.GAP).limit(1).forEach(samples::add);
    return samples;
  }

  /** The gaps, and the whole range of x, so that the axis stands still while points arrive. */
  private List<Series> frame() {
    List<Series> series = new ArrayList<>();
    series.add(
        Series.of(
            Series.Kind.GUIDE,
            Ink.NONE,
            Arrays.stream(xs).mapToObj(x -> new Point(x, Double.NaN)).toList()));
    rows.stream()
        .filter(row -> !row.isSolved())
        .collect(
            Collectors.groupingBy(
                row -> xs[row.index % xs.length], TreeMap::new, Collectors.toList()))
        .forEach(
            (x, failed) ->
                series.add(
                    Series.point(Series.Kind.GAP, Ink.ERROR, new Point(x, Double.NaN))
                        .listed("not solved")
                        .labelled(
                            any ->
                                failed.stream()
                                    .limit(MOST_REASONS)
                                    .map(this::reason)
                                    .collect(Collectors.joining("\n")))));
    return series;
  }

  private String reason(Row row) {
    return (lines.size() > 1 ? name(line(row), "") + ", " : "")
        + row.status().label()
        + ": "
        + row.remark();
  }

  private Line line(Row row) {
    return lines.get(row.index / plan.settings.size() * families + row.index % families);
  }

  private Series curve(Line line, String name, ToDoubleFunction<Row> height) {
    boolean scattered = plan.isTable() && plan.table().durations().isEmpty();
    boolean dashed = families > 1 && line.variant % 2 == 1;
    Series series =
        Series.of(
            scattered ? Series.Kind.POINTS : dashed ? Series.Kind.DASHED : Series.Kind.CURVE,
            INKS.get(
                (families > 1 ? line.family + line.variant / 2 * families : line.variant)
                    % INKS.size()),
            line.rows.stream()
                .map(row -> new Point(xs[row.index % xs.length], height.applyAsDouble(row)))
                .toList());
    return lines.size() <= MOST_LISTED ? series.listed(name) : series.labelled(name);
  }

  private String name(Line line, String suffix) {
    String variant = plan.variants.get(line.variant).name() + suffix;
    if (families == 1) {
      return variant;
    }
    return (plan.compares() ? variant + ", " : "")
        + Summary.place(plan.varied.get(1), plan.settings.get(line.family).amounts().get(1), units);
  }
}
