package matchpoint.flowsheet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Copying, renaming and removing cases. */
public final class CaseEdits {
  private CaseEdits() {}

  public static Set<String> names(Flowsheet sheet) {
    return sheet.cases().stream().map(Case::name).collect(Collectors.toSet());
  }

  /** Why a new or renamed case cannot take the name. */
  public static Optional<String> nameProblem(Flowsheet sheet, String name) {
    if (name.isBlank()) {
      return Optional.of("A name cannot be empty.");
    }
    return sheet.findCase(name).map(each -> "Another case is named " + name + ".");
  }

  /** Adds a copy of an off-design case. */
  public static Flowsheet copy(Flowsheet sheet, String from, String to) {
    return sheet.withCase(named(sheet.findCase(from).orElseThrow(), to));
  }

  public static Flowsheet rename(Flowsheet sheet, String from, String to) {
    List<Case> cases =
        sheet.cases().stream()
            .map(each -> each.name().equals(from) ? named(each, to) : each)
            .toList();
    List<Expectation> expected =
        sheet.expected().stream()
            .map(each -> each.caseName().equals(from) ? forCase(each, to) : each)
            .toList();
    return inStudies(
        Edits.withExpected(sheet.withCases(cases), expected),
        name -> Stream.of(name.equals(from) ? to : name));
  }

  /** Removes an off-design case, with the results expected of it. */
  public static Flowsheet remove(Flowsheet sheet, String name) {
    return Edits.withExpected(
        inStudies(sheet, each -> Stream.of(each).filter(other -> !other.equals(name)))
            .withCases(sheet.cases().stream().filter(each -> !each.name().equals(name)).toList()),
        sheet.expected().stream().filter(each -> !each.caseName().equals(name)).toList());
  }

  /** For a plant whose values have changed, so that the results expected of it no longer hold. */
  public static Flowsheet withoutExpected(Flowsheet sheet) {
    return Edits.withExpected(sheet, List.of());
  }

  private static Flowsheet inStudies(Flowsheet sheet, Function<String, Stream<String>> becomes) {
    return sheet.withStudies(
        sheet.studies().stream()
            .map(study -> study.withCases(study.cases().stream().flatMap(becomes).toList()))
            .toList());
  }

  private static Case named(Case old, String name) {
    return new Case(
        name, old.given(), old.free(), old.options(), old.suggested(), old.load(), old.envelope());
  }

  private static Expectation forCase(Expectation old, String name) {
    return new Expectation(
        name, old.source(), old.set(), old.values(), old.tolerance(), old.temperatureTolerance());
  }
}
