package matchpoint.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import matchpoint.io.InputException;

/** The cells of a file as text, before any is given a meaning. */
final class Grid {
  static final int MOST_ROWS = 200_000;
  static final int MOST_CELLS = 2_000_000;

  /** The headings are looked for among this many rows. */
  static final int TITLE_ROWS = 100;

  /**
   * One row that is not blank.
   *
   * @param number as a spreadsheet or an editor counts it
   * @param typed the cells that a workbook stores as numbers, counted among those that the row
   *     keeps
   */
  record Line(int number, List<String> cells, BitSet typed) {
    /** Whether the cell is a workbook's number, which has a decimal point. */
    boolean isTyped(int column) {
      int place = cells instanceof SparseCells sparse ? sparse.place(column) : column;
      return place >= 0 && typed.get(place);
    }

    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private static final Pattern DEGREE =
      Pattern.compile("(?<!\\p{L})(ø|¡[ãÆ]?|Â°|\\x{FFFD}‹)(?=[CcFf]\\b)");

  /** Arabic is the first script whose letters join. */
  private static final int FIRST_JOINING = 0x600;

  /** From an ASCII character to its full-width form. */
  private static final int FULL_WIDTH = 0xfee0;

  private static final BitSet UNTYPED = new BitSet();

  private final List<Line> lines = new ArrayList<>();
  private final char separator;
  private final BitSet filled = new BitSet();
  private int cells;

  /** The separator is that of a text file, and a tab for a workbook. */
  Grid(char separator) {
    this.separator = separator;
  }

  void add(int number, List<String> row) {
    add(number, IntStream.range(0, row.size()).toArray(), row, UNTYPED);
  }

  /**
   * Takes a text for each of these rising columns, and which of the texts are a workbook's numbers.
   */
  void add(int number, int[] columns, List<String> row, BitSet typed) {
    List<String> tidy = row.stream().map(Grid::tidy).toList();
    int kept = tidy.size();
    while (kept > 0 && tidy.get(kept - 1).isEmpty()) {
      kept--;
    }
    if (kept > 0) {
      List<String> texts = List.copyOf(tidy.subList(0, kept));
      lines.add(
          new Line(
              number,
              columns[kept - 1] == kept - 1
                  ? texts
                  : new SparseCells(Arrays.copyOf(columns, kept), texts),
              typed));
      IntStream.range(0, kept)
          .filter(i -> !texts.get(i).isEmpty())
          .forEach(i -> filled.set(columns[i]));
    }
    cells += kept;
    if (lines.size() > MOST_ROWS || cells > MOST_CELLS) {
      throw new InputException(
          "the table is larger than the limit of "
              + (cells > MOST_CELLS ? MOST_CELLS + " cells" : MOST_ROWS + " rows"));
    }
  }

  /** Whether any row has something in this column. */
  boolean isFilled(int column) {
    return filled.get(column);
  }

  List<Line> lines() {
    return lines;
  }

  /** The first of the rows that hold the most words, whatever they say. */
  Optional<Line> likelyHeadings() {
    return lines.stream()
        .limit(TITLE_ROWS)
        .max(
            Comparator.comparingLong(
                line ->
                    line.cells.stream()
                        .filter(cell -> !cell.isEmpty() && !Decimals.isBare(cell))
                        .count()));
  }

  char separator() {
    return separator;
  }

  /** Between two letters of Persian or Hindi, or two emoji, a joiner or non-joiner is spelling. */
  private static boolean joins(String cell, int at) {
    return (cell.charAt(at) == 0x200c || cell.charAt(at) == 0x200d)
        && at > 0
        && at < cell.length() - 1
        && cell.charAt(at - 1) >= FIRST_JOINING
        && cell.charAt(at + 1) >= FIRST_JOINING;
  }

  /** Without the spaces, invisible marks and quotes that surround what was meant. */
  private static String tidy(String cell) {
    StringBuilder plain = new StringBuilder(cell.length());
    IntStream.range(0, cell.length())
        .filter(at -> Character.getType(cell.charAt(at)) != Character.FORMAT || joins(cell, at))
        .map(cell::charAt)
        .map(
            letter ->
                letter >= FULL_WIDTH + '!' && letter <= FULL_WIDTH + '~'
                    ? letter - FULL_WIDTH
                    : letter)
        .forEach(
            letter ->
                plain.append(
                    Character.isSpaceChar(letter) || Character.isISOControl(letter)
                        ? ' '
                        : (char) letter));
    // The degree signs of DOS, Mac and East Asian code pages read as these letters.
    String text = plain.toString().strip();
    text =
        text.chars().allMatch(letter -> letter < 128) ? text : DEGREE.matcher(text).replaceAll("°");
    if (text.startsWith("=\"")) {
      text = text.substring(1);
    }
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1).strip()
        : text;
  }
}
