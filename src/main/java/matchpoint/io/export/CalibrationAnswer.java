package matchpoint.io.export;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Ink;
import matchpoint.diagram.plot.Plot;
import matchpoint.diagram.plot.Series;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Study;
import matchpoint.study.search.Calibration;
import matchpoint.study.search.Given;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/** A calibration, for people to read. */
final class CalibrationAnswer extends Answer {
  /** A plot of a longer log shows this many of its rows, evenly spread. */
  private static final int MOST_POINTS = 1500;

  private final Calibration fit;

  CalibrationAnswer(Study study, Calibration fit) {
    super(study, fit.status(), fit.findings(), fit.edits());
    this.fit = fit;
  }

  @Override
  String verdict(UnitSystem units) {
    return "Fitted to "
        + (fit.rows().size() - fit.unsolved())
        + " of "
        + fit.rows().size()
        + " rows. RMS error: "
        + fit.columns().stream()
            .map(
                each ->
                    each.heading()
                        + " "
                        + units.describe(each.after(), each.measure().differenceQuantity(), 3)
                        + (Double.isNaN(each.before())
                            ? ""
                            : ", from "
                                + units.describe(
                                    each.before(), each.measure().differenceQuantity(), 3)))
            .collect(Collectors.joining("; "))
        + ".";
  }

  @Override
  public List<Table> tables(UnitSystem units) {
    return filled(
        new Table(
            "Fitted values",
            List.of(
                "Value",
                "Unit",
                "Before",
                "Fitted",
                "± at 95 %",
                "From",
                "To",
                "On bound",
                "Written in"),
            fit.values().stream()
                .map(
                    each -> {
                      Unit unit = units.unit(each.measure().quantity());
                      return List.<Object>of(
                          each.measure().key(),
                          unit.symbol(),
                          unit.fromSi(each.before()),
                          unit.fromSi(each.fitted()),
                          difference(each.uncertainty(), unit),
                          unit.fromSi(each.lowest()),
                          unit.fromSi(each.highest()),
                          each.bound(),
                          edits().stream()
                              .filter(edit -> edit.path().equals(each.measure().key()))
                              .map(Given::caseName)
                              .collect(Collectors.joining(", ")));
                    })
                .toList()),
        new Table(
            "Errors",
            List.of(
                "Column",
                "Compared with",
                "Unit",
                "RMS before",
                "RMS after",
                "Mean after",
                "Spread of readings"),
            fit.columns().stream()
                .map(
                    each -> {
                      Unit unit = units.unit(each.measure().differenceQuantity());
                      return List.<Object>of(
                          each.heading(),
                          each.measure().key(),
                          unit.symbol(),
                          unit.fromSi(each.before()),
                          unit.fromSi(each.after()),
                          unit.fromSi(each.bias()),
                          unit.fromSi(each.spread()));
                    })
                .toList()));
  }

  @Override
  public Table details(UnitSystem units) {
    List<String> headings = new ArrayList<>(List.of("row"));
    fit.columns()
        .forEach(
            each ->
                Stream.of("measured ", "before ", "fitted ")
                    .forEach(word -> headings.add(word + each.measure().heading(units))));
    headings.add("findings");
    return new Table(
        "Rows",
        headings,
        fit.rows().stream()
            .map(
                row -> {
                  List<Object> cells = new ArrayList<>(List.of(row.line()));
                  for (int i = 0; i < fit.columns().size(); i++) {
                    DoubleStream.of(row.measured().get(i), row.before().get(i), row.after().get(i))
                        .map(units.unit(fit.columns().get(i).measure().quantity())::fromSi)
                        .forEach(cells::add);
                  }
                  cells.add(row.problem());
                  return cells;
                })
            .toList());
  }

  @Override
  public List<Plot> plots() {
    int count = Math.min(MOST_POINTS, fit.rows().size());
    List<Calibration.Row> rows =
        IntStream.range(0, count)
            .mapToObj(i -> fit.rows().get((int) ((long) i * fit.rows().size() / count)))
            .toList();
    return IntStream.range(0, fit.columns().size())
        .boxed()
        .flatMap(i -> Stream.of(againstMeasurement(i, rows), alongTheLog(i, rows)))
        .toList();
  }

  private Plot againstMeasurement(int column, List<Calibration.Row> rows) {
    Calibration.Comparison compared = fit.columns().get(column);
    Quantity quantity = compared.measure().quantity();
    DoubleSummaryStatistics range =
        rows.stream()
            .mapToDouble(row -> row.measured().get(column))
            .filter(Double::isFinite)
            .summaryStatistics();
    List<Series> series =
        clouds(rows, (row, model) -> new Point(row.measured().get(column), model.get(column)));
    series.add(
        Series.of(
            Series.Kind.LINE,
            Ink.MUTED,
            Geometry.points(range.getMin(), range.getMin(), range.getMax(), range.getMax())));
    return new Plot(
        compared.heading() + ": model against measurement",
        new Plot.Axis("Measured " + compared.heading(), quantity),
        new Plot.Axis(compared.measure().name(), quantity),
        series);
  }

  /** A drift along a log in order of time is degradation. */
  private Plot alongTheLog(int column, List<Calibration.Row> rows) {
    Calibration.Comparison compared = fit.columns().get(column);
    List<Series> series =
        clouds(
            rows,
            (row, model) -> new Point(row.line(), model.get(column) - row.measured().get(column)));
    series.add(
        Series.of(
            Series.Kind.LINE,
            Ink.MUTED,
            Geometry.points(rows.get(0).line(), 0, rows.get(rows.size() - 1).line(), 0)));
    rows.stream()
        .filter(row -> !row.problem().isEmpty())
        .forEach(
            row ->
                series.add(
                    Series.point(Series.Kind.GAP, Ink.ERROR, new Point(row.line(), Double.NaN))
                        .listed("not solved")
                        .labelled(row.problem())));
    return new Plot(
        compared.heading() + ": error of each row",
        new Plot.Axis("Row", Quantity.NUMBER),
        new Plot.Axis(
            "Model less measured " + compared.heading(), compared.measure().differenceQuantity()),
        series);
  }

  private static List<Series> clouds(
      List<Calibration.Row> rows, BiFunction<Calibration.Row, List<Double>, Point> point) {
    return new ArrayList<>(
        List.of(
            Series.of(
                    Series.Kind.POINTS,
                    Ink.FAINT,
                    rows.stream().map(row -> point.apply(row, row.before())).toList())
                .listed("before"),
            Series.of(
                    Series.Kind.POINTS,
                    Ink.WATER,
                    rows.stream().map(row -> point.apply(row, row.after())).toList())
                .listed("fitted")));
  }
}
