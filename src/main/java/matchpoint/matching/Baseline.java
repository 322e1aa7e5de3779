package matchpoint.matching;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import matchpoint.component.Inheritance;
import matchpoint.solver.Structure;
import matchpoint.units.Quantity;

/**
 * Chooses what an off-design case keeps from the design, before its own changes: first what the
 * components hold, then the boundaries, then the rest, each only while the plant is still open to
 * it.
 */
final class Baseline {
  private final Assembly assembly;
  private final Structure structure;
  private final Set<Value> tried = new HashSet<>();

  /** The values kept at their design results. */
  final List<Value> kept = new ArrayList<>();

  /** Those of them that only fill what was still open, and give way to the values of a case. */
  final Set<Value> fillers = new HashSet<>();

  /** Degrees of freedom that are left for the user on purpose. */
  final List<Value> asked = new ArrayList<>();

  Baseline(Assembly assembly, Structure structure) {
    this.assembly = assembly;
    this.structure = structure;
    List<Value> all =
        assembly.values.values().stream()
            .filter(value -> value.role != Value.Role.SETTING && !value.spec.readOnly())
            .toList();
    List<Value> given =
        all.stream().filter(value -> assembly.design.given().containsKey(value.path)).toList();
    List<Value> unmarked =
        given.stream().filter(value -> assembly.mark(value.path).isEmpty()).toList();

    assembly.governors.forEach(
        governor ->
            assembly.value(governor.control().target()).ifPresent(value -> offer(value, kept)));
    keep(all, value -> value.spec.standard() != null && assembly.mark(value.path).isEmpty());
    // A drive holds its speed, even if that lets go of a share or a flow that the design gave.
    keep(
        all,
        value -> is(value, Inheritance.HOLD) && value.spec.quantity() == Quantity.ROTATIONAL_SPEED);
    keep(given, value -> is(value, Inheritance.HOLD));
    keep(all, value -> is(value, Inheritance.HOLD));
    keep(
        given,
        value ->
            isBoundary(value)
                && (assembly.mark(value.path).isEmpty() || is(value, Inheritance.PREFER)));
    keep(unmarked, Value::isExtensive);
    keep(given, value -> is(value, Inheritance.PREFER));
    keep(unmarked, value -> value.spec.quantity() == Quantity.PRESSURE);
    given.stream()
        .filter(value -> is(value, Inheritance.ASK))
        .forEach(value -> offer(value, asked));
    // A given quality stands for a level control or a steam trap, which then sets the flow.
    keep(unmarked, value -> value.spec.name().equals("quality"));
    keep(
        all,
        value ->
            isSupply(value)
                && assembly.mark(value.path).isEmpty()
                && List.of("massFlow", "temperature").contains(value.spec.name()));
    keep(unmarked, value -> true);
    int firm = kept.size();
    List<Value> fallbacks =
        all.stream()
            .filter(
                value ->
                    assembly
                            .inheritance
                            .getOrDefault(value.path, Set.of())
                            .contains(Inheritance.FALLBACK)
                        && !is(value, Inheritance.NEVER))
            .toList();
    keep(
        fallbacks,
        value -> !value.isExtensive() && value.spec.quantity() != Quantity.ROTATIONAL_SPEED);
    keep(fallbacks, value -> value.spec.quantity() == Quantity.ROTATIONAL_SPEED);
    keep(given, value -> is(value, Inheritance.RELEASE) && value.isExtensive());
    keep(fallbacks, value -> true);
    keep(given, value -> is(value, Inheritance.RELEASE));
    fillers.addAll(kept.subList(firm, kept.size()));
  }

  private void keep(List<Value> values, Predicate<Value> wanted) {
    values.stream().filter(wanted).forEach(value -> offer(value, kept));
  }

  private void offer(Value value, List<Value> to) {
    if (tried.add(value) && structure.add(value.given())) {
      to.add(value);
    }
  }

  private boolean is(Value value, Inheritance how) {
    return assembly.mark(value.path).equals(Optional.of(how));
  }

  private boolean isSupply(Value value) {
    StreamModel stream = assembly.streams.get(value.element);
    return stream != null
        && stream.from().map(end -> end.element().isA("source", "fuel")).orElse(true);
  }

  private boolean isBoundary(Value value) {
    StreamModel stream = assembly.streams.get(value.element);
    return isSupply(value)
        || (stream != null
            && value.spec.quantity() == Quantity.PRESSURE
            && stream.to().map(end -> end.element().isA("sink")).orElse(true));
  }
}
