package matchpoint.study;

import java.util.List;
import matchpoint.units.Amount;

/**
 * The given numbers of one point of a sweep, or of one row of a table.
 *
 * @param amounts one for each varied value; none if there is a problem
 * @param line the row's number in its file; zero in a sweep
 * @param labels the row's other cells
 * @param problem why the row cannot be read; empty if it can
 */
public record Setting(List<Amount> amounts, int line, List<String> labels, String problem) {

  static Setting of(List<Amount> amounts) {
    return new Setting(amounts, 0, List.of(), "");
  }
}
