package matchpoint.ui;

import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** Mouse events to fire at a node directly, where no robot is at hand. */
final class LeftButton {
  private LeftButton() {}

  static MouseEvent event(EventType<MouseEvent> type, Node node, Point2D local) {
    Point2D scene = node.localToScene(local);
    return new MouseEvent(
        type,
        scene.getX(),
        scene.getY(),
        0,
        0,
        MouseButton.PRIMARY,
        1,
        false,
        false,
        false,
        false,
        true,
        false,
        false,
        false,
        false,
        false,
        null);
  }
}
