package matchpoint.cli;

import java.util.ArrayList;
import java.util.List;
import matchpoint.flowsheet.TableLayout;
import matchpoint.io.StudyText;
import picocli.CommandLine.Option;

/** How a log is read, which the commands that solve its rows share. */
final class TableArguments {
  @Option(
      names = "--column",
      paramLabel = "\"HEADING=PATH [unit]\"",
      description = "Gives a value from the column with this heading.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Of a workbook; by default the first visible one that has the headings.")
  String sheet = "";

  TableLayout layout(List<String> measured) {
    return new TableLayout(
        sheet,
        CaseArguments.each("--column", columns, StudyText::column),
        CaseArguments.each("--measured", measured, StudyText::column));
  }
}
