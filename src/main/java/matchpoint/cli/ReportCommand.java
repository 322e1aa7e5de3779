package matchpoint.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import matchpoint.diagram.plot.Chart;
import matchpoint.diagram.plot.Offer;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.InputException;
import matchpoint.io.export.Picture;
import matchpoint.io.export.Report;
import matchpoint.matching.Status;
import matchpoint.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = "Writes the heat balance of a case, with its plots and the file's studies.")
final class ReportCommand implements Callable<Integer> {
  @Mixin CaseArguments arguments = new CaseArguments();

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE",
      description = "The report (.html, .xlsx), the values (.csv) or the drawing (.svg, .png).")
  Path output = Path.of("");

  @Option(
      names = "--plot",
      paramLabel = "TITLE",
      description = "Writes the plot whose title starts so, in place of the drawing.")
  @Nullable String plot;

  @Option(names = "--units", paramLabel = "si|metric|us", description = "Metric by default.")
  UnitSystem units = UnitSystem.METRIC;

  private final Console console;

  ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Flowsheet sheet = arguments.load();
    arguments.checkOutput(
        output, plot == null ? Report.EXTENSIONS : List.of("svg", "png"), List.of());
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
    return solved ? Commands.SUCCESS : Commands.UNSOLVED;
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
