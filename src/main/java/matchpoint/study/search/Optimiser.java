package matchpoint.study.search;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.component.Severity;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Search;
import matchpoint.flowsheet.Study;
import matchpoint.matching.Finding;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.study.Measure;
import matchpoint.study.StudyException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.HaltonSequenceGenerator;

/**
 * Finds the best values within bounds and constraints: a fixed scan, then a descent from each of
 * its best valleys.
 */
public final class Optimiser {
  private static final int MOST_VALUES = 40;
  private static final int MOST_DESCENTS = 3;

  /** The scan goes on for this many times its length, while nothing solves. */
  private static final int MOST_SCANS = 5;

  private final Landscape land;
  private final Search search;
  private final Matcher matcher;
  private final String caseName;
  private final Map<String, Double> before;
  private final int size;

  private Optimiser(
      Landscape land, Search search, Matcher matcher, String caseName, Map<String, Double> before) {
    this.land = land;
    this.search = search;
    this.matcher = matcher;
    this.caseName = caseName;
    this.before = before;
    size = land.knobs.size();
  }

  /**
   * Runs an optimisation. The merit of a step is the best goal so far that meets the constraints.
   *
   * @throws StudyException when it does not fit the plant
   * @throws CancellationException when this thread is interrupted
   */
  public static Optimum run(Flowsheet sheet, Study study, Consumer<Step> progress) {
    Case current = Given.caseOf(sheet, study);
    if (study.search().ranges().size() > MOST_VALUES) {
      throw new StudyException("An optimisation varies at most " + MOST_VALUES + " values.");
    }
    Matcher matcher = new Matcher();
    Result written = matcher.prepare(sheet, current.name()).solve();
    try (Workers workers = new Workers()) {
      Landscape land =
          new Landscape(sheet, current, study.search(), written.designValues(), workers, progress);
      return new Optimiser(
              land,
              study.search(),
              matcher,
              current.name(),
              written.status() == Status.SOLVED ? written.values() : Map.of())
          .optimise();
    }
  }

  private Optimum optimise() {
    Result checked = matcher.check(land.posed, caseName);
    if (checked.status() != Status.WELL_POSED) {
      return failed(checked.status(), checked, List.of());
    }
    Remarks.requireAll(
        Stream.concat(land.measures.stream(), land.knobs.stream().map(Knob::measure))
            .map(Measure::key),
        checked,
        caseName);
    List<Landscape.Point> scanned = scan();
    if (scanned.isEmpty()) {
      Landscape.Point first = land.tried().iterator().next();
      return failed(
          first.status(),
          checked,
          List.of(
              Finding.error(
                  "None of the "
                      + land.tried().size()
                      + " points tried within the bounds solves. At "
                      + Remarks.list(
                          land.edits(first.place(), 5).stream()
                              .map(each -> each.path() + " = " + each.text())
                              .toList())
                      + ": "
                      + first.problem())));
    }
    land.rescale();
    valleys(scanned).forEach(start -> new Descent(land, start, land.constraints(), true).run());
    if (!canMeet(land.constraints())) {
      return conflict();
    }
    // A descent that was cut short, or that only looked for a feasible point, is gone on with while
    // that gains.
    double gain = 1;
    for (int round = 0; round < MOST_DESCENTS && gain > 1e-6; round++) {
      Landscape.Point best = best();
      new Descent(land, best, land.constraints(), true).run();
      gain = land.scaled(best, 0) - land.scaled(best(), 0);
    }
    return optimum(best());
  }

  /**
   * The points that solve. Of one value they are evenly spaced, and of more they are Halton's
   * sequence.
   */
  private List<Landscape.Point> scan() {
    land.at(
        new ArrayRealVector(
            land.knobs.stream()
                .mapToDouble(knob -> knob.place(before.getOrDefault(knob.path(), Double.NaN)))
                .toArray()));
    land.at(List.of(new ArrayRealVector(size, 0.5), new ArrayRealVector(size, 1.0)));
    HaltonSequenceGenerator halton = new HaltonSequenceGenerator(size);
    for (int round = 0;
        round < MOST_SCANS && (round == 0 || solved().findAny().isEmpty());
        round++) {
      land.at(
          Stream.<RealVector>generate(() -> new ArrayRealVector(halton.nextVector()))
              .limit(Math.max(16, 12L * size))
              .toList());
    }
    return solved().toList();
  }

  private Stream<Landscape.Point> solved() {
    return land.tried().stream().filter(Landscape.Point::solved);
  }

  /** The best points that have no better one near them. */
  private List<Landscape.Point> valleys(List<Landscape.Point> scanned) {
    List<Landscape.Point> sorted =
        scanned.stream()
            .sorted(
                Comparator.comparingDouble(
                    point ->
                        land.scaled(point, 0) + 10 * land.worstExcess(point, land.constraints())))
            .toList();
    double reach = 0.1 + 0.15 * Math.min(4, size - 1);
    return IntStream.range(0, sorted.size())
        .filter(
            i ->
                sorted.subList(0, i).stream()
                    .noneMatch(better -> better.place().getDistance(sorted.get(i).place()) < reach))
        .limit(MOST_DESCENTS)
        .mapToObj(sorted::get)
        .toList();
  }

  private Landscape.Point nearest(List<Integer> constraints) {
    return solved()
        .min(
            Comparator.comparingDouble(
                point ->
                    constraints.stream()
                        .mapToDouble(i -> Math.max(0, land.scaled(point, i)))
                        .sum()))
        .orElseThrow();
  }

  private boolean canMeet(List<Integer> constraints) {
    if (land.worstExcess(nearest(constraints), constraints) > Landscape.TOLERANCE) {
      new Descent(land, nearest(constraints), constraints, false).run();
    }
    return land.worstExcess(nearest(constraints), constraints) <= Landscape.TOLERANCE;
  }

  /**
   * One that meets the constraints outright goes before one that is better only by their tolerance.
   */
  private Landscape.Point best() {
    return solved()
        .filter(point -> land.worstExcess(point, land.constraints()) <= Landscape.TOLERANCE)
        .min(
            Comparator.comparingDouble(
                point ->
                    land.scaled(point, 0)
                        + (land.worstExcess(point, land.constraints()) > 0 ? 1e-4 : 0)))
        .orElseThrow();
  }

  /** Leaves out each constraint without which there is still no feasible point. */
  private Optimum conflict() {
    List<Integer> conflicting = land.constraints();
    for (int left : land.constraints()) {
      List<Integer> rest = conflicting.stream().filter(i -> i != left).toList();
      conflicting = canMeet(rest) ? conflicting : rest;
    }
    Landscape.Point nearest = nearest(conflicting);
    List<Given> edits = land.edits(nearest.place(), Given.ALL_DIGITS);
    List<Search.Constraint> named =
        conflicting.stream().map(i -> search.constraints().get(i - 1)).toList();
    String message =
        "No feasible point was found within the bounds: "
            + Remarks.list(named.stream().map(Search.Constraint::toString).toList())
            + (named.size() > 1 ? " conflict with each other" : " cannot be met")
            + ". The nearest point has "
            + Remarks.list(
                conflicting.stream()
                    .map(
                        i ->
                            land.measures.get(i).key()
                                + " = "
                                + Remarks.amount(
                                    nearest.numbers()[i], land.measures.get(i).quantity()))
                    .distinct()
                    .toList())
            + ", at "
            + Remarks.list(
                land.edits(nearest.place(), 5).stream()
                    .map(each -> each.path() + " = " + each.text())
                    .toList())
            + ".";
    return result(
        Status.INFEASIBLE,
        matcher.solve(Given.apply(edits, land.posed), caseName),
        nearest,
        List.of(
            Remarks.of(
                Severity.ERROR, message, named.stream().map(Search.Constraint::path).toList())),
        List.of());
  }

  /**
   * The result is that of the values as they are written, with the fewest digits that lose nothing.
   */
  private Optimum optimum(Landscape.Point best) {
    for (int digits = 6; ; digits += 2) {
      List<Given> edits = land.edits(best.place(), digits);
      Result plant = matcher.solve(Given.apply(edits, land.posed), caseName);
      Landscape.Point written = land.read(best.place(), plant);
      if (written.solved()
          && (digits == Given.ALL_DIGITS
              || (land.scaled(written, 0) <= land.scaled(best, 0) + 1e-6
                  && land.worstExcess(written, land.constraints())
                      <= land.worstExcess(best, land.constraints())))) {
        return result(
            Status.SOLVED, plant, written, new OptimumReview(land, search).whatBinds(best), edits);
      }
      if (digits == Given.ALL_DIGITS) {
        return failed(
            Status.NOT_CONVERGED,
            plant,
            List.of(
                Finding.error(
                    "The best point lies so near the edge of what solves that it cannot be written down. Narrow the bounds, or add a constraint.")));
      }
    }
  }

  private Optimum result(
      Status status,
      Result plant,
      Landscape.Point point,
      List<Finding> findings,
      List<Given> edits) {
    List<Optimum.Value> values =
        IntStream.range(0, size)
            .mapToObj(
                i -> {
                  Knob knob = land.knobs.get(i);
                  return new Optimum.Value(
                      knob.measure(),
                      before.getOrDefault(knob.path(), Double.NaN),
                      knob.measure().reader().applyAsDouble(plant.values()),
                      knob.lowest(),
                      knob.highest(),
                      knob.bound(point.place().getEntry(i)));
                })
            .toList();
    List<Optimum.Limit> limits =
        land.constraints().stream()
            .map(
                i ->
                    new Optimum.Limit(
                        search.constraints().get(i - 1),
                        land.measures.get(i),
                        point.numbers()[i],
                        Math.abs(land.scaled(point, i)) < OptimumReview.BINDING,
                        land.scaled(point, i) <= Landscape.TOLERANCE))
            .toList();
    return optimum(status, plant, findings, point.numbers()[0], values, limits, edits);
  }

  private Optimum failed(Status status, Result plant, List<Finding> findings) {
    return optimum(status, plant, findings, Double.NaN, List.of(), List.of(), List.of());
  }

  private Optimum optimum(
      Status status,
      Result plant,
      List<Finding> findings,
      double best,
      List<Optimum.Value> values,
      List<Optimum.Limit> limits,
      List<Given> edits) {
    return new Optimum(
        status,
        plant,
        Remarks.errorsFirst(findings, plant.findings()),
        land.measures.get(0),
        before.getOrDefault(search.goal(), Double.NaN),
        best,
        values,
        limits,
        edits,
        land.tried().size(),
        (int) (land.tried().size() - solved().count()));
  }
}
