package matchpoint.matching;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.Rank;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.posing.Specification;

/**
 * The same drawing with typical values in place of its unusual givens. That solves easily, and the
 * design that was asked for can be walked to from there.
 */
final class PlainDesign {
  private PlainDesign() {}

  /** Solutions by name: first with the given states of streams kept, then without them. */
  static List<Map<String, Double>> solutions(CompiledCase compiled, Case entries) {
    return Stream.of(true, false)
        .map(keepStates -> solution(compiled, entries, keepStates))
        .filter(solution -> !solution.isEmpty())
        .distinct()
        .toList();
  }

  /** Empty if nothing is unusual, or if the plain design has no solution either. */
  private static Map<String, Double> solution(
      CompiledCase compiled, Case entries, boolean keepStates) {
    Set<Value> usual =
        compiled.assembly.suggestions.stream()
            .filter(each -> keepStates || each.rank() != Rank.LAST_RESORT)
            .map(Assembly.Suggestion::value)
            .collect(Collectors.toSet());
    Case plain = entries;
    for (Specification.Given given : compiled.specification.givens) {
      Value value = given.value();

      if (value.spec.standard() == null
          && !value.isLoss()
          && (value.isExtensive() || !usual.contains(value))) {
        plain = plain.forget(value.path);
      }
    }
    for (String path : entries.free()) {
      plain = plain.forget(path);
    }
    Flowsheet flowsheet = Suggestions.refill(compiled.drawing.withCase(plain));
    Case filled = flowsheet.design();
    return filled.given().equals(entries.given())
        ? Map.of()
        : new OperatingCase(
                new CompiledCase(flowsheet, filled, Map.of()), filled, filled, List.of(), null)
            .solveDirectly()
            .solution();
  }
}
