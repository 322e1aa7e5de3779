package matchpoint.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import matchpoint.component.Severity;
import matchpoint.flowsheet.Case;
import matchpoint.solver.EquationSystem;
import matchpoint.solver.Outcome;
import matchpoint.units.Amount;
import org.jspecify.annotations.Nullable;

/**
 * One case of one flowsheet, ready to be solved for many sets of numbers. Every solve starts from
 * the design point, so none depends on those before it. It serves the thread of its matcher.
 */
public final class OperatingCase {
  /** Ways of starting to try, before a design counts as having no valid solution. */
  private static final int ATTEMPTS = 8;

  /** Operations evaluated, about half a second's worth, after which no new attempt begins. */
  private static final long MOST_WORK = 20_000_000;

  private final CompiledCase compiled;
  private final Case designEntries;
  private final Case entries;
  private final List<Finding> obstacles;

  /** Null for the design itself, and when only checking. */
  private final @Nullable Result design;

  private final double[] from;
  private final double[] to;
  private @Nullable Map<String, Double> plainSolution;

  OperatingCase(
      CompiledCase compiled,
      Case designEntries,
      Case entries,
      List<Finding> inputProblems,
      @Nullable Result design) {
    this.compiled = compiled;
    this.designEntries = designEntries;
    this.entries = entries;
    this.design = design;
    obstacles = new ArrayList<>(inputProblems);
    obstacles.addAll(compiled.findings);
    from = new double[compiled.inputs.size() + 1];
    to = new double[from.length];
    Arrays.fill(to, Double.NaN);
    to[to.length - 1] = 1;
    if (inputProblems.isEmpty()) {
      readNumbers();
    }
  }

  /** What a value is given as, or null where it keeps its design result. */
  @Nullable String text(Value value, Field.Origin origin) {
    return switch (origin) {
      case GIVEN -> entries.given().get(value.path);
      case DESIGN -> designEntries.given().get(value.path);
      default -> value.spec.standard();
    };
  }

  private void readNumbers() {
    boolean referred = design != null && design.status() == Status.SOLVED && compiled.isWellPosed();
    double[] atDesign = {};
    if (referred) {
      for (int i = 0; i < compiled.inputs.size(); i++) {
        Value value = compiled.inputs.get(i).value();
        String text =
            designEntries
                .given()
                .getOrDefault(
                    value.path, Objects.requireNonNullElse(value.spec.standard(), "design"));
        from[i] =
            Objects.requireNonNull(design)
                .values()
                .getOrDefault(value.path, Amount.parse(text, value.spec.quantity()).si());
      }
      refer();
      atDesign = compiled.system().outputs();
    }
    for (int i = 0; i < compiled.inputs.size(); i++) {
      CompiledCase.Input input = compiled.inputs.get(i);
      double reference =
          referred
              ? atDesign[Objects.requireNonNull(compiled.valuePlaces.get(input.value().path))]
              : Double.NaN;
      from[i] = reference;
      String text = text(input.value(), input.origin());
      Amount amount = Amount.parse(text == null ? "design" : text, input.value().spec.quantity());
      to[i] = amount.ofDesign() ? amount.si() * reference : amount.si();
    }
  }

  private void refer() {
    compiled.system().refer(Objects.requireNonNull(design).solution(), from);
    compiled.referrer = this;
  }

  CompiledCase compiled() {
    return compiled;
  }

  Case entries() {
    return entries;
  }

  Map<String, Double> designValues() {
    return design == null || design.status() != Status.SOLVED ? Map.of() : design.values();
  }

  Result check() {
    List<Finding> findings = new ArrayList<>(obstacles);
    if (!Audit.hasErrors(findings)) {
      findings.addAll(
          SaturatedStates.find(
              compiled,
              to,
              stream -> {
                Integer place = compiled.inputPlaces.get(stream.p().name());
                return place == null ? Double.NaN : to[place];
              }));
    }
    return Result.withoutNumbers(
        this, Audit.hasErrors(findings) ? Status.ILL_POSED : Status.WELL_POSED, findings);
  }

  /** Solves the case as it is written. */
  public Result solve() {
    return solve(Map.of());
  }

  /**
   * Solves with other numbers, in SI, for some of the values that the case gives.
   *
   * @throws IllegalArgumentException for a path that the case does not give
   * @throws CancellationException when the thread is interrupted
   */
  public Result solve(Map<String, Double> numbers) {
    return solve(numbers, 1);
  }

  /** Like {@link #solve(Map)}, but in at least this many steps from the design point. */
  public Result solve(Map<String, Double> numbers, int steps) {
    if (Audit.hasErrors(obstacles)) {
      return Result.withoutNumbers(this, Status.ILL_POSED, obstacles);
    }
    if (design != null && design.status() != Status.SOLVED) {
      return Result.withoutNumbers(this, design.status(), Matcher.fromDesign(design.findings()));
    }
    double[] inputs = to.clone();
    numbers.forEach(
        (path, number) -> {
          Integer place = compiled.inputPlaces.get(path);
          if (place == null && compiled.valuePlaces.containsKey(path)) {
            throw new IllegalArgumentException(
                path + " is not given in the case " + entries.name());
          }
          if (place != null) {
            inputs[place] = number;
          }
        });
    for (int i = 0; i < compiled.inputs.size(); i++) {
      Value value = compiled.inputs.get(i).value();
      boolean changed = !(Math.abs(inputs[i] - from[i]) <= 1e-9 * Math.abs(from[i]));
      Optional<String> cause =
          changed ? Inputs.outOfRange(value.spec, inputs[i]) : Optional.empty();
      if (cause.isPresent()) {
        return Result.withoutNumbers(
            this,
            Status.INFEASIBLE,
            List.of(
                Finding.error(
                    value.path
                        + " is "
                        + Audit.show(inputs[i], value.spec.quantity())
                        + ", but "
                        + cause.get()
                        + ".",
                    value.element)));
      }
    }
    return design == null ? solveDesign(inputs) : solveOffDesign(inputs, steps);
  }

  /** Equations can have several solutions, so an invalid one does not show that none is valid. */
  private Result solveDesign(double[] inputs) {
    Comparator<Result> merit =
        Comparator.<Result, Boolean>comparing(result -> result.status() == Status.NOT_CONVERGED)
            .thenComparing(
                result -> result.status() == Status.INFEASIBLE && result.values().isEmpty())
            .thenComparingLong(
                result ->
                    result.findings().stream()
                        .filter(finding -> finding.severity() == Severity.ERROR)
                        .count());
    long deadline = compiled.system().work() + MOST_WORK;
    Result best = attemptDesign(inputs, 0);
    for (int attempt = 1;
        attempt < ATTEMPTS && best.status() != Status.SOLVED && compiled.system().work() < deadline;
        attempt++) {
      Result other = attemptDesign(inputs, attempt);
      best = merit.compare(other, best) < 0 ? other : best;
    }
    if (best.status() != Status.SOLVED && walkFromPlainDesign(inputs)) {
      Result walked = judge(inputs);
      return merit.compare(walked, best) < 0 ? walked : best;
    }
    return best;
  }

  /** The design in one attempt. */
  Result solveDirectly() {
    return Audit.hasErrors(obstacles) ? check() : attemptDesign(to, 0);
  }

  private boolean walkFromPlainDesign(double[] inputs) {
    if (plainSolution == null) {
      plainSolution = PlainDesign.solution(compiled, entries);
    }
    Map<String, Double> plain = plainSolution;
    if (plain.isEmpty()) {
      return false;
    }
    compiled.system().refer(plain, inputs);
    double[] start = inputs.clone();
    compiled.inputPlaces.forEach(
        (path, place) -> start[place] = plain.getOrDefault(path, inputs[place]));
    return compiled.system().walk(start, inputs, 0.25).converged()
        && !compiled.system().isSingular();
  }

  private Result attemptDesign(double[] inputs, int attempt) {
    EquationSystem system = compiled.system();
    Outcome outcome = system.solveCold(inputs, attempt);
    if (!outcome.converged()) {
      double[] numbers = system.outputs();
      List<Finding> ambiguous = saturated(inputs, numbers);
      if (!ambiguous.isEmpty()) {
        return Result.withoutNumbers(this, Status.ILL_POSED, ambiguous);
      }
      // What was solved before the failure may already show its cause.
      List<Finding> findings = errors(numbers);
      Failure failure = new Failure(compiled, outcome);
      return findings.isEmpty()
          ? Result.withoutNumbers(this, failure.statusAtDesign(), List.of(failure.atDesign()))
          : Result.withoutNumbers(this, Status.INFEASIBLE, findings);
    }
    return judge(inputs);
  }

  private Result solveOffDesign(double[] inputs, int steps) {
    if (compiled.referrer != this) {
      refer();
    }
    EquationSystem system = compiled.system();
    if (steps == 1 && system.jump(inputs)) {
      Result jumped = judge(inputs);
      if (jumped.status() != Status.INFEASIBLE) {
        return jumped;
      }
    }
    // A jump that ends in an error may have left the branch that the plant is on.
    Outcome outcome = system.walk(from, inputs, Math.min(0.5, 1.0 / steps));
    if (outcome.converged()) {
      return judge(inputs);
    }
    Failure failure = new Failure(compiled, outcome);
    List<Finding> findings = errors(system.outputs());
    double reached = outcome.progress();
    if (findings.isEmpty()) {
      saturated(between(inputs, reached), system.outputs()).stream()
          .map(finding -> finding.elements().get(0))
          .map(
              stream ->
                  Finding.error(
                      stream
                          + " reaches saturation at its given temperature, and would change phase.",
                      stream))
          .findFirst()
          .or(() -> failure.limit(system.solution()))
          .ifPresent(findings::add);
    } else {
      reached = firstLimit(inputs, reached, findings);
    }
    boolean explained = !findings.isEmpty();
    findings.add(failure.stop(from, between(inputs, reached), reached, explained));
    return Result.withoutNumbers(
        this, explained ? Status.INFEASIBLE : Status.NOT_CONVERGED, findings);
  }

  /** Bisects for where the way from the design first goes wrong, and leaves the errors there. */
  private double firstLimit(double[] inputs, double wrong, List<Finding> findings) {
    EquationSystem system = compiled.system();
    double valid = 0;
    double invalid = wrong;
    for (int i = 0; i < 16 && invalid - valid > 0.01 * invalid; i++) {
      double middle = (valid + invalid) / 2;
      double[] there = between(inputs, middle);
      if (!system.jump(there) && !system.walk(from, there, 0.5).converged()) {
        break;
      }
      List<Finding> errors = errors(system.outputs());
      if (errors.isEmpty()) {
        valid = middle;
      } else {
        invalid = middle;
        findings.clear();
        findings.addAll(errors);
      }
    }
    return invalid;
  }

  private double[] between(double[] inputs, double share) {
    return IntStream.range(0, from.length)
        .mapToDouble(i -> from[i] + share * (inputs[i] - from[i]))
        .toArray();
  }

  private List<Finding> errors(double[] numbers) {
    return new ArrayList<>(
        compiled.audit.findings(numbers, false).stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .toList());
  }

  private List<Finding> saturated(double[] inputs, double[] numbers) {
    return SaturatedStates.find(
        compiled,
        inputs,
        stream -> numbers[Objects.requireNonNull(compiled.valuePlaces.get(stream.p().name()))]);
  }

  private Result judge(double[] inputs) {
    double[] numbers = compiled.system().outputs();
    List<Finding> ambiguous = saturated(inputs, numbers);
    if (!ambiguous.isEmpty()) {
      return Result.withoutNumbers(this, Status.ILL_POSED, ambiguous);
    }
    List<Finding> findings = compiled.audit.findings(numbers, true);
    findings.addAll(obstacles);
    // A given value reads back as it was given, not as its last digits happen to converge.
    for (int i = 0; i < compiled.inputs.size(); i++) {
      int place =
          Objects.requireNonNull(compiled.valuePlaces.get(compiled.inputs.get(i).value().path));
      numbers[place] =
          Math.abs(numbers[place] - inputs[i]) <= 1e-7 * Math.abs(inputs[i]) + 1e-9
              ? inputs[i]
              : numbers[place];
    }
    Map<String, Double> solution = design == null ? compiled.system().solution() : Map.of();
    return new Result(
        this,
        Audit.hasErrors(findings) ? Status.INFEASIBLE : Status.SOLVED,
        findings,
        numbers,
        solution);
  }
}
