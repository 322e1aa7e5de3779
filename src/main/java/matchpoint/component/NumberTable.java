package matchpoint.component;

import java.util.ArrayList;
import java.util.List;
import matchpoint.units.Numbers;
import matchpoint.units.UnitException;

/**
 * Rows of numbers as they are pasted from a spreadsheet or typed: separated by tabs, semicolons,
 * commas or spaces, under any title and heading rows. A first column of one repeated name is passed
 * over.
 *
 * @param headings the last row of text above the numbers; empty if it does not fit them
 */
public record NumberTable(List<String> headings, List<Row> rows) {
  private static final int MOST_ROWS = 20_000;

  /** The numbers of one line, which counts from 1. */
  public record Row(int line, List<Double> cells) {
    public double get(int column) {
      return cells.get(column);
    }

    public OptionException error(String cause) {
      return new OptionException("line " + line + ": " + cause);
    }
  }

  /**
   * Reads rows that all have one length, within these limits.
   *
   * @throws OptionException naming the line and the cause
   */
  public static NumberTable parse(String text, int fewestColumns, int mostColumns) {
    List<String> lines = text.replace("\uFEFF", "").lines().toList();
    if (lines.size() > MOST_ROWS) {
      throw new OptionException(
          "a table may have " + MOST_ROWS + " lines, and this one has " + lines.size());
    }
    String separator = separator(lines);
    List<String> headings = List.of();
    List<Row> rows = new ArrayList<>();
    String label = null;
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = cells(lines.get(i), separator);
      if (cells.isEmpty() || cells.get(0).startsWith("#")) {
        continue;
      }
      boolean labelled =
          !isNumber(cells.get(0))
              && cells.size() > fewestColumns
              && cells.stream().skip(1).allMatch(NumberTable::isNumber);
      if (rows.isEmpty()
          && !labelled
          && 2 * cells.stream().filter(NumberTable::isNumber).count() < cells.size()) {
        headings = cells;
        continue;
      }
      if (labelled && (rows.isEmpty() || label != null)) {
        if (label != null && !label.equals(cells.get(0))) {
          throw new OptionException(
              "line "
                  + (i + 1)
                  + ": the rows of \""
                  + cells.get(0)
                  + "\" follow those of \""
                  + label
                  + "\"; keep only one of them");
        }
        label = cells.get(0);
        cells = cells.subList(1, cells.size());
      }
      rows.add(
          row(
              i + 1,
              cells,
              rows.isEmpty() ? fewestColumns : rows.get(0).cells.size(),
              rows.isEmpty() ? mostColumns : rows.get(0).cells.size()));
    }
    if (rows.isEmpty()) {
      throw new OptionException("there are no rows of numbers");
    }
    int surplus = headings.size() - rows.get(0).cells.size();
    return new NumberTable(
        surplus == (label == null ? 0 : 1) ? headings.subList(surplus, headings.size()) : List.of(),
        rows);
  }

  public int width() {
    return rows.get(0).cells.size();
  }

  public double[] column(int index) {
    return rows.stream().mapToDouble(row -> row.get(index)).toArray();
  }

  /** Judged by the last row of numbers, since titles, headings and footnotes hold anything. */
  private static String separator(List<String> lines) {
    List<String> withDigits =
        lines.stream()
            .map(String::strip)
            .filter(line -> !line.startsWith("#") && line.chars().anyMatch(Character::isDigit))
            .toList();
    String last =
        withDigits.stream()
            .filter(NumberTable::isMostlyDigits)
            .reduce((a, b) -> b)
            .orElse(withDigits.isEmpty() ? "" : withDigits.get(withDigits.size() - 1));
    if (last.contains("\t") || last.contains(";")) {
      return last.contains("\t") ? "\t" : ";";
    }
    boolean spaced =
        last.contains(" ")
            && !last.contains(", ")
            && cells(last, "\\h+").stream().allMatch(NumberTable::isNumber);
    return last.contains(",") && !spaced ? "," : "\\h+";
  }

  private static boolean isMostlyDigits(String line) {
    return line.chars().filter(Character::isDigit).count()
        > line.chars().filter(Character::isLetter).count();
  }

  private static List<String> cells(String line, String separator) {
    List<String> cells = new ArrayList<>();
    // A comma inside a quoted number is a decimal one.
    for (String cell : line.replaceAll("\"(-?\\d++),(\\d++)\"", "$1.$2").split(separator, -1)) {
      String bare = cell.replace("\"", "").replace('\u00a0', ' ').strip();
      if (!bare.isEmpty() || !cells.isEmpty()) {
        cells.add(bare);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static Row row(int line, List<String> cells, int fewest, int most) {
    Row place = new Row(line, List.of());
    if (cells.size() < fewest || cells.size() > most) {
      throw place.error(
          "expected "
              + fewest
              + (most > fewest ? " to " + most : "")
              + " numbers, but found "
              + cells.size());
    }
    List<Double> numbers = new ArrayList<>();
    for (String cell : cells) {
      try {
        numbers.add(number(cell));
      } catch (UnitException e) {
        throw new OptionException(
            "line " + line + ", column " + (numbers.size() + 1) + ": " + e.getMessage());
      }
    }
    return new Row(line, numbers);
  }

  /** These tables hold small numbers, so a lone comma is a decimal one. */
  private static double number(String cell) {
    return Numbers.parse(cell.contains(".") ? cell : cell.replace(',', '.'));
  }

  private static boolean isNumber(String cell) {
    try {
      number(cell);
      return true;
    } catch (UnitException e) {
      return false;
    }
  }
}
