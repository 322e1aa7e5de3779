package matchpoint.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;
import matchpoint.io.InputException;

/** Splits text into cells, by whichever separator makes most sense of its start. */
final class CsvGrid {
  /** A comma comes late, since with one column it is more likely a decimal one. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

  private static final int START = 200;

  private CsvGrid() {}

  /** The score says how well a grid reads as what is wanted. */
  static Grid read(String text, ToIntFunction<Grid> score) {
    char best = SEPARATORS.get(0);
    int highest = -1;
    for (char separator : SEPARATORS) {
      try {
        int points = score.applyAsInt(split(text, separator, START));
        best = points > highest ? separator : best;
        highest = Math.max(highest, points);
      } catch (InputException notThisSeparator) {
        // If no separator will do, the last reading reports why.
      }
    }
    return split(text, best, Integer.MAX_VALUE);
  }

  private static Grid split(String text, char separator, int mostRows) {
    Grid grid = new Grid(separator);
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(withClosedQuotes(text, separator))) {
      reader.stream()
          .limit(mostRows)
          .forEach(row -> grid.add((int) row.getStartingLineNumber(), row.getFields()));
    } catch (CsvParseException | IOException e) {
      throw new InputException(
          "after row "
              + grid.lines().stream().mapToInt(Grid.Line::number).max().orElse(0)
              + ", this does not read as a table: a row has too many cells, or a cell is too long");
    }
    return grid;
  }

  /**
   * A quote that opens a cell and is never properly closed would swallow the rows after it. Such a
   * quote becomes an apostrophe, so that it spoils one cell only.
   */
  private static String withClosedQuotes(String text, char separator) {
    if (text.indexOf('"') < 0) {
      return text;
    }
    String borders = separator + "\r\n";
    StringBuilder mended = new StringBuilder(text);
    for (int open = text.indexOf('"'); open >= 0; open = text.indexOf('"', open + 1)) {
      if (open == 0 || borders.indexOf(text.charAt(open - 1)) >= 0) {
        int close = text.indexOf('"', open + 1);
        while (close >= 0 && text.startsWith("\"\"", close)) {
          close = text.indexOf('"', close + 2);
        }
        if (close >= 0
            && (close == text.length() - 1
                || (borders + " ").indexOf(text.charAt(close + 1)) >= 0)) {
          open = close;
        } else {
          mended.setCharAt(open, '\'');
        }
      }
    }
    return mended.toString();
  }
}
