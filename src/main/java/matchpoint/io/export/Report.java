package matchpoint.io.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import matchpoint.component.Family;
import matchpoint.diagram.Readings;
import matchpoint.diagram.plot.Chart;
import matchpoint.diagram.plot.Offer;
import matchpoint.diagram.plot.PlantState;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.flowsheet.ValuePath;
import matchpoint.io.InputException;
import matchpoint.io.TextFiles;
import matchpoint.io.table.TableFile;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.study.Plan;
import matchpoint.study.Planner;
import matchpoint.study.PlantPlots;
import matchpoint.study.Runner;
import matchpoint.units.UnitSystem;

/** The heat balance of one case, with the flowsheet's other cases in brief and its studies. */
public final class Report {
  public static final List<String> EXTENSIONS = List.of("html", "htm", "xlsx", "csv", "svg", "png");

  private final Flowsheet sheet;
  private final String caseName;
  private final UnitSystem units;
  private final Path folder;
  private final Matcher matcher = new Matcher();
  private final Result result;
  private final Readings readings;
  private final CaseTables tables;
  private final List<String> refusals = new ArrayList<>();

  /** Solves the case. The folder is the flowsheet's, from which its studies' tables are found. */
  public Report(Flowsheet sheet, String caseName, UnitSystem units, Path folder) {
    this.sheet = sheet;
    this.caseName = caseName;
    this.units = units;
    this.folder = folder;
    result = matcher.solve(sheet, caseName);
    readings = Readings.of(sheet, caseName, result);
    tables = new CaseTables(sheet, result, units);
  }

  public Result result() {
    return result;
  }

  /** Why studies could not be run, such as for want of their table, once the report is saved. */
  public List<String> refusals() {
    return List.copyOf(refusals);
  }

  public List<Offer> plots() {
    return new PlantPlots().of(new PlantState(sheet, caseName, readings));
  }

  /**
   * In the format that the name ends in. A picture is the drawing alone, and CSV the values alone.
   *
   * @param progress is told what is being worked on
   * @throws InputException when it cannot be written
   */
  public void save(Path file, Consumer<String> progress) {
    switch (Extension.of(file)) {
      case "svg", "png" -> drawing().save(file);
      case "csv" -> TextFiles.write(file, csv());
      case "xlsx" -> TextFiles.write(file, workbook(progress));
      default -> TextFiles.write(file, page(progress));
    }
  }

  private String title() {
    return sheet.title().isBlank() ? "Heat balance" : sheet.title();
  }

  private boolean isSolved() {
    return result.status() == Status.SOLVED;
  }

  private String verdict() {
    return "Case "
        + caseName
        + ": "
        + result.status().label()
        + "."
        + (isSolved() || result.values().isEmpty()
            ? ""
            : " The numbers satisfy the equations, but are not a possible operating point.");
  }

  private Picture drawing() {
    return Picture.drawing(
        title() + ", case " + caseName + (isSolved() ? "" : ": " + result.status().label()),
        sheet,
        readings,
        units,
        isSolved());
  }

  private byte[] csv() {
    List<String> elements = new ArrayList<>(List.of(ValuePath.PLANT, ValuePath.AMBIENT));
    sheet.connections().forEach(each -> elements.add(each.id()));
    sheet.components().forEach(each -> elements.add(each.id()));
    Table values = tables.values("Values", elements);
    List<List<Object>> rows = new ArrayList<>(values.rows());
    rows.add(0, List.of("status", "", result.status().label(), "", "", ""));
    return new Table(values.title(), values.headings(), rows).csv();
  }

  private byte[] workbook(Consumer<String> progress) {
    List<String> about = new ArrayList<>(List.of(title(), verdict(), sheet.description()));
    List<Table> all =
        new ArrayList<>(
            List.of(
                tables.values("Plant", List.of(ValuePath.PLANT, ValuePath.AMBIENT)),
                tables.streams(),
                tables.values("Components", tables.components(false))));
    if (!tables.components(true).isEmpty()) {
      all.add(tables.values(Family.SIZING.label(), tables.components(true)));
    }
    if (!result.operation().isEmpty()) {
      all.add(tables.operation());
    }
    all.addAll(
        List.of(tables.findings(), tables.count(), tables.equations(), tables.cases(matcher)));
    sheet
        .studies()
        .forEach(
            study ->
                run(
                    study,
                    progress,
                    output -> all.addAll(output.tables()),
                    answer -> all.addAll(answer.sheets(units)),
                    cause -> about.add(study.name() + ": " + cause)));
    all.add(0, Table.ofSentences("Report", about));
    return Xlsx.of(all);
  }

  private byte[] page(Consumer<String> progress) {
    Html page = new Html(title());
    page.paragraph(sheet.description(), false);
    page.paragraph(verdict(), !isSolved());
    page.section("Heat balance");
    page.picture(drawing());
    cards(page, List.of(ValuePath.PLANT, ValuePath.AMBIENT), true);
    page.section("Findings");
    if (result.findings().isEmpty()) {
      page.paragraph("There are none.", false);
    } else {
      page.table(tables.findings());
    }
    if (!result.operation().isEmpty()) {
      page.section("Operation");
      page.table(tables.operation());
    }
    if (!result.values().isEmpty()) {
      results(page, progress);
    }
    page.section("Equation count");
    page.table(tables.count());
    page.folded("All equations", () -> page.table(tables.equations()));
    if (sheet.cases().size() > 1) {
      page.section("Cases");
      page.table(tables.cases(matcher));
    }
    for (Study study : sheet.studies()) {
      page.section(study.name());
      run(
          study,
          progress,
          output -> output.addTo(page),
          answer -> answer.addTo(page, units),
          cause -> page.paragraph(cause, true));
    }
    return page.bytes();
  }

  private void results(Html page, Consumer<String> progress) {
    List<String> sizing = tables.components(true);
    List<Offer> offers = plots();
    Consumer<Predicate<String>> plots =
        about ->
            page.group(
                "div",
                "plots",
                () ->
                    offers.stream()
                        .filter(offer -> about.test(offer.element()))
                        .forEach(
                            offer -> {
                              progress.accept(offer.title());
                              page.picture(
                                  Picture.of(
                                      offer.chart().get(),
                                      units,
                                      580,
                                      offer.element().isEmpty() ? 430 : 320,
                                      Chart.WHOLE));
                            }));
    page.section("Plots");
    plots.accept(String::isEmpty);
    page.section("Streams");
    page.table(tables.streams());
    page.section("Components");
    cards(page, tables.components(false), false);
    plots.accept(element -> !element.isEmpty() && !sizing.contains(element));
    if (!sizing.isEmpty()) {
      page.section(Family.SIZING.label());
      cards(page, sizing, true);
      plots.accept(sizing::contains);
    }
  }

  private void cards(Html page, List<String> elements, boolean allValues) {
    page.group(
        "div",
        "cards",
        () ->
            elements.stream()
                .map(id -> tables.card(id, allValues))
                .filter(card -> !card.rows().isEmpty())
                .forEach(
                    card ->
                        page.group(
                            "div",
                            "",
                            () -> {
                              page.heading(card.title());
                              page.table(card);
                            })));
  }

  /** A study that cannot be run says so in the report, and does not stop it. */
  private void run(
      Study study,
      Consumer<String> progress,
      Consumer<StudyOutput> done,
      Consumer<Answer> answered,
      Consumer<String> refused) {
    progress.accept(study.name());
    try {
      if (study.kind().searches()) {
        answered.accept(Answer.run(sheet, study, folder, step -> {}));
      } else {
        Plan plan = TableFile.plan(new Planner(sheet, false), sheet, study, folder);
        done.accept(new StudyOutput(plan, Runner.rows(plan), units));
      }
    } catch (InputException e) {
      refusals.add(study.name() + ": " + e.getMessage());
      refused.accept(e.getMessage());
    }
  }
}
