package matchpoint.ui.panel;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableCell;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import matchpoint.matching.EquationCount;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Widgets;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** The equation count of the assembled system, with every equation as a formula. */
public final class EquationsPanel extends VBox {
  private final Workspace workspace;
  private final Label sum = Widgets.label("", Styles.TEXT_BOLD);
  private final Label classical = Widgets.label("", Styles.TEXT_MUTED);
  private final Label formula = Widgets.paragraph("", "formula");
  private final TreeTableView<CountTree.Item> table = new TreeTableView<>(new TreeItem<>());
  private final Map<CountTree, ToggleButton> buttons = new EnumMap<>(CountTree.class);
  private final ObservableBooleanValue inView;
  private CountTree grouping = CountTree.COMPONENT;
  private boolean refreshing;

  /**
   * Builds the panel.
   *
   * @param inView the panel rests while this is false
   */
  public EquationsPanel(Workspace workspace, ObservableBooleanValue inView) {
    this.workspace = workspace;
    this.inView = inView;
    setId("equations");
    classical.setId("classical-count");
    SegmentedButton ways = Widgets.rigid(new SegmentedButton());
    for (CountTree each : CountTree.values()) {
      ToggleButton button = Widgets.styled(new ToggleButton(each.label()), Styles.SMALL);
      button.setOnAction(
          event -> {
            grouping = each;
            refresh();
          });
      buttons.put(each, button);
      ways.getButtons().add(button);
    }
    table.setShowRoot(false);
    table.getStyleClass().addAll(Styles.DENSE, "edge-to-edge");
    table.setColumnResizePolicy(TreeTableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.setPlaceholder(Widgets.label("Nothing to count yet.", "placeholder-text"));
    column("Name", 250, CountTree.Item::name);
    column("Count or formula", 430, CountTree.Item::detail);
    column("Residual (SI)", 125, CountTree.Item::residual);
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((property, before, now) -> light(now));
    HBox head =
        Widgets.styled(
            Widgets.row(8, Widgets.growing(new VBox(sum, classical)), ways), "panel-head");
    Widgets.show(formula, false);
    getChildren().addAll(head, Widgets.growing(table), formula);
    workspace.onResults(this::refresh);
    inView.addListener((property, before, now) -> refresh());
  }

  /** Such as "41 variables − 12 given − 29 equations = 0 degrees of freedom". */
  public static String summary(EquationCount count) {
    int left = count.degreesOfFreedom();
    String tally =
        CountTree.tally(
            count.variables().size(), count.given().size(), count.equations().size(), " − ");
    return left < 0
        ? tally + " = −" + -left + ", too many given"
        : tally + " = " + Widgets.counted(left, "degree of freedom", "degrees of freedom");
  }

  private static String summary(EquationCount.Classical count) {
    int unknown = count.variables() - count.given();
    String rest =
        unknown == count.equations()
            ? " equations"
            : " unknowns, for " + count.equations() + " equations";
    return "Classical count ("
        + count.plant()
        + "): "
        + count.variables()
        + " − "
        + count.given()
        + " = "
        + unknown
        + rest;
  }

  private void column(String title, double width, Function<CountTree.Item, String> text) {
    TreeTableColumn<CountTree.Item, String> column = new TreeTableColumn<>(title);
    column.setPrefWidth(width);
    column.setSortable(false);
    column.setCellValueFactory(cell -> cell.getValue().valueProperty().map(text));
    column.setCellFactory(
        any ->
            new TreeTableCell<>() {
              @Override
              protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                setText(item);
                Widgets.explain(this, item == null || item.length() < 30 ? "" : item);
              }
            });
    table.getColumns().add(column);
  }

  private void light(@Nullable TreeItem<CountTree.Item> row) {
    CountTree.Item item = row == null ? null : row.getValue();
    formula.setText(item == null || item.residual().isEmpty() ? "" : item.detail());
    Widgets.show(formula, !formula.getText().isEmpty());
    if (!refreshing && item != null) {
      workspace.reveal(item.elements());
    }
  }

  private void refresh() {
    if (!inView.get()) {
      return;
    }
    EquationCount count = workspace.outcome().count();
    sum.setText(summary(count));
    classical.setText(count.classical().map(EquationsPanel::summary).orElse(""));
    Widgets.show(classical, count.classical().isPresent());
    CountTree shown =
        grouping == CountTree.CLASSICAL && count.classical().isEmpty()
            ? CountTree.COMPONENT
            : grouping;
    buttons.forEach(
        (each, button) -> {
          button.setSelected(each == shown);
          button.setDisable(each == CountTree.CLASSICAL && count.classical().isEmpty());
        });
    refreshing = true;
    fill(table.getRoot(), shown.items(workspace.outcome()));
    refreshing = false;
    pseudoClassStateChanged(Widgets.STALE, workspace.isStale());
  }

  /** Updates rows in place where it can, so that what is open stays open. */
  private static void fill(TreeItem<CountTree.Item> parent, List<CountTree.Item> items) {
    List<TreeItem<CountTree.Item>> rows = parent.getChildren();
    List<String> names = items.stream().map(CountTree.Item::name).toList();
    if (!rows.stream().map(row -> row.getValue().name()).toList().equals(names)) {
      Set<String> open =
          rows.stream()
              .filter(TreeItem::isExpanded)
              .map(row -> row.getValue().name())
              .collect(Collectors.toSet());
      parent.getChildren().setAll(items.stream().map(item -> new TreeItem<>(item)).toList());
      rows.forEach(row -> row.setExpanded(open.contains(row.getValue().name())));
    }
    for (int i = 0; i < items.size(); i++) {
      rows.get(i).setValue(items.get(i));
      fill(rows.get(i), items.get(i).children());
    }
  }
}
