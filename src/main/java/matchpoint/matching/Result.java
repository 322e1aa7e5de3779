package matchpoint.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.Family;
import matchpoint.fluid.Fluid;
import matchpoint.formula.Formula;
import matchpoint.matching.assembly.ElementModel;
import matchpoint.matching.assembly.Law;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.posing.ClassicalPlants;
import matchpoint.matching.posing.Specification;
import matchpoint.solver.Variable;
import matchpoint.units.Amount;
import matchpoint.units.UnitException;
import matchpoint.units.UnitSystem;

/** What a solve or a check found. It is immutable, and any thread may read it. */
public final class Result {
  private final OperatingCase source;
  private final CompiledCase compiled;
  private final Status status;
  private final List<Finding> findings;
  private final double[] numbers;
  private final ValueMap values;
  private final Map<String, Double> solution;

  Result(
      OperatingCase source,
      Status status,
      List<Finding> findings,
      double[] numbers,
      Map<String, Double> solution) {
    this.source = source;
    this.status = status;
    this.findings = List.copyOf(findings);
    this.numbers = numbers;
    this.solution = solution;
    compiled = source.compiled();
    values = new ValueMap(compiled, numbers);
  }

  static Result withoutNumbers(OperatingCase source, Status status, List<Finding> findings) {
    return new Result(source, status, findings, new double[0], Map.of());
  }

  Result with(Status newStatus, List<Finding> newFindings) {
    return new Result(source, newStatus, newFindings, numbers, solution);
  }

  public Status status() {
    return status;
  }

  /** Errors first. */
  public List<Finding> findings() {
    return findings;
  }

  /**
   * By path, in SI. It is empty unless the equations were solved, and an infeasible result has them
   * only to show what is wrong. A value with no meaning at this point is absent.
   */
  public Map<String, Double> values() {
    return numbers.length == 0 ? Map.of() : values;
  }

  /** The values of the design point; empty if that is not solved. */
  public Map<String, Double> designValues() {
    return source.entries().isDesign() && status == Status.SOLVED
        ? values()
        : source.designValues();
  }

  /** The variables that users do not see, along with the values. */
  Map<String, Double> solution() {
    Map<String, Double> all = new HashMap<>();
    if (numbers.length > 0) {
      values.solved().forEach(entry -> all.put(entry.getKey(), entry.getValue()));
    }
    all.putAll(solution);
    return all;
  }

  /** What a stream carries; empty when there are no values. */
  public Optional<Fluid> fluid(String streamId) {
    StreamModel stream = compiled.assembly.streams.get(streamId);
    int[] places = compiled.fluidPlaces.get(streamId);
    return stream == null || places == null || numbers.length == 0
        ? Optional.empty()
        : Optional.of(
            stream
                .substance()
                .fluid(Arrays.stream(places).mapToDouble(place -> numbers[place]).toArray()));
  }

  /** The values that apply to an element in this case, in the order of its type. */
  public List<Field> fields(String elementId) {
    ElementModel element = compiled.assembly.elements.get(elementId);
    if (element == null) {
      return List.of();
    }
    Map<String, Integer> declared = new HashMap<>();
    element.type().values().forEach(spec -> declared.put(spec.name(), declared.size()));
    List<Field> bounds =
        element.type().family() != Family.CONTROL
            ? List.of()
            : element.type().values().stream()
                .map(spec -> element.path(spec.name()))
                .filter(path -> compiled.assembly.value(path).isEmpty())
                .map(
                    path ->
                        new Field(
                            path,
                            compiled.assembly.formulas.inputs.value(path).orElseThrow(),
                            Field.Origin.COMPUTED,
                            null))
                .toList();
    return Stream.of(
            element.values.stream().map(this::field).toList(),
            bounds,
            compiled.exergies().fields(elementId))
        .flatMap(List::stream)
        .sorted(
            Comparator.comparingInt(
                field -> declared.getOrDefault(field.spec().name(), declared.size())))
        .toList();
  }

  private Field field(Value value) {
    Integer place = compiled.inputPlaces.get(value.path);
    Field.Origin stated = compiled.formulaOrigins.get(value.path);
    if (stated != null) {
      return new Field(
          value.path,
          value.spec,
          stated,
          compiled.assembly.loops.controllers.stream()
                      .anyMatch(wired -> wired.reads().equals(value.path))
                  && stated != Field.Origin.GIVEN
              ? "= " + Objects.requireNonNull(value.formula).name()
              : source.text(value, stated));
    }
    if (place == null) {
      boolean assumed =
          compiled.specification.assumed.stream().anyMatch(given -> given.value() == value);
      return new Field(
          value.path, value.spec, assumed ? Field.Origin.STANDARD : Field.Origin.COMPUTED, null);
    }
    Field.Origin origin = compiled.inputs.get(place).origin();
    return new Field(value.path, value.spec, origin, source.text(value, origin));
  }

  /**
   * What an off-design case holds, its own values first and its hardware last. It is empty for the
   * design.
   */
  public List<OperatingLine> operation() {
    return compiled.table.lines();
  }

  /**
   * The number that a line is held at, or is meant to be where its actuator has a stop. For a limit
   * it is the range.
   */
  public String heldAt(OperatingLine line, UnitSystem units) {
    return compiled.table.stated(line).entrySet().stream()
        .map(each -> each.getKey() + asGiven(each.getValue(), units))
        .collect(Collectors.joining(", "));
  }

  private String asGiven(Value value, UnitSystem units) {
    String text = field(value).text();
    double number =
        compiled.inputPlaces.containsKey(value.path)
            ? compiled.assembly.numberAtDesign(value)
            : values().getOrDefault(value.path, Double.NaN);
    if (text != null && !(Formula.isFormula(text) && Double.isFinite(number))) {
      try {
        Amount amount = Amount.parse(text, value.spec.quantity());
        number =
            amount.ofDesign() ? amount.si() * compiled.assembly.numberAtDesign(value) : amount.si();
      } catch (UnitException unsolvedFormulaOrReported) {
        return text;
      }
    }
    return Double.isNaN(number) ? "" : units.describe(number, value.spec.quantity(), 5);
  }

  /** The components, streams and shafts that stand still, since something is out of service. */
  public Set<String> stopped() {
    return Collections.unmodifiableSet(compiled.assembly.stopped);
  }

  /** The edits that would hold something else in place of this line. */
  public List<Remedy> alternatives(OperatingLine line) {
    return compiled.table.alternatives(line);
  }

  /** The given value that stands for the load of an off-design case. */
  public Optional<String> loadPath() {
    return Load.of(compiled, source.entries());
  }

  /** The variables and the equations, with the given values among them. */
  public int unknowns() {
    return compiled.assembly.variables.size();
  }

  public int equations() {
    return compiled.specification.laws.size()
        + compiled.specification.givens.size()
        + compiled.specification.assumed.size();
  }

  /** Written out anew at each call. */
  public EquationCount count() {
    Specification specification = compiled.specification;
    List<String> formulas = compiled.formulas();
    List<EquationCount.Line> lines = new ArrayList<>();
    for (Law law : specification.laws) {
      double residual =
          numbers.length == 0 ? Double.NaN : numbers[compiled.residualPlaces[lines.size()]];
      lines.add(
          new EquationCount.Line(
              law.element(), law.name(), law.kind(), formulas.get(lines.size()), residual));
    }
    return new EquationCount(
        compiled.assembly.variables.stream().map(Variable::name).toList(),
        Stream.concat(specification.givens.stream(), specification.assumed.stream())
            .map(given -> given.value().path)
            .toList(),
        List.copyOf(lines),
        new ClassicalPlants(compiled.assembly, lines).recognise());
  }

  /**
   * How far the point is from each thing that would make it infeasible, in an order that is fixed
   * for one case; none without values.
   */
  public double[] margins() {
    return numbers.length == 0 ? numbers : compiled.audit.margins(numbers);
  }
}
