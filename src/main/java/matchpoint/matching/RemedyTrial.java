package matchpoint.matching;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import matchpoint.component.Severity;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** Takes each remedy of an ill-posed case, to see that it is worth offering. */
final class RemedyTrial {
  /** Other numbers tried for a remedy whose typical one does not suit the plant. */
  private static final int MOST_NUMBERS = 6;

  private record Trial(Remedy remedy, Result result) {}

  private final Flowsheet flowsheet;
  private final BiFunction<Flowsheet, String, Result> solver;

  RemedyTrial(Flowsheet flowsheet, BiFunction<Flowsheet, String, Result> solver) {
    this.flowsheet = flowsheet;
    this.solver = solver;
  }

  /** Where there are several errors, no one remedy can show what it is worth, and all stay. */
  Result sift(Result result) {
    if (result.status() != Status.ILL_POSED
        || result.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .count()
            != 1
        || Math.abs(result.unknowns() - result.equations()) > 1) {
      return result;
    }
    return result.with(
        result.status(),
        result.findings().stream()
            .map(
                finding ->
                    finding.severity() != Severity.ERROR
                        ? finding
                        : new Finding(
                            finding.severity(),
                            finding.message(),
                            finding.elements(),
                            sift(finding.remedies())))
            .toList());
  }

  /** Those that solve come first, then those that end with a physical reason. */
  private List<Remedy> sift(List<Remedy> remedies) {
    return remedies.stream()
        .map(this::take)
        .map(this::withNumberOfThePlant)
        .filter(
            trial ->
                trial.result.status() == Status.SOLVED
                    || trial.result.status() == Status.INFEASIBLE)
        .sorted(Comparator.comparing(trial -> trial.result.status()))
        .map(Trial::remedy)
        .toList();
  }

  private Trial take(Remedy remedy) {
    return new Trial(remedy, solver.apply(remedy.applyTo(flowsheet), remedy.caseName()));
  }

  /**
   * Tries the pressures or temperatures around the element that refused the typical one, with a
   * little to spare.
   */
  private Trial withNumberOfThePlant(Trial first) {
    Remedy remedy = first.remedy;
    String name = ValuePath.value(remedy.path());
    if (first.result.status() != Status.INFEASIBLE
        || remedy.text() == null
        || !remedy.caseName().equals(Case.DESIGN)
        || !List.of("pressure", "temperature").contains(name)) {
      return first;
    }
    Quantity quantity = name.equals("pressure") ? Quantity.PRESSURE : Quantity.TEMPERATURE;
    List<String> refusing = first.result.findings().get(0).elements();
    return flowsheet.connections().stream()
        .filter(
            stream ->
                refusing.contains(stream.from().component())
                    || refusing.contains(stream.to().component()))
        .flatMap(
            stream -> Stream.ofNullable(first.result.values().get(ValuePath.of(stream.id(), name))))
        .sorted()
        .flatMap(number -> Stream.of(1.05 * number, 0.95 * number))
        .map(number -> UnitSystem.METRIC.describe(number, quantity, 3))
        .distinct()
        .limit(MOST_NUMBERS)
        .map(text -> take(new Remedy(remedy.caseName(), remedy.path(), text, remedy.instead())))
        .filter(trial -> trial.result.status() == Status.SOLVED)
        .findFirst()
        .orElse(first);
  }
}
