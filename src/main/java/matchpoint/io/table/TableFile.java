package matchpoint.io.table;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.flowsheet.ValuePath;
import matchpoint.io.InputException;
import matchpoint.io.TextFiles;
import matchpoint.matching.Inputs;
import matchpoint.study.Plan;
import matchpoint.study.Planner;
import matchpoint.study.PointTable;
import matchpoint.study.Setting;
import matchpoint.study.StudyException;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitException;

/** A file of operating points, read for one flowsheet. */
public final class TableFile {
  private static final int MOST_MEGABYTES = 30;

  /** The headings are looked for among this many rows. */
  private static final int TITLE_ROWS = 100;

  private final Inputs inputs;

  /** The paths of the flowsheet, by their loose spelling. */
  private final Map<String, List<String>> paths = new HashMap<>();

  private TableFile(Flowsheet sheet) {
    inputs = new Inputs(sheet);
    Stream.concat(ElementNames.inUse(sheet).stream(), Stream.of(ValuePath.AMBIENT, ValuePath.PLANT))
        .flatMap(
            id ->
                inputs.type(id).stream()
                    .flatMap(type -> type.values().stream())
                    .map(spec -> ValuePath.of(id, spec.name())))
        .forEach(
            path -> paths.computeIfAbsent(Heading.key(path), any -> new ArrayList<>()).add(path));
  }

  /**
   * Reads CSV, xlsx or EPW, told apart by content. A row that cannot be read says so itself.
   *
   * @throws InputException when the file as a whole cannot be used
   */
  public static PointTable read(Path file, Flowsheet sheet) {
    byte[] bytes = TextFiles.readBytes(file, MOST_MEGABYTES);
    try {
      return parse(bytes, sheet);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }

  /**
   * Plans a study of any kind, and reads its table if it has one.
   *
   * @param folder that of the flowsheet's file
   * @throws InputException when it cannot be run
   */
  public static Plan plan(Planner planner, Flowsheet sheet, Study study, Path folder) {
    try {
      if (study.kind() == Study.Kind.TABLE && study.table().isBlank()) {
        throw new InputException("The study names no file of operating points.");
      }
      return study.kind() == Study.Kind.TABLE
          ? planner.plan(study, read(folder.resolve(study.table()), sheet))
          : planner.plan(study);
    } catch (StudyException | InvalidPathException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  static PointTable parse(byte[] bytes, Flowsheet sheet) {
    TableFile reader = new TableFile(sheet);
    if (bytes.length > 3
        && bytes[0] == (byte) 0xd0
        && bytes[1] == (byte) 0xcf
        && bytes[2] == 0x11) {
      throw new InputException(
          "this is an old or a protected workbook; save it as plain xlsx or as CSV");
    }
    Grid grid =
        bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3
            ? XlsxGrid.read(bytes, each -> reader.score(each) > 0)
            : CsvGrid.read(TextFiles.decode(bytes), reader::score);
    return reader.read(Weather.is(grid) ? Weather.restate(grid) : grid);
  }

  private int score(Grid grid) {
    return Weather.is(grid)
        ? Integer.MAX_VALUE
        : grid.lines().stream().limit(TITLE_ROWS).mapToInt(this::score).max().orElse(0);
  }

  /** How much a row looks like the headings: paths count most, and misspelt ones a little. */
  private int score(Grid.Line line) {
    int score =
        line.cells().stream()
            .limit(1000)
            .map(cell -> Heading.of(0, cell))
            .mapToInt(
                heading -> path(heading).isPresent() ? 100_000 : isMeantAsPath(heading) ? 100 : 0)
            .sum();
    return score == 0 ? 0 : score + Math.min(99, line.cells().size());
  }

  private Optional<String> path(Heading heading) {
    List<String> alike = paths.getOrDefault(Heading.key(heading.name()), List.of());
    return alike.size() == 1
        ? Optional.of(alike.get(0))
        : alike.stream().filter(heading.name()::equals).findFirst();
  }

  private boolean isMeantAsPath(Heading heading) {
    return heading.name().length() < 200
        && (heading.name().matches("[\\p{L}\\d_-]*\\p{L}[\\p{L}\\d_-]*\\.\\p{L}{2,}\\d?")
            || inputs.type(ValuePath.element(heading.name())).isPresent());
  }

  private PointTable read(Grid grid) {
    Grid.Line top =
        grid.lines().stream()
            .limit(TITLE_ROWS)
            .max(Comparator.comparingInt(this::score))
            .filter(line -> score(line) > 0)
            .orElseThrow(
                () ->
                    new InputException(
                        "no row has headings that name values, such as \"ambient.temperature [°C]\""));
    List<Grid.Line> rows =
        new ArrayList<>(
            grid.lines().stream()
                .filter(
                    line ->
                        line.number() > top.number()
                            && !line.cells().equals(top.cells())
                            && !isComment(line, top))
                .toList());
    List<Heading> headings = headings(top, rows);
    List<String> notices = new ArrayList<>();
    while (rows.size() > 1
        && rows.get(rows.size() - 1)
            .cell(0)
            .matches("(?i)(grand )?(total|sum|summe|average|mean)s?:?")) {
      notices.add(
          "Row "
              + rows.remove(rows.size() - 1).number()
              + " sums up the others, so it is left out.");
    }
    if (rows.isEmpty()) {
      throw new InputException("there are no rows below the headings in row " + top.number());
    }
    Map<String, Heading> values = new LinkedHashMap<>();
    List<Heading> labels = new ArrayList<>();
    for (Heading heading : headings) {
      Optional<String> path = path(heading);
      Optional<String> problem =
          path.isPresent()
              ? problem(heading, path.get(), rows)
                  .or(
                      () ->
                          Optional.ofNullable(values.put(path.get(), heading))
                              .map(
                                  other ->
                                      "column " + (other.column() + 1) + " gives the same value"))
              : isMeantAsPath(heading) ? inputs.unknown(heading.name()) : Optional.empty();
      if (problem.isPresent()) {
        throw new InputException(heading.place(top.number()) + ": " + problem.get());
      }
      if (path.isEmpty()
          && (!heading.text().isEmpty()
              || rows.stream().anyMatch(row -> !row.cell(heading.column()).isEmpty()))) {
        labels.add(heading);
      }
    }
    Decimals decimals =
        new Decimals(
            rows,
            Stream.concat(
                    values.values().stream(),
                    labels.stream().filter(each -> Times.isHeading(each) && !each.unit().isEmpty()))
                .map(Heading::column)
                .toList(),
            grid.separator());
    labels.stream()
        .filter(
            each ->
                !Times.isHeading(each)
                    && !each.text().isEmpty()
                    && (!each.unit().isEmpty() || Decimals.isBare(rows.get(0).cell(each.column()))))
        .forEach(
            each ->
                notices.add(
                    "The column \""
                        + each.text()
                        + "\" names no value of the plant, so it is only carried along."));
    List<Double> durations = List.of();
    try {
      durations = Times.durations(labels, rows, decimals);
    } catch (InputException e) {
      notices.add("There are no totals. " + e.getMessage() + ".");
    }
    return new PointTable(
        List.copyOf(values.keySet()),
        labels.stream().map(Heading::text).toList(),
        rows.stream().map(row -> setting(row, values, labels, decimals)).toList(),
        durations,
        notices);
  }

  /** Also a row of dashes. One that starts with # may be data whose label does, such as "#1". */
  private static boolean isComment(Grid.Line line, Grid.Line top) {
    boolean rule = line.cells().stream().allMatch(cell -> cell.matches("[-=:_]*|```\\w*"));
    return rule
        || (line.cell(0).startsWith("#")
            && !line.cell(0).matches("#[A-Z/]+[0!?]*")
            && (line.cell(0).startsWith("# ")
                || line.cells().size() < Math.max(2, top.cells().size())));
  }

  /** Takes the units from the first row, and removes that, if they stand below the names. */
  private List<Heading> headings(Grid.Line top, List<Grid.Line> rows) {
    List<Heading> headings =
        IntStream.range(0, top.cells().size()).mapToObj(i -> Heading.of(i, top.cell(i))).toList();
    if (rows.isEmpty()) {
      return headings;
    }
    Grid.Line first = rows.get(0);
    List<Heading> below =
        headings.stream()
            .map(each -> each.unit().isEmpty() ? each.withUnit(first.cell(each.column())) : each)
            .toList();
    boolean areUnits =
        headings.stream()
                .anyMatch(each -> path(each).isPresent() && !first.cell(each.column()).isEmpty())
            && headings.stream()
                .allMatch(
                    each ->
                        path(each)
                            .map(
                                path ->
                                    each.unit().isEmpty()
                                        && unitProblem(below.get(each.column()).unit(), path)
                                            .isEmpty())
                            .orElse(true));
    if (areUnits) {
      rows.remove(0);
    }
    return areUnits ? below : headings;
  }

  private Optional<String> problem(Heading heading, String path, List<Grid.Line> rows) {
    if (inputs.value(path).orElseThrow().readOnly()) {
      return Optional.of("this is a result, and cannot be given");
    }
    boolean unitsInCells =
        heading.unit().isEmpty()
            && rows.stream()
                .map(row -> row.cell(heading.column()))
                .anyMatch(cell -> !cell.isEmpty() && !Decimals.isBare(cell));
    return unitsInCells
        ? Optional.empty()
        : unitProblem(heading.unit(), path)
            .map(
                cause -> heading.unit().isEmpty() ? cause + ", in brackets after the name" : cause);
  }

  private Optional<String> unitProblem(String unit, String path) {
    try {
      Quantity quantity = inputs.value(path).orElseThrow().quantity();
      if (!unit.equals("%") || quantity == Quantity.TEMPERATURE) {
        Unit.parse(unit, quantity);
      }
      return Optional.empty();
    } catch (UnitException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  private Setting setting(
      Grid.Line row, Map<String, Heading> values, List<Heading> labels, Decimals decimals) {
    List<String> texts = labels.stream().map(each -> row.cell(each.column())).toList();
    int width =
        1
            + Stream.concat(values.values().stream(), labels.stream())
                .mapToInt(Heading::column)
                .max()
                .orElse(0);
    if (row.cells().size() > width) {
      return new Setting(
          List.of(),
          row.number(),
          texts,
          "Row "
              + row.number()
              + ", column "
              + (width + 1)
              + ": this cell has no heading. Is there a separator too many in the row?");
    }
    List<Amount> amounts = new ArrayList<>();
    for (Map.Entry<String, Heading> column : values.entrySet()) {
      Heading heading = column.getValue();
      try {
        String cell = decimals.plain(row, heading.column());
        amounts.add(
            Amount.parse(
                Decimals.isBare(cell) ? cell + " " + heading.unit() : cell,
                inputs.value(column.getKey()).orElseThrow().quantity()));
      } catch (UnitException | InputException e) {
        return new Setting(
            List.of(),
            row.number(),
            texts,
            heading.place(row.number()) + ": " + e.getMessage() + ".");
      }
    }
    return new Setting(List.copyOf(amounts), row.number(), texts, "");
  }
}
