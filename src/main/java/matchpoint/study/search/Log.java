package matchpoint.study.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import matchpoint.component.Severity;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.formula.Formula;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.OperatingCase;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.study.Measure;
import matchpoint.study.PointTable;
import matchpoint.study.Setting;
import matchpoint.study.StudyException;
import matchpoint.units.Amount;
import matchpoint.units.UnitSystem;

/** The rows of a log, and what a flowsheet makes of them. */
final class Log {
  /** Fewer rows than this are not worth compiling the plant for on another core. */
  private static final int LEAST_SHARE = 40;

  /**
   * The model's numbers for the measured columns of one row.
   *
   * @param problem why they are NaN; empty if they are not
   * @param warning the first that the plant gave; empty for none
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and there are many numbers.
  record Answer(double[] numbers, Status status, String problem, String warning) {}

  private record Job(Flowsheet sheet, List<Setting> rows) {}

  final List<Setting> rows;
  final List<String> inputs;
  final List<Measure> measured;
  private final String caseName;

  /** The measured columns are the last of the table's. */
  Log(PointTable table, int measuredColumns, Flowsheet sheet, String caseName) {
    this.caseName = caseName;
    rows = table.rows();
    inputs = table.paths().subList(0, table.paths().size() - measuredColumns);
    Inputs plant = new Inputs(sheet);
    measured =
        table.paths().stream().skip(inputs.size()).map(path -> Measure.of(plant, path)).toList();
    measured.stream()
        .map(Measure::key)
        .filter(inputs::contains)
        .findFirst()
        .ifPresent(
            path -> {
              throw new StudyException(
                  path
                      + " is both given by a column and measured, so there is nothing to compare.");
            });
  }

  /** NaN for a row that cannot be read. */
  double reading(Setting row, int column) {
    Amount amount = row.problem().isEmpty() ? row.amounts().get(inputs.size() + column) : null;
    return amount == null || amount.ofDesign() ? Double.NaN : amount.si();
  }

  /** The standard deviation of a column's readings, or 1 % of them where they are all alike. */
  double spread(int column) {
    double[] readings =
        rows.stream().mapToDouble(row -> reading(row, column)).filter(Double::isFinite).toArray();
    double mean = Arrays.stream(readings).average().orElse(0);
    double spread =
        Math.sqrt(
            Arrays.stream(readings).map(each -> (each - mean) * (each - mean)).average().orElse(0));
    return spread > 1e-9 * Math.abs(mean) ? spread : mean == 0 ? 1 : 0.01 * Math.abs(mean);
  }

  /**
   * The flowsheet, with the case giving each input. Each row replaces the number that it is given
   * here.
   */
  Flowsheet givingInputs(Flowsheet sheet) {
    Case entries = sheet.findCase(caseName).orElseThrow();
    Inputs plant = new Inputs(sheet);
    for (int i = 0; i < inputs.size(); i++) {
      int column = i;
      ValueSpec spec = plant.value(inputs.get(i)).orElseThrow();
      double any =
          rows.stream()
              .filter(row -> row.problem().isEmpty())
              .map(row -> row.amounts().get(column))
              .mapToDouble(Amount::si)
              .filter(si -> Inputs.outOfRange(spec, si).isEmpty())
              .findFirst()
              .orElse(Math.max(spec.min(), Math.min(spec.max(), 1)));
      if (Formula.isFormula(entries.given().getOrDefault(inputs.get(i), "="))) {
        entries =
            entries.give(
                inputs.get(i),
                entries.isDesign()
                    ? Given.text(any, UnitSystem.SI.unit(spec.quantity()), Given.ALL_DIGITS)
                    : "design");
      }
    }
    return sheet.withCase(entries);
  }

  /** For each flowsheet, an answer for each of these rows. */
  List<List<Answer>> solve(List<Flowsheet> sheets, List<Setting> chosen, Workers workers) {
    int shares =
        sheets.size() % workers.threads == 0
            ? 1
            : Math.max(1, Math.min(workers.threads, chosen.size() / LEAST_SHARE));
    List<Job> jobs =
        sheets.stream()
            .flatMap(
                sheet ->
                    IntStream.range(0, shares)
                        .mapToObj(
                            i ->
                                new Job(
                                    sheet,
                                    chosen.subList(
                                        i * chosen.size() / shares,
                                        (i + 1) * chosen.size() / shares))))
            .toList();
    List<List<Answer>> parts = workers.map(jobs, this::solve);
    return IntStream.range(0, sheets.size())
        .mapToObj(
            i ->
                parts.subList(i * shares, (i + 1) * shares).stream().flatMap(List::stream).toList())
        .toList();
  }

  private List<Answer> solve(Matcher matcher, Job job) {
    OperatingCase operating = matcher.prepare(job.sheet, caseName);
    boolean shares =
        job.rows.stream().flatMap(row -> row.amounts().stream()).anyMatch(Amount::ofDesign);
    Map<String, Double> design =
        shares ? matcher.solve(job.sheet, Case.DESIGN).designValues() : Map.of();
    return job.rows.stream().map(row -> solve(operating, row, design)).toList();
  }

  private Answer solve(OperatingCase operating, Setting row, Map<String, Double> design) {
    if (!row.problem().isEmpty()) {
      return failed(Status.ILL_POSED, row.problem());
    }
    Map<String, Double> numbers = new HashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      Amount amount = row.amounts().get(i);
      numbers.put(
          inputs.get(i),
          amount.si() * (amount.ofDesign() ? design.getOrDefault(inputs.get(i), Double.NaN) : 1));
    }
    Result result = operating.solve(numbers);
    if (result.status() != Status.SOLVED) {
      return failed(result.status(), "Row " + row.line() + ": " + Remarks.reason(result));
    }
    double[] model =
        measured.stream()
            .mapToDouble(each -> each.reader().applyAsDouble(result.values()))
            .toArray();
    for (int i = 0; i < model.length; i++) {
      if (Double.isNaN(model[i] - reading(row, i))) {
        return failed(
            Status.ILL_POSED,
            "Row "
                + row.line()
                + ": "
                + measured.get(i).key()
                + (Double.isNaN(model[i])
                    ? " has no value at this point."
                    : " is measured as a share of its design value, and needs a unit."));
      }
    }
    return new Answer(
        model,
        Status.SOLVED,
        "",
        result.findings().stream()
            .filter(each -> each.severity() == Severity.WARNING)
            .map(each -> "Row " + row.line() + ": " + each.message())
            .findFirst()
            .orElse(""));
  }

  private Answer failed(Status status, String problem) {
    return new Answer(
        measured.stream().mapToDouble(any -> Double.NaN).toArray(), status, problem, "");
  }
}
