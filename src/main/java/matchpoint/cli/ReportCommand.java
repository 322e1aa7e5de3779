package matchpoint.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.diagram.plot.Chart;
import matchpoint.diagram.plot.Offer;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.InputException;
import matchpoint.io.export.BalanceSheets;
import matchpoint.io.export.Extension;
import matchpoint.io.export.Paper;
import matchpoint.io.export.Picture;
import matchpoint.io.export.Report;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Writes the heat balance of a case, with its plots and the file's studies.")
final class ReportCommand implements Callable<Integer> {
  @Mixin CaseArguments arguments = new CaseArguments();

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE",
      description =
          "The report (.html, .xlsx), a heat-balance sheet for each case or just for --case (.pdf), the values (.csv) or the drawing (.svg, .png).")
  Path output = Path.of("");

  @Option(
      names = "--plot",
      paramLabel = "TITLE",
      description = "Writes the plot whose title starts so, in place of the drawing.")
  @Nullable String plot;

  @Option(
      names = "--units",
      paramLabel = "si|metric|us|us_btu|us_hp",
      description = "Metric by default.")
  UnitSystem units = UnitSystem.METRIC;

  @Option(
      names = "--paper",
      paramLabel = "a4|a3|letter|tabloid",
      description = "Of a PDF; A3 by default.")
  @Nullable Paper paper;

  @Spec @Nullable CommandSpec command;

  private final Console console;

  ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Flowsheet sheet = arguments.load();
    arguments.checkOutput(
        output,
        plot == null
            ? Stream.concat(Report.EXTENSIONS.stream(), Stream.of("pdf")).toList()
            : List.of("svg", "png"),
        List.of());
    if (Extension.of(output).equals("pdf")) {
      return writeSheets(sheet);
    }
    if (paper != null) {
      throw new InputException("--paper: only a PDF has a size of paper");
    }
    Report report = new Report(sheet, arguments.caseName, units, arguments.folder());
    boolean solved = report.result().status() == Status.SOLVED;
    if (!solved) {
      console
          .err()
          .print(
              ResultText.heading(sheet, arguments.caseName, report.result())
                  + ResultText.findings(report.result()));
    }
    if (plot == null) {
      try (Progress progress = new Progress(console)) {
        report.save(output, progress::say);
      }
    } else if (!report.result().values().isEmpty()) {
      Picture.of(find(report.plots(), plot).chart().get(), units, 720, 500, Chart.WHOLE)
          .save(output);
    }
    report
        .refusals()
        .forEach(cause -> console.err().println("error: " + TextTable.printable(cause)));
    return !solved
        ? Commands.UNSOLVED
        : report.refusals().isEmpty() ? Commands.SUCCESS : Commands.BAD_INPUT;
  }

  private int writeSheets(Flowsheet sheet) {
    boolean oneCase =
        Objects.requireNonNull(command).commandLine().getParseResult().hasMatchedOption("--case");
    BalanceSheets sheets =
        new BalanceSheets(
            sheet,
            oneCase ? List.of(arguments.caseName) : sheet.cases().stream().map(Case::name).toList(),
            units,
            Objects.requireNonNullElse(paper, Paper.A3));
    sheets.save(output);
    List<Map.Entry<String, Result>> unsolved =
        sheets.results().entrySet().stream()
            .filter(each -> each.getValue().status() != Status.SOLVED)
            .toList();
    unsolved.forEach(
        each ->
            console
                .err()
                .print(
                    ResultText.heading(sheet, each.getKey(), each.getValue())
                        + ResultText.findings(each.getValue())));
    return unsolved.isEmpty() ? Commands.SUCCESS : Commands.UNSOLVED;
  }

  private static Offer find(List<Offer> offers, String start) {
    return offers.stream()
        .filter(each -> each.title().equalsIgnoreCase(start))
        .findFirst()
        .or(
            () ->
                offers.stream()
                    .filter(each -> each.title().regionMatches(true, 0, start, 0, start.length()))
                    .findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "--plot "
                        + start
                        + ": this plant has no such plot. It has "
                        + offers.stream()
                            .map(each -> "\"" + each.title() + "\"")
                            .collect(Collectors.joining(", "))
                        + "."));
  }
}
