package matchpoint.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.flowsheet.Column;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.TableLayout;
import matchpoint.flowsheet.ValuePath;
import matchpoint.io.InputException;
import matchpoint.io.StudyText;
import matchpoint.matching.Inputs;

/** Finds the row of headings, and which values of a flowsheet its columns hold. */
final class Headings {
  private static final int MOST_COLUMNS = 1000;

  private final Inputs inputs;
  private final TableLayout layout;
  private final List<Column> mapped;

  /** The paths of the flowsheet, by their loose spelling. */
  private final Map<String, List<String>> paths = new HashMap<>();

  Headings(Flowsheet sheet, TableLayout layout) {
    this.layout = layout;
    inputs = new Inputs(sheet);
    mapped = Stream.concat(layout.columns().stream(), layout.measured().stream()).toList();
    inputs.elements().stream()
        .flatMap(
            id ->
                inputs.type(id).stream()
                    .flatMap(type -> type.values().stream())
                    .map(spec -> ValuePath.of(id, spec.name())))
        .forEach(
            path -> paths.computeIfAbsent(Heading.key(path), any -> new ArrayList<>()).add(path));
  }

  static List<Heading> of(Grid.Line top) {
    return IntStream.range(0, top.cells().size())
        .mapToObj(i -> Heading.of(i, top.cell(i)))
        .toList();
  }

  List<Column> mapped() {
    return mapped;
  }

  int score(Grid grid) {
    return Weather.is(grid)
        ? Integer.MAX_VALUE / 2
        : grid.lines().stream().limit(Grid.TITLE_ROWS).mapToInt(this::score).max().orElse(0);
  }

  /**
   * How much a row looks like the headings: paths and mapped names count most, and misspelt paths a
   * little.
   */
  private int score(Grid.Line line) {
    int score =
        line.cells().stream()
            .filter(cell -> !cell.isEmpty())
            .limit(MOST_COLUMNS)
            .map(cell -> Heading.of(0, cell))
            .mapToInt(
                heading ->
                    path(heading).isPresent()
                            || mapped.stream().anyMatch(each -> heading.fit(each.heading()) > 0)
                        ? 100_000
                        : mapped.isEmpty() && isMeantAsPath(heading) ? 100 : 0)
            .sum();
    return score == 0 ? 0 : score + Math.min(99, line.cells().size());
  }

  /** Empty when no row has a heading that is known. */
  Optional<Grid.Line> find(Grid grid) {
    return grid.lines().stream()
        .limit(Grid.TITLE_ROWS)
        .max(Comparator.comparingInt(this::score))
        .filter(line -> score(line) > 0);
  }

  Grid.Line require(Grid grid) {
    return find(grid)
        .or(() -> grid.likelyHeadings().filter(any -> !mapped.isEmpty()))
        .orElseThrow(
            () ->
                new InputException(
                    "no row has headings that name values, such as \"ambient.temperature [°C]\". "
                        + advice(grid.likelyHeadings().map(Grid.Line::cells).orElse(List.of()))));
  }

  private static String advice(List<String> headings) {
    List<String> named = headings.stream().filter(each -> !each.isEmpty()).toList();
    return "Map a log's own headings with --column \"HEADING=PATH [unit]\", or under Columns in the editor."
        + (named.isEmpty() ? "" : " This one has " + Heading.quoted(named) + ".");
  }

  /** The value that a heading names by itself. */
  Optional<String> path(Heading heading) {
    List<String> alike = paths.getOrDefault(Heading.key(heading.name()), List.of());
    return alike.size() == 1
        ? Optional.of(alike.get(0))
        : alike.stream().filter(heading.name()::equals).findFirst();
  }

  /** Once columns are mapped, a dotted name of no element is one of the log's own tags. */
  private boolean isMeantAsPath(Heading heading) {
    return heading.name().length() < 200
        && ((mapped.isEmpty()
                && heading.name().matches("[\\p{L}\\d_-]*\\p{L}[\\p{L}\\d_-]*\\.\\p{L}{2,}\\d?"))
            || inputs.type(ValuePath.element(heading.name())).isPresent());
  }

  /** The inputs in the order of the table, then the measured columns in that of the layout. */
  List<Binding> bind(Grid.Line top) {
    List<Heading> headings = of(top);
    List<Binding> given =
        new ArrayList<>(layout.columns().stream().map(each -> bind(each, top, false)).toList());
    List<Binding> measured = layout.measured().stream().map(each -> bind(each, top, true)).toList();
    Set<Integer> taken =
        Stream.concat(given.stream(), measured.stream())
            .map(Binding::column)
            .collect(Collectors.toSet());
    for (Heading heading : headings) {
      Optional<String> path = path(heading);
      // A weather file's own values stay, when they are mapped to others as well.
      boolean open =
          !taken.contains(heading.column())
              || (path.filter(each -> ValuePath.element(each).equals(ValuePath.AMBIENT)).isPresent()
                  && Stream.concat(given.stream(), measured.stream())
                      .noneMatch(each -> each.path().equals(path.get())));
      if (open && path.isPresent()) {
        given.add(
            new Binding(
                heading,
                path.get(),
                inputs.value(path.get()).orElseThrow(),
                heading.unit(),
                false));
      } else if (open && isMeantAsPath(heading)) {
        inputs
            .unknown(heading.name())
            .ifPresent(
                cause -> {
                  throw new InputException(
                      heading.place(top.number())
                          + ": "
                          + cause
                          + (mapped.isEmpty()
                                  && inputs.type(ValuePath.element(heading.name())).isEmpty()
                              ? " " + advice(List.of())
                              : ""));
                });
      }
    }
    given.sort(Comparator.comparingInt(Binding::column));
    Map<String, Binding> byPath = new HashMap<>();
    for (Binding binding : given) {
      Binding other = byPath.put(binding.path(), binding);
      if (other != null || binding.spec().readOnly()) {
        throw new InputException(
            binding.heading().place(top.number())
                + ": "
                + (other != null
                    ? "column " + (other.column() + 1) + " gives the same value"
                    : "this is a result, and cannot be given"));
      }
    }
    return Stream.concat(given.stream(), measured.stream()).toList();
  }

  private Binding bind(Column column, Grid.Line top, boolean measured) {
    inputs
        .unknown(column.path())
        .ifPresent(
            cause -> {
              throw new InputException(StudyText.of(column) + ": " + cause);
            });
    List<Heading> headings = of(top);
    int best = headings.stream().mapToInt(each -> each.fit(column.heading())).max().orElse(0);
    List<Heading> found =
        headings.stream().filter(each -> best > 0 && each.fit(column.heading()) == best).toList();
    if (found.size() != 1) {
      throw new InputException(
          found.isEmpty()
              ? "no column is headed \""
                  + column.heading()
                  + "\". The headings in row "
                  + top.number()
                  + " are "
                  + Heading.quoted(top.cells().stream().filter(each -> !each.isEmpty()).toList())
                  + "."
              : "columns "
                  + (found.get(0).column() + 1)
                  + " and "
                  + (found.get(1).column() + 1)
                  + " are both headed \""
                  + column.heading()
                  + "\"; rename one");
    }
    Heading heading = found.get(0);
    return new Binding(
        heading,
        column.path(),
        inputs.value(column.path()).orElseThrow(),
        column.unit().isEmpty() ? heading.unit() : column.unit(),
        measured);
  }
}
