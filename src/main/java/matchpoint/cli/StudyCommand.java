package matchpoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import matchpoint.component.ExergyValues;
import matchpoint.component.Names;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Search;
import matchpoint.flowsheet.Study;
import matchpoint.io.InputException;
import matchpoint.io.StudyText;
import matchpoint.io.export.Answer;
import matchpoint.io.export.StudyOutput;
import matchpoint.io.table.TableFile;
import matchpoint.study.Plan;
import matchpoint.study.Planner;
import matchpoint.study.Row;
import matchpoint.study.Runner;
import matchpoint.study.Summary;
import matchpoint.study.Totals;
import matchpoint.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that solve many points. JSON and CSV are printed as the rows come. */
abstract class StudyCommand implements Callable<Integer> {
  @Mixin CaseArguments arguments = new CaseArguments();

  @Option(
      names = "--show",
      paramLabel = "PATH",
      split = ",",
      description =
          "The results. By default JSON has all, CSV all but exergy, and the rest the main ones.")
  List<String> shown = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "Text is in metric units; JSON and CSV are in SI.")
  Format format = Format.TEXT;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description =
          "Writes a table (.xlsx, .csv), the plots (.svg, .png) or both (.html), and prints the summary.")
  @Nullable Path output;

  @Option(names = "--units", paramLabel = "si|metric|us", description = "Of text and of --output.")
  UnitSystem units = UnitSystem.METRIC;

  private final Console console;

  StudyCommand(Console console) {
    this.console = console;
  }

  abstract Study study(Flowsheet sheet);

  Flowsheet load() {
    return arguments.load();
  }

  @Override
  public Integer call() {
    Flowsheet sheet = load();
    Study study = study(sheet);
    if (study.kind().searches()) {
      return answer(sheet, study);
    }
    Path file = output;
    if (file != null) {
      arguments.checkOutput(
          file,
          StudyOutput.EXTENSIONS,
          study.table().isEmpty() ? List.of() : List.of(TableFile.of(study, folder())));
    }
    boolean streams = format != Format.TEXT && file == null;
    Plan plan =
        TableFile.plan(
            new Planner(
                sheet, streams, path -> format == Format.JSON || !ExergyValues.areNamedIn(path)),
            sheet,
            shown.isEmpty() ? study : study.showing(shown.stream().map(String::strip).toList()),
            folder());
    Totals totals = new Totals(plan);
    List<Row> kept = new ArrayList<>();
    RowPrinter printer = new RowPrinter(plan, format, console.out());
    try (Progress progress = new Progress(console)) {
      progress.count(0, plan.size());
      int[] done = {0};
      Runner.run(
          plan,
          row -> {
            totals.add(row);
            if (streams) {
              progress.wipe();
              printer.print(row);
            } else {
              kept.add(row);
            }
            progress.count(++done[0], plan.size());
          });
    }
    if (streams) {
      printer.finish();
      plan.table().notices().forEach(notice -> console.err().println(TextTable.printable(notice)));
      if (!totals.sums().isEmpty()) {
        totals.sentences(units).forEach(console.err()::println);
      }
    } else {
      if (file == null) {
        printer.printText(kept, units);
      } else {
        new StudyOutput(plan, kept, units).save(file);
      }
      Summary.of(plan, kept, units)
          .forEach(sentence -> console.out().println(TextTable.printable(sentence)));
    }
    return totals.failed() == 0 ? Commands.SUCCESS : Commands.UNSOLVED;
  }

  /** A saved study that searches has one answer in place of rows. */
  private int answer(Flowsheet sheet, Study study) {
    if (format != Format.TEXT) {
      throw new InputException(
          "\""
              + study.name()
              + "\" has no rows to print as "
              + format
              + "; use --output, or the command of its kind");
    }
    if (output != null) {
      arguments.checkOutput(output, StudyOutput.EXTENSIONS, List.of());
    }
    Answer answer = Answer.run(sheet, study, folder(), step -> {});
    console.out().print(SearchCommand.text(answer, units));
    if (output != null) {
      answer.save(output, units);
    }
    return answer.isSolved() ? Commands.SUCCESS : Commands.UNSOLVED;
  }

  /** Where a study's table is looked for. */
  Path folder() {
    return arguments.folder();
  }

  @Command(
      name = "sweep",
      description = "Solves a case over a range of one or two values, or runs a study.")
  static final class Sweep extends StudyCommand {
    @Option(
        names = "--vary",
        paramLabel = "PATH=FROM:TO:POINTS",
        description = "Once or twice, such as plant.netPower=40%%:100%%:13.")
    List<String> varied = new ArrayList<>();

    @Option(
        names = "--against",
        paramLabel = "CASE",
        description =
            "Another case to compare over the same sweep. It gets the same --set and --free.")
    List<String> against = new ArrayList<>();

    @Option(
        names = "--study",
        paramLabel = "NAME",
        description =
            "A study of the file, or slidingAgainstFixed, gasTurbineControl, flowRegulation or ambientCorrection.")
    @Nullable String name;

    Sweep(Console console) {
      super(console);
    }

    @Override
    Flowsheet load() {
      Flowsheet sheet = arguments.load();
      for (String other : against) {
        sheet = arguments.withChanges(sheet, other);
      }
      return sheet;
    }

    @Override
    Study study(Flowsheet sheet) {
      if (name == null && varied.isEmpty()) {
        throw new InputException("sweep needs --vary PATH=FROM:TO:POINTS, or --study NAME");
      }
      Study study = name == null ? Study.of(Study.Kind.SWEEP) : find(sheet, name);
      boolean ownCases =
          name == null || !arguments.caseName.equals(Case.DESIGN) || !against.isEmpty();
      study =
          ownCases
              ? study.withCases(
                  Stream.concat(Stream.of(arguments.caseName), against.stream()).toList())
              : study;
      return varied.isEmpty()
          ? study
          : study.withSweeps(varied.stream().map(Sweep::sweep).toList());
    }

    private static Study find(Flowsheet sheet, String name) {
      return sheet
          .study(name)
          .or(() -> Study.Kind.withKey(name).map(Study::of))
          .orElseThrow(
              () ->
                  new InputException(
                      "There is no study \""
                          + name
                          + "\"."
                          + Names.offer(
                              name,
                              Stream.concat(
                                      sheet.studies().stream().map(Study::name),
                                      Arrays.stream(Study.Kind.values()).map(Study.Kind::key))
                                  .toList())));
    }

    private static Study.Sweep sweep(String text) {
      int split = text.lastIndexOf('=');
      String[] range = text.substring(split + 1).split(":", -1);
      if (split < 1 || range.length != 3 || !range[2].strip().matches("\\d{1,9}")) {
        throw new InputException(
            "--vary "
                + text
                + ": expected PATH=FROM:TO:POINTS, such as ambient.temperature=-10degC:40degC:11, with at most "
                + Study.MOST_POINTS
                + " points");
      }
      Search.Bounds ends = StudyText.bounds(text.substring(0, text.lastIndexOf(':')));
      return new Study.Sweep(
          ends.path(), ends.from(), ends.to(), Integer.parseInt(range[2].strip()));
    }
  }

  @Command(name = "batch", description = "Solves a case for each row of a table or a weather file.")
  static final class Batch extends StudyCommand {
    @Parameters(
        index = "1",
        paramLabel = "TABLE",
        description =
            "CSV or xlsx with headings such as \"ambient.temperature [degC]\", a log with --column, EPW or TMY3.")
    String table = "";

    @Mixin TableArguments log = new TableArguments();

    Batch(Console console) {
      super(console);
    }

    @Override
    Study study(Flowsheet sheet) {
      return Study.of(Study.Kind.TABLE)
          .withCases(List.of(arguments.caseName))
          .withTable(table)
          .withLayout(log.layout(List.of()));
    }

    @Override
    Path folder() {
      return Path.of("");
    }
  }
}
