package matchpoint.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.flowsheet.Column;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.TableLayout;
import matchpoint.units.Unit;

/**
 * The start of a table, from which the user maps its columns.
 *
 * @param sheets the names of a workbook's sheets; none for text
 * @param sheet the one that is shown
 */
public record Preview(List<String> sheets, String sheet, List<Entry> columns) {
  private static final int ROWS = 4;

  /**
   * One column.
   *
   * @param path the value that its heading names by itself; empty for none
   * @param unit the one that the table states; empty for none
   */
  public record Entry(String heading, String path, String unit, List<String> cells) {
    /** Whether a mapping is of this column. */
    public boolean isNamedBy(Column column) {
      return Heading.of(0, heading).fit(column.heading()) > 0;
    }
  }

  /**
   * Reads the headings, whether they are known or not.
   *
   * @throws InputException when the file cannot be read
   */
  public static Preview of(Path file, Flowsheet flowsheet, TableLayout layout) {
    Headings headings = new Headings(flowsheet, layout);
    Source source = Source.read(file, bytes -> Source.of(bytes, layout.sheet(), headings::score));
    Grid grid =
        Weather.is(source.grid())
            ? Weather.restate(source.grid(), headings.mapped(), new ArrayList<>())
            : source.grid();
    // A dotted tag in a title is not the headings, where a fuller row of words follows.
    Optional<Grid.Line> known =
        headings
            .find(grid)
            .filter(
                line ->
                    !headings.mapped().isEmpty()
                        || Headings.of(line).stream()
                            .anyMatch(each -> headings.path(each).isPresent()));
    return new Preview(
        source.sheets(),
        source.sheet(),
        known
            .or(grid::likelyHeadings)
            .map(
                top -> {
                  List<Grid.Line> rows = Body.below(grid, top).stream().limit(ROWS).toList();
                  return Headings.of(top).stream()
                      .filter(each -> !each.text().isEmpty())
                      .map(each -> entry(each, headings, rows))
                      .toList();
                })
            .orElse(List.of()));
  }

  private static Entry entry(Heading heading, Headings headings, List<Grid.Line> rows) {
    List<String> cells = rows.stream().map(row -> row.cell(heading.column())).toList();
    String unit =
        Stream.concat(Stream.of(heading), cells.stream().map(heading::withUnit))
            .map(Heading::unit)
            .filter(symbol -> !symbol.isEmpty() && Unit.quantityOf(symbol).isPresent())
            .findFirst()
            .orElse("");
    return new Entry(heading.text(), headings.path(heading).orElse(""), unit, cells);
  }
}
