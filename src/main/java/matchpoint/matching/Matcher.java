package matchpoint.matching;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import matchpoint.component.Severity;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.ValuePath;
import matchpoint.formula.Formula;
import matchpoint.matching.posing.Specification;
import org.jspecify.annotations.Nullable;

/**
 * Solves and checks the cases of flowsheets. It keeps the compiled equations of recent drawings, so
 * it serves one thread. Interrupting that thread cancels a solve.
 */
public final class Matcher {
  private static final int KEPT = 8;

  /**
   * What the equations depend on: the drawing and the choices, but no position. Of the numbers,
   * only those of the design count, and for the design itself only which losses are nil, and the
   * constants, whose units count.
   */
  private record Shape(
      Map<String, String> types,
      Map<String, List<PortRef>> ends,
      int elements,
      List<Object> design,
      List<Object> current,
      Object numbers) {
    static Shape of(Flowsheet flowsheet, Case current) {
      Map<String, String> types = new HashMap<>();
      flowsheet.components().forEach(component -> types.put(component.id(), component.type()));
      Map<String, List<PortRef>> ends = new HashMap<>();
      flowsheet
          .connections()
          .forEach(
              connection -> ends.put(connection.id(), List.of(connection.from(), connection.to())));
      return new Shape(
          types,
          ends,
          flowsheet.components().size() + flowsheet.connections().size(),
          choices(flowsheet.design()),
          choices(current),
          current.isDesign()
              ? current.given().entrySet().stream()
                  .filter(
                      entry ->
                          Specification.isNil(entry.getKey(), entry.getValue())
                              || ValuePath.value(entry.getKey()).equals("value"))
                  .toList()
              : flowsheet.design().given());
    }

    private static List<Object> choices(Case entries) {
      return List.of(
          entries.name(),
          entries.given().keySet(),
          entries.free(),
          entries.suggested(),
          entries.options(),
          entries.given().entrySet().stream()
              .filter(entry -> Formula.isFormula(entry.getValue()))
              .toList());
    }
  }

  private final Map<Shape, CompiledCase> compiled = new LinkedHashMap<>(16, 0.75f, true);
  private List<Object> designKey = List.of();
  private @Nullable Result designResult;

  /**
   * Solves a case, and first the design if it is an off-design one.
   *
   * @throws IllegalArgumentException when there is no such case
   * @throws CancellationException when the thread is interrupted
   */
  public Result solve(Flowsheet flowsheet, String caseName) {
    return withTriedRemedies(flowsheet, solveAsItIs(flowsheet, caseName));
  }

  /** The trials have a matcher of their own, so that they push nothing out of this one. */
  private static Result withTriedRemedies(Flowsheet flowsheet, Result result) {
    return new RemedyTrial(flowsheet, new Matcher()::solveAsItIs).sift(result);
  }

  private Result solveAsItIs(Flowsheet flowsheet, String caseName) {
    return caseName.equals(Case.DESIGN) ? design(flowsheet) : prepare(flowsheet, caseName).solve();
  }

  /**
   * Counts the equations and looks for conflicts and gaps, without solving the case. An off-design
   * table needs the design solved.
   */
  public Result check(Flowsheet flowsheet, String caseName) {
    return withTriedRemedies(flowsheet, checkAsItIs(flowsheet, caseName));
  }

  private Result checkAsItIs(Flowsheet flowsheet, String caseName) {
    Result result = open(flowsheet, caseName, null).check();
    if (caseName.equals(Case.DESIGN)) {
      return result;
    }
    Result design = checkAsItIs(flowsheet, Case.DESIGN);
    return design.status() == Status.ILL_POSED
        ? result.with(Status.ILL_POSED, fromDesign(design.findings()))
        : result;
  }

  /** Makes a case ready for many solves, as a sweep or a table needs. */
  public OperatingCase prepare(Flowsheet flowsheet, String caseName) {
    return open(flowsheet, caseName, caseName.equals(Case.DESIGN) ? null : design(flowsheet));
  }

  private Result design(Flowsheet flowsheet) {
    List<Object> key = List.of(Shape.of(flowsheet, flowsheet.design()), flowsheet.design().given());
    if (designResult == null || !key.equals(designKey)) {
      designResult = open(flowsheet, Case.DESIGN, null).solve();
      designKey = key;
    }
    return designResult;
  }

  private OperatingCase open(Flowsheet flowsheet, String caseName, @Nullable Result design) {
    Case entries =
        flowsheet
            .findCase(caseName)
            .orElseThrow(() -> new IllegalArgumentException("There is no case named " + caseName));
    Map<String, Double> designed = entries.isDesign() ? Map.of() : design(flowsheet).solution();
    CompiledCase equations =
        compiled.computeIfAbsent(
            Shape.of(flowsheet, entries), shape -> new CompiledCase(flowsheet, entries, designed));
    if (compiled.size() > KEPT) {
      compiled.remove(compiled.keySet().iterator().next());
    }
    Inputs inputs = new Inputs(flowsheet);
    List<Finding> problems = inputs.findings(entries);
    if (!entries.isDesign() && design == null) {
      problems.addAll(inputs.findings(flowsheet.design()));
    } else if (design != null && design.status() == Status.ILL_POSED) {
      // The off-design count means little until the design is mended.
      problems = fromDesign(design.findings());
    }
    return new OperatingCase(equations, flowsheet.design(), entries, problems, design);
  }

  /** The design's errors, as an off-design case reports them. */
  static List<Finding> fromDesign(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .map(
            finding ->
                new Finding(
                    finding.severity(),
                    "In the design: " + finding.message(),
                    finding.elements(),
                    finding.remedies()))
        .toList();
  }
}
