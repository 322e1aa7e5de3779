package matchpoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import matchpoint.flowsheet.CaseEdits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Search;
import matchpoint.flowsheet.Study;
import matchpoint.flowsheet.TableLayout;
import matchpoint.io.CsvText;
import matchpoint.io.FlowsheetFile;
import matchpoint.io.InputException;
import matchpoint.io.SearchJson;
import matchpoint.io.Searches;
import matchpoint.io.StudyText;
import matchpoint.io.export.Answer;
import matchpoint.io.export.StudyOutput;
import matchpoint.io.export.Table;
import matchpoint.io.table.TableFile;
import matchpoint.matching.Result;
import matchpoint.study.search.Calibration;
import matchpoint.study.search.Given;
import matchpoint.study.search.Optimum;
import matchpoint.study.search.Reconciliation;
import matchpoint.study.search.Step;
import matchpoint.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that search: each prints one answer. */
abstract class SearchCommand implements Callable<Integer> {
  @Mixin CaseArguments arguments = new CaseArguments();

  @Option(names = "--format", paramLabel = "text|json|csv", description = "JSON and CSV are in SI.")
  Format format = Format.TEXT;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Also writes the tables (.xlsx, .csv), the plots (.svg, .png) or both (.html).")
  @Nullable Path report;

  @Option(
      names = "--units",
      paramLabel = "si|metric|us",
      description = "Of the tables in text and in --report.")
  UnitSystem units = UnitSystem.METRIC;

  private final Console console;

  SearchCommand(Console console) {
    this.console = console;
  }

  Study study(Study.Kind kind) {
    return Study.of(kind).withCases(List.of(arguments.caseName));
  }

  /** Checks the report's name, and then runs the search with a line of progress. */
  <T> T search(List<Path> inputs, Function<Consumer<Step>, T> search) {
    if (report != null) {
      arguments.checkOutput("--report", report, StudyOutput.EXTENSIONS, inputs);
    }
    try (Progress progress = new Progress(console)) {
      return search.apply(step -> progress.sayNowAndThen(step.solves() + " points tried"));
    }
  }

  /**
   * Prints in the chosen format, and gives the exit code. The plant's text follows that of a solved
   * answer.
   */
  int finish(Answer answer, Supplier<String> json, Supplier<String> csv, Supplier<String> plant) {
    console
        .out()
        .print(
            switch (format) {
              case JSON -> json.get();
              case CSV -> csv.get();
              case TEXT -> text(answer, units) + (answer.isSolved() ? plant.get() : "");
            });
    if (format == Format.CSV) {
      console
          .err()
          .print(
              TextTable.printable(answer.headline(units))
                  + "\n"
                  + ResultText.findings(answer.findings()));
    }
    if (report != null) {
      answer.save(report, units);
    }
    return answer.isSolved() ? Commands.SUCCESS : Commands.UNSOLVED;
  }

  static String text(Answer answer, UnitSystem units) {
    StringBuilder text =
        new StringBuilder(
            TextTable.printable(answer.headline(units))
                + "\n"
                + ResultText.findings(answer.findings()));
    for (Table table : answer.tables(units)) {
      TextTable columns = new TextTable().row(table.headings());
      table.rows().forEach(row -> columns.row(row.stream().map(Table::text).toList()));
      text.append('\n').append(table.title()).append('\n').append(columns);
    }
    return text.toString();
  }

  String plantText(Flowsheet sheet, Result plant) {
    return "\n"
        + ResultText.heading(sheet, arguments.caseName, plant)
        + ResultText.operation(plant)
        + ResultText.heatBalance(sheet, plant);
  }

  @Command(
      name = "calibrate",
      description = "Fits values, within bounds, to the measured columns of a log.")
  static final class Calibrate extends SearchCommand {
    @Parameters(index = "1", paramLabel = "TABLE", description = "The log, as CSV or xlsx.")
    String table = "";

    @Mixin TableArguments log = new TableArguments();

    @Option(
        names = "--measured",
        required = true,
        paramLabel = "\"HEADING=PATH [unit]\"",
        description = "Compares a result with the column of this heading.")
    List<String> measured = new ArrayList<>();

    @Option(
        names = "--fit",
        required = true,
        paramLabel = "PATH=FROM:TO",
        description = "A value to fit, such as turbine.efficiency=82%%:93%%.")
    List<String> fitted = new ArrayList<>();

    @Option(
        names = "--output",
        required = true,
        paramLabel = "FITTED",
        description = "Where the fitted flowsheet is written.")
    Path output = Path.of("");

    Calibrate(Console console) {
      super(console);
    }

    @Override
    public Integer call() {
      Flowsheet sheet = arguments.load();
      Study study =
          study(Study.Kind.CALIBRATION)
              .withTable(table)
              .withLayout(log.layout(measured))
              .withSearch(
                  Search.NONE.within(CaseArguments.each("--fit", fitted, StudyText::bounds)));
      arguments.checkOutput(output, List.of(), List.of(TableFile.of(study, Path.of(""))));
      if (report != null
          && report.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())) {
        throw new InputException("--report " + report + ": this is the name of --output too");
      }
      Calibration fit =
          search(
              List.of(TableFile.of(study, Path.of(""))),
              progress -> Searches.calibrate(sheet, study, Path.of(""), progress));
      Answer answer = Answer.of(study, fit);
      if (answer.isSolved()) {
        FlowsheetFile.write(output, asFitted(Given.apply(fit.edits(), sheet)));
      }
      int code =
          finish(
              answer,
              () -> SearchJson.of(fit),
              () -> csv(answer.details(UnitSystem.SI)),
              () -> "\nThe fitted flowsheet is " + TextTable.printable(output.toString()) + ".\n");
      return fit.unsolved() > 0 ? Commands.UNSOLVED : code;
    }

    /**
     * The results that were expected of the old values no longer hold, and its studies' tables must
     * be found from its own folder.
     */
    private Flowsheet asFitted(Flowsheet sheet) {
      Path from = arguments.folder().toAbsolutePath().normalize();
      boolean beside = from.equals(output.toAbsolutePath().normalize().getParent());
      return CaseEdits.withoutExpected(sheet)
          .withStudies(
              sheet.studies().stream()
                  .map(
                      each ->
                          beside || each.table().isBlank()
                              ? each
                              : each.withTable(TableFile.of(each, from).toString()))
                  .toList());
    }

    private static String csv(Table rows) {
      return CsvText.line(rows.headings())
          + rows.rows().stream().map(CsvText::line).collect(Collectors.joining());
    }
  }

  @Command(
      name = "reconcile",
      description = "Finds the plant that agrees best with a set of readings, and tests them.")
  static final class Reconcile extends SearchCommand {
    @Parameters(
        index = "1",
        paramLabel = "TABLE",
        description = "CSV or xlsx, headed path,value,uncertainty.")
    String table = "";

    @Option(
        names = "--sheet",
        paramLabel = "NAME",
        description = "Of a workbook; by default the first visible one that has the headings.")
    String workbookSheet = "";

    @Option(
        names = "--show",
        paramLabel = "PATH",
        split = ",",
        description = "Results to print with their uncertainty, as the freed values are.")
    List<String> shown = new ArrayList<>();

    Reconcile(Console console) {
      super(console);
    }

    @Override
    public Integer call() {
      Flowsheet sheet = arguments.loadUnfreed();
      Study study =
          study(Study.Kind.RECONCILIATION)
              .withTable(table)
              .withLayout(new TableLayout(workbookSheet, List.of(), List.of()))
              .withSearch(Search.NONE.freeing(arguments.freed))
              .showing(shown.stream().map(String::strip).toList());
      Reconciliation done =
          search(
              List.of(TableFile.of(study, Path.of(""))),
              progress -> Searches.reconcile(sheet, study, Path.of(""), progress));
      return finish(
          Answer.of(sheet, study, done),
          () -> SearchJson.of(done),
          () -> CaseCommand.csv(sheet, done.plant(), done.status(), done.values()),
          () -> plantText(sheet, done.plant()));
    }
  }

  @Command(name = "optimise", description = "Finds the best values, within bounds and constraints.")
  static final class Optimise extends SearchCommand {
    @Option(names = "--maximise", paramLabel = "PATH", description = "The goal, if more is better.")
    String maximised = "";

    @Option(names = "--minimise", paramLabel = "PATH", description = "The goal, if less is better.")
    String minimised = "";

    @Option(
        names = "--vary",
        required = true,
        paramLabel = "PATH=FROM:TO",
        description = "A value to vary, such as liveSteam.pressure=20bar:80bar.")
    List<String> varied = new ArrayList<>();

    @Option(
        names = "--subject",
        paramLabel = "\"PATH>=VALUE\"",
        description = "A constraint on any result, with >= or <=.")
    List<String> constraints = new ArrayList<>();

    Optimise(Console console) {
      super(console);
    }

    @Override
    public Integer call() {
      if (maximised.isEmpty() == minimised.isEmpty()) {
        throw new InputException("optimise needs one goal: --maximise PATH or --minimise PATH");
      }
      Flowsheet sheet = arguments.load();
      Study study =
          study(Study.Kind.OPTIMISATION)
              .withSearch(
                  Search.NONE
                      .aimingAt(maximised + minimised, minimised.isEmpty())
                      .within(CaseArguments.each("--vary", varied, StudyText::bounds))
                      .subjectTo(
                          CaseArguments.each("--subject", constraints, StudyText::constraint)));
      List<Step> steps = new ArrayList<>();
      Optimum optimum =
          search(
              List.of(), progress -> Searches.optimise(sheet, study, progress.andThen(steps::add)));
      return finish(
          Answer.of(study, optimum, steps),
          () -> SearchJson.of(optimum),
          () -> CaseCommand.csv(sheet, optimum.plant(), optimum.status(), optimum.plantValues()),
          () -> plantText(sheet, optimum.plant()));
    }
  }
}
