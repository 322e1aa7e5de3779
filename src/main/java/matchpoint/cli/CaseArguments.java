package matchpoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.FlowsheetFile;
import matchpoint.io.InputException;
import matchpoint.matching.Inputs;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file, the case and the changes to it, which all commands share. */
final class CaseArguments {
  @Parameters(index = "0", paramLabel = "FILE", description = "The flowsheet.")
  Path file = Path.of("");

  @Option(names = "--case", paramLabel = "NAME", description = "The case; design by default.")
  String caseName = Case.DESIGN;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Gives a value with its unit, or chooses an option, in that case only.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--free",
      paramLabel = "PATH",
      description = "Releases a given value, in that case only.")
  List<String> freed = new ArrayList<>();

  /** The flowsheet, with the changes made to the case. */
  Flowsheet load() {
    Flowsheet flowsheet = FlowsheetFile.read(file);
    List<String> names = flowsheet.cases().stream().map(Case::name).toList();
    Case edited =
        flowsheet
            .findCase(caseName)
            .orElseThrow(
                () ->
                    new InputException(
                        file
                            + " has no case \""
                            + caseName
                            + "\". Its cases are "
                            + String.join(", ", names)
                            + "."));
    Inputs inputs = new Inputs(flowsheet);
    for (String path : freed) {
      refuse("--free " + path, inputs.unknown(path));
      edited = edited.release(path);
    }
    for (String setting : settings) {
      // An element's name may hold an equals sign, and a value never does.
      int split = setting.lastIndexOf('=');
      if (split < 0) {
        throw new InputException(
            "--set " + setting + ": expected PATH=VALUE, such as ambient.temperature=35degC");
      }
      String path = setting.substring(0, split).strip();
      String text = setting.substring(split + 1).strip();
      refuse("--set " + setting, inputs.problem(caseName, path, text));
      refuse(
          "--set " + setting,
          Optional.of("this value is also freed").filter(cause -> freed.contains(path)));
      edited =
          inputs.option(path).isPresent() ? edited.choose(path, text) : edited.give(path, text);
    }
    return flowsheet.withCase(edited);
  }

  static void refuse(String argument, Optional<String> problem) {
    if (problem.isPresent()) {
      throw new InputException(argument + ": " + problem.get());
    }
  }
}
