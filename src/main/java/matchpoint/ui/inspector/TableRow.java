package matchpoint.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import matchpoint.component.NumberTable;
import matchpoint.component.OptionException;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.Numbers;
import org.jspecify.annotations.Nullable;

/** A table of numbers, edited cell by cell or pasted whole from a spreadsheet. */
final class TableRow implements Row {
  /** Longer tables are only copied and pasted. */
  private static final int MOST_ROWS = 80;

  private final List<String> standardHeadings;
  private final Supplier<String> current;
  private final Function<String, Optional<String>> accept;
  private final GridPane grid = Widgets.styled(new GridPane(), "number-table");
  private final Label tooLong = Widgets.paragraph("", "inspector-help");
  private final Label problem = Widgets.paragraph("", "entry-problem");
  private final List<List<TextField>> cells = new ArrayList<>();
  private final VBox box;
  private List<String> headings = List.of();
  private NumberTable table = new NumberTable(List.of(), List.of());
  private @Nullable String shown;

  TableRow(
      Label name,
      List<String> headings,
      Supplier<String> current,
      Function<String, Optional<String>> accept) {
    standardHeadings = headings;
    this.current = current;
    this.accept = accept;
    Button copy = Widgets.button("Copy", this::copy, Styles.SMALL, Styles.FLAT);
    Button paste = Widgets.button("Paste", this::paste, Styles.SMALL, Styles.FLAT);
    Widgets.explain(paste, "Replace the table with the rows on the clipboard");
    box = new VBox(3, Widgets.row(2, name, copy, paste), grid, tooLong, problem);
  }

  @Override
  public Node node() {
    return box;
  }

  @Override
  public void refresh() {
    if (current.get().equals(shown)) {
      return;
    }
    shown = current.get();
    try {
      table = NumberTable.parse(shown, 2, Integer.MAX_VALUE);
      explain(Optional.empty());
    } catch (OptionException unreadable) {
      table = new NumberTable(List.of(), List.of());
      explain(shown.isBlank() ? Optional.empty() : Optional.ofNullable(unreadable.getMessage()));
    }
    int width = table.rows().isEmpty() ? standardHeadings.size() : table.width();
    head(table.headings().isEmpty() ? padded(standardHeadings, width) : table.headings());
    boolean editable = table.rows().size() <= MOST_ROWS;
    Widgets.show(grid, editable);
    Widgets.show(tooLong, !editable);
    tooLong.setText(table.rows().size() + " rows. Copy them to a spreadsheet to edit them.");
    fill(editable ? texts() : List.of());
  }

  private List<List<String>> texts() {
    return table.rows().stream()
        .map(row -> row.cells().stream().map(number -> Numbers.format(number, 12)).toList())
        .toList();
  }

  private static List<String> padded(List<String> texts, int width) {
    return Stream.concat(texts.stream(), Stream.generate(() -> "")).limit(width).toList();
  }

  private void head(List<String> wanted) {
    if (wanted.equals(headings)) {
      return;
    }
    headings = wanted;
    cells.clear();
    grid.getChildren().clear();
    grid.getColumnConstraints().clear();
    for (String heading : headings) {
      ColumnConstraints share = new ColumnConstraints();
      share.setPercentWidth(100.0 / headings.size());
      Label label =
          Widgets.paragraph(heading, "column-heading", headings.size() > 4 ? "narrow" : "wide");
      Widgets.explain(label, heading);
      grid.add(label, grid.getColumnConstraints().size(), 0);
      grid.getColumnConstraints().add(share);
    }
  }

  /** Shows the rows and one blank row to go on in, keeping the fields that are there. */
  private void fill(List<List<String>> rows) {
    while (cells.size() > rows.size() + 1) {
      grid.getChildren().removeAll(cells.remove(cells.size() - 1));
    }
    while (cells.size() < rows.size() + 1) {
      List<TextField> fields = Stream.generate(this::cell).limit(headings.size()).toList();
      cells.add(fields);
      grid.addRow(cells.size(), fields.toArray(Node[]::new));
    }
    for (int row = 0; row < cells.size(); row++) {
      for (int column = 0; column < headings.size(); column++) {
        cells.get(row).get(column).setText(row < rows.size() ? rows.get(row).get(column) : "");
      }
    }
  }

  private TextField cell() {
    TextField field =
        new TextField() {
          @Override
          public void paste() {
            if (Widgets.clipboardText().strip().matches("(?s).*[\\t\\n].*")) {
              TableRow.this.paste();
            } else {
              super.paste();
            }
          }
        };
    field.setPrefWidth(30);
    field.setOnAction(event -> commit(true));
    field
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused) {
                Platform.runLater(() -> commit(!grid.isFocusWithin()));
              }
            });
    return field;
  }

  /** Offers the table; a half-filled row is an error only once the user has finished. */
  private void commit(boolean finished) {
    List<List<String>> rows =
        cells.stream()
            .map(row -> row.stream().map(field -> field.getText().strip()).toList())
            .filter(row -> !row.stream().allMatch(String::isEmpty))
            .toList();
    if (rows.equals(texts()) || !grid.isVisible()) {
      explain(Optional.empty());
    } else if (finished || rows.stream().noneMatch(row -> row.contains(""))) {
      explain(badCell(rows).or(() -> accept.apply(tabbed(table.headings(), rows))));
    }
  }

  private Optional<String> badCell(List<List<String>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < headings.size(); column++) {
        if (!rows.get(row).get(column).matches("[-+−]?[\\d.,]+([eE][-+]?\\d+)?")) {
          return Optional.of("Row " + (row + 1) + ", column " + (column + 1) + " needs a number.");
        }
      }
    }
    return Optional.empty();
  }

  private void paste() {
    String text = Widgets.clipboardText().strip();
    explain(text.isEmpty() ? Optional.of("The clipboard holds no text.") : accept.apply(text));
  }

  private void copy() {
    Widgets.copy(tabbed(headings, texts()));
  }

  private static String tabbed(List<String> top, List<List<String>> rows) {
    return Stream.concat(Stream.of(top), rows.stream())
        .filter(row -> !row.isEmpty())
        .map(row -> String.join("\t", row))
        .collect(Collectors.joining("\n"));
  }

  private void explain(Optional<String> refusal) {
    problem.setText(refusal.map(Widgets::sentence).orElse(""));
    Widgets.show(problem, refusal.isPresent());
  }
}
