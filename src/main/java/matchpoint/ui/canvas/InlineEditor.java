package matchpoint.ui.canvas;

import java.util.Optional;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Note;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Entry;
import matchpoint.ui.widget.Widgets;

/** A text box over the drawing, for a name or a note. It closes on Enter, Escape or leaving it. */
final class InlineEditor {
  private InlineEditor() {}

  static void open(CanvasView canvas, Workspace workspace, Selection selection) {
    Document document = workspace.document();
    if (selection.size() != 1) {
      return;
    }
    for (int index : selection.notes()) {
      openNote(canvas, document, index, document.sheet().notes().get(index));
    }
    for (String id : selection.elements()) {
      Point centre = document.drawing().bounds(selection).orElseThrow().centre();
      Point2D at = canvas.viewport().toView(centre).subtract(90, 14);
      TextField field = new TextField();
      field.setPrefWidth(180);
      show(canvas, new Entry(field, name -> workspace.rename(id, name)), id, at);
    }
  }

  static void openNote(CanvasView canvas, Document document, int index, Note note) {
    TextArea area = new TextArea();
    area.setPrefSize(260, 76);
    area.setPromptText("Note");
    Entry entry =
        new Entry(
            area,
            text -> {
              Flowsheet sheet = document.sheet();
              document.edit(
                  "Edit Note",
                  text.isBlank()
                      ? Edits.remove(sheet, Selection.ofNote(index))
                      : Edits.putNote(
                          sheet,
                          Math.min(index, sheet.notes().size()),
                          new Note(text.strip(), note.at())));
              return Optional.empty();
            });
    show(canvas, entry, note.text(), canvas.viewport().toView(note.at()));
  }

  private static void show(CanvasView canvas, Entry entry, String text, Point2D at) {
    TextInputControl control = entry.control();
    control.setId("inline-editor");
    entry.show(text);
    VBox box = Widgets.styled(new VBox(2, control, entry.problem()), "inline-editor");
    box.setMaxWidth(control.getPrefWidth());
    box.relocate(
        Math.max(0, Math.min(at.getX(), canvas.getWidth() - control.getPrefWidth())),
        Math.max(0, Math.min(at.getY(), canvas.getHeight() - 80)));
    box.addEventHandler(MouseEvent.ANY, Event::consume);
    box.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          boolean done =
              event.getCode() == KeyCode.ENTER
                  && (control instanceof TextField || event.isShortcutDown());
          if (event.getCode() == KeyCode.ESCAPE) {
            control.setText(text);
          }
          if (done || event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            if (entry.commit()) {
              canvas.requestFocus();
            }
          }
        });
    control
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused) {
                Platform.runLater(() -> canvas.getChildren().remove(box));
              }
            });
    canvas.getChildren().add(box);
    control.requestFocus();
  }
}
