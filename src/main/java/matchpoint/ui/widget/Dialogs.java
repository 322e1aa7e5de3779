package matchpoint.ui.widget;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** The questions and notices of one window. */
public final class Dialogs {
  public static final ButtonType CANCEL =
      new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
  public static final ButtonType CLOSE = new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE);

  private final Window owner;
  private boolean reporting;

  public Dialogs(Window owner) {
    this.owner = owner;
  }

  /** A dialog in the window's style, not yet shown. */
  public Dialog<ButtonType> create(String title, Node content, ButtonType... buttons) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    dialog.setTitle(title);
    dialog.setResizable(true);
    dialog.getDialogPane().setContent(new StackPane(content));
    Window window = dialog.getDialogPane().getScene().getWindow();
    window.addEventHandler(
        WindowEvent.WINDOW_SHOWN,
        event -> {
          if (owner.getWidth() < window.getWidth()) {
            window.centerOnScreen();
          }
          if (window instanceof Stage stage) {
            // Some window managers shrink a new window to nothing, unless it has a least size.
            stage.setMinWidth(stage.getWidth());
            stage.setMinHeight(stage.getHeight());
          }
          SizeGuard.watch(window);
        });
    dialog.getDialogPane().getButtonTypes().setAll(buttons);
    return dialog;
  }

  /** The button that was pressed; closing the dialog counts as the last one. */
  public ButtonType ask(String headline, String detail, ButtonType... buttons) {
    VBox text =
        new VBox(8, Widgets.paragraph(headline, "dialog-headline"), Widgets.paragraph(detail));
    text.setPrefWidth(460);
    return create("Matchpoint", text, buttons).showAndWait().orElse(buttons[buttons.length - 1]);
  }

  public void tell(String headline, @Nullable String detail) {
    ask(headline, Objects.requireNonNullElse(detail, ""), CLOSE);
  }

  /** Asks for a name, and accepts only one that has no problem. */
  public Optional<String> askName(
      String title, String suggestion, Function<String, Optional<String>> problem) {
    TextField field = new TextField(suggestion);
    field.setId("name");
    Label refusal = Widgets.label("", "entry-problem");
    ButtonType accept = new ButtonType("OK", ButtonBar.ButtonData.OK_DONE);
    VBox content = new VBox(6, Widgets.label(title, "dialog-headline"), field, refusal);
    content.setPrefWidth(340);
    Dialog<ButtonType> dialog = create(title, content, accept, CANCEL);
    field
        .textProperty()
        .addListener(
            (property, before, now) -> refusal.setText(problem.apply(now.strip()).orElse("")));
    dialog
        .getDialogPane()
        .lookupButton(accept)
        .disableProperty()
        .bind(refusal.textProperty().isNotEmpty());
    Platform.runLater(field::requestFocus);
    return dialog.showAndWait().filter(accept::equals).map(any -> field.getText().strip());
  }

  /** Tells of a fault in the program itself, once at a time. */
  public void reportFault(Throwable fault) {
    System.getLogger("matchpoint").log(System.Logger.Level.ERROR, "Unexpected fault", fault);
    if (!reporting) {
      reporting = true;
      Platform.runLater(
          () -> {
            tell(
                "The last action failed through a fault in Matchpoint.",
                "Your flowsheet is still open and can be saved.\n\n" + fault);
            reporting = false;
          });
    }
  }
}
