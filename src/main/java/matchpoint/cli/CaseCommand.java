package matchpoint.cli;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.CsvText;
import matchpoint.io.ResultJson;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.UnitSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that print the result of one case. */
abstract class CaseCommand implements Callable<Integer> {
  @Mixin CaseArguments arguments = new CaseArguments();

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "Text is in metric units; JSON and CSV are in SI.")
  Format format = Format.TEXT;

  private final Console console;

  CaseCommand(Console console) {
    this.console = console;
  }

  abstract Result run(Flowsheet flowsheet);

  abstract String text(Flowsheet flowsheet, Result result);

  @Override
  public Integer call() {
    Flowsheet flowsheet = arguments.load();
    Result result = run(flowsheet);
    console
        .out()
        .print(
            switch (format) {
              case TEXT -> text(flowsheet, result);
              case JSON -> ResultJson.of(result, path -> true);
              case CSV -> csv(flowsheet, result, result.status(), result.values());
            });
    if (format == Format.CSV) {
      console.err().print(ResultText.findings(result));
    }
    return result.status() == Status.SOLVED || result.status() == Status.WELL_POSED
        ? Commands.SUCCESS
        : Commands.UNSOLVED;
  }

  static String csv(Flowsheet flowsheet, Result result, Status status, Map<String, Double> values) {
    Inputs inputs = new Inputs(flowsheet);
    StringBuilder csv = new StringBuilder(CsvText.line(List.of("path", "value", "unit")));
    csv.append(CsvText.line(List.of("status", status.label(), "")));
    csv.append(CsvText.line(List.of("unknowns", result.unknowns(), "")))
        .append(CsvText.line(List.of("equations", result.equations(), "")));
    new TreeMap<>(values)
        .forEach(
            (path, value) ->
                csv.append(
                    CsvText.line(
                        List.of(
                            path,
                            value,
                            UnitSystem.SI
                                .unit(inputs.value(path).orElseThrow().quantity())
                                .symbol()))));
    return csv.toString();
  }

  @Command(name = "solve", description = "Solves a case and prints its heat balance.")
  static final class Solve extends CaseCommand {
    Solve(Console console) {
      super(console);
    }

    @Override
    Result run(Flowsheet flowsheet) {
      return new Matcher().solve(flowsheet, arguments.caseName);
    }

    @Override
    String text(Flowsheet flowsheet, Result result) {
      return ResultText.heading(flowsheet, arguments.caseName, result)
          + ResultText.findings(result)
          + ResultText.operation(result)
          + ResultText.heatBalance(flowsheet, result);
    }
  }

  @Command(
      name = "check",
      description = "Prints the equation count and the findings, without solving.")
  static final class Check extends CaseCommand {
    Check(Console console) {
      super(console);
    }

    @Override
    Result run(Flowsheet flowsheet) {
      return new Matcher().check(flowsheet, arguments.caseName);
    }

    @Override
    String text(Flowsheet flowsheet, Result result) {
      return ResultText.heading(flowsheet, arguments.caseName, result)
          + ResultText.findings(result)
          + ResultText.operation(result)
          + CountText.of(result.count());
    }
  }
}
