package matchpoint.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import matchpoint.component.ElementType;
import matchpoint.component.catalogue.Reference;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Widgets;

/** The component reference, opened at the type of the selected element. */
final class ReferenceDialog {
  private static final double NAME_WIDTH = 190;

  private ReferenceDialog() {}

  static void show(Dialogs dialogs, Optional<ElementType> selected) {
    List<ElementType> types = Reference.types();
    ListView<String> names = new ListView<>();
    names.getItems().addAll(types.stream().map(ElementType::label).toList());
    names.getStyleClass().add(Styles.DENSE);
    names.setMinWidth(NAME_WIDTH);
    names.setMaxWidth(NAME_WIDTH);
    ScrollPane page = Widgets.growing(Widgets.scrolling(new VBox()));
    page.setId("reference");
    names
        .getSelectionModel()
        .selectedIndexProperty()
        .addListener(
            (property, before, now) -> {
              page.setContent(page(types.get(Math.max(0, now.intValue()))));
              page.setVvalue(0);
            });
    int first = selected.map(types::indexOf).orElse(0);
    names.getSelectionModel().select(first);
    names.scrollTo(Math.max(0, first - 4));
    HBox content = new HBox(12, names, page);
    content.setPrefSize(860, 520);
    dialogs.create("Component reference", content, Dialogs.CLOSE).showAndWait();
  }

  private static Node page(ElementType type) {
    VBox page =
        new VBox(10, Widgets.label(type.label(), Styles.TITLE_3), wrapped(type.help() + "."));
    page.setPadding(new Insets(0, 12, 12, 4));
    for (Reference.Section section : Reference.sections(type)) {
      GridPane grid = new GridPane(12, 6);
      ColumnConstraints text = new ColumnConstraints();
      text.setHgrow(Priority.ALWAYS);
      grid.getColumnConstraints().addAll(new ColumnConstraints(NAME_WIDTH), text);
      for (Reference.Entry entry : section.entries()) {
        Label name = Widgets.label(entry.name(), Styles.TEXT_BOLD);
        GridPane.setValignment(name, VPos.TOP);
        grid.addRow(
            grid.getRowCount(),
            name,
            new VBox(
                Stream.of(wrapped(entry.help()), wrapped(entry.detail(), Styles.TEXT_MUTED))
                    .filter(label -> !label.getText().isEmpty())
                    .toArray(Node[]::new)));
      }
      page.getChildren().addAll(Widgets.label(section.title(), Styles.TITLE_4), grid);
    }
    return page;
  }

  private static Label wrapped(String text, String... classes) {
    Label label = Widgets.paragraph(text, classes);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }
}
