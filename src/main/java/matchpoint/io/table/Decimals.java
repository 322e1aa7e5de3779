package matchpoint.io.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matchpoint.units.Amount;
import matchpoint.units.DecimalMarks;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.UnitException;

/** The numbers in the cells of a table, read by the decimal marks that the table uses. */
final class Decimals {
  private static final Pattern NUMBER = Pattern.compile("[-+−]?[\\d.,][\\d.,'’ ]{0,60}");
  private static final Pattern EXPONENT = Pattern.compile("[eE][-+]?\\d+");

  /** Leading zeros or this many digits make a code, which must keep them. */
  private static final Pattern CODE = Pattern.compile("0\\d.*|\\+.*|\\d{16,}");

  private final DecimalMarks marks;

  /** Only these columns count as evidence. */
  Decimals(List<Grid.Line> rows, List<Integer> columns, char separator) {
    marks = new DecimalMarks(separator);
    for (int column : columns) {
      rows.stream()
          .filter(row -> !row.isTyped(column))
          .forEach(row -> marks.see(column, number(row.cell(column))));
    }
  }

  private static String number(String cell) {
    Matcher start = NUMBER.matcher(cell);
    return start.lookingAt() ? start.group().strip() : "";
  }

  static boolean isBare(String cell) {
    int digits = number(cell).length();
    return digits > 0
        && (digits == cell.length() || EXPONENT.matcher(cell.substring(digits)).matches());
  }

  /**
   * The cell, with its number written so that it can be read one way only.
   *
   * @throws UnitException when the table does not tell which
   */
  String plain(Grid.Line row, int column) {
    String cell = row.cell(column);
    String number = number(cell);
    String rest = cell.substring(number.length());
    return row.isTyped(column) || EXPONENT.matcher(rest).lookingAt()
        ? cell
        : marks.plain(column, number) + rest;
  }

  /**
   * The cell's amount, in this unit unless it names its own.
   *
   * @throws UnitException when it holds none
   */
  Amount amount(Grid.Line row, int column, String unit, Quantity quantity) {
    String cell = plain(row, column);
    return Amount.parse(isBare(cell) ? cell + " " + unit : cell, quantity);
  }

  /** NaN unless the cell is a number and nothing else, beyond doubt. */
  double bareNumber(Grid.Line row, int column) {
    try {
      return isBare(row.cell(column)) && !CODE.matcher(row.cell(column)).matches()
          ? Numbers.parse(plain(row, column))
          : Double.NaN;
    } catch (UnitException text) {
      return Double.NaN;
    }
  }
}
