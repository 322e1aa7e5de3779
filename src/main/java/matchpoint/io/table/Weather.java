package matchpoint.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.flowsheet.Column;
import matchpoint.io.InputException;

/** Restates a weather file, EPW or TMY3, as a table of the ambient values. */
final class Weather {
  private static final int MOST_TITLE_ROWS = 20;

  /**
   * One ambient value in the file.
   *
   * @param missing the pattern of the format's mark for no reading
   */
  private record Part(int column, String heading, String missing) {}

  private final Grid file;
  private final List<String> notices;

  private Weather(Grid file, List<String> notices) {
    this.file = file;
    this.notices = notices;
  }

  static boolean is(Grid grid) {
    return grid.lines().stream()
        .limit(MOST_TITLE_ROWS)
        .anyMatch(line -> endsEpwTitle(line) || isTmyHeadings(line));
  }

  private static boolean endsEpwTitle(Grid.Line line) {
    return line.cell(0).equalsIgnoreCase("DATA PERIODS") && line.cells().size() > 2;
  }

  private static boolean isTmyHeadings(Grid.Line line) {
    return line.cell(0).equalsIgnoreCase("Date (MM/DD/YYYY)") && place(line, "Dry-bulb (C)") >= 0;
  }

  private static int place(Grid.Line top, String heading) {
    return IntStream.range(0, top.cells().size())
        .filter(i -> top.cell(i).equalsIgnoreCase(heading))
        .findFirst()
        .orElse(-1);
  }

  /**
   * The values keep their columns, by which errors name them. Mapped ones keep their headings too.
   */
  static Grid restate(Grid file, List<Column> mapped, List<String> notices) {
    Grid.Line top =
        file.lines().stream()
            .filter(line -> endsEpwTitle(line) || isTmyHeadings(line))
            .findFirst()
            .orElseThrow();
    Weather weather = new Weather(file, notices);
    return endsEpwTitle(top) ? weather.epw(top) : weather.tmy(top, mapped);
  }

  private Grid epw(Grid.Line periods) {
    if (!periods.cell(2).matches("0?[1-9]|[1-5]\\d|60")) {
      throw new InputException(
          "row " + periods.number() + ", column 3: expected the records per hour, from 1 to 60");
    }
    int perHour = Integer.parseInt(periods.cell(2));
    return table(
        periods,
        List.of(
            new Part(6, "ambient.temperature [°C]", "99[.,]90*"),
            new Part(8, "ambient.humidity [%]", "999[.,]?0*"),
            new Part(9, "ambient.pressure [Pa]", "999999[.,]?0*")),
        3600 / perHour,
        11,
        35,
        line ->
            two(line.cell(1))
                + "-"
                + two(line.cell(2))
                + " hour "
                + two(line.cell(3))
                + (perHour > 1 ? " minute " + two(line.cell(4)) : ""));
  }

  private Grid tmy(Grid.Line top, List<Column> mapped) {
    String missing = "-9900[.,]?0*";
    List<Part> parts =
        new ArrayList<>(
            Stream.of(
                    new Part(place(top, "Dry-bulb (C)"), "ambient.temperature [°C]", missing),
                    new Part(place(top, "RHum (%)"), "ambient.humidity [%]", missing),
                    new Part(place(top, "Pressure (mbar)"), "ambient.pressure [mbar]", missing))
                .filter(
                    part ->
                        part.column >= 0
                            && mapped.stream()
                                .noneMatch(each -> part.heading.startsWith(each.path() + " ")))
                .toList());
    for (int i = 2; i < top.cells().size(); i++) {
      Heading heading = Heading.of(i, top.cell(i));
      if (mapped.stream().anyMatch(each -> heading.fit(each.heading()) > 0)) {
        // A column that also gives an ambient value is repeated after the last.
        parts.add(new Part(i, heading.text(), missing));
      }
    }
    int needed = parts.stream().mapToInt(Part::column).max().orElse(0) + 1;
    return table(
        top,
        parts,
        3600,
        Math.min(needed + 1, top.cells().size()),
        top.cells().size(),
        line ->
            Arrays.stream(line.cell(0).split("\\D", -1))
                    .limit(2)
                    .map(Weather::two)
                    .collect(Collectors.joining("-"))
                + " hour "
                + two(line.cell(1).replaceFirst(":.*", "")));
  }

  /** A typical year takes its months from different years, so its times leave the year out. */
  private Grid table(
      Grid.Line top,
      List<Part> all,
      int seconds,
      int fewestCells,
      int mostCells,
      Function<Grid.Line, String> time) {
    List<Grid.Line> lines =
        file.lines().stream()
            .filter(line -> line.number() > top.number() && !line.cell(0).startsWith("#"))
            .toList();
    List<Part> parts = new ArrayList<>();
    for (Part part : all) {
      if (part.heading.matches("ambient.(humidity|pressure).*")
          && !lines.isEmpty()
          && lines.stream().allMatch(line -> line.cell(part.column).matches(part.missing))) {
        notices.add(
            "Every "
                + Heading.of(0, part.heading).name()
                + " of the weather file is missing, so it stays as the case has it.");
      } else {
        parts.add(part);
      }
    }
    Grid grid = new Grid(file.separator());
    grid.add(top.number(), cells("time", "duration [s]", parts, Part::heading));
    for (Grid.Line line : lines) {
      // A row of another length may have its values in the wrong columns.
      boolean whole = line.cells().size() >= fewestCells && line.cells().size() <= mostCells;
      grid.add(
          line.number(),
          cells(
              time.apply(line),
              Integer.toString(seconds),
              parts,
              part ->
                  whole
                      ? reading(part, line.cell(part.column))
                      : "a row of " + line.cells().size() + " cells, not " + mostCells));
    }
    return grid;
  }

  private static List<String> cells(
      String time, String duration, List<Part> parts, Function<Part, String> cell) {
    List<String> cells =
        new ArrayList<>(
            Collections.nCopies(parts.stream().mapToInt(Part::column).max().orElse(1) + 1, ""));
    cells.set(0, time);
    cells.set(1, duration);
    Set<Integer> taken = new HashSet<>(Set.of(0, 1));
    for (Part part : parts) {
      if (taken.add(part.column)) {
        cells.set(part.column, cell.apply(part));
      } else {
        cells.add(cell.apply(part));
      }
    }
    return cells;
  }

  private static String reading(Part part, String cell) {
    // EPW allows 110 %, which is fog.
    boolean fog = part.heading.endsWith("[%]") && cell.matches("10\\d([.,]\\d*)?|110([.,]0*)?");
    return fog ? "100" : cell.matches(part.missing) ? "missing (" + cell + ")" : cell;
  }

  private static String two(String digits) {
    return digits.length() == 1 ? "0" + digits : digits;
  }
}
