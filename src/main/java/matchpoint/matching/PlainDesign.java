package matchpoint.matching;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;

/**
 * The same drawing with typical values in place of its unusual givens. That solves easily, and the
 * design that was asked for can be walked to from there.
 */
final class PlainDesign {
  private PlainDesign() {}

  /** Its solution by name; empty if nothing is unusual, or if it has no solution either. */
  static Map<String, Double> solution(CompiledCase compiled, Case entries) {
    Set<Value> usual =
        compiled.assembly.suggestions.stream()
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
        : new OperatingCase(new CompiledCase(flowsheet, filled), filled, filled, List.of(), null)
            .solveDirectly()
            .solution();
  }
}
