package matchpoint.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.fluid.Species;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.ElementModel;
import matchpoint.matching.assembly.Law;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.audit.Audit;
import matchpoint.matching.audit.Outputs;
import matchpoint.matching.posing.Controls;
import matchpoint.matching.posing.Diagnosis;
import matchpoint.matching.posing.Specification;
import matchpoint.solver.Equation;
import matchpoint.solver.EquationSystem;
import matchpoint.solver.Expr;
import matchpoint.solver.Hint;
import matchpoint.solver.Purpose;
import org.jspecify.annotations.Nullable;

/** The equations of one drawing in one case, ready for any numbers. */
final class CompiledCase {
  /** A value whose number is an input. */
  record Input(Value value, Field.Origin origin, Expr number) {}

  final Flowsheet drawing;
  final Assembly assembly;
  final Specification specification;
  final List<Finding> findings;

  /** The settings, then the given values. The phase-in follows them in the system's inputs. */
  final List<Input> inputs = new ArrayList<>();

  final Map<String, Integer> inputPlaces = new HashMap<>();

  /** By path, the values that are given as formulas, and so have no input. */
  final Map<String, Field.Origin> formulaOrigins = new HashMap<>();

  final Map<String, Integer> valuePlaces = new LinkedHashMap<>();
  final Map<String, int[]> fluidPlaces = new HashMap<>();
  final int[] residualPlaces;
  final Audit audit;
  final OperatingTable table;
  private final Outputs outputs = new Outputs();
  private final Controls controls;
  private @Nullable EquationSystem system;
  private @Nullable List<String> formulas;
  private @Nullable Exergies exergies;

  /** Whose design point the system is frozen at. */
  @Nullable Object referrer;

  /**
   * Takes the solution of the design, which is empty for the design itself and while there is none.
   */
  CompiledCase(Flowsheet flowsheet, Case current, Map<String, Double> designed) {
    drawing = flowsheet;
    assembly = new Assembly(flowsheet, current, designed);
    Controls.sequence(assembly);
    specification = new Specification(assembly);
    findings = Diagnosis.of(specification);
    controls = new Controls(specification);
    table = new OperatingTable(specification);

    for (Value value : assembly.values.values()) {
      if (value.role == Value.Role.SETTING) {
        inputs.add(
            new Input(
                value,
                assembly.current.given().containsKey(value.path)
                    ? Field.Origin.GIVEN
                    : specification.inheritedOrigin(value),
                value.expr));
      }
      if (value.role == Value.Role.STATED) {
        formulaOrigins.put(
            value.path,
            current.given().containsKey(value.path) ? Field.Origin.GIVEN : Field.Origin.DESIGN);
      }
      if (assembly.isShown(value) || value.role == Value.Role.SETTING) {
        // A study reads every path of every row, and finds an interned one without comparing
        // letters.
        valuePlaces.put(value.path.intern(), outputs.place(value.expr));
      }
    }
    for (Specification.Given given : specification.givens) {
      if (given.value().formula == null) {
        inputs.add(new Input(given.value(), given.origin(), given.number()));
      } else {
        formulaOrigins.put(given.value().path, given.origin());
      }
    }
    inputs.forEach(input -> inputPlaces.put(input.value.path, inputPlaces.size()));
    assembly.streams.forEach(
        (id, stream) -> fluidPlaces.put(id, outputs.places(stream.substance().parameters())));
    residualPlaces =
        outputs.places(
            specification.laws.stream()
                .map(controls::equation)
                .map(law -> law.left().minus(law.right()))
                .toList());
    audit = new Audit(assembly, outputs);
  }

  /** Its laws as text, which is written once since a slider asks for it at every step. */
  synchronized List<String> formulas() {
    if (formulas == null) {
      formulas = specification.laws.stream().map(law -> law.equation().toString()).toList();
    }
    return formulas;
  }

  synchronized Exergies exergies() {
    if (exergies == null) {
      exergies = new Exergies(assembly, outputs.all());
    }
    return exergies;
  }

  boolean isWellPosed() {
    return !Audit.hasErrors(findings);
  }

  /** The given values come first, so that start values are taken from them where they can be. */
  EquationSystem system() {
    if (system == null) {
      List<Equation> equations = new ArrayList<>();
      specification.givens.forEach(given -> equations.add(controls.equation(given)));
      specification.assumed.forEach(given -> equations.add(controls.equation(given)));
      List<Purpose> purposes =
          new ArrayList<>(Collections.nCopies(equations.size(), Purpose.DEMAND));
      Set<String> species =
          Arrays.stream(Species.values()).map(Species::formula).collect(Collectors.toSet());
      for (Law law : specification.laws) {
        equations.add(controls.equation(law));
        purposes.add(species.contains(law.name()) ? Purpose.DETAIL : Purpose.LAW);
      }
      List<Expr> numbers = new ArrayList<>(inputs.stream().map(Input::number).toList());
      numbers.add(assembly.phaseIn);
      system =
          new EquationSystem(
              assembly.variables,
              equations,
              purposes,
              assembly.offDesign() ? List.of() : hints(),
              numbers,
              outputs.all());
    }
    return system;
  }

  /** Pressures first, since every state depends on them; then the values that are given. */
  private List<Hint> hints() {
    List<Hint> hints = new ArrayList<>(assembly.hints);
    for (Assembly.Suggestion suggestion : assembly.suggestions) {
      Value value = suggestion.value();
      boolean pressure = value.spec.name().toLowerCase(Locale.ROOT).contains("pressure");
      int rank = suggestion.rank().place() + (pressure ? 0 : ElementModel.THERMAL);
      Integer place = inputPlaces.get(value.path);
      boolean given = place != null && value.role != Value.Role.SETTING;
      hints.add(
          new Hint(
              value.given(
                  given
                      ? inputs.get(Objects.requireNonNull(place)).number
                      : Expr.of(suggestion.typical())),
              given ? rank - ElementModel.THERMAL / 2 * (pressure ? 0 : 1) : rank));
    }
    return hints;
  }

  /** The element or given value behind an equation of the system, and what to call it. */
  Map.Entry<String, String> source(int equation) {
    List<Specification.Given> given =
        Stream.concat(specification.givens.stream(), specification.assumed.stream()).toList();
    if (equation < given.size()) {
      return Map.entry(
          given.get(equation).value().element, "the given " + given.get(equation).value().path);
    }
    Law law = specification.laws.get(equation - given.size());
    return Map.entry(law.element(), "the " + law.name() + " equation of " + law.element());
  }
}
