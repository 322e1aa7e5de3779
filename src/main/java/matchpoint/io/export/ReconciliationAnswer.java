package matchpoint.io.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import matchpoint.component.Severity;
import matchpoint.diagram.AutoLayout;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Readings;
import matchpoint.diagram.plot.Plot;
import matchpoint.diagram.plot.Series;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Study;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Finding;
import matchpoint.study.search.Reconciliation;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/** A reconciliation, for people to read. */
final class ReconciliationAnswer extends Answer {
  private static final double SUSPECT = 1.96;

  private final Flowsheet sheet;
  private final Reconciliation done;

  ReconciliationAnswer(Flowsheet sheet, Study study, Reconciliation done) {
    super(study, done.status(), done.findings(), done.edits());
    this.sheet = sheet;
    this.done = done;
  }

  @Override
  String verdict(UnitSystem units) {
    return (done.redundancy() == 0
            ? "Not tested: there is no redundancy."
            : (done.passed() ? "Passed" : "Failed")
                + ": the objective is "
                + Numbers.format(done.objective(), 4)
                + ", and its limit "
                + Numbers.format(done.limit(), 4)
                + " at a redundancy of "
                + done.redundancy()
                + ".")
        + done.estimates().stream()
            .filter(each -> study.search().free().contains(each.measure().key()))
            .map(
                each ->
                    " "
                        + each.measure().key()
                        + " is "
                        + units.describe(each.value(), each.measure().quantity(), 5)
                        + " ± "
                        + units.describe(each.uncertainty(), each.measure().differenceQuantity(), 2)
                        + ".")
            .collect(Collectors.joining());
  }

  @Override
  public List<Finding> flags() {
    return done.suspects().stream()
        .map(
            each ->
                new Finding(
                    Severity.WARNING,
                    "The reading of " + each.reading().path() + " is suspect.",
                    List.of(ValuePath.element(each.reading().path())),
                    List.of()))
        .toList();
  }

  @Override
  public List<Table> tables(UnitSystem units) {
    return filled(
        details(units),
        new Table(
            "Estimates",
            List.of("Value", "Unit", "Estimate", "± at 95 %"),
            done.estimates().stream()
                .map(
                    each -> {
                      Unit unit = units.unit(each.measure().quantity());
                      return List.<Object>of(
                          each.measure().key(),
                          unit.symbol(),
                          unit.fromSi(each.value()),
                          difference(each.uncertainty(), unit));
                    })
                .toList()));
  }

  @Override
  public Table details(UnitSystem units) {
    return new Table(
        "Readings",
        List.of(
            "Reading",
            "Unit",
            "Measured",
            "± measured",
            "Reconciled",
            "± reconciled",
            "Test",
            "Verdict"),
        done.measurements().stream()
            .map(
                each -> {
                  Unit unit = units.unit(each.measure().quantity());
                  boolean unchecked = each.uncertainty() > (1 - 1e-6) * each.reading().halfWidth();
                  return List.<Object>of(
                      each.reading().path(),
                      unit.symbol(),
                      unit.fromSi(each.reading().value()),
                      difference(each.reading().halfWidth(), unit),
                      unit.fromSi(each.reconciled()),
                      difference(each.uncertainty(), unit),
                      Math.rint(100 * each.test()) / 100,
                      each.suspect() ? "suspect" : unchecked ? "unchecked" : "");
                })
            .toList());
  }

  @Override
  public List<Plot> plots() {
    List<Reconciliation.Measurement> all = done.measurements();
    List<Series> series =
        new ArrayList<>(
            List.of(
                Series.of(
                        Series.Kind.DASHED,
                        Ink.WARNING,
                        Geometry.points(0, SUSPECT, all.size() + 1, SUSPECT))
                    .listed("suspect above")));
    for (int i = 0; i < all.size(); i++) {
      Reconciliation.Measurement each = all.get(i);
      Ink ink = each.suspect() ? Ink.ERROR : Ink.WATER;
      series.add(Series.of(Series.Kind.LINE, ink, Geometry.points(i + 1, 0, i + 1, each.test())));
      series.add(
          Series.point(Series.Kind.POINTS, ink, new Point(i + 1, each.test()))
              .labelled(each.reading().path())
              .standingFor(ValuePath.element(each.reading().path())));
    }
    return all.isEmpty()
        ? List.of()
        : List.of(
            new Plot(
                "Test of each reading",
                new Plot.Axis("Reading", Quantity.NUMBER),
                new Plot.Axis("Correction, in standard deviations", Quantity.NUMBER),
                series));
  }

  /** The reconciled heat balance, with a wash behind each element that has a suspect instrument. */
  @Override
  Optional<Picture> drawing(UnitSystem units) {
    if (!isSolved()) {
      return Optional.empty();
    }
    Picture plain =
        Picture.drawing(
            "Reconciled plant" + (flags().isEmpty() ? "" : ", with the suspect instruments marked"),
            sheet,
            Readings.of(
                sheet, study.cases().stream().findFirst().orElse(Case.DESIGN), done.plant()),
            units,
            true);
    Drawing drawing = Drawing.of(AutoLayout.complete(sheet));
    List<Mark> marks = new ArrayList<>();
    flags().stream()
        .flatMap(each -> each.elements().stream())
        .distinct()
        .forEach(
            id -> {
              drawing
                  .figure(id)
                  .ifPresent(
                      figure ->
                          marks.add(
                              Mark.area(
                                  figure.box().grown(6).corners(),
                                  Ink.WARNING_WASH,
                                  1.5,
                                  Ink.WARNING_WASH)));
              drawing
                  .route(id)
                  .ifPresent(route -> marks.add(Mark.line(route.points(), Ink.WARNING_WASH, 16)));
            });
    marks.addAll(plain.marks());
    return Optional.of(new Picture(plain.title(), marks, plain.page()));
  }
}
