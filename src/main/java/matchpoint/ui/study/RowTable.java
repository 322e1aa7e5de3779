package matchpoint.ui.study;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import matchpoint.diagram.Mark;
import matchpoint.io.export.RowCells;
import matchpoint.io.export.Table;
import matchpoint.study.Plan;
import matchpoint.study.Row;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** The rows of a study, each with its status. */
final class RowTable extends TableView<Row> {
  private List<Object> shownFor = List.of();

  RowTable() {
    setId("study-rows");
    getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
    setPlaceholder(new Label(""));
  }

  void show(Plan plan, List<Row> rows, UnitSystem units) {
    if (!shownFor.equals(List.of(plan, units))) {
      shownFor = List.of(plan, units);
      getItems().clear();
      RowCells cells = new RowCells(plan, units);
      List<String> headings = cells.headings();
      getColumns()
          .setAll(
              IntStream.range(0, headings.size())
                  .mapToObj(i -> column(cells, i, headings.get(i), i == headings.size() - 1))
                  .toList());
    }
    if (getItems().isEmpty() && !rows.isEmpty()) {
      widenFor(new RowCells(plan, units).of(rows.get(0)));
    }
    getItems().addAll(rows.subList(getItems().size(), rows.size()));
  }

  /** Makes room for text that is longer than its heading, such as a date and time. */
  private void widenFor(List<Object> sample) {
    for (int i = 0; i < getColumns().size() - 1; i++) {
      TableColumn<Row, ?> column = getColumns().get(i);
      double needed = Math.min(320, 26 + Mark.textWidth(Table.text(sample.get(i)), 12));
      column.setPrefWidth(Math.max(column.getPrefWidth(), needed));
    }
  }

  void clear() {
    shownFor = List.of();
    getItems().clear();
    getColumns().clear();
  }

  private static TableColumn<Row, Object> column(
      RowCells cells, int index, String heading, boolean findings) {
    TableColumn<Row, Object> column = new TableColumn<>(heading.replace(" [", "\n["));
    column.setPrefWidth(
        findings
            ? 900
            : Math.max(
                heading.equals("row") ? 56 : heading.equals("status") ? 136 : 104,
                26 + Mark.textWidth(heading.replaceFirst(" \\[.*", ""), 11)));
    column.setReorderable(false);
    column.setComparator(
        (a, b) ->
            a instanceof Number first && b instanceof Number second
                ? Double.compare(first.doubleValue(), second.doubleValue())
                : a.toString().compareTo(b.toString()));
    column.setCellValueFactory(
        cell -> new ReadOnlyObjectWrapper<>(cells.of(cell.getValue()).get(index)));
    column.setCellFactory(
        any ->
            new TableCell<>() {
              @Override
              protected void updateItem(@Nullable Object item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null || empty ? "" : Table.text(item));
                setAlignment(item instanceof Number ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
                pseudoClassStateChanged(
                    Styles.STATE_DANGER,
                    getIndex() >= 0
                        && getIndex() < getTableView().getItems().size()
                        && !getTableView().getItems().get(getIndex()).isSolved());
                if (findings || heading.equals("status")) {
                  Widgets.explain(
                      this,
                      getIndex() >= 0 && getIndex() < getTableView().getItems().size()
                          ? getTableView().getItems().get(getIndex()).remark()
                          : "");
                }
              }
            });
    return column;
  }
}
