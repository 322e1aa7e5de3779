package matchpoint.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * A text control whose edits count only when accepted, on Enter or on leaving it. A refused entry
 * stays in place, marked and explained; Escape takes it back.
 */
public final class Entry {
  private final TextInputControl control;
  private final Label problem = Widgets.paragraph("", "entry-problem");
  private final Function<String, Optional<String>> accept;
  private String shown = "";

  /**
   * Takes charge of a control.
   *
   * @param accept applies the text, or returns why it cannot
   */
  public Entry(TextInputControl control, Function<String, Optional<String>> accept) {
    this.control = control;
    this.accept = accept;
    control.getProperties().put(Entry.class, this);
    mark(Optional.empty());
    control.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
    control
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused) {
                commit();
              } else if (control instanceof TextField && !isEdited()) {
                Platform.runLater(this::selectUnlessEdited);
              }
            });
  }

  /** The entry that has the keyboard. */
  public static Optional<Entry> focusedIn(Scene scene) {
    return Optional.ofNullable(scene.getFocusOwner())
        .map(owner -> (Entry) owner.getProperties().get(Entry.class));
  }

  public TextInputControl control() {
    return control;
  }

  /** The line that explains a refusal; it takes no room otherwise. */
  public Label problem() {
    return problem;
  }

  public boolean isEdited() {
    return !control.getText().equals(shown);
  }

  /** Shows the current text, unless the user is in the middle of an entry. */
  public void show(String text) {
    boolean edited = isEdited();
    shown = text;
    if (!edited && isEdited()) {
      control.setText(text);
      selectUnlessEdited();
    }
  }

  /** Offers what was typed; false when it is refused. */
  public boolean commit() {
    Optional<String> refusal = Optional.empty();
    if (isEdited()) {
      String typed = control.getText();
      String before = shown;
      shown = typed;
      refusal = accept.apply(typed);
      if (refusal.isPresent()) {
        shown = before;
      }
    }
    mark(refusal);
    return refusal.isEmpty();
  }

  private void selectUnlessEdited() {
    if (control.isFocused() && control instanceof TextField && !isEdited()) {
      control.selectAll();
    }
  }

  private void onKey(KeyEvent event) {
    if (event.getCode() == KeyCode.ESCAPE && isEdited()) {
      control.setText(shown);
      mark(Optional.empty());
      event.consume();
    } else if (event.getCode() == KeyCode.ENTER
        && (control instanceof TextField || event.isShortcutDown())) {
      if (commit()) {
        selectUnlessEdited();
      } else {
        event.consume();
      }
    }
  }

  private void mark(Optional<String> refusal) {
    problem.setText(refusal.map(Widgets::sentence).orElse(""));
    Widgets.show(problem, refusal.isPresent());
    control.pseudoClassStateChanged(Styles.STATE_DANGER, refusal.isPresent());
  }
}
