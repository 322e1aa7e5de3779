package matchpoint.io.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.diagram.Box;
import matchpoint.diagram.plot.Chart;
import matchpoint.diagram.plot.Plot;
import matchpoint.io.TextFiles;
import matchpoint.study.Plan;
import matchpoint.study.Row;
import matchpoint.study.StudyPlots;
import matchpoint.study.Summary;
import matchpoint.study.Totals;
import matchpoint.units.UnitSystem;

/** A finished study as a file: its table, its plots, or a page with both. */
public record StudyOutput(Plan plan, List<Row> rows, UnitSystem units) {
  public static final List<String> EXTENSIONS = List.of("xlsx", "csv", "html", "svg", "png");

  /** A page leaves longer tables to the spreadsheet formats. */
  private static final int MOST_ROWS_ON_A_PAGE = 1000;

  /**
   * In the format that the name ends in.
   *
   * @throws InputException when it cannot be written
   */
  public void save(Path file) {
    switch (Extension.of(file)) {
      case "csv" -> TextFiles.write(file, table().csv());
      case "xlsx" -> TextFiles.write(file, Xlsx.of(tables()));
      case "svg", "png" -> Picture.of(plan.title(), plots(), units).save(file);
      default -> {
        Html page = new Html(plan.title());
        addTo(page);
        TextFiles.write(file, page.bytes());
      }
    }
  }

  private Table table() {
    return new RowCells(plan, units).tableOfNumbers(rows);
  }

  List<Table> tables() {
    List<Table> tables =
        new ArrayList<>(
            List.of(table(), Table.ofSentences("Summary", Summary.of(plan, rows, units))));
    Totals totals = new Totals(plan);
    rows.forEach(totals::add);
    if (!totals.sums().isEmpty()) {
      tables.add(
          new Table(
              "Totals",
              List.of("Total", "Value", "Unit"),
              totals.sums().stream()
                  .map(
                      sum ->
                          List.<Object>of(
                              sum.name(),
                              units.unit(sum.quantity()).fromSi(sum.si()),
                              units.unit(sum.quantity()).symbol()))
                  .toList()));
    }
    return tables;
  }

  /** Of two variants, each result has its difference beside it. */
  private List<Plot> plots() {
    StudyPlots plots = new StudyPlots(plan, rows, units);
    List<Plot> results = plots.results();
    List<Plot> differences = plots.differences();
    return IntStream.range(0, results.size())
        .boxed()
        .flatMap(
            i ->
                plan.variantCount() == 2
                    ? Stream.of(results.get(i), differences.get(i))
                    : Stream.of(results.get(i)))
        .toList();
  }

  void addTo(Html page) {
    page.list(Summary.of(plan, rows, units));
    page.group(
        "div",
        "plots",
        () ->
            plots()
                .forEach(
                    plot ->
                        page.picture(
                            new Picture(
                                plot.title(),
                                plot.lay(units, 560, 290, Chart.WHOLE).paint(Set.of()),
                                Box.at(0, 0, 560, 290)))));
    int shown = Math.min(rows.size(), MOST_ROWS_ON_A_PAGE);
    page.folded(
        shown < rows.size()
            ? "The first " + shown + " of " + rows.size() + " rows"
            : "All " + shown + " rows",
        () -> page.table(new RowCells(plan, units).table(rows.subList(0, shown))));
  }
}
