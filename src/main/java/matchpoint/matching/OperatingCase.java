package matchpoint.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import matchpoint.component.Severity;
import matchpoint.flowsheet.Case;
import matchpoint.formula.Formula;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.assembly.Words;
import matchpoint.matching.audit.Audit;
import matchpoint.units.Amount;
import org.jspecify.annotations.Nullable;

/**
 * One case of one flowsheet, ready to be solved for many sets of numbers. Every solve starts from
 * the design point, so none depends on those before it. It serves the thread of its matcher.
 */
public final class OperatingCase {
  /** No result in SI is this small, other than what is left of a zero. */
  private static final double ROUNDING_NOISE = 1e-8;

  private final CompiledCase compiled;
  private final Case designEntries;
  private final Case entries;
  private final List<Finding> obstacles;

  /** Null for the design itself, and when only checking. */
  private final @Nullable Result design;

  private final double[] from;
  private final double[] to;

  /** The same case, giving these values as well. */
  private final Map<Set<String>, OperatingCase> widened = new HashMap<>();

  private final DesignSearch search = new DesignSearch(this);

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
        from[i] = compiled.assembly.numberAtDesign(compiled.inputs.get(i).value());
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
      // A formula that comes here is that of a setting which has stopped.
      Amount amount =
          Amount.parse(
              text == null || Formula.isFormula(text) ? "design" : text,
              input.value().spec.quantity());
      to[i] = amount.ofDesign() ? amount.si() * reference : amount.si();
      if (amount.ofDesign()
          && amount.si() != 1
          && amount.si() != 0
          && Math.abs(reference) < ROUNDING_NOISE) {
        obstacles.add(
            new Finding(
                Severity.WARNING,
                input.value().path + " is zero at design, so " + text + " of that is zero too.",
                List.of(input.value().element),
                List.of()));
      }
    }
  }

  private OperatingCase giving(Set<String> paths) {
    Case wider = entries;
    for (String path : paths) {
      wider = wider.give(path, "design");
    }
    CompiledCase equations =
        design == null
            ? null
            : new CompiledCase(
                compiled.drawing.withCase(designEntries), wider, compiled.assembly.designed);
    if (equations == null || !equations.isWellPosed()) {
      throw new IllegalArgumentException(
          String.join(", ", paths) + " is not given in the case " + entries.name());
    }
    return new OperatingCase(equations, designEntries, wider, List.of(), design);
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
   * @throws IllegalArgumentException for a path that the case neither gives nor has room for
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
    Set<String> more = new HashSet<>();
    numbers.forEach(
        (path, number) -> {
          Integer place = compiled.inputPlaces.get(path);
          if (place != null) {
            inputs[place] = number;
          } else if (compiled.valuePlaces.containsKey(path)
              && !compiled.assembly.setAside.contains(path)) {
            more.add(path);
          }
        });
    if (!more.isEmpty()) {
      return widened.computeIfAbsent(more, this::giving).solve(numbers, steps);
    }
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
                        + Words.show(inputs[i], value.spec.quantity())
                        + ", but "
                        + cause.get()
                        + ".",
                    value.element)));
      }
    }
    if (design == null) {
      return search.solve(inputs);
    }
    if (compiled.referrer != this) {
      refer();
    }
    return new OffDesignWalk(this, from).solve(inputs, steps);
  }

  /** The design in one attempt. */
  Result solveDirectly() {
    return Audit.hasErrors(obstacles) ? check() : search.attempt(to, 0);
  }

  List<Finding> errors(double[] numbers) {
    return new ArrayList<>(
        compiled.audit.findings(numbers, false).stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .toList());
  }

  List<Finding> saturated(double[] inputs, double[] numbers) {
    return SaturatedStates.find(
        compiled,
        inputs,
        stream -> numbers[Objects.requireNonNull(compiled.valuePlaces.get(stream.p().name()))]);
  }

  /** Audits the solution that the system stands at. */
  Result judge(double[] inputs) {
    double[] numbers = compiled.system().outputs();
    List<Finding> ambiguous = saturated(inputs, numbers);
    if (!ambiguous.isEmpty()) {
      return Result.withoutNumbers(this, Status.ILL_POSED, ambiguous);
    }
    List<Finding> findings = compiled.audit.findings(numbers, true);
    findings.addAll(obstacles);
    tidy(numbers, inputs);
    Map<String, Double> solution = design == null ? compiled.system().solution() : Map.of();
    return new Result(
        this,
        Audit.hasErrors(findings) ? Status.INFEASIBLE : Status.SOLVED,
        findings,
        numbers,
        solution);
  }

  /**
   * Zeros read as zero, and a given value as it was given, not as its last digits happen to
   * converge.
   */
  private void tidy(double[] numbers, double[] inputs) {
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Math.abs(numbers[i]) < ROUNDING_NOISE ? 0 : numbers[i];
    }
    for (int i = 0; i < compiled.inputs.size(); i++) {
      int place =
          Objects.requireNonNull(compiled.valuePlaces.get(compiled.inputs.get(i).value().path));
      numbers[place] =
          Math.abs(numbers[place] - inputs[i]) <= 1e-7 * Math.abs(inputs[i]) + 1e-9
              ? inputs[i]
              : numbers[place];
    }
  }
}
