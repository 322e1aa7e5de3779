package matchpoint.ui.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import matchpoint.matching.Field;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/** Lets the user search the values of a plant, and pick one. */
final class PathPicker {
  private static final ButtonType PICK = new ButtonType("Choose", ButtonBar.ButtonData.OK_DONE);

  private PathPicker() {}

  static Optional<Field> ask(Dialogs dialogs, String title, List<Field> fields) {
    TextField search = new TextField();
    search.setId("path-search");
    search.setPromptText("Search, such as steam pressure");
    ListView<Field> list = new ListView<>();
    list.setFixedCellSize(24);
    list.setMinSize(560, 340);
    list.setPrefSize(560, 340);
    list.setPlaceholder(new Label("No value matches."));
    list.setCellFactory(
        any ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable Field field, boolean empty) {
                super.updateItem(field, empty);
                setPrefWidth(0);
                setGraphic(
                    field == null || empty
                        ? null
                        : Widgets.row(
                            10,
                            Widgets.rigid(new Label(field.path())),
                            Widgets.label(field.spec().help(), "inspector-help")));
              }
            });
    Runnable filter =
        () -> {
          List<String> words = List.of(search.getText().toLowerCase(Locale.ROOT).split("\\s+", -1));
          list.getItems()
              .setAll(
                  fields.stream()
                      .filter(
                          field ->
                              words.stream()
                                  .allMatch(field.path().toLowerCase(Locale.ROOT)::contains))
                      .toList());
          list.getSelectionModel().selectFirst();
        };
    search.textProperty().addListener((property, before, now) -> filter.run());
    search.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.DOWN) {
            list.requestFocus();
            list.getSelectionModel().selectNext();
          }
        });
    filter.run();
    Dialog<ButtonType> dialog =
        dialogs.create(title, new VBox(8, search, list), PICK, Dialogs.CANCEL);
    Button pick = (Button) dialog.getDialogPane().lookupButton(PICK);
    pick.disableProperty().bind(list.getSelectionModel().selectedItemProperty().isNull());
    list.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            pick.fire();
          }
        });
    Platform.runLater(search::requestFocus);
    return dialog
        .showAndWait()
        .filter(PICK::equals)
        .map(any -> list.getSelectionModel().getSelectedItem());
  }
}
