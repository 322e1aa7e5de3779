package matchpoint.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import matchpoint.component.Severity;
import matchpoint.matching.Finding;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.Amount;

/** What became of one variant at one setting. */
public final class Row {
  /** The plant's values that are kept after the columns, for the totals of a time series. */
  static final List<String> TOTALLED =
      List.of("plant.netPower", "plant.heatInput", "plant.fuelFlow");

  private final Plan plan;
  final int index;
  private final Status status;
  private final List<Finding> findings;
  private final int unknowns;
  private final int equations;
  private final double[] numbers;

  private Row(
      Plan plan,
      int index,
      Status status,
      List<Finding> findings,
      int unknowns,
      int equations,
      Map<String, Double> values) {
    this.plan = plan;
    this.index = index;
    this.status = status;
    this.findings = findings;
    this.unknowns = unknowns;
    this.equations = equations;
    int given = plan.varied.size();
    List<Measure> shown = plan.shown();
    numbers = new double[given + shown.size() + TOTALLED.size()];
    Arrays.setAll(
        numbers,
        i ->
            i < given
                ? varied(i, values)
                : i < given + shown.size()
                    ? shown.get(i - given).reader().applyAsDouble(values)
                    : Measure.read(values, TOTALLED.get(i - given - shown.size())));
  }

  /**
   * As it was solved, since a control at its stop misses what was asked; or else as it was asked.
   */
  private double varied(int column, Map<String, Double> values) {
    Plan.Varied value = plan.varied.get(column);
    List<Amount> amounts = setting().amounts();
    double solved = Measure.read(values, value.measure().key());
    return status == Status.SOLVED && Double.isFinite(solved)
        ? solved
        : amounts.isEmpty() ? Double.NaN : value.si(amounts.get(column));
  }

  static Row of(Plan plan, int index, Result result) {
    return new Row(
        plan,
        index,
        result.status(),
        result.findings(),
        result.unknowns(),
        result.equations(),
        result.values());
  }

  static Row failed(Plan plan, int index, Status status, String reason) {
    return new Row(
        plan,
        index,
        status,
        List.of(new Finding(Severity.ERROR, reason, List.of(), List.of())),
        0,
        0,
        Map.of());
  }

  /** The case or the way of running that it belongs to. */
  public String variant() {
    return plan.variants.get(index / plan.settings.size()).name();
  }

  public Setting setting() {
    return plan.settings.get(place());
  }

  /** Of its setting among those of the plan, from zero. */
  public int place() {
    return index % plan.settings.size();
  }

  public Status status() {
    return status;
  }

  public boolean isSolved() {
    return status == Status.SOLVED;
  }

  public List<Finding> findings() {
    return findings;
  }

  /** Of a row that solved. */
  public long warnings() {
    return isSolved()
        ? findings.stream().filter(finding -> finding.severity() == Severity.WARNING).count()
        : 0;
  }

  /** Its status for people, such as "solved, 2 warnings". */
  public String verdict() {
    return status.label()
        + (warnings() == 0 ? "" : ", " + warnings() + (warnings() == 1 ? " warning" : " warnings"));
  }

  /** The errors of a row that failed, or the warnings of one that solved. */
  public String remark() {
    return findings.stream()
        .filter(finding -> finding.severity() == (isSolved() ? Severity.WARNING : Severity.ERROR))
        .map(Finding::message)
        .collect(Collectors.joining(" "));
  }

  public int unknowns() {
    return unknowns;
  }

  public int equations() {
    return equations;
  }

  /** One of the plan's columns, in SI. A row that did not solve has no results: they are NaN. */
  public double column(int column) {
    return (isSolved() || column < plan.varied.size()) && Double.isFinite(numbers[column])
        ? numbers[column]
        : Double.NaN;
  }

  double result(int shown) {
    return column(plan.varied.size() + shown);
  }

  double totalled(int which) {
    return result(plan.shown().size() + which);
  }
}
