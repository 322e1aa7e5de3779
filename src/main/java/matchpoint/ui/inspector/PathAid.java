package matchpoint.ui.inspector;

import java.util.List;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import matchpoint.matching.Inputs;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Entry;
import matchpoint.ui.widget.Shortlist;

/** Completes the paths that are typed into a field, each with its present value beside it. */
final class PathAid {
  private final Workspace workspace;
  private final TextInputControl field;
  private final Shortlist list = new Shortlist(this::reading, this::insert);
  private int start;

  private PathAid(Workspace workspace, TextInputControl field) {
    this.workspace = workspace;
    this.field = field;
  }

  /**
   * The list of offers, to be put under the field.
   *
   * @param row a parent of the field
   * @param holdsPaths whether a text is of a kind that has paths in it
   */
  static Node of(Workspace workspace, Entry entry, Node row, Predicate<String> holdsPaths) {
    PathAid aid = new PathAid(workspace, entry.control());
    // The caret moves after the text has changed.
    aid.field
        .textProperty()
        .addListener(
            (property, before, now) ->
                Platform.runLater(
                    () ->
                        aid.offer(
                            aid.field.isFocused()
                                && entry.isEdited()
                                && holdsPaths.test(aid.field.getText()))));
    aid.field.focusedProperty().addListener((property, before, now) -> aid.offer(false));
    row.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode().isNavigationKey()
              && event.getCode() != KeyCode.UP
              && event.getCode() != KeyCode.DOWN) {
            aid.offer(false);
          }
          aid.list.onKey(event);
        });
    aid.field.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> aid.offer(false));
    return aid.list;
  }

  private void offer(boolean wanted) {
    PathCompletion found =
        wanted
            ? PathCompletion.of(
                field.getText(), field.getCaretPosition(), new Inputs(workspace.document().sheet()))
            : new PathCompletion(0, List.of());
    start = found.start();
    list.offer(found.offers());
  }

  private void insert(String offer) {
    list.offer(List.of());
    field.replaceText(Math.min(start, field.getCaretPosition()), field.getCaretPosition(), offer);
  }

  private String reading(String path) {
    double si = workspace.outcome().readings().value(path);
    return workspace
        .outcome()
        .field(path)
        .filter(known -> Double.isFinite(si))
        .map(
            known ->
                workspace
                    .settings()
                    .units()
                    .forValue(path)
                    .describe(si, known.spec().quantity(), 4))
        .orElse("");
  }
}
