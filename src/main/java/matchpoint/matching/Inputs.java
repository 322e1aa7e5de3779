package matchpoint.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Names;
import matchpoint.component.OptionException;
import matchpoint.component.OptionSpec;
import matchpoint.component.PortSpec;
import matchpoint.component.Severity;
import matchpoint.component.ValueSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.formula.Dimension;
import matchpoint.formula.Formula;
import matchpoint.formula.FormulaException;
import matchpoint.units.Amount;
import matchpoint.units.UnitException;
import matchpoint.units.UnitSystem;

/** Checks what users type for a value or an option. */
public final class Inputs {
  private final Map<String, ElementType> types = new TreeMap<>();
  private final Dimensions dimensions;

  /** For checking many entries of one drawing. */
  public Inputs(Flowsheet flowsheet) {
    dimensions = new Dimensions(this, flowsheet.design());
    types.put(ValuePath.AMBIENT, Catalogue.AMBIENT);
    types.put(ValuePath.PLANT, Catalogue.PLANT);
    flowsheet
        .components()
        .forEach(
            component ->
                Catalogue.find(component.type())
                    .ifPresent(type -> types.put(component.id(), type)));
    for (Connection connection : flowsheet.connections()) {
      boolean shaft =
          type(connection.from().component())
              .flatMap(type -> type.port(connection.from().port()))
              .filter(port -> port.role() == PortSpec.Role.SHAFT)
              .isPresent();
      types.put(connection.id(), shaft ? Catalogue.SHAFT : Catalogue.STREAM);
    }
  }

  /** Why this text cannot be given at this path in this case; empty if it can. */
  public static Optional<String> problem(
      Flowsheet flowsheet, String caseName, String path, String text) {
    return new Inputs(flowsheet).problem(caseName, path, text);
  }

  public Optional<String> problem(String caseName, String path, String text) {
    Optional<OptionSpec> option = option(path);
    if (option.isEmpty()) {
      return unknown(path).or(() -> valueProblem(caseName, path, text));
    }
    if (!option.get().perCase() && !caseName.equals(Case.DESIGN)) {
      return Optional.of("only the design can set this option");
    }
    if (option.get().kind() == OptionSpec.Kind.PATH) {
      return text.isBlank() ? Optional.empty() : unknown(text).or(() -> wiringProblem(path, text));
    }
    try {
      type(ValuePath.element(path)).orElseThrow().read(option.get(), text);
      return Optional.empty();
    } catch (OptionException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  public Optional<ElementType> type(String element) {
    return Optional.ofNullable(types.get(element));
  }

  /**
   * The value of a calculation, a controller or a limit has the quantity that the design makes it.
   */
  public Optional<ValueSpec> value(String path) {
    return declared(path)
        .map(
            spec ->
                isAdaptable(path)
                    ? new ValueSpec(
                        spec.name(),
                        dimensions.dimension(path).quantity(),
                        spec.help(),
                        spec.min(),
                        spec.max(),
                        spec.standard(),
                        spec.readOnly())
                    : spec);
  }

  Optional<ValueSpec> declared(String path) {
    return type(ValuePath.element(path)).flatMap(type -> type.value(ValuePath.value(path)));
  }

  boolean isAdaptable(String path) {
    return type(ValuePath.element(path))
        .filter(type -> type.family() == Family.CONTROL)
        .isPresent();
  }

  /** The path of the value that this one is a target or a bound of. */
  public Optional<String> measuredLike(String path) {
    return dimensions.measuredLike(path);
  }

  /** The names that a path can start with. */
  public Set<String> elements() {
    return Collections.unmodifiableSet(types.keySet());
  }

  /**
   * What is wrong with a formula for this value, and where. The design's formula of a calculation
   * may measure anything.
   */
  public Optional<FormulaException> formulaProblem(String caseName, String path, String text) {
    try {
      Formula.parse(text, elements())
          .require(
              caseName.equals(Case.DESIGN) && dimensions.isCalculation(path)
                  ? Dimension.ANY
                  : dimensions.dimension(path),
              dimensions);
      return Optional.empty();
    } catch (FormulaException e) {
      return Optional.of(e);
    }
  }

  private Optional<String> wiringProblem(String option, String wired) {
    return Optional.of(wired + " is a result, and cannot be moved")
        .filter(
            cause ->
                ValuePath.value(option).equals("moves") && declared(wired).orElseThrow().readOnly())
        .or(
            () ->
                Optional.of("it cannot be wired to a value of its own")
                    .filter(cause -> ValuePath.element(wired).equals(ValuePath.element(option))));
  }

  private Optional<String> valueProblem(String caseName, String path, String text) {
    ValueSpec spec = value(path).orElseThrow();
    if (Formula.isFormula(text) && !spec.readOnly()) {
      return formulaProblem(caseName, path, text).map(FormulaException::getMessage);
    }
    boolean atDesign = caseName.equals(Case.DESIGN);
    boolean open =
        isAdaptable(path)
            && ((atDesign && dimensions.isCalculation(path))
                || dimensions.dimension(path).equals(Dimension.ANY));
    return open
            && Dimension.ofAmount(text).equals(Dimension.ANY)
            && !Amount.symbol(text).equals(text)
        ? Optional.of("\"" + Amount.symbol(text) + "\" is no known unit")
        : valueProblem(
            open ? ValueSpec.of(spec.name(), Dimension.ofAmount(text).quantity(), "") : spec,
            text,
            atDesign);
  }

  public Optional<OptionSpec> option(String path) {
    return type(ValuePath.element(path)).flatMap(type -> type.option(ValuePath.value(path)));
  }

  /** Why the path names no value, with the nearest that does; empty if it names one. */
  public Optional<String> unknown(String path) {
    String element = ValuePath.element(path);
    ElementType type = types.get(element);
    if (element.isEmpty()) {
      return Optional.of("a path has the form element.value, such as ambient.temperature");
    }
    if (type == null) {
      return Optional.of(
          "there is no element \"" + element + "\"." + Names.offer(element, types.keySet()));
    }
    String name = ValuePath.value(path);
    List<String> names =
        Stream.concat(
                type.values().stream().map(ValueSpec::name),
                type.options().stream().map(OptionSpec::name))
            .toList();
    if (type.option(name).isPresent()) {
      return Optional.of("\"" + name + "\" is an option, not a value");
    }
    return type.value(name).isPresent()
        ? Optional.empty()
        : Optional.of(element + " has no value \"" + name + "\"." + Names.offer(name, names));
  }

  private static Optional<String> valueProblem(ValueSpec spec, String text, boolean atDesign) {
    if (spec.readOnly()) {
      return Optional.of("this is a result, and cannot be given");
    }
    try {
      Amount amount = Amount.parse(text, spec.quantity());
      if (!amount.ofDesign()) {
        return outOfRange(spec, amount.si());
      }
      if (atDesign
          && (spec.standard() == null
              || !Amount.parse(spec.standard(), spec.quantity()).ofDesign())) {
        return Optional.of("a share of the design value can be given only in an off-design case");
      }
      return amount.si() < 0
          ? Optional.of("a share of the design value cannot be negative")
          : Optional.empty();
    } catch (UnitException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  /** Why a number in SI cannot be given for this value; empty if it can. */
  public static Optional<String> outOfRange(ValueSpec spec, double si) {
    if (!Double.isFinite(si)) {
      return Optional.of("it is not a number");
    }
    if (si < spec.min() - 1e-12 * Math.abs(spec.min())) {
      return Optional.of(
          spec.min() == Double.MIN_NORMAL
              ? "it must be above zero"
              : spec.min() == 0
                  ? "it cannot be negative"
                  : "it must be at least " + UnitSystem.METRIC.format(spec.min(), spec.quantity()));
    }
    return si > spec.max() + 1e-12 * Math.abs(spec.max())
        ? Optional.of("it must be at most " + UnitSystem.METRIC.format(spec.max(), spec.quantity()))
        : Optional.empty();
  }

  /** Everything that is wrong with the entries of a case. */
  List<Finding> findings(Case entries) {
    List<Finding> findings = new ArrayList<>();
    for (Map<String, String> texts : List.of(entries.options(), entries.given())) {
      texts.forEach(
          (path, text) ->
              problem(entries.name(), path, text)
                  .ifPresent(
                      cause ->
                          findings.add(
                              new Finding(
                                  Severity.ERROR,
                                  path + ": " + sentence(cause),
                                  List.of(ValuePath.element(path)),
                                  texts == entries.given()
                                      ? List.of(new Remedy(entries.name(), path, null))
                                      : List.of()))));
    }
    return findings;
  }

  private static String sentence(String text) {
    return text.endsWith("?") || text.endsWith(".") ? text : text + ".";
  }
}
