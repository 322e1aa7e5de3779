package matchpoint.matching.posing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.Severity;
import matchpoint.flowsheet.Case;
import matchpoint.matching.Field;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.Check;
import matchpoint.matching.assembly.Law;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.operation.Line;
import matchpoint.matching.operation.Operation;
import matchpoint.matching.operation.Reason;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.solver.Structure;
import matchpoint.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Which values a case gives, and what that leaves over- or undetermined. */
public final class Specification {

  /**
   * A given value.
   *
   * @param number an input, or the formula of the user or of an assumption
   */
  public record Given(Value value, Field.Origin origin, Expr number, Equation equation) {
    static Given of(Value value, Field.Origin origin, Expr number) {
      return new Given(value, origin, number, value.given(number));
    }
  }

  /** A given value that these others already fix. */
  record Conflict(Given refused, List<Given> others) {}

  public final Assembly assembly;

  /** Null once it is diagnosed, since it is large. */
  private @Nullable Structure structure;

  /** Without those that follow from the others. */
  public final List<Law> laws;

  public final List<Given> givens = new ArrayList<>();
  public final List<Given> assumed = new ArrayList<>();

  final List<Conflict> conflicts = new ArrayList<>();

  /** Empty for the design. */
  public final Optional<Operation> operation;

  private final IdentityHashMap<Equation, Given> byEquation = new IdentityHashMap<>();

  public Specification(Assembly assembly) {
    this.assembly = assembly;
    structure = lawsOnly();
    Set<Equation> redundant = Collections.newSetFromMap(new IdentityHashMap<>());
    redundant.addAll(structure().redundant());
    laws = assembly.laws.stream().filter(law -> !redundant.contains(law.equation())).toList();
    operation =
        assembly.offDesign()
            ? Optional.of(
                new Operation(assembly, structure(), laws.stream().map(Law::equation).toList()))
            : Optional.empty();
    if (operation.isPresent()) {
      // The table has used it up. It goes first, so that two are never in memory at once.
      dropStructure();
      structure = lawsOnly();
    }
    Case current = assembly.current;
    Set<Value> usual = new LinkedHashSet<>();
    for (Line line : operation.map(Operation::lines).orElse(List.of())) {
      Value twin = line.twin();
      if (twin != null) {
        Given shared = Given.of(line.value(), Field.Origin.DESIGN, twin.expr);
        structure().add(shared.equation);
        assumed.add(shared);
      } else if (line.reason() != Reason.CASE) {
        usual.add(line.value());
      }
    }
    if (!assembly.offDesign()) {
      assembly.values.values().stream()
          .filter(
              value ->
                  value.spec.standard() != null
                      && value.canBeHeld()
                      && !current.free().contains(value.path))
          .forEach(usual::add);
    }
    usual.stream()
        .filter(value -> !current.given().containsKey(value.path))
        .forEach(value -> give(value, inheritedOrigin(value)));
    Set<Value> placed =
        operation.stream()
            .flatMap(table -> table.lines().stream())
            .map(Line::value)
            .collect(Collectors.toSet());
    // What the user chose comes last, so that a conflict is reported at it.
    assembly.givenHere().stream()
        .sorted(
            Comparator.<Value, Boolean>comparing(value -> !isNilLoss(value))
                .thenComparing(
                    value ->
                        !usual.contains(value)
                            && !placed.contains(value)
                            && !current.suggested().contains(value.path)))
        .forEach(value -> give(value, Field.Origin.GIVEN));
    if (!assembly.offDesign()) {
      assume();
    }
  }

  /**
   * Whether the design gives a loss as none. Between two branches that lose nothing, that only
   * repeats the drawing.
   */
  private boolean isNilLoss(Value value) {
    return !assembly.offDesign()
        && value.isLoss()
        && isNil(value.path, assembly.current.given().getOrDefault(value.path, ""));
  }

  /** Whether this text gives the drop or the ratio at this path as no loss. */
  public static boolean isNil(String path, String text) {
    return path.endsWith("ressureDrop")
        ? text.matches("\\s*0+([.,]0*)?(\\s*[^\\d.,].*)?")
        : path.endsWith("ressureRatio") && text.matches("\\s*(1([.,]0*)?|100\\s*%)\\s*");
  }

  private static Expr noLoss(Value loss) {
    return loss.spec.quantity() == Quantity.NUMBER ? Expr.ONE : Expr.ZERO;
  }

  public Structure structure() {
    return Objects.requireNonNull(structure);
  }

  void dropStructure() {
    structure = null;
  }

  private Structure lawsOnly() {
    return new Structure(assembly.variables, assembly.laws.stream().map(Law::equation).toList());
  }

  /** Of a value that the case does not give itself. */
  public Field.Origin inheritedOrigin(Value value) {
    boolean fromDesign =
        value.spec.standard() == null
            || assembly.design.given().containsKey(value.path)
            || assembly.design.free().contains(value.path);
    return assembly.offDesign() && fromDesign ? Field.Origin.DESIGN : Field.Origin.STANDARD;
  }

  private void give(Value value, Field.Origin origin) {
    Expr formula = value.formula;
    Given given =
        Given.of(value, origin, formula != null ? formula : Expr.input(value.path + " as given"));
    Equation said = isNilLoss(value) ? value.given(noLoss(value)) : given.equation;
    boolean independent = structure().add(said);
    List<Given> causes =
        independent
            ? List.of()
            : structure().conflicts(said).stream()
                .flatMap(equation -> Stream.ofNullable(byEquation.get(equation)))
                .toList();
    if (!independent
        && isNilLoss(value)
        && causes.stream().allMatch(other -> isNilLoss(other.value))) {

      assembly.checksAtAnyFlow.add(
          new Check(
              value.element,
              Severity.ERROR,
              value.expr.minus(noLoss(value)).abs().negated().plus(1e-6),
              "is given no loss, but the components around it make its "
                  + value.spec.name()
                  + " {}",
              List.of(value.expr)));
      return;
    }
    givens.add(given);
    byEquation.put(said, given);
    if (!independent) {
      conflicts.add(new Conflict(given, causes));
    }
  }

  /** An assumption that names a setting of its own goes before a general one. */
  private void assume() {
    for (Assembly.Assumption assumption :
        assembly.assumptions.stream()
            .sorted(Comparator.comparing(each -> each.typical().name().isEmpty()))
            .toList()) {
      Given given = Given.of(assumption.value(), Field.Origin.STANDARD, assumption.typical());
      if (!assembly.current.free().contains(given.value.path) && structure().add(given.equation)) {
        assumed.add(given);
      }
    }
  }
}
