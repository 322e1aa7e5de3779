package matchpoint.ui;

import javafx.animation.PauseTransition;
import javafx.beans.value.ChangeListener;
import javafx.stage.Window;
import javafx.util.Duration;

/**
 * Under some X11 window managers a new JavaFX window falls back to GTK's default of 200 by 200
 * pixels just after it appears. This gives it back the size that it asked for.
 */
final class SizeGuard {
  private static final double COLLAPSED = 240;

  private SizeGuard() {}

  /** Watches a window that has just been shown. */
  static void watch(Window window) {
    double width = window.getWidth();
    double height = window.getHeight();
    PauseTransition restore = new PauseTransition(Duration.millis(40));
    restore.setOnFinished(
        event -> {
          if (window.getWidth() < COLLAPSED) {
            window.setWidth(width);
            window.setHeight(height);
            window.centerOnScreen();
          }
        });
    ChangeListener<Number> listener = (property, before, now) -> restore.playFromStart();
    window.widthProperty().addListener(listener);
    PauseTransition watching = new PauseTransition(Duration.seconds(4));
    watching.setOnFinished(event -> window.widthProperty().removeListener(listener));
    watching.play();
  }
}
