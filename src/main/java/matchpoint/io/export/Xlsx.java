package matchpoint.io.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables as a workbook, one to a sheet. Text is stored as text, so it is never a formula. */
final class Xlsx {
  private static final int LONGEST_NAME = 27;
  private static final int LONGEST_CELL = 32_000;

  private Xlsx() {}

  static byte[] of(List<Table> tables) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Matchpoint", "1.0")) {
      Set<String> names = new HashSet<>();
      for (Table table : tables) {
        String stem = Markup.legal(table.title()).replaceAll("[\\[\\]:*?/\\\\'\n]", " ").strip();
        stem =
            stem.isEmpty()
                ? "Table"
                : Markup.legal(stem.substring(0, Math.min(stem.length(), LONGEST_NAME))).strip();
        String name = stem;
        for (int copy = 2; !names.add(name.toLowerCase(Locale.ROOT)); copy++) {
          name = stem + " " + copy;
        }
        fill(book.newWorksheet(name), table);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, Table table) throws IOException {
    sheet.freezePane(0, 1);
    for (int column = 0; column < table.headings().size(); column++) {
      int place = column;
      int widest =
          table.rows().stream()
              .limit(200)
              .mapToInt(row -> Table.text(row.get(place)).length())
              .max()
              .orElse(0);
      sheet.width(
          column,
          Math.min(110, 3 + Math.max(Math.max(widest, 9), table.headings().get(column).length())));
      put(sheet, 0, column, table.headings().get(column));
      sheet.style(0, column).bold().fillColor("EEF1F5").set();
    }
    for (int row = 1; row <= table.rows().size(); row++) {
      List<Object> cells = table.rows().get(row - 1);
      for (int column = 0; column < cells.size(); column++) {
        put(sheet, row, column, cells.get(column));
      }
      if (row % 500 == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  private static void put(Worksheet sheet, int row, int column, Object cell) {
    if (cell instanceof Number number) {
      if (Double.isFinite(number.doubleValue())) {
        sheet.value(row, column, number);
      }
    } else if (!cell.toString().isEmpty()) {
      String text = cell.toString();
      sheet.value(
          row, column, Markup.legal(text.substring(0, Math.min(text.length(), LONGEST_CELL))));
    }
  }
}
