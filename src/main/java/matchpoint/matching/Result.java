package matchpoint.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.fluid.Fluid;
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
    return numbers.length == 0 ? Map.of() : new ValueMap(compiled.valuePlaces, numbers);
  }

  /** The values of the design point; empty if that is not solved. */
  public Map<String, Double> designValues() {
    return source.entries().isDesign() && status == Status.SOLVED
        ? values()
        : source.designValues();
  }

  /** The variables that users do not see, along with the values. */
  Map<String, Double> solution() {
    Map<String, Double> all = new HashMap<>(values());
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
    return element.values.stream()
        .sorted(
            Comparator.comparingInt(
                value -> declared.getOrDefault(value.spec.name(), declared.size())))
        .map(this::field)
        .toList();
  }

  private Field field(Value value) {
    Integer place = compiled.inputPlaces.get(value.path);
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

  /** The number that a line is held at, or is meant to be where its actuator has a stop. */
  public String heldAt(OperatingLine line, UnitSystem units) {
    Value value = compiled.assembly.value(line.holds()).orElseThrow();
    String text = field(value).text();
    double number =
        compiled.inputPlaces.containsKey(value.path)
            ? compiled.assembly.designed(value.path)
            : values().getOrDefault(value.path, Double.NaN);
    if (text != null) {
      try {
        Amount amount = Amount.parse(text, value.spec.quantity());
        number =
            amount.ofDesign() ? amount.si() * compiled.assembly.numberAtDesign(value) : amount.si();
      } catch (UnitException reportedAsAFinding) {
        return text;
      }
    }
    return Double.isNaN(number) ? "" : units.describe(number, value.spec.quantity(), 5);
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
}
