package matchpoint.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.ValuePath;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.solver.Structure;
import matchpoint.units.Quantity;

/** Which values a case gives, and what that leaves over- or undetermined. It holds no numbers. */
final class Specification {
  private static final Set<Quantity> HEAT_AND_WORK =
      Set.of(
          Quantity.POWER,
          Quantity.TEMPERATURE,
          Quantity.TEMPERATURE_DIFFERENCE,
          Quantity.SPECIFIC_ENERGY);

  /**
   * A given value.
   *
   * @param number an input, or the formula of an assumption
   */
  record Given(Value value, Field.Origin origin, Expr number, Equation equation) {
    static Given of(Value value, Field.Origin origin, Expr number) {
      return new Given(value, origin, number, value.given(number));
    }
  }

  /** A given value that these others already fix. */
  record Conflict(Given refused, List<Given> others) {}

  final Assembly assembly;
  final Structure structure;

  /** Without those that follow from the others. */
  final List<Law> laws;

  final List<Given> givens = new ArrayList<>();
  final List<Given> assumed = new ArrayList<>();
  final List<Conflict> conflicts = new ArrayList<>();

  /** Design values that could close a gap of an off-design case, the likeliest first. */
  final List<Value> inheritable = new ArrayList<>();

  /** What the case would give even if it changed nothing. */
  private final Set<Value> usual = new HashSet<>();

  private final IdentityHashMap<Equation, Given> byEquation = new IdentityHashMap<>();

  Specification(Assembly assembly) {
    this.assembly = assembly;
    structure = lawsOnly();
    Set<Equation> redundant = Collections.newSetFromMap(new IdentityHashMap<>());
    redundant.addAll(structure.redundant());
    laws = assembly.laws.stream().filter(law -> !redundant.contains(law.equation())).toList();

    Case current = assembly.current;
    List<Value> defaults =
        assembly.values.values().stream()
            .filter(value -> value.spec.standard() != null && value.role != Value.Role.SETTING)
            .toList();
    Set<Value> fillers = new HashSet<>();
    if (assembly.offDesign()) {
      Baseline baseline = new Baseline(assembly, lawsOnly());
      defaults = baseline.kept;
      fillers.addAll(baseline.fillers);
      inheritable.addAll(baseline.asked);
      inheritable.addAll(baseline.kept);
    }
    List<Value> untouched =
        defaults.stream()
            .filter(
                value ->
                    !current.given().containsKey(value.path)
                        && !current.free().contains(value.path))
            .toList();
    untouched.stream()
        .filter(value -> !fillers.contains(value))
        .forEach(value -> give(value, inheritedOrigin(value), false));
    // What the user chose comes last, so that a conflict is reported at it.
    List<Value> own =
        current.given().keySet().stream()
            .flatMap(path -> assembly.value(path).stream())
            .filter(value -> value.role != Value.Role.SETTING)
            .toList();
    usual.addAll(defaults);
    own.stream()
        .sorted(
            Comparator.comparing(
                value -> !usual.contains(value) && !current.suggested().contains(value.path)))
        .forEach(value -> give(value, Field.Origin.GIVEN, false));
    untouched.stream()
        .filter(fillers::contains)
        .forEach(value -> give(value, inheritedOrigin(value), true));
    if (!assembly.offDesign()) {
      assume();
    }
  }

  private Structure lawsOnly() {
    return new Structure(assembly.variables, assembly.laws.stream().map(Law::equation).toList());
  }

  /** Of a value that the case does not give itself. */
  Field.Origin inheritedOrigin(Value value) {
    boolean fromDesign =
        value.spec.standard() == null
            || assembly.design.given().containsKey(value.path)
            || assembly.design.free().contains(value.path);
    return assembly.offDesign() && fromDesign ? Field.Origin.DESIGN : Field.Origin.STANDARD;
  }

  private void give(Value value, Field.Origin origin, boolean yields) {
    Given given = Given.of(value, origin, Expr.input(value.path + " as given"));
    boolean independent = structure.add(given.equation);
    List<Given> others =
        independent
            ? List.of()
            : structure.conflicts(given.equation).stream()
                .flatMap(equation -> Stream.ofNullable(byEquation.get(equation)))
                .toList();
    if (yields && !independent && mayGiveWay(value, others)) {
      return;
    }
    givens.add(given);
    byEquation.put(given.equation, given);
    if (!independent) {
      conflicts.add(new Conflict(given, others));
    }
  }

  /**
   * A pressure gives way to a pressure, a flow or a speed. It must not make room for a surplus
   * power or temperature, which a pump could then meet only by wasting work.
   */
  private boolean mayGiveWay(Value filler, List<Given> others) {
    Quantity quantity = filler.spec.quantity();
    List<Value> added =
        others.stream()
            .filter(given -> given.origin == Field.Origin.GIVEN && !usual.contains(given.value))
            .map(Given::value)
            .toList();
    return (quantity != Quantity.PRESSURE && quantity != Quantity.PRESSURE_DIFFERENCE)
        || added.isEmpty()
        || added.stream().anyMatch(value -> !isThermal(value));
  }

  private boolean isThermal(Value value) {
    StreamModel stream = assembly.streams.get(value.element);
    ElementModel element = assembly.elements.get(value.element);
    return value.element.equals(ValuePath.PLANT)
        || (HEAT_AND_WORK.contains(value.spec.quantity())
            && (element == null || !element.isA("pump", "compressor", "motor")))
        || (element != null && element.isA("generator", "gasTurbine", "combustor", "furnace"))
        || (stream != null
            && stream
                .from()
                .filter(end -> end.element().isA("fuel", "combustor", "gasTurbine"))
                .isPresent());
  }

  /** An assumption that names a setting of its own goes before a general one. */
  private void assume() {
    for (Assembly.Assumption assumption :
        assembly.assumptions.stream()
            .sorted(Comparator.comparing(each -> each.typical().name().isEmpty()))
            .toList()) {
      Given given = Given.of(assumption.value(), Field.Origin.STANDARD, assumption.typical());
      if (!assembly.current.free().contains(given.value.path) && structure.add(given.equation)) {
        assumed.add(given);
      }
    }
  }
}
