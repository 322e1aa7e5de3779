package matchpoint.matching.posing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.EquationKind;
import matchpoint.component.Rank;
import matchpoint.component.Severity;
import matchpoint.matching.Field;
import matchpoint.matching.Finding;
import matchpoint.matching.Remedy;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.assembly.Words;
import matchpoint.solver.Equation;
import matchpoint.units.Quantity;

/** Says which given values are one too many, and ranks the remedies. */
final class Surplus {
  private final Specification specification;
  private final Assembly assembly;

  Surplus(Specification specification) {
    this.specification = specification;
    assembly = specification.assembly;
  }

  Finding finding(Specification.Conflict conflict) {
    List<Specification.Given> involved = new ArrayList<>(List.of(conflict.refused()));
    involved.addAll(conflict.others());
    Set<Value> typical =
        assembly.suggestions.stream()
            .filter(each -> each.rank() != Rank.LAST_RESORT)
            .map(Assembly.Suggestion::value)
            .collect(Collectors.toSet());
    // The value that stands out is probably the new one, and the one most like it is to go.
    Specification.Given odd =
        involved.stream()
            .filter(given -> given.origin() == Field.Origin.GIVEN)
            .min(
                Comparator.comparingInt(
                    given -> assembly.offDesign() ? 0 : ordinariness(given.value(), typical)))
            .orElse(conflict.refused());
    involved.remove(odd);
    involved.sort(Comparator.comparingInt(given -> unlikeness(given, odd.value())));
    List<Specification.Given> ranked = new ArrayList<>(involved);
    ranked.add(Math.min(1, ranked.size()), odd);
    List<String> others = involved.stream().map(given -> given.value().path).toList();
    String message =
        others.isEmpty()
            ? "Too many values are given: "
                + odd.value().path
                + " is already fixed by "
                + fixer(conflict)
                + ". Free it."
            : "Too many values are given: "
                + odd.value().path
                + " already follows from "
                + Words.list(others, "and")
                + ". Free one of them.";
    List<String> elements =
        Stream.concat(Stream.of(odd), involved.stream())
            .map(given -> given.value().element)
            .distinct()
            .toList();
    return new Finding(
        Severity.ERROR,
        message,
        elements,
        Stream.concat(
                assembly.choices.getOrDefault(odd.value().path, List.of()).stream(),
                ranked.stream()
                    .map(given -> new Remedy(assembly.current.name(), given.value().path, null)))
            .limit(Diagnosis.MOST_REMEDIES)
            .toList());
  }

  private String fixer(Specification.Conflict conflict) {
    List<Equation> involved = specification.structure().conflicts(conflict.refused().equation());
    return assembly.laws.stream()
        .filter(law -> law.kind() == EquationKind.CONTROL && involved.contains(law.equation()))
        .map(law -> law.element() + " (" + law.name() + ")")
        .findFirst()
        .orElse("the components themselves");
  }

  private int ordinariness(Value value, Set<Value> typical) {
    if (assembly.current.suggested().contains(value.path)
        || value.isLoss()
        || value.spec.standard() != null) {
      return 6;
    }
    return (typical.contains(value) ? 3 : 0)
        + (value.isExtensive() ? 0 : 1)
        + (assembly.streams.containsKey(value.element) ? 1 : 0);
  }

  private int unlikeness(Specification.Given given, Value odd) {
    Value value = given.value();
    boolean temperatures =
        Stream.of(value, odd)
            .allMatch(
                each ->
                    each.spec.quantity() == Quantity.TEMPERATURE
                        || each.spec.quantity() == Quantity.TEMPERATURE_DIFFERENCE);
    boolean alike =
        (value.isExtensive() && odd.isExtensive())
            || temperatures
            || value.spec.quantity() == odd.spec.quantity();
    // Off-design, the flow into a component is what usually sets a state that leaves it.
    boolean opposite =
        assembly.offDesign()
            && value.isExtensive()
            && !Collections.disjoint(ends(value.element), ends(odd.element));
    boolean control =
        assembly.governors.stream()
            .anyMatch(governor -> governor.control().target().equals(value.path));
    return (value.spec.standard() != null ? 16 : 0)
        + (value.isLoss() && !odd.isLoss() ? 8 : 0)
        + (alike || opposite || (value.element.equals(odd.element) && !odd.isExtensive()) ? 0 : 4)
        + (value.spec.quantity() == Quantity.ROTATIONAL_SPEED
                && !touches(value.element, odd.element)
            ? 3
            : 0)
        + (opposite || touches(value.element, odd.element) ? 0 : 2)
        + (assembly.current.suggested().contains(value.path) ? 0 : 1)
        + (control ? 1 : 0)
        + (cools(value) && !opposite && !cools(odd) && !touches(value.element, odd.element) ? 6 : 0)
        + (assembly.offDesign()
                && assembly.held.containsKey(value.path)
                && odd.isExtensive()
                && !value.isExtensive()
                && assembly.streams.containsKey(value.element)
            ? -3
            : 0);
  }

  /** A cooling flow has a say in almost everything, but only a faint one. */
  private boolean cools(Value value) {
    StreamModel stream = assembly.streams.get(value.element);
    return stream != null
        && stream.to().filter(end -> end.port().name().equals("coolingIn")).isPresent();
  }

  private boolean touches(String first, String second) {
    return first.equals(second) || ends(first).contains(second) || ends(second).contains(first);
  }

  private List<String> ends(String element) {
    StreamModel stream = assembly.streams.get(element);
    return stream == null
        ? List.of()
        : Stream.concat(stream.from().stream(), stream.to().stream())
            .map(end -> end.element().id())
            .toList();
  }
}
