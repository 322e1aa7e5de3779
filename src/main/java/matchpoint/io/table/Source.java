package matchpoint.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import matchpoint.io.InputException;
import matchpoint.io.TextFiles;

/**
 * The cells of a table file of any format, which is told by its content.
 *
 * @param sheets the names of a workbook's sheets; none for text
 * @param sheet the one that was read
 */
record Source(Grid grid, List<String> sheets, String sheet, List<String> notices) {
  private static final int MOST_MEGABYTES = 30;

  /** Reads the file, and puts its name before whatever the reader refuses. */
  static <T> T read(Path file, Function<byte[], T> reader) {
    byte[] bytes = TextFiles.readBytes(file, MOST_MEGABYTES);
    try {
      return reader.apply(bytes);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }

  /**
   * Splits a file into cells.
   *
   * @param sheet empty for the first visible one that has a score
   * @param score how well a grid reads as what is wanted; zero for not at all
   */
  static Source of(byte[] bytes, String sheet, ToIntFunction<Grid> score) {
    if (bytes.length > 3
        && bytes[0] == (byte) 0xd0
        && bytes[1] == (byte) 0xcf
        && bytes[2] == 0x11) {
      throw new InputException(
          "this is an old or a protected workbook; save it as plain xlsx or as CSV");
    }
    if (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
      return XlsxGrid.read(bytes, sheet, score);
    }
    if (!sheet.isEmpty()) {
      throw new InputException("this is no workbook, so it has no sheet \"" + sheet + "\"");
    }
    return new Source(
        CsvGrid.read(TextFiles.decode(bytes), grid -> orWidth(score.applyAsInt(grid), grid)),
        List.of(),
        "",
        List.of());
  }

  /** Where nothing is recognised, the separator that gives the most headings is the likeliest. */
  private static int orWidth(int score, Grid grid) {
    return score > 0
        ? score + 100
        : Math.min(100, grid.likelyHeadings().map(line -> line.cells().size()).orElse(0));
  }
}
