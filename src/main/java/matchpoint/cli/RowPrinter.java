package matchpoint.cli;

import java.io.PrintWriter;
import java.util.List;
import matchpoint.io.CsvText;
import matchpoint.io.RowJson;
import matchpoint.io.export.RowCells;
import matchpoint.io.export.Table;
import matchpoint.study.Plan;
import matchpoint.study.Row;
import matchpoint.units.UnitSystem;

/** Prints the rows of a study: as JSON or CSV one by one, or as text all at once. */
final class RowPrinter {
  private final Format format;
  private final PrintWriter out;
  private final RowJson json;
  private final RowCells cells;
  private final StringBuilder line = new StringBuilder();
  private boolean started;

  RowPrinter(Plan plan, Format format, PrintWriter out) {
    this.format = format;
    this.out = out;
    json = new RowJson(plan);
    cells = new RowCells(plan, UnitSystem.SI);
  }

  void print(Row row) {
    line.setLength(0);
    if (format == Format.JSON) {
      json.append(line.append(started ? ",\n" : "[\n"), row);
    } else {
      line.append(started ? "" : CsvText.line(cells.headings()))
          .append(CsvText.line(cells.of(row)));
    }
    started = true;
    out.append(line);
  }

  void finish() {
    out.print(format == Format.JSON ? "\n]\n" : "");
    out.flush();
  }

  /** Units stand below the names, and findings after the columns. */
  static String text(Plan plan, List<Row> rows, UnitSystem units) {
    Table table = new RowCells(plan, units).table(rows);
    int width = table.headings().size() - 1;
    List<String[]> headings =
        table.headings().stream()
            .limit(width)
            .map(each -> each.split(" (?=\\[[^\\[]*$)", 2))
            .toList();
    TextTable text =
        new TextTable()
            .row(headings.stream().map(parts -> parts[0]).toList())
            .row(headings.stream().map(parts -> parts.length > 1 ? parts[1] : "").toList());
    table.rows().forEach(row -> text.row(row.stream().limit(width).map(Table::text).toList()));
    List<String> lines = text.toString().lines().toList();
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String remark = i < 2 ? "" : rows.get(i - 2).remark();
      all.append(lines.get(i))
          .append(remark.isEmpty() ? "" : "  " + TextTable.printable(remark))
          .append('\n');
    }
    return all.toString();
  }
}
