package matchpoint.component;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import matchpoint.units.DecimalMarks;
import matchpoint.units.Numbers;
import matchpoint.units.UnitException;

/**
 * Reads rows of numbers as they are pasted from a spreadsheet or typed: separated by tabs,
 * semicolons, commas or spaces, under any titles, headings and units. It passes over comment lines,
 * a first column of one repeated name, and headed columns of remarks at the end.
 */
final class PastedRows {
  private static final int MOST_LINES = 20_000;
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?[.,]?\\d[\\d.,'’\\h]{0,60}([eE][-+]?\\d+)?");

  private static final Pattern UNIT =
      Pattern.compile("[\\[(].*|\\w{1,3}[²³]?/.*|[-%]|°?[CF]|m[m²2]?|ft|kW|rpm|gpm");
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#\\p{Lu}[\\p{Lu}/0]*+[!?]?");

  /** Its number counts from 1. It has no empty cells at its end. */
  private record Line(int number, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    long count(Predicate<String> kind) {
      return cells.stream().filter(kind).count();
    }

    boolean isMostlyNumbers() {
      return 2 * count(PastedRows::isNumber) >= count(cell -> !cell.isEmpty());
    }

    boolean isComment() {
      return cell(0).startsWith("#")
          && !(SPREADSHEET_ERROR.matcher(cell(0)).matches() && isNumber(cell(1)));
    }
  }

  private final List<Line> above = new ArrayList<>();
  private final List<Line> body = new ArrayList<>();
  private final char separator;
  private final DecimalMarks marks;

  PastedRows(String text) {
    List<String> lines = text.replace("\uFEFF", "").lines().toList();
    if (lines.size() > MOST_LINES) {
      throw new OptionException(
          "a table may have " + MOST_LINES + " lines, and this one has " + lines.size());
    }
    separator = separator(lines);
    for (int i = 0; i < lines.size(); i++) {
      Line line = new Line(i + 1, cells(lines.get(i), separator));
      if (!line.cells.isEmpty() && !line.isComment()) {
        (body.isEmpty() && !line.isMostlyNumbers() ? above : body).add(line);
      }
    }
    if (body.isEmpty()) {
      throw new OptionException("there are no rows of numbers");
    }
    marks = new DecimalMarks(separator);
    for (Line line : body) {
      IntStream.range(0, line.cells.size())
          .filter(column -> isNumber(line.cell(column)))
          .forEach(column -> marks.see(column, line.cell(column)));
    }
  }

  NumberTable table(int fewestColumns, int mostColumns) {
    int first = firstColumn();
    int remarks = firstRemarks(first);
    int width = Math.min(remarks, body.get(0).cells.size()) - first;
    List<NumberTable.Row> rows = new ArrayList<>();
    for (Line line : body) {
      rows.add(
          row(
              line,
              first,
              Math.min(remarks, line.cells.size()),
              rows.isEmpty() ? fewestColumns : width,
              rows.isEmpty() ? mostColumns : width));
    }
    return new NumberTable(headings(first, first + width), rows);
  }

  /** The first column of numbers, after any margin and any column that names the table. */
  private int firstColumn() {
    int margin = 0;
    while (all(margin, String::isEmpty) && heading(margin).isEmpty()) {
      margin++;
    }
    if (!all(margin, cell -> !cell.isEmpty() && Character.isLetter(cell.charAt(0)))) {
      return margin;
    }
    String name = body.get(0).cell(margin);
    for (Line line : body) {
      if (!line.cell(margin).equals(name)) {
        throw new OptionException(
            "line "
                + line.number
                + ": the rows of \""
                + line.cell(margin)
                + "\" follow those of \""
                + name
                + "\"; keep only one of them");
      }
    }
    return margin + 1;
  }

  /** Between spaces a word is more likely a unit than a remark, and is not passed over. */
  private int firstRemarks(int first) {
    int widest = body.stream().mapToInt(line -> line.cells.size()).max().orElseThrow();
    int column = widest;
    while (separator != ' '
        && column > first
        && !heading(column - 1).isEmpty()
        && all(column - 1, cell -> cell.isEmpty() || Character.isLetter(cell.charAt(0)))) {
      column--;
    }
    return column;
  }

  private boolean all(int column, Predicate<String> kind) {
    return body.stream().allMatch(line -> kind.test(line.cell(column)));
  }

  private String heading(int column) {
    return above.isEmpty() ? "" : above.get(above.size() - 1).cell(column);
  }

  /** Of two heading rows, the lower one holds the units if any of its cells looks like one. */
  private List<String> headings(int from, int to) {
    if (above.isEmpty()) {
      return List.of();
    }
    Line last = above.get(above.size() - 1);
    Line before = above.get(Math.max(0, above.size() - 2));
    Predicate<Line> fits =
        line ->
            (separator != ' ' || line.cells.size() == to)
                && IntStream.range(from, to).noneMatch(column -> line.cell(column).isEmpty());
    boolean units =
        above.size() > 1
            && fits.test(before)
            && last.count(cell -> UNIT.matcher(cell).matches()) > 0;
    if (units) {
      return IntStream.range(from, to)
          .mapToObj(column -> withUnit(before.cell(column), last.cell(column)))
          .toList();
    }
    return fits.test(last) ? last.cells.subList(from, to) : List.of();
  }

  private static String withUnit(String name, String unit) {
    return unit.isEmpty()
        ? name
        : name + (unit.startsWith("[") || unit.startsWith("(") ? " " + unit : " [" + unit + "]");
  }

  private NumberTable.Row row(Line line, int from, int to, int fewest, int most) {
    if (to - from < fewest || to - from > most) {
      throw new OptionException(
          "line "
              + line.number
              + ": expected "
              + fewest
              + (most > fewest ? " to " + most : "")
              + " numbers, but found "
              + line.count(PastedRows::isNumber)
              + (line.count(cell -> !cell.isEmpty() && !isNumber(cell)) > 0 ? " and text" : ""));
    }
    List<Double> numbers = new ArrayList<>();
    for (int column = from; column < to; column++) {
      try {
        numbers.add(number(line.cell(column), column));
      } catch (UnitException e) {
        throw new OptionException(
            "line "
                + line.number
                + ", column "
                + (column + 1)
                + ": "
                + (line.cell(column).isEmpty() ? "the cell is empty" : e.getMessage()));
      }
    }
    return new NumberTable.Row(line.number, numbers);
  }

  /** The other cells tell what {@code 1,200} or {@code 1.200} means. */
  private double number(String cell, int column) {
    return Numbers.parse(marks.plain(column, cell));
  }

  /** Judged by the last row of numbers, since titles, headings and footnotes hold anything. */
  private static char separator(List<String> lines) {
    List<String> withDigits =
        lines.stream()
            .map(String::strip)
            .filter(line -> !line.startsWith("#") && line.chars().anyMatch(Character::isDigit))
            .toList();
    String last =
        withDigits.stream()
            .filter(PastedRows::isMostlyDigits)
            .reduce((a, b) -> b)
            .orElse(withDigits.isEmpty() ? "" : withDigits.get(withDigits.size() - 1));
    if (last.contains("\t") || last.contains(";")) {
      return last.contains("\t") ? '\t' : ';';
    }
    boolean spaced =
        last.contains(" ")
            && !last.contains(", ")
            && cells(last, ' ').stream().allMatch(PastedRows::isNumber);
    return last.contains(",") && !spaced ? ',' : ' ';
  }

  private static boolean isMostlyDigits(String line) {
    return line.chars().filter(Character::isDigit).count()
        > line.chars().filter(Character::isLetter).count();
  }

  /** Splits outside quotes. Between spaces, a unit in brackets stays with its heading. */
  private static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    int depth = 0;
    String text = line.replace('\u00a0', ' ');
    if (separator == ' ') {
      text = text.strip().replaceAll("\\h+", " ").replaceAll("(?<=\\p{L}) (?=[\\[(])", "");
    }
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      depth += "[(".indexOf(letter) >= 0 ? 1 : "])".indexOf(letter) >= 0 ? -1 : 0;
      if (letter == '"') {
        quoted = !quoted;
      } else if (letter == separator && !quoted && (separator != ' ' || depth <= 0)) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else {
        cell.append(letter);
      }
    }
    cells.add(cell.toString().strip());
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }
}
