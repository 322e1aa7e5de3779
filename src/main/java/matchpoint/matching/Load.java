package matchpoint.matching;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import matchpoint.component.End;
import matchpoint.component.Total;
import matchpoint.component.Trace;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.ValuePath;
import matchpoint.units.Quantity;

/** Picks the given value that the load slider moves. */
final class Load {
  private static final int UNSUITABLE = 9;

  private Load() {}

  static Optional<String> of(CompiledCase compiled, Case entries) {
    String named = entries.load();
    if (entries.isDesign() || (named != null && compiled.inputPlaces.containsKey(named))) {
      return entries.isDesign() ? Optional.empty() : Optional.ofNullable(named);
    }
    ToDoubleFunction<Value> order = value -> order(compiled.assembly, value);
    return compiled.specification.givens.stream()
        .map(Specification.Given::value)
        .filter(value -> order.applyAsDouble(value) < UNSUITABLE)
        .min(Comparator.comparingDouble(order))
        .map(value -> value.path);
  }

  private static int order(Assembly assembly, Value value) {
    if (value.element.equals(ValuePath.PLANT) || value.spec.name().equals("load")) {
      return value.isExtensive() || value.spec.name().equals("load") ? 0 : UNSUITABLE;
    }
    StreamModel stream = assembly.streams.get(value.element);
    if (stream == null || !value.isExtensive()) {
      return value.isExtensive()
          ? 3
          : value.spec.quantity() == Quantity.ROTATIONAL_SPEED
                  && !Objects.requireNonNull(assembly.elements.get(value.element)).isA("generator")
                  && !assembly.totals.containsKey(Total.GENERATED)
              ? 5
              : UNSUITABLE;
    }
    List<End> path = Trace.downstream(stream, Trace.PASSIVE);
    if (path.stream()
        .anyMatch(
            end ->
                end.port().name().equals("gasIn") || end.element().isA("combustor", "furnace"))) {
      return 1;
    }
    if (Trace.first(path, "steamTurbine").isPresent()) {
      return 2;
    }
    // The water through an engine's intercooler, say, is no load of that engine.
    if (assembly.elements.values().stream().anyMatch(element -> element.isA("combustor"))) {
      return UNSUITABLE;
    }
    return path.stream().anyMatch(end -> end.port().name().equals("coolingIn")) ? 6 : 4;
  }
}
