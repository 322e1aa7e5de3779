package matchpoint.ui.panel;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import matchpoint.component.Names;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.OperatingLine;
import matchpoint.matching.Remedy;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.ui.state.Outcome;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/** The operating table of the case in view: what it holds, by moving what, and why. */
public final class OperationPanel extends VBox {
  private final Workspace workspace;
  private final ObservableBooleanValue inView;
  private final TableView<OperatingLine> table = new TableView<>();
  private final Label placeholder = Widgets.paragraph("", "placeholder-text");

  /** The numbers are bound to it, since a refresh of the table would build every cell anew. */
  private final IntegerProperty revision = new SimpleIntegerProperty();

  /**
   * Builds the panel.
   *
   * @param inView the panel rests while this is false
   */
  public OperationPanel(Workspace workspace, ObservableBooleanValue inView) {
    this.workspace = workspace;
    this.inView = inView;
    setId("operation");
    table.getStyleClass().addAll(Styles.DENSE, "edge-to-edge");
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    table.setPlaceholder(placeholder);
    table.setRowFactory(any -> row());
    textColumn("Holds", 160, line -> Names.ofPath(line.holds()));
    textColumn(
        "At",
        85,
        line ->
            result()
                .map(
                    result ->
                        result.heldAt(line, workspace.settings().units().forValue(line.holds())))
                .orElse(""));
    textColumn("By moving", 135, line -> line.moves().map(Names::ofPath).orElse(""));
    textColumn("Because", 250, OperatingLine::because);
    column("Hold instead", 170, Function.identity())
        .setCellFactory(
            any ->
                new TableCell<>() {
                  @Override
                  protected void updateItem(@Nullable OperatingLine line, boolean empty) {
                    super.updateItem(line, empty);
                    setGraphic(line == null ? null : alternatives(line));
                  }
                });
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, now) -> {
              if (now != null && table.isFocused()) {
                workspace.reveal(elements(now));
              }
            });
    getChildren().add(Widgets.growing(table));
    workspace.onResults(this::refresh);
    inView.addListener((property, before, now) -> refresh());
  }

  /** Empty unless its table is the one on show. */
  private Optional<Result> result() {
    return workspace
        .outcome()
        .result()
        .filter(result -> result.operation().equals(table.getItems()));
  }

  private static List<String> elements(OperatingLine line) {
    return Stream.concat(Stream.of(line.holds()), line.moves().stream())
        .map(ValuePath::element)
        .toList();
  }

  private TableRow<OperatingLine> row() {
    TableRow<OperatingLine> row = new TableRow<>();
    row.hoverProperty()
        .addListener(
            (property, before, now) ->
                workspace
                    .pointedProperty()
                    .set(
                        now && row.getItem() != null
                            ? Selection.of(elements(row.getItem()))
                            : Selection.NONE));
    return row;
  }

  private <T> TableColumn<OperatingLine, T> column(
      String title, double width, Function<OperatingLine, T> content) {
    TableColumn<OperatingLine, T> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(
        cell -> Bindings.createObjectBinding(() -> content.apply(cell.getValue()), revision));
    table.getColumns().add(column);
    return column;
  }

  private void textColumn(String title, double width, Function<OperatingLine, String> text) {
    column(title, width, text)
        .setCellFactory(
            any ->
                new TableCell<>() {
                  @Override
                  protected void updateItem(@Nullable String item, boolean empty) {
                    super.updateItem(item, empty);
                    setText(item);
                    Widgets.explain(this, item == null || item.length() < 20 ? "" : item);
                  }
                });
  }

  /** The likeliest is the button itself, and its arrow lists them all. */
  private @Nullable Node alternatives(OperatingLine line) {
    List<Remedy> others = result().map(result -> result.alternatives(line)).orElse(List.of());
    if (others.isEmpty()) {
      return null;
    }
    SplitMenuButton button =
        Widgets.styled(Widgets.growing(new SplitMenuButton()), Styles.SMALL, Styles.FLAT);
    button.setId("instead:" + line.holds());
    button.setMnemonicParsing(false);
    button.setText(Names.ofPath(others.get(0).path()));
    button.setOnAction(event -> hold(others.get(0)));
    others.forEach(
        other ->
            button.getItems().add(Widgets.item(Names.ofPath(other.path()), () -> hold(other))));
    return button;
  }

  /** It is held where it is now, so that the plant stays where it is. */
  private void hold(Remedy other) {
    Outcome outcome = workspace.outcome();
    double now = outcome.readings().value(other.path());
    String text =
        outcome
            .field(other.path())
            .filter(field -> outcome.status() == Status.SOLVED && Double.isFinite(now))
            .map(
                field ->
                    workspace
                        .settings()
                        .units()
                        .forValue(field.path())
                        .format(now, field.spec().quantity()))
            .orElse(other.text());
    Remedy taken = new Remedy(other.caseName(), other.path(), text, other.instead());
    table.requestFocus();
    workspace.document().edit("Hold " + other.path(), taken.applyTo(workspace.document().viewed()));
  }

  private void refresh() {
    if (!inView.get()) {
      return;
    }
    List<OperatingLine> lines = workspace.outcome().operation();
    if (!lines.equals(table.getItems())) {
      table.getItems().setAll(lines);
    }
    placeholder.setText(
        workspace.document().viewedCase().isDesign()
            ? "The design holds just what it gives. Choose an off-design case to see how the plant is run."
            : "There is nothing to hold yet.");
    revision.set(revision.get() + 1);
    // An edit for an earlier version must not be applied to this one.
    table.setDisable(workspace.isStale());
  }
}
