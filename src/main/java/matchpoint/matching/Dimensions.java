package matchpoint.matching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import matchpoint.component.OptionSpec;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.ValuePath;
import matchpoint.formula.Dimension;
import matchpoint.formula.Formula;
import matchpoint.formula.FormulaException;

/**
 * What each value of a drawing measures. For calculations, controllers and limits that depends on
 * the design's entries.
 */
final class Dimensions implements Formula.Scope {

  private final Inputs inputs;
  private final Case design;
  private final Map<String, Dimension> known = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  Dimensions(Inputs inputs, Case design) {
    this.inputs = inputs;
    this.design = design;
  }

  @Override
  public Optional<String> unknown(String path) {
    return inputs.unknown(path);
  }

  /** One that rests on itself, or on something wrong, can measure anything there. */
  @Override
  public Dimension dimension(String path) {
    if (!inputs.isAdaptable(path)) {
      return inputs.declared(path).map(spec -> Dimension.of(spec.quantity())).orElse(Dimension.ANY);
    }
    if (!known.containsKey(path) && open.add(path)) {
      // Those that it needs come first, without recursion, since a chain can be as long as the
      // drawing.
      Deque<String> pending = new ArrayDeque<>(List.of(path));
      while (!pending.isEmpty()) {
        Optional<String> needed =
            needs(pending.element()).stream()
                .filter(
                    other ->
                        inputs.isAdaptable(other) && !known.containsKey(other) && open.add(other))
                .findFirst();
        if (needed.isPresent()) {
          pending.push(needed.get());
        } else {
          String next = pending.pop();
          known.put(
              next,
              isCalculation(next)
                  ? ofCalculation(next)
                  : measuredLike(next).map(this::dimension).orElse(Dimension.ANY));
        }
      }
    }
    return known.getOrDefault(path, Dimension.ANY);
  }

  private List<String> needs(String path) {
    String text = design.given().getOrDefault(path, "");
    return isCalculation(path) && Formula.isFormula(text)
        ? Formula.paths(text, inputs.elements())
        : measuredLike(path).stream().toList();
  }

  private Dimension ofCalculation(String path) {
    String text = design.given().getOrDefault(path, "0");
    try {
      return Formula.isFormula(text)
          ? Formula.parse(text, inputs.elements()).dimension(this)
          : Dimension.ofAmount(text);
    } catch (FormulaException reportedWhereItIsGiven) {
      return Dimension.ANY;
    }
  }

  boolean isCalculation(String path) {
    return inputs.isAdaptable(path) && option(path).isEmpty();
  }

  Optional<String> measuredLike(String path) {
    return option(path)
        .map(option -> design.options().get(ValuePath.of(ValuePath.element(path), option.name())));
  }

  private Optional<OptionSpec> option(String path) {
    return inputs
        .type(ValuePath.element(path))
        .flatMap(type -> inputs.declared(path).flatMap(type::measuredLike));
  }
}
