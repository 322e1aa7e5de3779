package matchpoint.component.sizing;

import java.util.ArrayList;
import java.util.List;
import matchpoint.component.NumberTable;
import matchpoint.component.OptionException;
import matchpoint.sizing.TubeRun;

/** Reads the tables of a circulation loop. */
final class TubeTables {
  static final String[] COLUMNS = {
    "Tubes", "Bore [mm]", "Length [m]", "Rise [m]", "Heated [m²]", "K at start"
  };

  /** A rise is measured to a header's centre, so it may be a little more than the length. */
  private static final double STEEPEST = 1.15;

  private TubeTables() {}

  static List<TubeRun> runs(String text) {
    return text.isBlank()
        ? List.of()
        : NumberTable.parse(text, 6, 6).in("", "mm", "m", "m", "m²").rows().stream()
            .map(row -> run(row, 0))
            .toList();
  }

  static List<TubeRun> downcomers(String text) {
    List<TubeRun> runs = runs(text);
    if (runs.stream().mapToDouble(TubeRun::rise).sum() >= 0
        || runs.stream().anyMatch(run -> run.heated() > 0)) {
      throw new OptionException(
          "the downcomers must be unheated and go down, with a negative rise");
    }
    return runs;
  }

  /**
   * The first column numbers the branches from 1; a branch's rows are its runs, from the bottom.
   */
  static List<List<TubeRun>> branches(String text) {
    List<List<TubeRun>> branches = new ArrayList<>();
    for (NumberTable.Row row :
        NumberTable.parse(text, 7, 7).in("", "", "mm", "m", "m", "m²").rows()) {
      if (row.get(0) == branches.size() + 1) {
        branches.add(new ArrayList<>());
      } else if (row.get(0) != branches.size() || branches.isEmpty()) {
        throw row.error(
            "the branches must be numbered 1, 2, 3 and so on, with the runs of each together");
      }
      branches.get(branches.size() - 1).add(run(row, 1));
    }
    for (int i = 0; i < branches.size(); i++) {
      if (branches.get(i).stream().noneMatch(run -> run.heated() > 0)) {
        throw new OptionException("branch " + (i + 1) + " has no heated surface");
      }
    }
    return branches;
  }

  private static TubeRun run(NumberTable.Row row, int first) {
    TubeRun run =
        new TubeRun(
            row.get(first),
            row.get(first + 1) / 1000,
            row.get(first + 2),
            row.get(first + 3),
            row.get(first + 4),
            row.get(first + 5));
    if (run.tubes() < 1 || run.tubes() != Math.rint(run.tubes())) {
      throw row.error("the number of tubes must be a whole number from 1");
    }
    if (run.bore() <= 0 || run.length() <= 0) {
      throw row.error("the bore and the length must be above zero");
    }
    if (Math.abs(run.rise()) > STEEPEST * run.length()) {
      throw row.error("a run cannot rise or fall by more than its length");
    }
    if (run.heated() < 0 || run.entryLoss() < 0) {
      throw row.error("the heated surface and K cannot be negative");
    }
    return run;
  }
}
