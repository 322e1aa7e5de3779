package matchpoint.matching;

import java.util.List;
import java.util.stream.IntStream;
import matchpoint.solver.EquationSystem;
import matchpoint.solver.Outcome;

/** Goes from the design point to an off-design one: in one jump if it can, and else in steps. */
final class OffDesignWalk {
  private final OperatingCase owner;

  /** The inputs at the design point. */
  private final double[] from;

  OffDesignWalk(OperatingCase owner, double[] from) {
    this.owner = owner;
    this.from = from;
  }

  Result solve(double[] inputs, int steps) {
    EquationSystem system = owner.compiled().system();
    if (steps == 1 && system.jump(inputs)) {
      Result jumped = owner.judge(inputs);
      if (jumped.status() != Status.INFEASIBLE) {
        return jumped;
      }
    }
    // A jump that ends in an error may have left the branch that the plant is on.
    Outcome outcome = system.walk(from, inputs, Math.min(0.5, 1.0 / steps));
    if (outcome.converged()) {
      return owner.judge(inputs);
    }
    Failure failure = new Failure(owner.compiled(), outcome);
    List<Finding> findings = owner.errors(system.outputs());
    double reached = outcome.progress();
    List<Finding> limits = owner.compiled().audit.explanations(system.outputs());
    if (findings.isEmpty() && !limits.isEmpty()) {
      findings.addAll(limits);
    } else if (findings.isEmpty()) {
      owner.saturated(between(inputs, reached), system.outputs()).stream()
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
        owner, explained ? Status.INFEASIBLE : Status.NOT_CONVERGED, findings);
  }

  /** Bisects for where the way from the design first goes wrong, and leaves the errors there. */
  private double firstLimit(double[] inputs, double wrong, List<Finding> findings) {
    EquationSystem system = owner.compiled().system();
    double valid = 0;
    double invalid = wrong;
    for (int i = 0; i < 16 && invalid - valid > 0.01 * invalid; i++) {
      double middle = (valid + invalid) / 2;
      double[] there = between(inputs, middle);
      if (!system.jump(there) && !system.walk(from, there, 0.5).converged()) {
        break;
      }
      List<Finding> errors = owner.errors(system.outputs());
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
}
