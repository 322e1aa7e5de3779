package matchpoint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.io.FlowsheetFile;
import matchpoint.io.InputException;
import matchpoint.io.export.Extension;
import matchpoint.io.table.TableFile;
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

  /** The tables that the loaded flowsheet's studies read. */
  private final List<Path> tables = new ArrayList<>();

  /** The flowsheet, with the changes made to the case. */
  Flowsheet load() {
    return withChanges(read(), caseName);
  }

  /** The flowsheet, with the case's settings, but with nothing freed. */
  Flowsheet loadUnfreed() {
    return withChanges(read(), caseName, false);
  }

  private Flowsheet read() {
    Flowsheet flowsheet = FlowsheetFile.read(file);
    for (Study study : flowsheet.studies()) {
      try {
        tables.add(TableFile.of(study, folder()));
      } catch (InputException noTable) {
        // There is no file of it to keep safe.
      }
    }
    return flowsheet;
  }

  Flowsheet withChanges(Flowsheet flowsheet, String name) {
    return withChanges(flowsheet, name, true);
  }

  private Flowsheet withChanges(Flowsheet flowsheet, String name, boolean releasing) {
    CaseChanges changes = new CaseChanges(flowsheet, find(flowsheet, name), new Inputs(flowsheet));
    freed.forEach(path -> changes.free("--free " + path, path, releasing));
    for (String setting : settings) {
      // An element's name may hold an equals sign, and a value holds one only to start a formula.
      int split = setting.lastIndexOf('=');
      String before = setting.substring(0, Math.max(0, split)).stripTrailing();
      split = before.endsWith("=") ? before.length() - 1 : split;
      if (split < 0) {
        throw new InputException(
            "--set " + setting + ": expected PATH=VALUE, such as ambient.temperature=35degC");
      }
      changes.set(
          "--set " + setting,
          setting.substring(0, split).strip(),
          setting.substring(split + 1).strip());
    }
    return changes.result();
  }

  Case find(Flowsheet flowsheet, String name) {
    return flowsheet
        .findCase(name)
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + " has no case \""
                        + name
                        + "\". Its cases are "
                        + flowsheet.cases().stream()
                            .map(Case::name)
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  /** The flowsheet's folder, from which the tables of its studies are found. */
  Path folder() {
    return Objects.requireNonNullElse(file.getParent(), Path.of(""));
  }

  /**
   * Refuses, before any work, an output of an unknown format or one that would replace an input.
   */
  void checkOutput(Path output, List<String> extensions, List<Path> otherInputs) {
    checkOutput("--output", output, extensions, otherInputs);
  }

  /** Any name will do where no extensions are listed. */
  void checkOutput(String option, Path output, List<String> extensions, List<Path> otherInputs) {
    String argument = option + " " + output;
    if (Files.isDirectory(output)) {
      throw new InputException(argument + ": this is a folder, not a file");
    }
    if (!extensions.isEmpty() && !extensions.contains(Extension.of(output))) {
      throw new InputException(
          argument + ": the name must end in ." + String.join(", .", extensions));
    }
    if (!Files.isDirectory(Objects.requireNonNull(output.toAbsolutePath().getParent()))) {
      throw new InputException(argument + ": its folder does not exist");
    }
    for (Path input :
        Stream.of(List.of(file), tables, otherInputs).flatMap(List::stream).toList()) {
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

  /** Reads each use of an option, and names the one that is wrong. */
  static <T> List<T> each(String option, List<String> texts, Function<String, T> reader) {
    List<T> read = new ArrayList<>();
    for (String text : texts) {
      try {
        read.add(reader.apply(text));
      } catch (InputException e) {
        throw new InputException(option + " " + text + ": " + e.getMessage());
      }
    }
    return read;
  }
}
