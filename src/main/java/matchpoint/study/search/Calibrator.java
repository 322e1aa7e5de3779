package matchpoint.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.component.Severity;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.matching.Finding;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.study.PointTable;
import matchpoint.study.Setting;
import matchpoint.units.Amount;
import org.hipparchus.random.HaltonSequenceGenerator;

/** Fits values of a flowsheet, within bounds, to the measured columns of a log. */
public final class Calibrator {
  /**
   * A longer log is first fitted on this many of its rows, which leaves few steps for all of them.
   */
  private static final int FIRST_ROWS = 300;

  private static final int OTHER_STARTS = 8;
  private static final int DIGITS = 7;

  /** Of the sum of squares. It is far below what the uncertainty of the values amounts to. */
  private static final double TOLERANCE = 1e-5;

  private final Log log;
  private final Flowsheet posed;
  private final List<Knob> knobs;
  private final List<List<String>> homes;
  private final double[] before;
  private final double[] spreads;
  private final Workers workers;
  private final Consumer<Step> progress;
  private int solves;

  private Calibrator(
      Flowsheet sheet,
      Case current,
      Log log,
      List<Knob> knobs,
      Matcher matcher,
      Workers workers,
      Consumer<Step> progress) {
    this.log = log;
    this.knobs = knobs;
    this.workers = workers;
    this.progress = progress;
    posed = log.givingInputs(sheet);
    Placing placing = new Placing(sheet, current, log.inputs, matcher);
    homes = knobs.stream().map(placing::cases).toList();
    Map<String, Double> design = matcher.solve(sheet, Case.DESIGN).values();
    before =
        IntStream.range(0, knobs.size())
            .mapToDouble(
                i ->
                    homes.get(i).contains(Case.DESIGN)
                            || Double.isNaN(placing.ownNumber(knobs.get(i)))
                        ? design.getOrDefault(knobs.get(i).path(), Double.NaN)
                        : placing.ownNumber(knobs.get(i)))
            .toArray();
    spreads = IntStream.range(0, log.measured.size()).mapToDouble(log::spread).toArray();
  }

  /**
   * Runs a calibration. The merit of a step is the RMS of the errors over their columns' spreads.
   *
   * @param table read by the study's layout
   * @throws StudyException when it does not fit the plant
   * @throws CancellationException when this thread is interrupted
   */
  public static Calibration run(
      Flowsheet sheet, Study study, PointTable table, Consumer<Step> progress) {
    Case current = Given.caseOf(sheet, study);
    Matcher matcher = new Matcher();
    Log log = new Log(table, study.layout().measured().size(), sheet, current.name());
    Result design = matcher.solve(sheet, Case.DESIGN);
    List<Knob> knobs = Knob.of(study.search().ranges(), sheet, design.designValues());
    Result checked =
        design.status() == Status.SOLVED
            ? matcher.check(log.givingInputs(sheet), current.name())
            : design;
    if (checked.status() != Status.WELL_POSED) {
      return new Calibration(
          checked.status(), checked.findings(), List.of(), List.of(), List.of(), List.of());
    }
    Remarks.requireAll(
        Stream.of(
                table.paths(),
                knobs.stream()
                    .map(Knob::path)
                    .filter(path -> !design.values().containsKey(path))
                    .toList())
            .flatMap(List::stream),
        checked,
        current.name());
    try (Workers workers = new Workers()) {
      return new Calibrator(sheet, current, log, knobs, matcher, workers, progress)
          .calibrate(study, table.notices());
    }
  }

  private Calibration calibrate(Study study, List<String> notices) {
    List<Setting> readable = log.rows.stream().filter(row -> row.problem().isEmpty()).toList();
    // A stride that is a share of the golden ratio cannot fall in step with the hours of a day.
    List<Setting> first =
        readable.size() <= 2 * FIRST_ROWS
            ? readable
            : IntStream.range(0, FIRST_ROWS)
                .mapToObj(i -> readable.get((int) (i * 0.6180339887 % 1 * readable.size())))
                .toList();
    List<Log.Answer> unfitted = solve(List.of(posed), log.rows).get(0);
    Optional<double[]> start = start(first);
    if (start.isEmpty()) {
      Log.Answer failed =
          unfitted.stream()
              .filter(each -> each.status() != Status.SOLVED)
              .findFirst()
              .orElseGet(
                  () ->
                      solve(
                              List.of(sheet(knobs.stream().mapToDouble(any -> 0.5).toArray())),
                              log.rows)
                          .get(0)
                          .get(0));
      return new Calibration(
          failed.status(),
          List.of(
              Finding.error(
                  "No row solves with any of the values tried within the bounds, so nothing is fitted. "
                      + failed.problem())),
          List.of(),
          List.of(),
          List.of(),
          List.of());
    }
    LeastSquares.Fit fit = fit(first, start.get());
    if (first.size() < readable.size()) {
      fit = fit(readable, fit.x().toArray());
    }
    double[] places = fit.x().toArray();
    List<Given> edits = edits(places, DIGITS);
    List<Log.Answer> fitted = solve(List.of(Given.apply(edits, posed)), log.rows).get(0);
    if (fitted.stream().filter(each -> each.status() == Status.SOLVED).count() * spreads.length
        < fit.errors().length - LeastSquares.failures(fit.errors())) {
      // Rounding has taken a row over the edge of what solves.
      edits = edits(places, Given.ALL_DIGITS);
      fitted = solve(List.of(Given.apply(edits, posed)), log.rows).get(0);
    }
    List<Calibration.Row> rows = rows(unfitted, fitted);
    FitReview review = new FitReview(knobs, fit, spreads.length);
    List<Finding> findings = review.findings(rows);
    List<String> warnings =
        fitted.stream().map(Log.Answer::warning).filter(each -> !each.isEmpty()).toList();
    if (!warnings.isEmpty()) {
      findings.add(
          Remarks.of(
              Severity.INFO,
              warnings.size() + " of the fitted rows solved with a warning. " + warnings.get(0),
              List.of()));
    }
    notices.forEach(notice -> findings.add(Remarks.of(Severity.INFO, notice, List.of())));
    List<Calibration.Value> values = new ArrayList<>();
    for (int i = 0; i < knobs.size(); i++) {
      Knob knob = knobs.get(i);
      String text =
          edits.stream()
              .filter(each -> each.path().equals(knob.path()))
              .findFirst()
              .orElseThrow()
              .text();
      values.add(
          new Calibration.Value(
              knob.measure(),
              before[i],
              Amount.parse(text, knob.measure().quantity()).si(),
              review.uncertainty(i),
              knob.lowest(),
              knob.highest(),
              knob.bound(places[i])));
    }
    return new Calibration(
        Status.SOLVED,
        Remarks.errorsFirst(findings, List.of()),
        values,
        IntStream.range(0, spreads.length)
            .mapToObj(i -> comparison(study.layout().measured().get(i).heading(), i, rows))
            .toList(),
        rows,
        edits);
  }

  /**
   * The values as they are, or, if most rows fail there, the point of a scan at which most solve.
   */
  private Optional<double[]> start(List<Setting> rows) {
    double[] best =
        IntStream.range(0, knobs.size()).mapToDouble(i -> knobs.get(i).place(before[i])).toArray();
    long most = solved(best, rows);
    HaltonSequenceGenerator scan = new HaltonSequenceGenerator(knobs.size());
    scan.nextVector();
    for (int i = 0; i < OTHER_STARTS && 2 * most < rows.size(); i++) {
      double[] other = scan.nextVector();
      long count = solved(other, rows);
      if (count > most) {
        most = count;
        best = other;
      }
    }
    return most == 0 ? Optional.empty() : Optional.of(best);
  }

  private long solved(double[] places, List<Setting> rows) {
    return solve(List.of(sheet(places)), rows).get(0).stream()
        .filter(each -> each.status() == Status.SOLVED)
        .count();
  }

  private LeastSquares.Fit fit(List<Setting> rows, double[] start) {

    LeastSquares.Problem problem =
        new LeastSquares.Problem() {
          private double penalty;

          @Override
          public List<double[]> errors(List<double[]> points) {
            return Calibrator.this.errors(points, rows);
          }

          @Override
          public double penalty() {
            return penalty;
          }

          @Override
          public void reached(double[] errors) {
            // A row that stops solving costs more than any does at the start, so that losing rows
            // is no way to a better fit.
            penalty =
                penalty > 0
                    ? penalty
                    : Arrays.stream(errors)
                        .filter(Double::isFinite)
                        .map(each -> 2 * each * each)
                        .reduce(9, Math::max);
            progress.accept(new Step(solves, rms(Arrays.stream(errors))));
          }
        };
    return new LeastSquares(
            problem,
            new double[knobs.size()],
            knobs.stream().mapToDouble(any -> 1).toArray(),
            false)
        .from(start, TOLERANCE);
  }

  /** Row by row, and in each the columns in their order. */
  private List<double[]> errors(List<double[]> points, List<Setting> rows) {
    int width = spreads.length;
    return solve(points.stream().map(this::sheet).toList(), rows).stream()
        .map(
            answers ->
                IntStream.range(0, rows.size() * width)
                    .mapToDouble(
                        i ->
                            (answers.get(i / width).numbers()[i % width]
                                    - log.reading(rows.get(i / width), i % width))
                                / spreads[i % width])
                    .toArray())
        .toList();
  }

  private List<List<Log.Answer>> solve(List<Flowsheet> sheets, List<Setting> rows) {
    solves += sheets.size() * rows.size();
    return log.solve(sheets, rows, workers);
  }

  private Flowsheet sheet(double[] places) {
    return Given.apply(edits(places, Given.ALL_DIGITS), posed);
  }

  private List<Given> edits(double[] places, int digits) {
    return IntStream.range(0, knobs.size())
        .boxed()
        .flatMap(
            i ->
                homes.get(i).stream()
                    .map(
                        name ->
                            new Given(
                                name, knobs.get(i).path(), knobs.get(i).text(places[i], digits))))
        .toList();
  }

  private List<Calibration.Row> rows(List<Log.Answer> unfitted, List<Log.Answer> fitted) {
    return IntStream.range(0, log.rows.size())
        .mapToObj(
            i ->
                new Calibration.Row(
                    log.rows.get(i).line(),
                    IntStream.range(0, spreads.length)
                        .mapToObj(column -> log.reading(log.rows.get(i), column))
                        .toList(),
                    Arrays.stream(unfitted.get(i).numbers()).boxed().toList(),
                    Arrays.stream(fitted.get(i).numbers()).boxed().toList(),
                    fitted.get(i).problem()))
        .toList();
  }

  private Calibration.Comparison comparison(
      String heading, int column, List<Calibration.Row> rows) {
    double[] after =
        rows.stream()
            .mapToDouble(row -> row.after().get(column) - row.measured().get(column))
            .filter(Double::isFinite)
            .toArray();
    return new Calibration.Comparison(
        heading,
        log.measured.get(column),
        spreads[column],
        rms(
            rows.stream()
                .mapToDouble(row -> row.before().get(column) - row.measured().get(column))),
        rms(Arrays.stream(after)),
        Arrays.stream(after).average().orElse(Double.NaN));
  }

  private static double rms(DoubleStream errors) {
    return Math.sqrt(
        errors.filter(Double::isFinite).map(each -> each * each).average().orElse(Double.NaN));
  }
}
