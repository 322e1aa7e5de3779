package matchpoint.io.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matchpoint.io.InputException;

/** Tells from the numbers of a table that leave no doubt what 1,234 and 1.234 mean in it. */
final class Decimals {
  private static final Pattern NUMBER = Pattern.compile("[-+−]?[\\d.,][\\d.,'’ ]{0,60}");
  private static final Pattern DOUBTFUL = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** For each column, the decimal marks that its clear numbers use. */
  private final Map<Integer, Set<Character>> marks = new HashMap<>();

  private final Set<Character> allMarks = new HashSet<>();
  private final char separator;

  Decimals(List<Grid.Line> rows, List<Integer> columns, char separator) {
    this.separator = separator;
    for (int column : columns) {
      Set<Character> found = new HashSet<>();
      for (Grid.Line row : rows) {
        String number = number(row.cell(column));
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last >= 0 && !row.typed().get(column) && !DOUBTFUL.matcher(number).matches()) {
          char mark = number.charAt(last);
          // A mark that comes twice groups the thousands.
          found.add(number.indexOf(mark) == last ? mark : mark == '.' ? ',' : '.');
        }
      }
      marks.put(column, found);
      allMarks.addAll(found);
    }
  }

  private static String number(String cell) {
    Matcher start = NUMBER.matcher(cell);
    return start.lookingAt() ? start.group().strip() : "";
  }

  static boolean isBare(String cell) {
    return !number(cell).isEmpty()
        && cell.substring(number(cell).length()).matches("([eE][-+]?\\d+)?");
  }

  /**
   * The cell, with its number written so that it can be read one way only.
   *
   * @throws InputException when the table does not tell which
   */
  String plain(Grid.Line row, int column) {
    String cell = row.cell(column);
    String number = number(cell);
    if (row.typed().get(column) || !DOUBTFUL.matcher(number).matches()) {
      return cell;
    }
    char mark = number.charAt(number.length() - 4);
    String rest = cell.substring(number.length());
    Set<Character> own = marks.getOrDefault(column, Set.of());
    Set<Character> known =
        !own.isEmpty()
            ? own
            : separator == ',' && mark == '.'
                ? Set.of('.')
                : !allMarks.isEmpty()
                    ? allMarks
                    : separator != ';' && mark == '.' ? Set.of('.') : Set.of();
    String fraction = number.replace(',', '.');
    String whole = number.replace(String.valueOf(mark), "");
    if (rest.matches("[eE][-+]?\\d.*") || known.equals(Set.of(mark))) {
      return fraction + rest;
    }
    if (known.size() != 1) {
      throw new InputException(
          "\""
              + number
              + "\" can be read two ways, and the table's other numbers do not tell which; write "
              + number
              + "0 or "
              + whole);
    }
    return whole + rest;
  }
}
