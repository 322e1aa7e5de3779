package matchpoint.matching.posing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchpoint.component.Severity;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Finding;
import matchpoint.matching.Remedy;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.Law;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.assembly.Words;
import matchpoint.matching.operation.Operation;
import matchpoint.solver.Equation;
import matchpoint.solver.Structure;

/** Says in words why a case is not well-posed, and what would mend it. */
public final class Diagnosis {
  /** Of each kind; the rest show once these are mended. */
  private static final int MOST_FINDINGS = 20;

  static final int MOST_REMEDIES = 6;

  private final Specification specification;
  private final Assembly assembly;

  private Diagnosis(Specification specification) {
    this.specification = specification;
    assembly = specification.assembly;
  }

  public static List<Finding> of(Specification specification) {
    List<Finding> findings = new Diagnosis(specification).findings();
    specification.dropStructure();
    return findings;
  }

  private List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(assembly.problems);
    if (assembly.elements.values().stream().anyMatch(element -> !element.isBuildable())) {
      return findings;
    }
    findings.addAll(new IdleEntries(assembly).findings());
    findings.addAll(assembly.remarks);
    for (Law law : assembly.laws) {
      if (specification.structure().contradictory().stream()
          .anyMatch(equation -> equation.equals(law.equation()))) {
        findings.add(contradiction(law));
      }
    }
    specification.conflicts.stream()
        .limit(MOST_FINDINGS)
        .forEach(conflict -> findings.add(new Surplus(specification).finding(conflict)));
    if (assembly.problems.isEmpty()) {
      specification.structure().gaps().stream()
          .limit(MOST_FINDINGS)
          .forEach(gap -> findings.add(shortage(gap)));
    }
    specification.operation.ifPresent(table -> findings.addAll(table.findings()));
    return findings;
  }

  private Finding contradiction(Law law) {
    Set<Equation> others = new HashSet<>(specification.structure().conflicts(law.equation()));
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
            + Words.list(elements, "and")
            + " already fix between them. A valve, or a mixer with throttled inlets, would part them.",
        List.copyOf(elements),
        List.of());
  }

  private Finding shortage(Structure.Gap gap) {
    Map<Value, String> offers = new LinkedHashMap<>();
    for (Value value : specification.operation.map(Operation::proposed).orElse(List.of())) {
      offers.put(
          value,
          assembly
              .design
              .given()
              .getOrDefault(
                  value.path, Objects.requireNonNullElse(value.spec.standard(), "design")));
    }
    for (Value value : assembly.values.values()) {
      if (value.spec.standard() != null && value.canBeHeld()) {
        offers.putIfAbsent(value, value.spec.standard());
      }
    }
    for (Assembly.Suggestion suggestion :
        assembly.offDesign() ? List.<Assembly.Suggestion>of() : assembly.rankedSuggestions()) {
      offers.putIfAbsent(suggestion.value(), suggestion.text());
    }
    assembly.assumptions.forEach(assumption -> offers.putIfAbsent(assumption.value(), "3000 rpm"));
    List<Remedy> remedies =
        offers.entrySet().stream()
            .filter(offer -> gap.isNarrowedBy(offer.getKey().given()))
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
                + Words.list(remedies.stream().limit(3).map(Remedy::path).toList(), "or")
                + ".";
    return new Finding(
        Severity.ERROR,
        count + ": nothing determines " + Words.list(elements, "and") + "." + advice,
        List.copyOf(elements),
        remedies);
  }
}
