package matchpoint.study.search;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Search;
import matchpoint.flowsheet.ValuePath;
import matchpoint.fluid.Saturation;
import matchpoint.fluid.Water;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.OperatingCase;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.study.Measure;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * The goal and the constraints of an optimisation over the places of its values. It remembers every
 * point.
 */
final class Landscape {
  /** A scaled constraint that is missed by no more than this is met. */
  static final double TOLERANCE = 1e-6;

  /**
   * The searches aim this far inside each scaled constraint, so that they end on its right side.
   */
  static final double MARGIN = 1e-7;

  /**
   * One point that was tried.
   *
   * @param numbers the goal, then the result of each constraint, in SI; none if the equations were
   *     not solved
   * @param margins of the plant's own checks, which an infeasible point with numbers has too
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and there are many numbers.
  record Point(
      RealVector place, double[] numbers, double[] margins, Status status, String problem) {
    boolean solved() {
      return status == Status.SOLVED;
    }
  }

  final List<Knob> knobs;
  final List<Measure> measures;
  final Flowsheet posed;
  private final String caseName;

  /** Of the goal and each constraint: one where less is wanted, and minus one where more is. */
  private final double[] signs;

  private final double[] limits;
  private final double[] scales;
  private final Workers workers;
  private final Consumer<Step> progress;
  private final Map<Matcher, OperatingCase> prepared = new ConcurrentHashMap<>();
  private final Map<RealVector, Point> tried = new LinkedHashMap<>();
  private double bestSoFar = Double.NaN;

  Landscape(
      Flowsheet sheet,
      Case current,
      Search search,
      Map<String, Double> design,
      Workers workers,
      Consumer<Step> progress) {
    this.workers = workers;
    this.progress = progress;
    caseName = current.name();
    Inputs inputs = new Inputs(sheet);
    knobs = Knob.of(search.ranges(), sheet, design);
    List<Search.Constraint> constraints = search.constraints();
    measures =
        Stream.concat(Stream.of(search.goal()), constraints.stream().map(Search.Constraint::path))
            .map(path -> Measure.of(inputs, path))
            .toList();
    signs =
        Stream.concat(
                Stream.of(search.maximise()), constraints.stream().map(Search.Constraint::atLeast))
            .mapToDouble(more -> more ? -1 : 1)
            .toArray();
    limits =
        IntStream.range(0, signs.length)
            .mapToDouble(
                i -> i == 0 ? 0 : Given.si(measures.get(i), constraints.get(i - 1).limit(), design))
            .toArray();
    scales = Arrays.stream(limits).map(limit -> limit == 0 ? 1 : Math.abs(limit)).toArray();
    posed = Given.apply(edits(new ArrayRealVector(knobs.size(), 0.5), Given.ALL_DIGITS), sheet);
  }

  List<Given> edits(RealVector place, int digits) {
    return IntStream.range(0, knobs.size())
        .mapToObj(
            i ->
                new Given(
                    caseName, knobs.get(i).path(), knobs.get(i).text(place.getEntry(i), digits)))
        .toList();
  }

  Collection<Point> tried() {
    return Collections.unmodifiableCollection(tried.values());
  }

  /** A place outside the bounds is taken back to them. */
  Point at(RealVector place) {
    return at(List.of(place)).get(0);
  }

  List<Point> at(List<RealVector> places) {
    List<RealVector> inside =
        places.stream().map(place -> place.map(each -> Math.max(0, Math.min(1, each)))).toList();
    for (Point point :
        workers.map(
            inside.stream().distinct().filter(place -> !tried.containsKey(place)).toList(),
            this::solve)) {
      tried.put(point.place, point);
      if (point.solved()
          && worstExcess(point, constraints()) <= TOLERANCE
          && !(signs[0] * point.numbers[0] >= signs[0] * bestSoFar)) {
        bestSoFar = point.numbers[0];
      }
      progress.accept(new Step(tried.size(), bestSoFar));
    }
    return inside.stream().map(place -> Objects.requireNonNull(tried.get(place))).toList();
  }

  private Point solve(Matcher matcher, RealVector place) {
    Map<String, Double> numbers =
        IntStream.range(0, knobs.size())
            .boxed()
            .collect(
                Collectors.toMap(
                    i -> knobs.get(i).path(), i -> knobs.get(i).at(place.getEntry(i))));
    return read(
        place,
        prepared.computeIfAbsent(matcher, own -> own.prepare(posed, caseName)).solve(numbers));
  }

  /**
   * A control at its stop may miss a value that it is given, and then this is not the point that
   * was asked for.
   */
  Point read(RealVector place, Result result) {

    double[] numbers =
        measures.stream().mapToDouble(each -> value(each, result.values())).toArray();
    Optional<String> problem =
        IntStream.range(0, numbers.length)
            .filter(i -> Double.isNaN(numbers[i]))
            .mapToObj(i -> measures.get(i).key() + " has no value there.")
            .findFirst()
            .or(
                () ->
                    IntStream.range(0, knobs.size())
                        .filter(
                            i ->
                                Math.abs(
                                        result
                                                .values()
                                                .getOrDefault(knobs.get(i).path(), Double.NaN)
                                            - knobs.get(i).at(place.getEntry(i)))
                                    > 1e-4 * knobs.get(i).slope(place.getEntry(i)))
                        .mapToObj(
                            i -> "The controls cannot hold " + knobs.get(i).path() + " there.")
                        .findFirst());
    boolean solved = result.status() == Status.SOLVED;
    return new Point(
        place,
        problem.isEmpty() ? numbers : new double[0],
        problem.isEmpty() ? result.margins() : new double[0],
        solved && problem.isPresent() ? Status.INFEASIBLE : result.status(),
        solved ? problem.orElse("") : Remarks.reason(result));
  }

  /**
   * Outside the wet region a quality goes on by enthalpy, so that dry steam meets a least quality.
   */
  private static double value(Measure measure, Map<String, Double> values) {
    double value = measure.reader().applyAsDouble(values);
    String stream = ValuePath.element(measure.key());
    double pressure = values.getOrDefault(ValuePath.of(stream, "pressure"), Double.NaN);
    if (Double.isNaN(value)
        && ValuePath.value(measure.key()).equals("quality")
        && pressure > Water.TRIPLE_PRESSURE
        && pressure < Water.CRITICAL_PRESSURE) {
      Saturation wet = new Saturation().at(pressure);
      return (values.getOrDefault(ValuePath.of(stream, "enthalpy"), Double.NaN)
              - wet.liquidEnthalpy())
          / (wet.vapourEnthalpy() - wet.liquidEnthalpy());
    }
    return value;
  }

  /**
   * From now on, each number counts in how much it has varied so far, though never in more than its
   * own size or less than a hundredth of that.
   */
  void rescale() {
    for (int i = 0; i < scales.length; i++) {
      int which = i;
      double[] sorted =
          tried.values().stream()
              .filter(Point::solved)
              .mapToDouble(point -> point.numbers[which])
              .sorted()
              .toArray();
      double size = Math.max(Math.abs(limits[i]), Math.abs(sorted[sorted.length / 2]));
      double scale =
          Math.max(
              0.01 * size,
              Math.min(size == 0 ? Double.MAX_VALUE : size, sorted[sorted.length - 1] - sorted[0]));
      scales[i] = scale == 0 ? 1 : scale;
    }
  }

  /** Their numbers, which count from one since the goal comes first. */
  List<Integer> constraints() {
    return IntStream.range(1, signs.length).boxed().toList();
  }

  /** For the goal, less is better. For a constraint, it is by how much that is missed. */
  double scaled(Point point, int which) {
    return signs[which] * (point.numbers[which] - limits[which]) / scales[which];
  }

  double worstExcess(Point point, List<Integer> constraints) {
    return constraints.stream().mapToDouble(i -> scaled(point, i)).reduce(0, Math::max);
  }
}
