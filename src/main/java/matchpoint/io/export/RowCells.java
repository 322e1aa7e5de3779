package matchpoint.io.export;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import matchpoint.study.Plan;
import matchpoint.study.Row;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/**
 * The rows of a study as cells: what tells them apart, their status, their numbers and findings.
 */
public final class RowCells {
  private final Plan plan;
  private final UnitSystem system;
  private final List<Unit> units;

  public RowCells(Plan plan, UnitSystem system) {
    this.plan = plan;
    this.system = system;
    units = plan.columns().stream().map(each -> system.unit(each.quantity())).toList();
  }

  public List<String> headings() {
    List<String> headings =
        new ArrayList<>(
            plan.isTable() ? List.of("row") : plan.compares() ? List.of("case") : List.of());
    headings.addAll(plan.table().labelHeadings());
    headings.add("status");
    plan.columns().forEach(each -> headings.add(each.heading(system)));
    headings.add("findings");
    return headings;
  }

  public List<Object> of(Row row) {
    List<Object> cells = new ArrayList<>(units.size() + 8);
    if (plan.isTable() || plan.compares()) {
      cells.add(plan.isTable() ? (Object) row.setting().line() : row.variant());
    }
    cells.addAll(row.setting().labels());
    cells.add(row.verdict());
    for (int i = 0; i < units.size(); i++) {
      cells.add(units.get(i).fromSi(row.column(i)));
    }
    cells.add(row.remark());
    return cells;
  }

  /** Its cells are made as they are read, so a long study is not held twice. */
  public Table table(List<Row> rows) {
    return table(rows, this::of);
  }

  /** For a spreadsheet, in which the numbers that were carried along stay numbers. */
  Table tableOfNumbers(List<Row> rows) {
    return table(rows, this::withNumbers);
  }

  /**
   * Like {@link #of}, for programs: with the bare status, and the numbers that were carried along
   * as numbers.
   */
  public List<Object> withNumbers(Row row) {
    List<Object> cells = of(row);
    cells.set(cells.size() - units.size() - 2, row.status().label());
    List<double[]> carried = plan.table().labelNumbers();
    for (int i = 0; i < carried.size(); i++) {
      double number = carried.get(i)[row.place()];
      if (!Double.isNaN(number)) {
        cells.set(1 + i, number);
      }
    }
    return cells;
  }

  private Table table(List<Row> rows, Function<Row, List<Object>> cells) {
    return new Table(
        plan.title(),
        headings(),
        new AbstractList<>() {
          @Override
          public List<Object> get(int index) {
            return cells.apply(rows.get(index));
          }

          @Override
          public int size() {
            return rows.size();
          }
        });
  }
}
