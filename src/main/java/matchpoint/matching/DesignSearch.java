package matchpoint.matching;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import matchpoint.component.Severity;
import matchpoint.solver.EquationSystem;
import matchpoint.solver.Outcome;
import org.jspecify.annotations.Nullable;

/** Looks for a valid design with no start values. */
final class DesignSearch {
  /** Ways of starting to try, before a design counts as having no valid solution. */
  private static final int ATTEMPTS = 8;

  /** Operations evaluated, about half a second's worth, after which no new attempt begins. */
  private static final long MOST_WORK = 20_000_000;

  private final OperatingCase owner;
  private @Nullable List<Map<String, Double>> plainSolutions;

  DesignSearch(OperatingCase owner) {
    this.owner = owner;
  }

  /** Equations can have several solutions, so an invalid one does not show that none is valid. */
  Result solve(double[] inputs) {
    Comparator<Result> merit =
        Comparator.<Result, Boolean>comparing(result -> result.status() == Status.NOT_CONVERGED)
            .thenComparing(
                result -> result.status() == Status.INFEASIBLE && result.values().isEmpty())
            .thenComparingLong(
                result ->
                    result.findings().stream()
                        .filter(finding -> finding.severity() == Severity.ERROR)
                        .count());
    long deadline = owner.compiled().system().work() + MOST_WORK;
    Result best = attempt(inputs, 0);
    for (int attempt = 1;
        attempt < ATTEMPTS
            && best.status() != Status.SOLVED
            && owner.compiled().system().work() < deadline;
        attempt++) {
      Result other = attempt(inputs, attempt);
      best = merit.compare(other, best) < 0 ? other : best;
    }
    if (best.status() == Status.SOLVED) {
      return best;
    }
    if (plainSolutions == null) {
      plainSolutions = PlainDesign.solutions(owner.compiled(), owner.entries());
    }
    for (Map<String, Double> plain : plainSolutions) {
      if (best.status() != Status.SOLVED && walkFrom(plain, inputs)) {
        Result walked = owner.judge(inputs);
        best = merit.compare(walked, best) < 0 ? walked : best;
      }
    }
    return best;
  }

  private boolean walkFrom(Map<String, Double> plain, double[] inputs) {
    owner.compiled().system().refer(plain, inputs);
    double[] start = inputs.clone();
    owner
        .compiled()
        .inputPlaces
        .forEach((path, place) -> start[place] = plain.getOrDefault(path, inputs[place]));
    return owner.compiled().system().walk(start, inputs, 0.25).converged()
        && !owner.compiled().system().isSingular();
  }

  Result attempt(double[] inputs, int attempt) {
    EquationSystem system = owner.compiled().system();
    Outcome outcome = system.solveCold(inputs, attempt);
    if (!outcome.converged()) {
      double[] numbers = system.outputs();
      List<Finding> ambiguous = owner.saturated(inputs, numbers);
      if (!ambiguous.isEmpty()) {
        return Result.withoutNumbers(owner, Status.ILL_POSED, ambiguous);
      }
      // What was solved before the failure may already show its cause.
      List<Finding> findings = owner.errors(numbers);
      if (findings.isEmpty()) {
        findings.addAll(owner.compiled().audit.explanations(numbers));
      }
      Failure failure = new Failure(owner.compiled(), outcome);
      return findings.isEmpty()
          ? Result.withoutNumbers(owner, failure.statusAtDesign(), List.of(failure.atDesign()))
          : Result.withoutNumbers(owner, Status.INFEASIBLE, findings);
    }
    return owner.judge(inputs);
  }
}
