package matchpoint.io.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import matchpoint.io.InputException;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;

/**
 * The rows below the headings, without the comments, units, tags and footers that stand among them.
 */
final class Body {
  /** The units are looked for among this many rows below the headings. */
  private static final int SUBHEADINGS = 4;

  private static final Pattern RULE = Pattern.compile("[-=:_]*|```\\w*");

  private static final String TOTAL = "(grand )?(total|sum|summe|average|mean)s?";
  private static final String LEAST = "min(imum|imal|\\.)?|lowest";
  private static final String MOST = "max(imum|imal|\\.)?|highest";
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)("
              + TOTAL
              + "|"
              + LEAST
              + "|"
              + MOST
              + "|avg\\.?|median|count|range|mittel(wert)?|st(an)?d(ard)?\\.? ?(dev(iation)?\\.?)?)( values?)?:?");

  final List<Grid.Line> rows;
  final List<Binding> bindings;
  private final List<String> notices;

  /** Empty when no row of units stands below the headings. */
  private Optional<Grid.Line> units = Optional.empty();

  Body(Grid grid, Grid.Line top, List<Binding> bound, List<String> notices) {
    this.notices = notices;
    rows = new ArrayList<>(below(grid, top));
    bindings = new ArrayList<>(bound);
    takeUnits();
    dropFooter();
    if (rows.isEmpty()) {
      throw new InputException("there are no rows below the headings in row " + top.number());
    }
  }

  static List<Grid.Line> below(Grid grid, Grid.Line top) {
    return grid.lines().stream()
        .filter(
            line ->
                line.number() > top.number()
                    && !line.cells().equals(top.cells())
                    && !isComment(line, top))
        .toList();
  }

  /** Also a row of dashes. One that starts with # may be data whose label does, such as "#1". */
  private static boolean isComment(Grid.Line line, Grid.Line top) {
    boolean rule = line.cells().stream().allMatch(RULE.asMatchPredicate());
    return rule
        || (line.cell(0).startsWith("#")
            && !line.cell(0).matches("#[A-Z/]+[0!?]*")
            && (line.cell(0).startsWith("# ")
                || line.cells().size() < Math.max(2, top.cells().size())));
  }

  /** The heading, with the unit that stands below it if it has none of its own. */
  Heading withUnit(Heading heading) {
    return heading.unit().isEmpty()
        ? units.map(line -> heading.withUnit(line.cell(heading.column()))).orElse(heading)
        : heading;
  }

  private void takeUnits() {
    for (int i = 0; i < Math.min(SUBHEADINGS, rows.size()) && !holdsAmount(rows.get(i)); i++) {
      Grid.Line line = rows.get(i);
      if (areUnits(line)) {
        units = Optional.of(line);
        rows.subList(0, i)
            .forEach(
                tags ->
                    notices.add(
                        "Row "
                            + tags.number()
                            + " stands between the headings and their units, so it is left out."));
        rows.subList(0, i + 1).clear();
        bindings.replaceAll(each -> each.unit().isEmpty() ? each.in(unitIn(line, each)) : each);
        break;
      }
    }
    for (Binding binding : bindings) {
      String stated = withUnit(binding.heading()).unit();
      if (!stated.isEmpty()
          && binding.unitProblem(stated).isEmpty()
          && binding.unitProblem(binding.unit()).isEmpty()
          && differ(stated, binding.unit(), binding.spec().quantity())) {
        notices.add(
            "The column \""
                + binding.heading().name()
                + "\" states "
                + stated
                + ", but is read in "
                + binding.unit()
                + ", as it is mapped.");
      }
    }
  }

  private static boolean differ(String first, String second, Quantity quantity) {
    return !Amount.parse("1 " + first, quantity).equals(Amount.parse("1 " + second, quantity));
  }

  private static String unitIn(Grid.Line line, Binding binding) {
    String symbol = binding.heading().withUnit(line.cell(binding.column())).unit();
    return symbol.equals("-") ? "" : symbol;
  }

  /**
   * A column that has its unit already may have anything there, such as a spelling that is unknown.
   */
  private boolean areUnits(Grid.Line line) {
    Predicate<Binding> fits = each -> each.unitProblem(unitIn(line, each)).isEmpty();
    return bindings.stream()
            .anyMatch(each -> !line.cell(each.column()).isEmpty() && fits.test(each))
        && bindings.stream().allMatch(each -> !each.unit().isEmpty() || fits.test(each));
  }

  private boolean holdsAmount(Grid.Line line) {
    return bindings.stream()
        .map(each -> line.cell(each.column()))
        .anyMatch(
            cell ->
                Decimals.isBare(cell)
                    || (!Amount.symbol(cell).equals(cell)
                        && Unit.quantityOf(Amount.symbol(cell)).isPresent()));
  }

  /**
   * Operating points may be named Minimum and Maximum too. They are a footer where they follow
   * times or numbers, or repeat the extremes.
   */
  private void dropFooter() {
    int end = rows.size();
    while (end > 0 && statistic(rows.get(end - 1)).isPresent()) {
      end--;
    }
    List<Grid.Line> points = rows.subList(0, end);
    if (points.isEmpty()
        || !rows.subList(end, rows.size()).stream().allMatch(line -> sumsUp(line, points))) {
      end = rows.size();
      while (end > 1 && rows.get(end - 1).cell(0).matches("(?i)" + TOTAL + ":?")) {
        end--;
      }
    }
    List<Grid.Line> footer = rows.subList(end, rows.size());
    footer.forEach(
        line -> notices.add("Row " + line.number() + " sums up the others, so it is left out."));
    footer.clear();
  }

  /** The column of the row's first cell, if that names a statistic. */
  private static OptionalInt statistic(Grid.Line line) {
    return IntStream.range(0, line.cells().size())
        .filter(i -> !line.cell(i).isEmpty())
        .limit(1)
        .filter(i -> STATISTIC.matcher(line.cell(i)).matches())
        .findFirst();
  }

  private boolean sumsUp(Grid.Line line, List<Grid.Line> points) {
    int column = statistic(line).orElseThrow();
    boolean least = line.cell(column).matches("(?i)(" + LEAST + ")\\b.*");
    if (!(least || line.cell(column).matches("(?i)(" + MOST + ")\\b.*"))
        || points.stream()
            .allMatch(point -> point.cell(column).matches("|[-+]?\\d.*|.*\\d:\\d\\d.*"))) {
      return true;
    }
    Decimals decimals = new Decimals(rows, bindings.stream().map(Binding::column).toList(), '\t');
    return points.size() > 1
        && bindings.stream()
            .allMatch(
                each -> {
                  DoubleSummaryStatistics numbers =
                      points.stream()
                          .mapToDouble(point -> decimals.bareNumber(point, each.column()))
                          .filter(Double::isFinite)
                          .summaryStatistics();
                  return decimals.bareNumber(line, each.column())
                      == (least ? numbers.getMin() : numbers.getMax());
                });
  }
}
