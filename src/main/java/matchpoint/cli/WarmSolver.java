package matchpoint.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import matchpoint.component.Family;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.formula.Formula;
import matchpoint.io.Request;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.OperatingCase;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.matching.posing.Specification;
import matchpoint.units.Amount;

/**
 * Solves requests as {@code solve} would, and keeps the cases of recent ones ready for others that
 * differ only in their numbers.
 */
final class WarmSolver {
  private static final int KEPT = 8;

  private final Flowsheet sheet;
  private final Inputs inputs;
  private final Matcher matcher = new Matcher();
  private final Map<List<Object>, OperatingCase> ready = new LinkedHashMap<>(16, 0.75f, true);

  WarmSolver(Flowsheet sheet) {
    this.sheet = sheet;
    inputs = new Inputs(sheet);
  }

  /**
   * Solves one request in this case.
   *
   * @throws InputException when it is wrong
   */
  Result solve(Request request, Case entries) {
    request.show().forEach(path -> CaseArguments.refuse("show " + path, inputs.unknown(path)));
    CaseChanges changes = new CaseChanges(sheet, entries, inputs);
    request.free().forEach(path -> changes.free("free " + path, path, true));
    Map<String, Double> numbers = new HashMap<>();
    Map<String, String> others = new HashMap<>();
    request
        .set()
        .forEach(
            (path, text) -> {
              changes.set("set " + path, path, text.strip());
              number(entries, path, text.strip())
                  .ifPresentOrElse(si -> numbers.put(path, si), () -> others.put(path, text));
            });
    Flowsheet changed = changes.result();
    List<Object> shape = List.of(entries.name(), request.free(), others, numbers.keySet());
    OperatingCase known = ready.get(shape);
    Result result = known == null ? null : known.solve(numbers);
    if (result != null && holds(result, numbers)) {
      return result;
    }
    result = matcher.solve(changed, entries.name());
    if (known == null && holds(result, numbers)) {
      ready.put(shape, matcher.prepare(changed, entries.name()));
      ready.keySet().stream()
          .limit(Math.max(0, ready.size() - KEPT))
          .toList()
          .forEach(ready::remove);
    }
    return result;
  }

  /** Anything else may have findings or remedies that depend on the texts. */
  private static boolean holds(Result result, Map<String, Double> numbers) {
    return result.status() == Status.SOLVED
        && numbers.entrySet().stream()
            .allMatch(each -> each.getValue().equals(result.values().get(each.getKey())));
  }

  /**
   * In SI; empty where the text can change the equations, as a design's loss of nothing or the unit
   * of a constant does.
   */
  private Optional<Double> number(Case entries, String path, String text) {
    boolean control = inputs.type(ValuePath.element(path)).orElseThrow().family() == Family.CONTROL;
    return control
            || Formula.isFormula(text)
            || (entries.isDesign() && Specification.isNil(path, text))
        ? Optional.empty()
        : inputs
            .value(path)
            .map(spec -> Amount.parse(text, spec.quantity()))
            .filter(amount -> !amount.ofDesign())
            .map(Amount::si);
  }
}
