package matchpoint.ui.widget;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.stage.Window;
import javafx.util.Duration;

/**
 * Under some X11 window managers a new JavaFX window falls back to GTK's default of 200 by 200
 * pixels just after it appears. This gives it back the size that it asked for.
 */
public final class SizeGuard {
  /** A window that shrinks to this share of its size within moments of appearing has collapsed. */
  private static final double COLLAPSED = 0.95;

  /** Pixels from the screen's corner, where the same fault can also leave a window. */
  private static final double CORNER = 30;

  private SizeGuard() {}

  /** Watches a window that has just been shown. */
  public static void watch(Window window) {
    double width = window.getWidth();
    double height = window.getHeight();
    double x = window.getX();
    double y = window.getY();
    PauseTransition restore = new PauseTransition(Duration.millis(40));
    restore.setOnFinished(
        event -> {
          if (window.getWidth() < COLLAPSED * width || window.getHeight() < COLLAPSED * height) {
            window.setWidth(width);
            window.setHeight(height);
            window.setX(x);
            window.setY(y);
          } else if (window.getX() < CORNER && window.getY() < CORNER && x + y > 2 * CORNER) {
            window.setX(x);
            window.setY(y);
          }
        });
    InvalidationListener listener = property -> restore.playFromStart();
    List<ReadOnlyDoubleProperty> sides =
        List.of(
            window.widthProperty(),
            window.heightProperty(),
            window.xProperty(),
            window.yProperty());
    sides.forEach(side -> side.addListener(listener));
    PauseTransition watching = new PauseTransition(Duration.seconds(2));
    watching.setOnFinished(event -> sides.forEach(side -> side.removeListener(listener)));
    Platform.runLater(watching::play);
  }
}
