package matchpoint.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.io.InputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The cells of a workbook, as its user sees them. */
final class XlsxGrid {
  private static final int MOST_UNPACKED_MEGABYTES = 100;

  /** The built-in number formats of dates and times, and of percentages. */
  private static final Set<Integer> DATE_FORMATS =
      Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 47);

  private static final Set<Integer> PERCENT_FORMATS = Set.of(9, 10);
  private static final int ELAPSED_TIME_FORMAT = 46;

  private XlsxGrid() {}

  /**
   * The named sheet, or else the first visible one that has a score, or else the fullest visible
   * one.
   */
  static Source read(byte[] bytes, String name, ToIntFunction<Grid> score) {
    try {
      refuseIfHuge(bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        List<String> names = book.getSheets().map(Sheet::getName).toList();
        List<String> notices = new ArrayList<>();
        Sheet sheet =
            name.isEmpty()
                ? choose(book, score, notices)
                : book.getSheets()
                    .filter(each -> each.getName().strip().equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InputException(
                                "there is no sheet \""
                                    + name
                                    + "\". The sheets are "
                                    + Heading.quoted(names)
                                    + "."));
        return new Source(cells(book, sheet, Long.MAX_VALUE), names, sheet.getName(), notices);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "this is not an xlsx workbook, or it is damaged; save it again as xlsx or CSV");
    }
  }

  private static Sheet choose(
      ReadableWorkbook book, ToIntFunction<Grid> score, List<String> notices) throws IOException {
    List<Sheet> fitting = new ArrayList<>();
    Sheet fullest = book.getFirstSheet();
    int mostRows = -1;
    for (Sheet sheet : book.getSheets().toList()) {
      Grid start = cells(book, sheet, Grid.TITLE_ROWS);
      if (score.applyAsInt(start) > 0) {
        fitting.add(sheet);
      }
      if (!isHidden(sheet) && start.lines().size() > mostRows) {
        fullest = sheet;
        mostRows = start.lines().size();
      }
    }
    fitting.sort(Comparator.comparing(XlsxGrid::isHidden));
    if (fitting.isEmpty()) {
      return fullest;
    }
    Sheet chosen = fitting.remove(0);
    if (!fitting.isEmpty()) {
      notices.add(
          "The sheet \""
              + chosen.getName()
              + "\" was read, and not "
              + Heading.quoted(fitting.stream().map(Sheet::getName).toList())
              + ". Choose another with --sheet, or under Columns in the editor.");
    } else if (isHidden(chosen)) {
      notices.add(
          "The hidden sheet \""
              + chosen.getName()
              + "\" was read, since no visible one has the headings.");
    }
    return chosen;
  }

  private static boolean isHidden(Sheet sheet) {
    return sheet.getVisibility() == SheetVisibility.HIDDEN
        || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
  }

  private static Grid cells(ReadableWorkbook book, Sheet sheet, long mostRows) throws IOException {
    Grid grid = new Grid('\t');
    LocalDateTime epoch =
        book.isDate1904()
            ? LocalDateTime.of(1904, 1, 1, 0, 0)
            : LocalDateTime.of(1899, 12, 30, 0, 0);
    try (Stream<Row> rows = sheet.openStream()) {
      rows.takeWhile(row -> grid.lines().size() < mostRows).forEach(row -> add(grid, row, epoch));
    }
    return grid;
  }

  private static void refuseIfHuge(byte[] bytes) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      long left = (long) MOST_UNPACKED_MEGABYTES << 20;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        // The size that an entry states may be false, so it is counted.
        try (InputStream content = zip.getInputStream(entry)) {
          left -= IOUtils.skip(content, left + 1);
        }
        if (left < 0) {
          throw new InputException(
              "the workbook unpacks to more than the limit of " + MOST_UNPACKED_MEGABYTES + " MB");
        }
      }
    }
  }

  private static void add(Grid grid, Row row, LocalDateTime epoch) {
    List<String> cells = new ArrayList<>();
    IntStream.Builder columns = IntStream.builder();
    BitSet typed = new BitSet();
    for (int column = 0; column < row.getCellCount(); column++) {
      Cell cell = row.getCell(column);
      if (cell != null) {
        boolean number = cell.getValue() instanceof Number;
        typed.set(cells.size(), number);
        columns.add(column);
        cells.add(number ? number(cell, epoch) : text(cell));
      }
    }
    grid.add(row.getRowNum(), columns.build().toArray(), cells, typed);
  }

  private static String text(Cell cell) {
    if (cell.getFormula() != null && cell.getValue() == null) {
      return "=" + cell.getFormula() + ", with no result saved";
    }
    return cell.getType() == CellType.ERROR ? "#ERROR" : cell.getText();
  }

  private static String number(Cell cell, LocalDateTime epoch) {
    BigDecimal value = (BigDecimal) cell.getValue();
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format =
        Objects.requireNonNullElse(cell.getDataFormatString(), "")
            .replaceAll("\"[^\"]*\"|\\\\.|\\[[^]]*]", "")
            .toLowerCase(Locale.ROOT);
    if (PERCENT_FORMATS.contains(id) || format.contains("%")) {
      return value.scaleByPowerOfTen(2).doubleValue() + " %";
    }
    if (id == ELAPSED_TIME_FORMAT
        || Objects.requireNonNullElse(cell.getDataFormatString(), "").matches("(?i).*\\[h+].*")) {
      long seconds = Math.round(value.doubleValue() * 86_400);
      return String.format(
          Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    if (DATE_FORMATS.contains(id) || format.matches(".*(yy|dd|d.m|m.d|h:|:s).*")) {
      LocalDateTime time = epoch.plus(Math.round(value.doubleValue() * 86_400), ChronoUnit.SECONDS);
      return value.doubleValue() < 1
          ? time.toLocalTime().toString()
          : time.toString().replace('T', ' ');
    }
    return value.toString();
  }
}
