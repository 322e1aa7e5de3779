package matchpoint.matching;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.component.End;
import matchpoint.component.Total;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.posing.Specification;
import matchpoint.units.Quantity;

/** Picks the given value that the load slider moves. */
final class Load {
  private static final int STEAM = 2;
  private static final int FLOW = 4;
  private static final int UNSUITABLE = 9;

  private Load() {}

  static Optional<String> of(CompiledCase compiled, Case entries) {
    if (entries.isDesign()) {
      return Optional.empty();
    }
    List<Value> movable =
        Stream.concat(
                compiled.specification.givens.stream()
                    .map(Specification.Given::value)
                    .filter(value -> value.formula == null),
                compiled.specification.operation.stream().flatMap(table -> table.loads().stream()))
            .toList();
    String named = entries.load();
    if (named != null
        && (compiled.inputPlaces.containsKey(named)
            || movable.stream().anyMatch(value -> value.path.equals(named)))) {
      return Optional.of(named);
    }
    Assembly assembly = compiled.assembly;
    return movable.stream()
        .filter(value -> order(assembly, value) < UNSUITABLE)
        .min(
            Comparator.<Value>comparingInt(
                    value ->
                        Math.min(
                            order(assembly, value),
                            entries.given().containsKey(value.path)
                                    && order(assembly, value) == FLOW
                                ? STEAM
                                : UNSUITABLE))
                .thenComparing(value -> !entries.given().containsKey(value.path))
                .thenComparingDouble(value -> -assembly.designed(value.path)))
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
                  && !Objects.requireNonNull(assembly.elements.get(value.element))
                      .does(Trait.GENERATES)
                  && !assembly.totals.containsKey(Total.GENERATED)
              ? 5
              : UNSUITABLE;
    }
    List<End> path = Trace.downstream(stream, Trace.PASSIVE);
    if (path.stream()
        .anyMatch(
            end ->
                end.port().name().equals("gasIn")
                    || end.element().does(Trait.FIRES_ENGINE, Trait.FIRES_BOILER))) {
      return 1;
    }
    if (Trace.first(path, Trait.EXPANDS_STEAM).isPresent()) {
      return STEAM;
    }
    // The water through an engine's intercooler, say, is no load of that engine.
    if (assembly.elements.values().stream().anyMatch(element -> element.does(Trait.FIRES_ENGINE))) {
      return UNSUITABLE;
    }
    return path.stream().anyMatch(end -> end.port().name().equals("coolingIn")) ? 6 : FLOW;
  }
}
