package matchpoint.io.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.component.Names;
import matchpoint.diagram.Ink;
import matchpoint.diagram.plot.Chart;
import matchpoint.diagram.plot.Plot;
import matchpoint.diagram.plot.Series;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Study;
import matchpoint.io.Searches;
import matchpoint.io.TextFiles;
import matchpoint.matching.Finding;
import matchpoint.matching.Status;
import matchpoint.study.search.Calibration;
import matchpoint.study.search.Given;
import matchpoint.study.search.Optimum;
import matchpoint.study.search.Reconciliation;
import matchpoint.study.search.Step;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/**
 * What a calibration, a reconciliation or an optimisation came to, for people to read: in the
 * window, as text and in files.
 */
public abstract sealed class Answer permits CalibrationAnswer, ReconciliationAnswer, OptimumAnswer {
  private static final double WIDTH = 560;
  private static final double HEIGHT = 320;

  final Study study;
  private final Status status;
  private final List<Finding> findings;
  private final List<Given> edits;

  Answer(Study study, Status status, List<Finding> findings, List<Given> edits) {
    this.study = study;
    this.status = status;
    this.findings = findings;
    this.edits = edits;
  }

  /**
   * Runs a study that searches.
   *
   * @param folder that of the flowsheet's file
   * @throws InputException when it cannot be run
   * @throws CancellationException when this thread is interrupted
   */
  public static Answer run(Flowsheet sheet, Study study, Path folder, Consumer<Step> progress) {
    List<Step> steps = new ArrayList<>();
    return switch (study.kind()) {
      case CALIBRATION -> of(study, Searches.calibrate(sheet, study, folder, progress));
      case RECONCILIATION -> of(sheet, study, Searches.reconcile(sheet, study, folder, progress));
      default -> of(study, Searches.optimise(sheet, study, progress.andThen(steps::add)), steps);
    };
  }

  public static Answer of(Study study, Calibration fit) {
    return new CalibrationAnswer(study, fit);
  }

  public static Answer of(Flowsheet sheet, Study study, Reconciliation done) {
    return new ReconciliationAnswer(sheet, study, done);
  }

  public static Answer of(Study study, Optimum optimum, List<Step> steps) {
    return new OptimumAnswer(study, optimum, steps);
  }

  /** The merit of a search over the points that it has solved. */
  public static Plot progress(Plot.Axis merit, List<Step> steps) {
    List<Point> points =
        IntStream.range(0, steps.size())
            .filter(
                i ->
                    i == 0
                        || i == steps.size() - 1
                        || steps.get(i).merit() != steps.get(i - 1).merit()
                        || steps.get(i).merit() != steps.get(i + 1).merit())
            .mapToObj(i -> new Point(steps.get(i).solves(), steps.get(i).merit()))
            .toList();
    return new Plot(
        "Progress",
        new Plot.Axis("Points tried", Quantity.NUMBER),
        merit,
        List.of(Series.of(Series.Kind.CURVE, Ink.WATER, points)));
  }

  public boolean isSolved() {
    return status == Status.SOLVED;
  }

  /** Errors first. */
  public List<Finding> findings() {
    return findings;
  }

  /** The values that it found, as the flowsheet takes them; none unless it is solved. */
  public List<Given> edits() {
    return edits;
  }

  /** What the drawing should mark. */
  public List<Finding> flags() {
    return List.of();
  }

  /** The result in a sentence or two. */
  public String headline(UnitSystem units) {
    return isSolved() ? verdict(units) : study.kind().label() + ": " + status.label() + ".";
  }

  abstract String verdict(UnitSystem units);

  /** The few that say most. */
  public abstract List<Table> tables(UnitSystem units);

  /** The one that a CSV file holds. It may be long. */
  public abstract Table details(UnitSystem units);

  public abstract List<Plot> plots();

  Optional<Picture> drawing(UnitSystem units) {
    return Optional.empty();
  }

  /**
   * In the format that the name ends in, which is one of {@link StudyOutput#EXTENSIONS}.
   *
   * @throws InputException when it cannot be written
   */
  public void save(Path file, UnitSystem units) {
    switch (Extension.of(file)) {
      case "csv" -> TextFiles.write(file, details(units).csv());
      case "xlsx" -> TextFiles.write(file, Xlsx.of(sheets(units)));
      case "svg", "png" ->
          drawing(units)
              .orElseGet(
                  () -> Picture.of(isSolved() ? study.name() : headline(units), plots(), units))
              .save(file);
      default -> {
        Html page = new Html(study.name());
        addTo(page, units);
        TextFiles.write(file, page.bytes());
      }
    }
  }

  List<Table> sheets(UnitSystem units) {
    List<Table> sheets =
        new ArrayList<>(
            List.of(
                Table.ofSentences(
                    study.name(), Stream.concat(Stream.of(headline(units)), remarks()).toList())));
    sheets.addAll(tables(units));
    Table details = details(units);
    if (!details.rows().isEmpty() && !sheets.contains(details)) {
      sheets.add(details);
    }
    return sheets;
  }

  void addTo(Html page, UnitSystem units) {
    page.paragraph(headline(units), !isSolved());
    page.list(remarks().toList());
    for (Table table : tables(units)) {
      page.heading(table.title());
      page.table(table);
    }
    drawing(units).ifPresent(page::picture);
    page.group(
        "div",
        "plots",
        () ->
            plots()
                .forEach(
                    plot -> page.picture(Picture.of(plot, units, WIDTH, HEIGHT, Chart.WHOLE))));
  }

  private Stream<String> remarks() {
    return findings.stream()
        .map(
            each ->
                Names.label(each.severity().name().toLowerCase(Locale.ROOT))
                    + ": "
                    + each.message());
  }

  /** Tables with no rows are left out. */
  static List<Table> filled(Table... tables) {
    return Arrays.stream(tables).filter(table -> !table.rows().isEmpty()).toList();
  }

  /**
   * A difference in the unit of what differs, without its offset, so that one unit serves a whole
   * row.
   */
  static double difference(double si, Unit unit) {
    return si / unit.factor();
  }
}
