package matchpoint.ui.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javafx.event.Event;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import matchpoint.component.ElementType;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.ElementNames;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Shortlist;
import matchpoint.ui.widget.Widgets;

/** Finds an element by part of its name or type, and goes to it. */
final class FindBox extends VBox {
  private static final double WIDTH = 300;

  private final Document document;
  private final CanvasView canvas;
  private final TextField field = new TextField();
  private final Label nothing =
      Widgets.label("No element matches.", "shortlist-detail", "shortlist-line");
  private final Shortlist list = new Shortlist(this::type, this::visit);

  FindBox(Workspace workspace, CanvasView canvas) {
    super(2);
    this.canvas = canvas;
    document = workspace.document();
    getStyleClass().add("inline-editor");
    field.setId("find");
    field.setPromptText("Find an element by name or type");
    field.setPrefWidth(WIDTH);
    getChildren().addAll(field, list, nothing);
    setLayoutY(8);
    layoutXProperty().bind(canvas.widthProperty().subtract(WIDTH + 10));
    setMaxWidth(WIDTH);
    setVisible(false);
    addEventHandler(MouseEvent.ANY, Event::consume);
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            canvas.requestFocus();
            event.consume();
          } else {
            list.onKey(event);
          }
        });
    field.textProperty().addListener((property, before, now) -> search());
    field.focusedProperty().addListener((property, before, focused) -> setVisible(focused));
  }

  void open() {
    setVisible(true);
    field.clear();
    search();
    field.requestFocus();
  }

  /** Names that start with the text come first, then those that hold it, then types. */
  private void search() {
    String text = field.getText().strip().toLowerCase(Locale.ROOT);
    List<String> found =
        ElementNames.inUse(document.sheet()).stream()
            .filter(
                id ->
                    !text.isEmpty()
                        && (id + " " + type(id)).toLowerCase(Locale.ROOT).contains(text))
            .sorted(
                Comparator.comparing((String id) -> !id.toLowerCase(Locale.ROOT).startsWith(text))
                    .thenComparing(id -> !id.toLowerCase(Locale.ROOT).contains(text))
                    .thenComparing(String.CASE_INSENSITIVE_ORDER))
            .toList();
    list.offer(found);
    Widgets.show(nothing, found.isEmpty() && !text.isEmpty());
  }

  private String type(String element) {
    return Catalogue.typeOf(document.sheet(), element).map(ElementType::label).orElse("");
  }

  private void visit(String element) {
    canvas.requestFocus();
    canvas.visit(element);
  }
}
