package matchpoint.ui.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.diagram.Readings;
import matchpoint.diagram.plot.PlantState;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.EquationCount;
import matchpoint.matching.Field;
import matchpoint.matching.Finding;
import matchpoint.matching.OperatingLine;
import matchpoint.matching.Result;
import matchpoint.matching.Status;

/**
 * What the engine made of one version of the flowsheet.
 *
 * @param plant the numbers, with the version of the flowsheet that they belong to
 * @param fields the values that apply, by element
 * @param loadPath the given value that the load slider moves
 */
public record Outcome(
    String caseName,
    Status status,
    PlantState plant,
    List<Finding> findings,
    EquationCount count,
    Map<String, List<Field>> fields,
    Optional<String> loadPath,
    Optional<Result> result) {
  public Outcome(
      String caseName,
      Status status,
      PlantState plant,
      List<Finding> findings,
      EquationCount count,
      Map<String, List<Field>> fields,
      Optional<String> loadPath) {
    this(caseName, status, plant, findings, count, fields, loadPath, Optional.empty());
  }

  static final Outcome NONE = without(Case.DESIGN, Status.ILL_POSED, List.of());

  static Outcome of(Flowsheet sheet, String caseName, Result result) {
    Map<String, List<Field>> fields = new HashMap<>();
    Stream.concat(ElementNames.inUse(sheet).stream(), Stream.of(ValuePath.AMBIENT, ValuePath.PLANT))
        .forEach(id -> fields.put(id, result.fields(id)));
    return new Outcome(
        caseName,
        result.status(),
        new PlantState(sheet, caseName, Readings.of(sheet, caseName, result)),
        result.findings(),
        result.count(),
        fields,
        result.loadPath(),
        Optional.of(result));
  }

  static Outcome without(String caseName, Status status, List<Finding> findings) {
    EquationCount nothing = new EquationCount(List.of(), List.of(), List.of(), Optional.empty());
    return new Outcome(
        caseName,
        status,
        new PlantState(Flowsheet.empty(), Case.DESIGN, Readings.NONE),
        findings,
        nothing,
        Map.of(),
        Optional.empty());
  }

  public Readings readings() {
    return plant.readings();
  }

  public List<OperatingLine> operation() {
    return result.map(Result::operation).orElse(List.of());
  }

  public List<Field> fieldsOf(String element) {
    return fields.getOrDefault(element, List.of());
  }

  public Optional<Field> field(String path) {
    return fieldsOf(ValuePath.element(path)).stream()
        .filter(each -> each.path().equals(path))
        .findFirst();
  }

  /** This structure, with the numbers of an earlier outcome until its own arrive. */
  Outcome showing(PlantState earlier) {
    return new Outcome(caseName, status, earlier, findings, count, fields, loadPath, result);
  }
}
