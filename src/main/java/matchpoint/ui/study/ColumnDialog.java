package matchpoint.ui.study;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import matchpoint.diagram.Mark;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Column;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.flowsheet.TableLayout;
import matchpoint.io.InputException;
import matchpoint.io.table.Preview;
import matchpoint.io.table.TableFile;
import matchpoint.matching.Field;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.UnitSystem;

/** Shows the start of a table, and lets the user say which value each column holds. */
final class ColumnDialog {
  private static final ButtonType ACCEPT = new ButtonType("OK", ButtonBar.ButtonData.OK_DONE);

  private enum Use {
    IGNORED,
    INPUT,
    MEASURED
  }

  /** The controls of one column. */
  private final class Line {
    final Preview.Entry column;
    final Choice<Use> use = new Choice<>(each -> each.name().toLowerCase(Locale.ROOT), this::used);
    final Button path = Widgets.button("", this::pick, Styles.SMALL);
    final TextField unit = new TextField();
    String chosen = "";

    Line(Preview.Entry column, String mapped, String symbol, Use as) {
      this.column = column;
      unit.setText(symbol.isEmpty() ? column.unit() : symbol);
      unit.setPrefWidth(76);
      unit.setId("column-unit:" + column.heading());
      unit.setAccessibleText("Unit of " + column.heading());
      path.setPrefWidth(210);
      path.setAlignment(Pos.CENTER_LEFT);
      path.setId("column-path:" + column.heading());
      use.setPrefWidth(112);
      use.setId("column-use:" + column.heading());
      use.setAccessibleText("Use of " + column.heading());
      set(mapped, as);
    }

    /** A column that is headed by a path always counts. */
    private void set(String mapped, Use as) {
      chosen = as == Use.IGNORED ? "" : mapped;
      path.setText(chosen.isEmpty() ? "Choose…" : chosen);
      unit.setDisable(chosen.isEmpty());
      use.present(
          Arrays.stream(Use.values())
              .filter(
                  each ->
                      each == Use.MEASURED
                          ? study.kind() == Study.Kind.CALIBRATION
                          : each == Use.INPUT || column.path().isEmpty())
              .toList(),
          chosen.isEmpty() ? Use.IGNORED : as);
    }

    private void used(Use as) {
      if (as != Use.IGNORED && chosen.isEmpty()) {
        pick();
      } else {
        set(chosen, as);
      }
    }

    /**
     * What the case gives is an input, and in a calibration what it computes is measured, unless
     * the user has said.
     */
    private void pick() {
      Use said = use.getValue();
      boolean measures = study.kind() == Study.Kind.CALIBRATION;
      Optional<Field> picked =
          PathPicker.ask(
              dialogs,
              "The value in " + column.heading(),
              fields.stream()
                  .filter(field -> !field.spec().readOnly() || (measures && said != Use.INPUT))
                  .toList());
      picked.ifPresent(
          field ->
              unit.setPromptText(
                  UnitSystem.METRIC.unit(field.spec().quantity()).symbol().isEmpty()
                      ? ""
                      : "unit?"));
      set(
          picked.map(Field::path).orElse(chosen),
          picked.isEmpty() || said != Use.IGNORED
              ? said
              : measures && !picked.get().isGiven() ? Use.MEASURED : Use.INPUT);
      unit.requestFocus();
    }

    /** None where the heading says it all by itself. */
    Stream<Column> mapping(Use as) {
      String symbol = unit.getText().strip();
      boolean implied =
          as == Use.INPUT && chosen.equals(column.path()) && symbol.equals(column.unit());
      return use.getValue() == as && !chosen.isEmpty() && !implied
          ? Stream.of(new Column(column.heading(), chosen, symbol))
          : Stream.empty();
    }
  }

  private final Dialogs dialogs;
  private final Flowsheet sheet;
  private final Study study;
  private final Path file;
  private final List<Field> fields;
  private final GridPane grid = new GridPane();
  private final Choice<String> sheets = new Choice<>(name -> name, this::showSheet);
  private final Label problem = Widgets.paragraph("", "entry-problem");
  private final List<Line> lines = new ArrayList<>();
  private String workbookSheet;

  /**
   * Reads the start of the file.
   *
   * @throws InputException when that fails
   */
  ColumnDialog(Dialogs dialogs, Flowsheet sheet, Study study, Path file) {
    this.dialogs = dialogs;
    this.sheet = sheet;
    this.study = study;
    this.file = file;
    workbookSheet = study.layout().sheet();
    fields = PlantValues.of(sheet, study.cases().stream().findFirst().orElse(Case.DESIGN));
    fill(study.layout());
  }

  /** Empty when the user cancels. */
  Optional<TableLayout> ask() {
    grid.setHgap(10);
    grid.setVgap(4);
    grid.setPadding(new Insets(2, 8, 2, 2));
    ScrollPane list = Widgets.scrolling(grid);
    list.setPrefViewportHeight(Math.min(400, 30 + 32 * Math.max(4, lines.size())));
    sheets.setId("column-sheet");
    HBox sheetRow = Widgets.row(8, new Label("Sheet"), sheets);
    Widgets.show(sheetRow, !sheets.getItems().isEmpty());
    problem.setId("column-problem");
    problem.setMinHeight(34);
    VBox content =
        new VBox(
            8,
            Widgets.paragraph(
                switch (study.kind()) {
                  case CALIBRATION ->
                      "Each row is solved with its inputs, and its results are compared with the measured columns.";
                  case RECONCILIATION -> "The readings are taken from this sheet.";
                  default ->
                      "Each row is solved with its inputs. The other columns are carried along.";
                }),
            sheetRow,
            Widgets.growing(list),
            problem);
    content.setPrefWidth(820);
    Dialog<ButtonType> dialog =
        dialogs.create("Columns of " + file.getFileName(), content, ACCEPT, Dialogs.CANCEL);
    Node accept = dialog.getDialogPane().lookupButton(ACCEPT);
    accept.setId("column-accept");
    accept.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          if (study.kind() != Study.Kind.RECONCILIATION
              && !attempt(() -> TableFile.read(file, sheet, layout()))) {
            event.consume();
          }
        });
    return dialog.showAndWait().filter(ACCEPT::equals).map(any -> layout());
  }

  private TableLayout layout() {
    return new TableLayout(
        workbookSheet,
        lines.stream().flatMap(line -> line.mapping(Use.INPUT)).toList(),
        lines.stream().flatMap(line -> line.mapping(Use.MEASURED)).toList());
  }

  private void showSheet(String name) {
    workbookSheet = name;
    attempt(() -> fill(layout()));
  }

  private boolean attempt(Runnable reading) {
    try {
      reading.run();
      problem.setText("");
      return true;
    } catch (InputException refused) {
      problem.setText(
          Widgets.sentence(
              refused
                  .getMessage()
                  .replace(file + ": ", "")
                  .replace(", in brackets after the name", "")));
      return false;
    }
  }

  private void fill(TableLayout layout) {
    Preview preview = Preview.of(file, sheet, layout);
    sheets.present(preview.sheets(), preview.sheet());
    lines.clear();
    for (Preview.Entry column : preview.columns()) {
      int before = lines.size();
      layout.columns().stream()
          .filter(column::isNamedBy)
          .forEach(each -> lines.add(new Line(column, each.path(), each.unit(), Use.INPUT)));
      layout.measured().stream()
          .filter(column::isNamedBy)
          .forEach(each -> lines.add(new Line(column, each.path(), each.unit(), Use.MEASURED)));
      if (lines.size() == before) {
        lines.add(new Line(column, column.path(), "", Use.INPUT));
      }
    }
    boolean maps = study.kind() != Study.Kind.RECONCILIATION;
    grid.getChildren().clear();
    grid.addRow(
        0,
        Stream.of("Heading", "First rows", "Value of the plant", "Unit", "Use")
            .limit(maps ? 5 : 2)
            .map(text -> Widgets.label(text, "column-heading"))
            .toArray(Node[]::new));
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      Label heading = Widgets.rigid(new Label(line.column.heading()));
      heading.setPrefWidth(Math.min(200, 14 + Mark.textWidth(line.column.heading(), 13)));
      Widgets.explain(heading, line.column.heading());
      Label cells = Widgets.label(String.join("   ", line.column.cells()), Styles.TEXT_MUTED);
      cells.setPrefWidth(0);
      cells.setMaxWidth(Double.MAX_VALUE);
      GridPane.setHgrow(cells, Priority.ALWAYS);
      grid.addRow(
          i + 1,
          Stream.of(heading, cells, line.path, line.unit, line.use)
              .limit(maps ? 5 : 2)
              .toArray(Node[]::new));
    }
  }
}
