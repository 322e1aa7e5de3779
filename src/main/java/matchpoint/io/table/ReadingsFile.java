package matchpoint.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.TableLayout;
import matchpoint.io.InputException;
import matchpoint.matching.Inputs;
import matchpoint.study.Measure;
import matchpoint.study.search.Reading;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitException;

/** A table of instrument readings, headed {@code path, value, uncertainty}. */
public final class ReadingsFile {
  private static final List<String> HEADINGS = List.of("path", "value", "uncertainty");
  private static final int MOST_READINGS = 2000;

  private final Inputs inputs;
  private final Headings paths;
  private final List<Heading> columns;
  private final Optional<Heading> units;
  private final List<Grid.Line> rows;
  private final Decimals decimals;

  private ReadingsFile(Grid grid, Flowsheet sheet) {
    inputs = new Inputs(sheet);
    paths = new Headings(sheet, TableLayout.PLAIN);
    Grid.Line top =
        top(grid)
            .orElseThrow(
                () -> new InputException("no row has the headings path, value and uncertainty"));
    columns = HEADINGS.stream().map(name -> find(top, name).orElseThrow()).toList();
    units = find(top, "unit");
    rows = Body.below(grid, top).stream().filter(row -> !row.cell(0).startsWith("#")).toList();
    if (rows.isEmpty() || rows.size() > MOST_READINGS) {
      throw new InputException(
          "there must be from 1 to "
              + MOST_READINGS
              + " readings below the headings in row "
              + top.number());
    }
    rows.stream()
        .filter(row -> row.cells().size() > top.cells().size())
        .findFirst()
        .ifPresent(
            row -> {
              throw new InputException(
                  "Row "
                      + row.number()
                      + ", column "
                      + (top.cells().size() + 1)
                      + ": this cell has no heading. Is there a separator too many in the row?");
            });
    decimals =
        new Decimals(
            rows, List.of(columns.get(1).column(), columns.get(2).column()), grid.separator());
  }

  /**
   * Reads CSV or xlsx. No row is passed over, since the answer depends on each.
   *
   * @param workbookSheet empty for the first visible one that has the headings
   * @param notices is told what the user should know of how the file was read
   * @throws InputException naming the row, the column and the cause
   */
  public static List<Reading> read(
      Path file, Flowsheet sheet, String workbookSheet, Consumer<String> notices) {
    return Source.read(
        file,
        bytes -> {
          Source source = Source.of(bytes, workbookSheet, grid -> top(grid).isPresent() ? 1 : 0);
          source.notices().forEach(notices);
          ReadingsFile table = new ReadingsFile(source.grid(), sheet);
          return table.rows.stream().map(table::reading).toList();
        });
  }

  private static Optional<Grid.Line> top(Grid grid) {
    return grid.lines().stream()
        .limit(Grid.TITLE_ROWS)
        .filter(line -> HEADINGS.stream().allMatch(name -> find(line, name).isPresent()))
        .findFirst();
  }

  private static Optional<Heading> find(Grid.Line top, String name) {
    return Headings.of(top).stream().filter(heading -> heading.fit(name) > 0).findFirst();
  }

  private Reading reading(Grid.Line row) {
    Heading named = Heading.of(0, row.cell(columns.get(0).column()));
    String path = paths.path(named).orElse(named.name());
    inputs
        .unknown(path)
        .ifPresent(
            cause -> {
              throw error(row, 0, cause);
            });
    Measure measure = Measure.of(inputs, path);
    String unit =
        Stream.of(
                units.map(each -> row.cell(each.column())).orElse(""),
                named.unit(),
                columns.get(1).unit())
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse("");
    int place = 1;
    try {
      String value = text(row, 1, unit);
      Amount amount = Amount.parse(value, measure.quantity());
      if (amount.ofDesign()) {
        throw new InputException(
            "a reading needs its unit, and cannot be a share of the design value");
      }
      place = 2;
      // A bare uncertainty of a reading in % could be in points or of the reading.
      double halfWidth =
          halfWidth(
              text(
                      row,
                      2,
                      !columns.get(2).unit().isEmpty()
                          ? columns.get(2).unit()
                          : measure.quantity() == Quantity.FRACTION && unit.equals("%")
                              ? "?"
                              : unit)
                  .replaceFirst("^(±|\\+/?-) *", ""),
              value,
              amount.si(),
              measure);
      if (!(halfWidth > 0)) {
        throw new InputException(
            "the uncertainty must be above zero; give an exact value in the case instead");
      }
      return new Reading(path, amount.si(), halfWidth);
    } catch (UnitException | InputException e) {
      throw error(row, place, String.valueOf(e.getMessage()));
    }
  }

  private String text(Grid.Line row, int place, String unit) {
    String cell = decimals.plain(row, columns.get(place).column());
    return Decimals.isBare(cell) ? cell + " " + unit : cell;
  }

  /**
   * A percentage is of the reading in the unit that it is written in, as its instrument shows it.
   */
  private static double halfWidth(String text, String value, double si, Measure measure) {
    String symbol = Amount.symbol(text);
    if (symbol.equals("?")) {
      throw new InputException(
          "this could be in points or of the reading; write it with a percent sign, which means of the reading");
    }
    if (symbol.equals("%")) {
      return Amount.parse(text, Quantity.FRACTION).si()
          * Math.abs(si - Unit.parse(Amount.symbol(value), measure.quantity()).offset());
    }
    if (symbol.equals(text)) {
      throw new InputException(
          text.isBlank()
              ? "the uncertainty is missing"
              : "\"" + text + "\" does not start with a number");
    }
    try {
      return Amount.parse(text, measure.differenceQuantity()).si();
    } catch (UnitException inTheReadingsOwnUnit) {
      return Amount.parse(text, measure.quantity()).si()
          - Unit.parse(symbol, measure.quantity()).offset();
    }
  }

  private InputException error(Grid.Line row, int place, String cause) {
    return new InputException(columns.get(place).place(row.number()) + ": " + cause);
  }
}
