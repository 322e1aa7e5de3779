package matchpoint.study.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.formula.Formula;
import matchpoint.matching.Field;
import matchpoint.matching.Finding;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.OperatingCase;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.study.Measure;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Reconciles readings with a plant's equations by the method of VDI 2048. */
public final class Reconciler {
  /** An objective that could still fall by this much is not at its least. */
  private static final double SETTLED = 0.01;

  private final Flowsheet sheet;
  private final String caseName;
  private final List<Reading> readings;
  private final List<String> paths;
  private final Inputs inputs;
  private final Matcher matcher;
  private final OperatingCase plant;

  /** Of each unknown, in SI. The fit works in multiples of them. */
  private final double[] scales;

  private int solves;

  private Reconciler(
      Flowsheet posed,
      String caseName,
      List<Reading> readings,
      List<String> paths,
      double[] start,
      Matcher matcher) {
    this.sheet = posed;
    this.caseName = caseName;
    this.readings = readings;
    this.paths = paths;
    this.matcher = matcher;
    inputs = new Inputs(posed);
    plant = matcher.prepare(posed, caseName);
    scales =
        IntStream.range(0, start.length).mapToDouble(i -> scale(paths.get(i), start[i])).toArray();
  }

  /**
   * A value near zero has no size of its own, and takes that of its instrument or of its usual
   * unit.
   */
  private double scale(String path, double start) {
    Quantity quantity = inputs.value(path).orElseThrow().quantity();
    double least =
        readings.stream()
            .filter(each -> each.path().equals(path))
            .mapToDouble(each -> 10 * each.halfWidth())
            .min()
            .orElse(
                start == 0
                    ? quantity == Quantity.FRACTION ? 1 : UnitSystem.METRIC.unit(quantity).factor()
                    : 0);
    return Math.max(Math.abs(start), least);
  }

  /**
   * Runs a reconciliation. The merit of a step is its objective.
   *
   * @throws StudyException when it does not fit the plant
   * @throws CancellationException when this thread is interrupted
   */
  public static Reconciliation run(
      Flowsheet sheet, Study study, List<Reading> readings, Consumer<Step> progress) {
    Case current = Given.caseOf(sheet, study);
    Matcher matcher = new Matcher();
    List<String> freed = study.search().free();
    Unknowns unknowns = new Unknowns(sheet, current, readings, freed, matcher);
    Result checked = unknowns.check();
    if (checked.status() != Status.WELL_POSED) {
      return Reconciliation.failed(checked.status(), checked, checked.findings());
    }
    Remarks.requireAll(
        Stream.of(readings.stream().map(Reading::path), freed.stream(), study.shown().stream())
            .flatMap(each -> each),
        checked,
        current.name());
    List<String> paths = unknowns.paths();
    Result nominal = matcher.prepare(sheet.withCase(unknowns.posed()), current.name()).solve();
    double[] written =
        paths.stream()
            .mapToDouble(
                path -> nominal.values().getOrDefault(path, written(checked, nominal, path)))
            .toArray();
    double[] read =
        IntStream.range(0, paths.size())
            .mapToDouble(
                i ->
                    Double.isNaN(unknowns.reading(paths.get(i)))
                        ? written[i]
                        : unknowns.reading(paths.get(i)))
            .toArray();
    Flowsheet posed = sheet.withCase(unknowns.posed());
    Reconciler reconciler =
        new Reconciler(
            Given.apply(edits(posed, current.name(), paths, read, Given.ALL_DIGITS), posed),
            current.name(),
            readings,
            paths,
            read,
            matcher);
    Result atReadings = reconciler.solve(read);
    // Readings that are at odds with each other may be no possible plant, while the case as written
    // is one.
    double[] start =
        reconciler.lacks(atReadings).isEmpty() || reconciler.lacks(nominal).isPresent()
            ? read
            : written;
    return reconciler.reconcile(
        start,
        Stream.concat(freed.stream(), study.shown().stream()).distinct().toList(),
        freed,
        progress);
  }

  /** What a value is given as, for a case that does not solve as it is written. */
  private static double written(Result checked, Result nominal, String path) {
    Field field = Remarks.field(checked, path).orElseThrow();
    String text = field.text();
    Amount amount =
        Amount.parse(
            text == null || Formula.isFormula(text) ? "design" : text, field.spec().quantity());
    return amount.si() * (amount.ofDesign() ? nominal.designValues().getOrDefault(path, 0.0) : 1);
  }

  private static List<Given> edits(
      Flowsheet sheet, String caseName, List<String> paths, double[] values, int digits) {
    Inputs inputs = new Inputs(sheet);
    return IntStream.range(0, paths.size())
        .mapToObj(
            i ->
                new Given(
                    caseName,
                    paths.get(i),
                    Given.text(
                        values[i],
                        UnitSystem.METRIC.unit(inputs.value(paths.get(i)).orElseThrow().quantity()),
                        digits)))
        .toList();
  }

  private Result solve(double[] values) {
    solves++;
    return plant.solve(numbers(values));
  }

  private Map<String, Double> numbers(double[] values) {
    Map<String, Double> numbers = new HashMap<>();
    IntStream.range(0, values.length).forEach(i -> numbers.put(paths.get(i), values[i]));
    return numbers;
  }

  /** Why a result cannot be compared with the readings; empty if it can. */
  private Optional<String> lacks(Result result) {
    return result.status() != Status.SOLVED
        ? Optional.of(Remarks.reason(result))
        : readings.stream()
            .map(Reading::path)
            .filter(path -> !result.values().containsKey(path))
            .findFirst()
            .map(path -> path + " has no value there.");
  }

  private double[] si(double[] scaled) {
    return IntStream.range(0, scaled.length).mapToDouble(i -> scaled[i] * scales[i]).toArray();
  }

  private double[] errors(Result result) {
    boolean comparable = lacks(result).isEmpty();
    return readings.stream()
        .mapToDouble(
            each ->
                comparable
                    ? (result.values().getOrDefault(each.path(), Double.NaN) - each.value())
                        / each.sigma()
                    : Double.NaN)
        .toArray();
  }

  private Reconciliation reconcile(
      double[] start, List<String> wanted, List<String> freed, Consumer<Step> progress) {
    Result first = solve(start);
    Optional<String> lack = lacks(first);
    if (lack.isPresent()) {
      return Reconciliation.failed(
          first.status() == Status.SOLVED ? Status.INFEASIBLE : first.status(),
          first,
          List.of(
              Finding.error(
                  "The plant cannot be compared with the readings, neither at their values nor as its case is written. "
                      + lack.get())));
    }
    Verdict verdict = new Verdict(inputs, readings, paths);
    if (paths.isEmpty()) {
      return verdict
          .ofFixedPlant(first, freed)
          .remarking(pinned(MatrixUtils.createRealMatrix(readings.size(), 1), start, first));
    }
    LeastSquares.Problem problem =
        new LeastSquares.Problem() {
          @Override
          public List<double[]> errors(List<double[]> points) {
            return points.stream().map(point -> Reconciler.this.errors(solve(si(point)))).toList();
          }

          @Override
          public double penalty() {
            return Double.POSITIVE_INFINITY;
          }

          @Override
          public void reached(double[] errors) {
            progress.accept(new Step(solves, Arrays.stream(errors).map(each -> each * each).sum()));
          }
        };
    LeastSquares.Fit fit =
        new LeastSquares(problem, scaled(i -> spec(i).min()), scaled(i -> spec(i).max()), true)
            .from(scaled(i -> start[i]), 1e-11);
    double[] values = si(fit.x().toArray());
    Map<String, Double> reached = solve(values).values();
    for (int i = 0; i < values.length; i++) {
      double missed = values[i] - reached.getOrDefault(paths.get(i), values[i]);
      if (fit.jacobian().getColumnVector(i).getNorm() == 0 && missed != 0) {
        // It is asked for well beyond the limit, so that the limit goes on binding.
        values[i] =
            Math.max(
                spec(i).min(),
                Math.min(spec(i).max(), values[i] + 0.1 * Math.copySign(scales[i], missed)));
        return without(i, values, wanted, freed, progress);
      }
    }
    Optional<Finding> blind = verdict.unobservable(fit.jacobian());
    if (blind.isPresent()) {
      return Reconciliation.failed(Status.ILL_POSED, first, List.of(blind.get()));
    }
    List<Given> edits = edits(sheet, caseName, paths, values, 10);
    Result result = matcher.solve(Given.apply(edits, sheet), caseName);
    if (fit.promise()
            > SETTLED
                * Math.max(1, 0.01 * Arrays.stream(fit.errors()).map(each -> each * each).sum())
        || lacks(result).isPresent()) {
      Optional<String> wall =
          fit.blocked().flatMap(point -> lacks(solve(si(point.toArray())))).or(() -> lacks(result));
      return Reconciliation.failed(
          wall.isPresent() ? Status.INFEASIBLE : Status.NOT_CONVERGED,
          first,
          List.of(
              Finding.error(
                  wall.map(cause -> "The readings lead to a plant that is not possible. " + cause)
                      .orElse(
                          "The reconciliation did not settle. A control may be changing over at this point, or a reading may be far off."))));
    }
    RealMatrix covariance = new Sensitivity(fit.jacobian()).inverse(0);
    List<Reconciliation.Estimate> estimates =
        wanted.stream().map(path -> estimate(path, values, result, covariance)).toList();
    return verdict
        .of(
            result,
            fit.jacobian().multiply(covariance).multiplyTransposed(fit.jacobian()),
            estimates,
            freed,
            edits)
        .remarking(pinned(fit.jacobian(), values, result));
  }

  /** A value that a limit or a stop overrides is no unknown, since the plant decides it. */
  private Reconciliation without(
      int overridden,
      double[] values,
      List<String> wanted,
      List<String> freed,
      Consumer<Step> progress) {
    int[] rest = IntStream.range(0, values.length).filter(i -> i != overridden).toArray();
    double[] start = Arrays.stream(rest).mapToDouble(i -> values[i]).toArray();
    List<Given> present = edits(sheet, caseName, paths, values, Given.ALL_DIGITS);
    return new Reconciler(
            Given.apply(present, sheet),
            caseName,
            readings,
            Arrays.stream(rest).mapToObj(paths::get).toList(),
            start,
            matcher)
        .reconcile(start, wanted, freed, progress)
        .alsoGiving(present.get(overridden));
  }

  private List<Finding> pinned(RealMatrix jacobian, double[] values, Result result) {
    return ExactValues.behind(
        IntStream.range(0, readings.size())
            .filter(i -> jacobian.getRowVector(i).getNorm() == 0)
            .mapToObj(i -> readings.get(i).path())
            .distinct()
            .toList(),
        plant,
        numbers(values),
        result,
        inputs);
  }

  private ValueSpec spec(int unknown) {
    return inputs.value(paths.get(unknown)).orElseThrow();
  }

  private double[] scaled(IntToDoubleFunction si) {
    return IntStream.range(0, paths.size())
        .mapToDouble(i -> si.applyAsDouble(i) / scales[i])
        .toArray();
  }

  private Reconciliation.Estimate estimate(
      String path, double[] values, Result result, RealMatrix covariance) {
    Measure measure = Measure.of(inputs, path);
    double value = measure.reader().applyAsDouble(result.values());
    RealVector slopes =
        new ArrayRealVector(
            IntStream.range(0, values.length)
                .mapToDouble(
                    i ->
                        paths.contains(path)
                            ? paths.get(i).equals(path) ? scales[i] : 0
                            : slope(measure, values, i, value))
                .toArray());
    return new Reconciliation.Estimate(
        measure,
        value,
        Reading.COVERAGE * Math.sqrt(Math.max(0, covariance.operate(slopes).dotProduct(slopes))));
  }

  /** By one scaled unknown, from whichever sides solve. */
  private double slope(Measure measure, double[] values, int unknown, double value) {
    return DoubleStream.of(1e-4, -1e-4)
        .map(
            nudge -> {
              double[] moved = values.clone();
              moved[unknown] += nudge * scales[unknown];
              Result there = solve(moved);
              return there.status() == Status.SOLVED
                  ? (measure.reader().applyAsDouble(there.values()) - value) / nudge
                  : Double.NaN;
            })
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
