package matchpoint.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import matchpoint.component.Severity;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.assembly.Words;
import matchpoint.solver.Domain;
import matchpoint.solver.Outcome;
import matchpoint.solver.Variable;
import matchpoint.units.Quantity;

/** Puts a solve that found no solution into words. */
final class Failure {
  private final CompiledCase compiled;
  private final Outcome outcome;

  Failure(CompiledCase compiled, Outcome outcome) {
    this.compiled = compiled;
    this.outcome = outcome;
  }

  private List<String> elements() {
    return outcome.equations().stream()
        .map(equation -> compiled.source(equation).getKey())
        .distinct()
        .toList();
  }

  private List<String> givenPaths() {
    return outcome.equations().stream()
        .filter(equation -> equation < compiled.specification.givens.size())
        .map(equation -> compiled.specification.givens.get(equation).value().path)
        .toList();
  }

  Status statusAtDesign() {
    return switch (outcome.kind()) {
      case NO_ROOT -> Status.INFEASIBLE;
      case SINGULAR -> Status.ILL_POSED;
      default -> Status.NOT_CONVERGED;
    };
  }

  Finding atDesign() {
    String given =
        givenPaths().isEmpty()
            ? ""
            : " The values given there are " + Words.list(givenPaths(), "and") + ".";
    String message =
        switch (outcome.kind()) {
          case NO_ROOT ->
              "No possible "
                  + outcome.variables().get(0).name()
                  + " satisfies "
                  + compiled.source(outcome.equations().get(0)).getValue()
                  + ".";
          case SINGULAR ->
              "With these numbers, the given values repeat each other, and leave "
                  + Words.list(elements(), "and")
                  + " undetermined."
                  + given;
          default -> "No solution was found for " + Words.list(elements(), "and") + "." + given;
        };
    return new Finding(Severity.ERROR, message, elements(), List.of());
  }

  /** The limit that ended a walk, if there is one beyond what the audit finds. */
  Optional<Finding> limit(Map<String, Double> solution) {
    Optional<Value> stated =
        givenPaths().stream()
            .filter(compiled.formulaOrigins::containsKey)
            .flatMap(path -> compiled.assembly.value(path).stream())
            .findFirst();
    if (stated.isPresent() && outcome.equations().size() == 1) {
      return stated.map(
          value ->
              Finding.error(
                  "The formula of "
                      + value.path
                      + " gives no possible value there. A root or a logarithm of a negative number, or a division by zero, gives none at all.",
                  value.element));
    }
    for (Variable variable : outcome.variables()) {
      Domain domain = variable.domain();
      double value = solution.getOrDefault(variable.name(), Double.NaN);
      double near = 0.01 * Math.max(domain.unit(), Math.abs(value));
      if (value - domain.lower() < near || domain.upper() - value < near) {
        String element = ValuePath.element(variable.name());
        return Optional.of(
            Finding.error(
                ValuePath.value(variable.name()).equals("mapLine")
                    ? element + " runs so far off its map that the map says nothing there."
                    : variable.name()
                        + " reaches the "
                        + (value - domain.lower() < near ? "lower" : "upper")
                        + " end of its possible range.",
                element));
      }
    }
    if (outcome.kind() == Outcome.Kind.TURNING_POINT) {
      return Optional.of(
          new Finding(
              Severity.ERROR,
              "The characteristics of "
                  + Words.list(elements(), "and")
                  + " turn back there, so no operating point lies beyond.",
              elements(),
              List.of()));
    }
    return outcome.kind() == Outcome.Kind.NO_ROOT ? Optional.of(atDesign()) : Optional.empty();
  }

  /** Where a walk from the design point ended. */
  Finding stop(double[] from, double[] to, double progress, boolean explained) {
    List<String> reached = new ArrayList<>();
    List<String> moved = new ArrayList<>();
    for (int i = 0; i < compiled.inputs.size(); i++) {
      Value value = compiled.inputs.get(i).value();
      if (Math.abs(to[i] - from[i]) > 1e-6 * Math.abs(to[i])) {
        reached.add(value.path + " = " + Words.show(to[i], value.spec.quantity()));
        moved.add(value.element);
      }
    }
    String place =
        reached.isEmpty()
            ? Words.show(progress, Quantity.FRACTION)
                + (compiled.assembly.idle.isEmpty()
                    ? " of the change of options"
                    : " of taking things out of service")
            : Words.list(reached, "and");
    return explained
        ? new Finding(
            Severity.ERROR,
            "The case is out of reach: on the way from the design, that limit is met at "
                + place
                + ".",
            moved,
            List.of())
        : new Finding(
            Severity.ERROR,
            "No solution was found beyond "
                + place
                + ", on the way from the design, for "
                + Words.list(elements(), "and")
                + ".",
            elements(),
            List.of());
  }
}
