package matchpoint.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import matchpoint.io.CsvText;
import matchpoint.io.RowJson;
import matchpoint.io.export.RowCells;
import matchpoint.io.export.Table;
import matchpoint.study.Plan;
import matchpoint.study.Row;
import matchpoint.units.UnitSystem;

/** Prints the rows of a study: as JSON or CSV one by one, or as text all at once. */
final class RowPrinter {
  private final Plan plan;
  private final Format format;
  private final PrintWriter out;
  private final RowJson json;
  private final RowCells cells;
  private final StringBuilder line = new StringBuilder();
  private boolean started;

  RowPrinter(Plan plan, Format format, PrintWriter out) {
    this.plan = plan;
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
          .append(CsvText.line(cells.withNumbers(row)));
    }
    started = true;
    out.append(line);
  }

  void finish() {
    out.print(format == Format.JSON ? "\n]\n" : "");
    out.flush();
  }

  /**
   * Units stand below the names, and findings after the columns. No line is kept, as there may be
   * many.
   */
  void printText(List<Row> rows, UnitSystem units) {
    Table table = new RowCells(plan, units).table(rows);
    int[] widths = new int[table.headings().size() - 1];
    List<String[]> headings =
        table.headings().stream()
            .limit(widths.length)
            .map(each -> each.split(" (?=\\[[^\\[]*$)", 2))
            .toList();
    Supplier<Stream<List<String>>> lines =
        () ->
            Stream.concat(
                Stream.of(
                    headings.stream().map(parts -> parts[0]).toList(),
                    headings.stream().map(parts -> parts.length > 1 ? parts[1] : "").toList()),
                table.rows().stream().map(row -> row.stream().map(Table::text).toList()));
    lines
        .get()
        .forEach(texts -> Arrays.setAll(widths, i -> Math.max(widths[i], texts.get(i).length())));
    lines
        .get()
        .forEach(
            texts -> {
              line.setLength(0);
              for (int i = 0; i < texts.size(); i++) {
                String padding =
                    i < widths.length ? " ".repeat(widths[i] - texts.get(i).length()) : "";
                line.append("  ").append(i == 0 ? texts.get(i) + padding : padding + texts.get(i));
              }
              out.print(TextTable.printable(line.toString()).stripTrailing() + "\n");
            });
    out.print("\n");
  }
}
