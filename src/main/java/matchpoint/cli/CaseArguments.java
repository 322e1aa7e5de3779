package matchpoint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.component.Family;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.io.FlowsheetFile;
import matchpoint.io.InputException;
import matchpoint.io.export.Extension;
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
    return withChanges(FlowsheetFile.read(file), caseName);
  }

  Flowsheet withChanges(Flowsheet flowsheet, String name) {
    List<String> names = flowsheet.cases().stream().map(Case::name).toList();
    Case edited =
        flowsheet
            .findCase(name)
            .orElseThrow(
                () ->
                    new InputException(
                        file
                            + " has no case \""
                            + name
                            + "\". Its cases are "
                            + String.join(", ", names)
                            + "."));
    Inputs inputs = new Inputs(flowsheet);
    for (String path : freed) {
      refuse("--free " + path, inputs.unknown(path));
      edited = edited.release(path);
    }
    for (String setting : settings) {
      // An element's name may hold an equals sign, and a value holds one only to start a formula.
      int split = setting.lastIndexOf('=');
      String before = setting.substring(0, Math.max(0, split)).stripTrailing();
      split = before.endsWith("=") ? before.length() - 1 : split;
      if (split < 0) {
        throw new InputException(
            "--set " + setting + ": expected PATH=VALUE, such as ambient.temperature=35degC");
      }
      String path = setting.substring(0, split).strip();
      String text = setting.substring(split + 1).strip();
      refuse("--set " + setting, inputs.problem(name, path, text));
      refuse(
          "--set " + setting,
          Optional.of("this value is also freed").filter(cause -> freed.contains(path)));
      edited =
          inputs.option(path).isPresent() ? edited.choose(path, text) : edited.give(path, text);
      inputs =
          inputs
                  .type(ValuePath.element(path))
                  .filter(type -> type.family() == Family.CONTROL)
                  .isPresent()
              ? new Inputs(flowsheet.withCase(edited))
              : inputs;
    }
    return flowsheet.withCase(edited);
  }

  /** The flowsheet's folder, from which the tables of its studies are found. */
  Path folder() {
    return Objects.requireNonNullElse(file.getParent(), Path.of(""));
  }

  /**
   * Refuses, before any work, an output of an unknown format or one that would replace an input.
   */
  void checkOutput(Path output, List<String> extensions, List<Path> otherInputs) {
    String argument = "--output " + output;
    if (!extensions.contains(Extension.of(output))) {
      throw new InputException(
          argument + ": the name must end in ." + String.join(", .", extensions));
    }
    if (!Files.isDirectory(Objects.requireNonNull(output.toAbsolutePath().getParent()))) {
      throw new InputException(argument + ": its folder does not exist");
    }
    for (Path input : Stream.concat(Stream.of(file), otherInputs.stream()).toList()) {
      try {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
          throw new InputException(argument + ": this would replace an input; choose another name");
        }
      } catch (IOException e) {
        throw new InputException(argument + ": it cannot be looked at");
      }
    }
  }

  static void refuse(String argument, Optional<String> problem) {
    if (problem.isPresent()) {
      throw new InputException(argument + ": " + problem.get());
    }
  }
}
