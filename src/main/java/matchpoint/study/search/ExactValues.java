package matchpoint.study.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import matchpoint.component.Severity;
import matchpoint.formula.Formula;
import matchpoint.matching.Field;
import matchpoint.matching.Finding;
import matchpoint.matching.Inputs;
import matchpoint.matching.OperatingCase;
import matchpoint.matching.Result;

/**
 * A reading that no unknown moves is usually of a nominal value which its user forgot to free. This
 * finds that value.
 */
final class ExactValues {
  private ExactValues() {}

  /**
   * A warning for each given value that has the most effect on one of these readings.
   *
   * @param fixed the paths of the readings that no unknown moves
   * @param result of the plant at these unknowns
   */
  static List<Finding> behind(
      List<String> fixed,
      OperatingCase plant,
      Map<String, Double> unknowns,
      Result result,
      Inputs inputs) {
    List<Field> exact =
        fixed.isEmpty()
            ? List.of()
            : inputs.elements().stream()
                .flatMap(id -> result.fields(id).stream())
                .filter(
                    field ->
                        (field.origin() == Field.Origin.GIVEN
                                || field.origin() == Field.Origin.DESIGN)
                            && !unknowns.containsKey(field.path())
                            && result.values().containsKey(field.path())
                            && !Formula.isFormula(Objects.requireNonNullElse(field.text(), "")))
                .toList();
    List<Map<String, Double>> moved =
        exact.stream()
            .map(
                field -> {
                  Map<String, Double> numbers = new HashMap<>(unknowns);
                  numbers.put(
                      field.path(), 0.999 * result.values().getOrDefault(field.path(), 0.0));
                  return plant.solve(numbers).values();
                })
            .toList();
    Map<String, List<String>> byCause = new TreeMap<>();
    for (String path : fixed) {
      IntToDoubleFunction effect =
          i ->
              Math.abs(
                  moved.get(i).getOrDefault(path, Double.NaN)
                          / result.values().getOrDefault(path, Double.NaN)
                      - 1);
      IntStream.range(0, exact.size())
          .filter(i -> effect.applyAsDouble(i) > 1e-5)
          .boxed()
          .max(Comparator.comparingDouble(effect::applyAsDouble))
          .ifPresent(
              i ->
                  byCause.computeIfAbsent(exact.get(i).path(), any -> new ArrayList<>()).add(path));
    }
    return byCause.entrySet().stream()
        .map(
            each ->
                Remarks.of(
                    Severity.WARNING,
                    each.getKey()
                        + " is given and not measured, so it counts as exact, and that fixes "
                        + Remarks.list(each.getValue())
                        + ". If it is only nominal, free it.",
                    List.of(each.getKey())))
        .toList();
  }
}
