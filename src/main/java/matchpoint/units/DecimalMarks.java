package matchpoint.units;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells from the numbers of a table that leave no doubt what 1,234 and 1.234 mean in it. */
public final class DecimalMarks {
  private static final Pattern DOUBTFUL = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** For each column, the decimal marks that its clear numbers use. */
  private final Map<Integer, Set<Character>> marks = new HashMap<>();

  private final Set<Character> allMarks = new HashSet<>();
  private final char separator;

  /** The separator is that between the cells. */
  public DecimalMarks(char separator) {
    this.separator = separator;
  }

  /** Takes note of one number, without its exponent and unit. */
  public void see(int column, String number) {
    int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    if (last >= 0 && !DOUBTFUL.matcher(number).matches()) {
      char mark = number.charAt(last);
      // A mark that comes twice groups the thousands.
      char decimal = number.indexOf(mark) == last ? mark : mark == '.' ? ',' : '.';
      marks.computeIfAbsent(column, any -> new HashSet<>()).add(decimal);
      allMarks.add(decimal);
    }
  }

  /**
   * The number, written so that it can be read one way only.
   *
   * @throws UnitException when the table does not tell which
   */
  public String plain(int column, String number) {
    if (!DOUBTFUL.matcher(number).matches()) {
      return number;
    }
    char mark = number.charAt(number.length() - 4);
    Set<Character> own = marks.getOrDefault(column, Set.of());
    Set<Character> known =
        !own.isEmpty()
            ? own
            : separator == ',' && mark == '.'
                ? Set.of('.')
                : !allMarks.isEmpty()
                    ? allMarks
                    : separator != ';' && mark == '.' ? Set.of('.') : Set.of();
    String whole = number.replace(String.valueOf(mark), "");
    if (known.size() != 1) {
      throw new UnitException(
          "\""
              + number
              + "\" can be read two ways, and the table's other numbers do not tell which; write "
              + number
              + "0 or "
              + whole);
    }
    return known.contains(mark) ? number.replace(',', '.') : whole;
  }
}
