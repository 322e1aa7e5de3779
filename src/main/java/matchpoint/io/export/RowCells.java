package matchpoint.io.export;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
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
    cells.add(row.status().label());
    for (int i = 0; i < units.size(); i++) {
      cells.add(units.get(i).fromSi(row.column(i)));
    }
    cells.add(row.remark());
    return cells;
  }

  /** Its cells are made as they are read, so a long study is not held twice. */
  public Table table(List<Row> rows) {
    return new Table(
        plan.title(),
        headings(),
        new AbstractList<>() {
          @Override
          public List<Object> get(int index) {
            return of(rows.get(index));
          }

          @Override
          public int size() {
            return rows.size();
          }
        });
  }
}
