package matchpoint.matching;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.EquationKind;
import matchpoint.component.Inheritance;
import matchpoint.component.OptionSpec;
import matchpoint.component.Rank;
import matchpoint.component.Service;
import matchpoint.component.Severity;
import matchpoint.flowsheet.ValuePath;
import matchpoint.solver.Equation;
import matchpoint.solver.Structure;
import matchpoint.units.Quantity;

/** Says in words why a case is not well-posed, and what would mend it. */
final class Diagnosis {
  /** Of each kind; the rest show once these are mended. */
  private static final int MOST_FINDINGS = 20;

  private static final int MOST_NAMED = 8;
  private static final int MOST_REMEDIES = 6;

  private final Specification specification;
  private final Assembly assembly;

  private Diagnosis(Specification specification) {
    this.specification = specification;
    assembly = specification.assembly;
  }

  static List<Finding> of(Specification specification) {
    return new Diagnosis(specification).findings();
  }

  private List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(assembly.problems);
    if (assembly.elements.values().stream().anyMatch(element -> !element.isBuildable())) {
      return findings;
    }
    assembly.current.given().keySet().stream()
        .filter(path -> assembly.value(path).isEmpty())
        .forEach(path -> inapplicable(path).ifPresent(findings::add));
    if (!assembly.offDesign()) {
      assembly.design.options().entrySet().stream()
          .filter(
              option -> Service.switchesOff(ValuePath.value(option.getKey()), option.getValue()))
          .forEach(option -> findings.add(sizedInService(option.getKey(), option.getValue())));
    }
    if (assembly.offDesign()) {
      assembly
          .current
          .options()
          .keySet()
          .forEach(path -> idleOption(path).ifPresent(findings::add));
    }
    for (Law law : assembly.laws) {
      if (specification.structure.contradictory().stream()
          .anyMatch(equation -> equation.equals(law.equation()))) {
        findings.add(contradiction(law));
      }
    }
    specification.conflicts.stream()
        .limit(MOST_FINDINGS)
        .forEach(conflict -> findings.add(surplus(conflict)));
    if (assembly.problems.isEmpty()) {
      specification.structure.gaps().stream()
          .limit(MOST_FINDINGS)
          .forEach(gap -> findings.add(shortage(gap)));
    }
    return findings;
  }

  /** A setting that no law reads does no harm. Any other given value must be met. */
  private Optional<Finding> inapplicable(String path) {
    String element = ValuePath.element(path);
    return Optional.ofNullable(assembly.elements.get(element))
        .flatMap(owner -> owner.type().value(ValuePath.value(path)))
        .map(
            spec ->
                new Finding(
                    spec.standard() == null ? Severity.ERROR : Severity.WARNING,
                    path
                        + " is given, but does not apply to "
                        + element
                        + " with its options and connections in this case.",
                    List.of(element),
                    List.of(new Remedy(assembly.current.name(), path, null))));
  }

  /** A text that the case sets, though another option has put it out of play. */
  private Optional<Finding> idleOption(String path) {
    ElementModel element = assembly.elements.get(ValuePath.element(path));
    return element == null
        ? Optional.empty()
        : element
            .type()
            .option(ValuePath.value(path))
            .filter(option -> option.kind() == OptionSpec.Kind.COMPOSITION)
            .filter(
                option ->
                    !option.dependsOn().isEmpty()
                        && option.appliesTo().stream()
                            .noneMatch(choice -> element.chose(option.dependsOn(), choice)))
            .map(
                option ->
                    new Finding(
                        Severity.WARNING,
                        path
                            + " is set, but applies only when "
                            + option.dependsOn()
                            + " is "
                            + list(option.appliesTo(), "or")
                            + ".",
                        List.of(element.id()),
                        List.of()));
  }

  private static Finding sizedInService(String path, String choice) {
    return new Finding(
        Severity.WARNING,
        path + " is " + choice + " only in off-design cases. The design sizes it in service.",
        List.of(ValuePath.element(path)),
        List.of());
  }

  private Finding contradiction(Law law) {
    Set<Equation> others = new HashSet<>(specification.structure.conflicts(law.equation()));
    Set<String> elements = new LinkedHashSet<>(List.of(law.element()));
    assembly.laws.stream()
        .filter(other -> others.contains(other.equation()))
        .forEach(other -> elements.add(other.element()));
    return new Finding(
        Severity.ERROR,
        "The "
            + law.name()
            + " equation of "
            + law.element()
            + " fixes something that "
            + list(elements, "and")
            + " already fix between them. A valve, or a mixer with throttled inlets, would part them.",
        List.copyOf(elements),
        List.of());
  }

  private Finding surplus(Specification.Conflict conflict) {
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
                + list(others, "and")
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
            .limit(MOST_REMEDIES)
            .toList());
  }

  private String fixer(Specification.Conflict conflict) {
    List<Equation> involved = specification.structure.conflicts(conflict.refused().equation());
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
                && assembly.mark(value.path).equals(Optional.of(Inheritance.HOLD))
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

  private Finding shortage(Structure.Gap gap) {
    Map<Value, String> offers = new LinkedHashMap<>();
    for (Value value : specification.inheritable) {
      offers.put(
          value,
          assembly
              .design
              .given()
              .getOrDefault(
                  value.path, Objects.requireNonNullElse(value.spec.standard(), "design")));
    }
    for (Value value : assembly.values.values()) {
      if (value.spec.standard() != null && value.role != Value.Role.SETTING) {
        offers.putIfAbsent(value, value.spec.standard());
      }
    }
    for (Assembly.Suggestion suggestion : assembly.rankedSuggestions()) {
      offers.putIfAbsent(
          suggestion.value(), assembly.offDesign() ? "design" : Suggestions.text(suggestion));
    }
    assembly.assumptions.forEach(assumption -> offers.putIfAbsent(assumption.value(), "3000 rpm"));
    List<Remedy> remedies =
        offers.entrySet().stream()
            .filter(offer -> !isSizing(offer.getKey()) && gap.isNarrowedBy(offer.getKey().given()))
            .limit(MOST_REMEDIES)
            .map(
                offer -> new Remedy(assembly.current.name(), offer.getKey().path, offer.getValue()))
            .toList();
    Set<String> elements = new LinkedHashSet<>();
    remedies.stream().limit(1).forEach(remedy -> elements.add(ValuePath.element(remedy.path())));
    assembly.values.values().stream()
        .filter(value -> value.role == Value.Role.UNKNOWN && gap.isNarrowedBy(value.given()))
        .forEach(value -> elements.add(value.element));
    String count =
        gap.freedom() == 1
            ? "One degree of freedom is left"
            : gap.freedom() + " degrees of freedom are left";
    String advice =
        remedies.isEmpty()
            ? ""
            : " Give "
                + (gap.freedom() == 1 ? "one more value" : "as many more values")
                + ", such as "
                + list(remedies.stream().limit(3).map(Remedy::path).toList(), "or")
                + ".";
    return new Finding(
        Severity.ERROR,
        count + ": nothing determines " + list(elements, "and") + "." + advice,
        List.copyOf(elements),
        remedies);
  }

  /** Whether an off-design law has taken its place. */
  private boolean isSizing(Value value) {
    return assembly.offDesign() && assembly.mark(value.path).equals(Optional.of(Inheritance.NEVER));
  }

  /** "a, b and c", cut short when it is long. */
  static String list(Collection<String> names, String conjunction) {
    List<String> shown = new ArrayList<>(names.stream().limit(MOST_NAMED).toList());
    if (names.size() > MOST_NAMED) {
      shown.add((names.size() - MOST_NAMED) + " more");
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " " + conjunction + " " + shown.get(last);
  }
}
