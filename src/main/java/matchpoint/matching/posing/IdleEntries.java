package matchpoint.matching.posing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import matchpoint.component.OptionSpec;
import matchpoint.component.Service;
import matchpoint.component.Severity;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Finding;
import matchpoint.matching.Remedy;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.ElementModel;
import matchpoint.matching.assembly.Words;

/** Finds what a case gives or sets to no effect, so that nothing is ignored in silence. */
final class IdleEntries {
  private final Assembly assembly;

  IdleEntries(Assembly assembly) {
    this.assembly = assembly;
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    assembly.current.given().keySet().stream()
        .filter(
            path ->
                assembly.value(path).isEmpty() && !assembly.idle.contains(ValuePath.element(path)))
        .forEach(path -> inapplicable(path).ifPresent(findings::add));
    assembly
        .current
        .options()
        .forEach(
            (path, text) -> {
              if (assembly.offDesign()) {
                idleOption(path).ifPresent(findings::add);
              } else if (Service.switchesOff(ValuePath.value(path), text)) {
                findings.add(sizedInService(path, text));
              }
            });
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
                            + Words.list(option.appliesTo(), "or")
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
}
