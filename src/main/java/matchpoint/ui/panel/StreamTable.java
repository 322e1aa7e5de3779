package matchpoint.ui.panel;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.VBox;
import matchpoint.diagram.Route;
import matchpoint.diagram.StreamValue;
import matchpoint.flowsheet.Connection;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.Numbers;
import org.jspecify.annotations.Nullable;

/** Every stream with its state, sortable by any column, and copied as a spreadsheet pastes it. */
public final class StreamTable extends VBox {
  private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");

  private final Workspace workspace;
  private final ObservableBooleanValue inView;
  private final TableView<Connection> table = new TableView<>();
  private final Map<StreamValue, TableColumn<Connection, Double>> numbers =
      new EnumMap<>(StreamValue.class);

  /** The numbers are bound to it, since a refresh of the table would build every cell anew. */
  private final IntegerProperty revision = new SimpleIntegerProperty();

  private boolean refreshing;

  /**
   * Builds the table.
   *
   * @param inView the table rests while this is false
   */
  public StreamTable(Workspace workspace, ObservableBooleanValue inView) {
    this.workspace = workspace;
    this.inView = inView;
    setId("streams");
    table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED, "edge-to-edge");
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.setPlaceholder(Widgets.label("No streams yet.", "placeholder-text"));
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    textColumn("Stream", Connection::id);
    textColumn("From", link -> link.from().component());
    textColumn("To", link -> link.to().component());
    Arrays.stream(StreamValue.values()).forEach(this::numberColumn);
    table.setContextMenu(
        new ContextMenu(
            Widgets.item(
                "Copy Selected Rows", () -> copy(table.getSelectionModel().getSelectedItems())),
            Widgets.item("Copy Whole Table", this::copyAll)));
    table.setOnKeyPressed(
        event -> {
          if (COPY.match(event)) {
            List<Connection> rows = table.getSelectionModel().getSelectedItems();
            copy(rows.size() > 1 ? rows : table.getItems());
            event.consume();
          }
        });
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, now) -> {
              if (!refreshing && now != null && table.isFocused()) {
                workspace.reveal(List.of(now.id()));
              }
            });
    getChildren().add(Widgets.growing(table));
    workspace.onResults(this::refresh);
    workspace.onSelection(this::followSelection);
    inView.addListener((property, before, now) -> refresh());
  }

  /** Puts the whole table, in its present order, on the clipboard. */
  public void copyAll() {
    fill();
    copy(table.getItems());
  }

  /** Keeps a name from being read as a formula, a number or several cells. */
  static String asText(String name) {
    String flat = name.replaceAll("[\\t\\r\\n]", " ");
    return flat.matches("(?s)[-=+@\"\\d].*") ? "'" + flat : flat;
  }

  private void copy(List<Connection> rows) {
    StringJoiner text = new StringJoiner("\n", "", "\n");
    text.add(
        table.getColumns().stream().map(TableColumn::getText).collect(Collectors.joining("\t")));
    for (Connection row : rows) {
      text.add(
          table.getColumns().stream()
              .map(column -> column.getCellData(row))
              .map(
                  cell ->
                      cell instanceof Double number
                          ? Numbers.format(number, 8)
                          : asText(Objects.toString(cell, "")))
              .collect(Collectors.joining("\t")));
    }
    Widgets.copy(text.toString());
    workspace.say(
        "Copied "
            + Widgets.counted(rows.size(), "stream", "streams")
            + ", ready to paste into a spreadsheet.");
  }

  private void textColumn(String title, Function<Connection, String> text) {
    TableColumn<Connection, String> column = new TableColumn<>(title);
    column.setPrefWidth(115);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    table.getColumns().add(column);
  }

  private void numberColumn(StreamValue value) {
    TableColumn<Connection, Double> column = new TableColumn<>();
    column.setPrefWidth(
        value == StreamValue.ENTROPY ? 110 : value == StreamValue.QUALITY ? 65 : 85);
    column.getStyleClass().add("align-right");
    column.setCellValueFactory(
        cell -> Bindings.createObjectBinding(() -> number(cell.getValue(), value), revision));
    column.setCellFactory(
        any ->
            new TableCell<>() {
              @Override
              protected void updateItem(@Nullable Double item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? "" : Numbers.format(item, 5));
              }
            });
    numbers.put(value, column);
    table.getColumns().add(column);
  }

  private @Nullable Double number(Connection stream, StreamValue value) {
    double si = workspace.outcome().readings().value(stream.id(), value.key());
    return Double.isFinite(si)
        ? workspace.settings().units().unit(value.quantity()).fromSi(si)
        : null;
  }

  private void refresh() {
    if (inView.get()) {
      fill();
    }
  }

  private void fill() {
    refreshing = true;
    numbers.forEach((value, column) -> column.setText(value.heading(workspace.settings().units())));
    List<Connection> streams =
        workspace.document().drawing().routes().stream()
            .filter(each -> !each.shaft())
            .map(Route::connection)
            .toList();
    if (!Set.copyOf(streams).equals(Set.copyOf(table.getItems()))) {
      table.getItems().setAll(streams);
    }
    revision.set(revision.get() + 1);
    table.sort();
    refreshing = false;
    pseudoClassStateChanged(Widgets.STALE, workspace.isStale());
  }

  private void followSelection() {
    if (!table.isFocused()) {
      table.getSelectionModel().clearSelection();
      String id = workspace.document().selection().single().orElse("");
      table.getItems().stream()
          .filter(row -> row.id().equals(id))
          .findFirst()
          .ifPresent(
              row -> {
                table.getSelectionModel().select(row);
                table.scrollTo(row);
              });
    }
  }
}
