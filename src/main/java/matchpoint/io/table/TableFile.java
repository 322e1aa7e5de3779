package matchpoint.io.table;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.flowsheet.TableLayout;
import matchpoint.flowsheet.ValuePath;
import matchpoint.io.InputException;
import matchpoint.io.TextFiles;
import matchpoint.study.Plan;
import matchpoint.study.Planner;
import matchpoint.study.PointTable;
import matchpoint.study.Setting;
import matchpoint.study.StudyException;
import matchpoint.units.Amount;
import matchpoint.units.UnitException;

/** A file of operating points, read for one flowsheet. */
public final class TableFile {
  /** Sensors read a little too high in fog. Up to here that is saturated air. */
  private static final double HIGHEST_HUMIDITY = 1.05;

  private final List<String> notices;
  private final Grid.Line top;
  private final Body body;
  private final List<Heading> labels;
  private final Decimals decimals;
  private int saturated;

  private TableFile(Source source, Headings headings) {
    notices = new ArrayList<>(source.notices());
    Grid grid =
        Weather.is(source.grid())
            ? Weather.restate(source.grid(), headings.mapped(), notices)
            : source.grid();
    top = headings.require(grid);
    body = new Body(grid, top, headings.bind(top), notices);
    body.bindings.forEach(this::checkUnit);
    Set<Integer> bound = body.bindings.stream().map(Binding::column).collect(Collectors.toSet());
    labels =
        Headings.of(top).stream()
            .filter(
                each ->
                    grid.isFilled(each.column())
                        && !bound.contains(each.column())
                        && (!each.text().isEmpty()
                            || body.rows.stream()
                                .anyMatch(row -> !row.cell(each.column()).isEmpty())))
            .map(body::withUnit)
            .toList();
    decimals =
        new Decimals(
            body.rows,
            Stream.concat(
                    bound.stream(),
                    labels.stream()
                        .filter(each -> Times.isHeading(each) && !each.unit().isEmpty())
                        .map(Heading::column))
                .toList(),
            grid.separator());
  }

  /**
   * Reads CSV, xlsx, EPW or TMY3, told apart by content. A row that cannot be read says so itself.
   *
   * @throws InputException when the file as a whole cannot be used
   */
  public static PointTable read(Path file, Flowsheet sheet) {
    return read(file, sheet, TableLayout.PLAIN);
  }

  /**
   * Like {@link #read(Path, Flowsheet)}. The layout's measured columns are the last of the paths.
   */
  public static PointTable read(Path file, Flowsheet sheet, TableLayout layout) {
    return Source.read(file, bytes -> parse(bytes, sheet, layout));
  }

  /**
   * Plans a sweep, a comparison or a table, and reads the table.
   *
   * @param folder that of the flowsheet's file
   * @throws InputException when it cannot be run
   */
  public static Plan plan(Planner planner, Flowsheet sheet, Study study, Path folder) {
    try {
      return study.kind() == Study.Kind.TABLE
          ? planner.plan(study, read(of(study, folder), sheet, study.layout()))
          : planner.plan(study);
    } catch (StudyException e) {
      throw new InputException(e.getMessage());
    }
  }

  /**
   * Where a study's table is.
   *
   * @throws InputException when it names none
   */
  public static Path of(Study study, Path folder) {
    try {
      if (study.table().isBlank()) {
        throw new InputException(
            "The study names no file of "
                + (study.kind() == Study.Kind.TABLE ? "operating points." : "measurements."));
      }
      return TextFiles.resolve(folder, study.table());
    } catch (InvalidPathException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  static PointTable parse(byte[] bytes, Flowsheet sheet) {
    return parse(bytes, sheet, TableLayout.PLAIN);
  }

  static PointTable parse(byte[] bytes, Flowsheet sheet, TableLayout layout) {
    Headings headings = new Headings(sheet, layout);
    return new TableFile(Source.of(bytes, layout.sheet(), headings::score), headings)
        .table(headings.mapped().isEmpty());
  }

  private void checkUnit(Binding binding) {
    boolean unitsInCells =
        binding.unit().isEmpty()
            && body.rows.stream()
                .map(row -> row.cell(binding.column()))
                .anyMatch(cell -> !cell.isEmpty() && !Decimals.isBare(cell));
    if (!unitsInCells) {
      binding
          .unitProblem(binding.unit())
          .ifPresent(
              cause -> {
                throw new InputException(
                    binding.heading().place(top.number())
                        + ": "
                        + cause
                        + (binding.unit().isEmpty() ? ", in brackets after the name" : ""));
              });
    }
  }

  private PointTable table(boolean unmapped) {
    List<Grid.Line> rows = body.rows;
    List<String> idle =
        labels.stream()
            .filter(
                each ->
                    !Times.isHeading(each)
                        && !each.text().isEmpty()
                        && (!each.unit().isEmpty()
                            || Decimals.isBare(rows.get(0).cell(each.column()))))
            .map(Heading::text)
            .toList();
    if (unmapped) {
      idle.forEach(
          text ->
              notices.add(
                  "The column \""
                      + text
                      + "\" names no value of the plant, so it is only carried along."));
    } else if (!idle.isEmpty()) {
      notices.add("Not mapped, and so with no effect: " + Heading.quoted(idle) + ".");
    }
    List<Double> durations = List.of();
    try {
      // A calibration has no totals.
      durations =
          body.bindings.stream().anyMatch(Binding::measured)
              ? durations
              : Times.durations(labels, rows, decimals, notices);
    } catch (InputException e) {
      notices.add("There are no totals. " + e.getMessage() + ".");
    }
    int width =
        1
            + IntStream.concat(
                    body.bindings.stream().mapToInt(Binding::column),
                    labels.stream().mapToInt(Heading::column))
                .max()
                .orElse(0);
    List<Setting> settings = rows.stream().map(row -> setting(row, width)).toList();
    if (saturated > 0) {
      notices.add(
          "A humidity a little over 100 % is read as saturated, in "
              + saturated
              + (saturated == 1 ? " row." : " rows."));
    }
    return new PointTable(
        body.bindings.stream().map(Binding::path).toList(),
        labels.stream().map(Heading::text).toList(),
        settings,
        durations,
        notices,
        labels.stream()
            .map(
                each ->
                    rows.stream()
                        .mapToDouble(row -> decimals.bareNumber(row, each.column()))
                        .toArray())
            .toList());
  }

  private Setting setting(Grid.Line row, int width) {
    List<String> texts = labels.stream().map(each -> row.cell(each.column())).toList();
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
    for (Binding binding : body.bindings) {
      try {
        Amount amount =
            decimals.amount(row, binding.column(), binding.unit(), binding.spec().quantity());
        if (ValuePath.value(binding.path()).equals("humidity")
            && amount.si() > 1
            && amount.si() <= HIGHEST_HUMIDITY) {
          amount = new Amount(1, false);
          saturated++;
        }
        amounts.add(amount);
      } catch (UnitException e) {
        return new Setting(
            List.of(),
            row.number(),
            texts,
            binding.heading().place(row.number()) + ": " + e.getMessage() + ".");
      }
    }
    return new Setting(List.copyOf(amounts), row.number(), texts, "");
  }
}
