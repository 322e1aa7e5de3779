package matchpoint.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;

/** Line icons, drawn on a square of 16. */
public enum Icon {
  UNDO("M5 3L2 6L5 9M2 6H10A4 4 0 0 1 10 14H6"),
  REDO("M11 3L14 6L11 9M14 6H6A4 4 0 0 0 6 14H10"),
  FIT("M2 6V2H6M10 2H14V6M14 10V14H10M6 14H2V10"),
  PLUS("M8 3V13M3 8H13"),
  MINUS("M3 8H13"),
  GIVEN("M3.5 7.5H12.5V14H3.5ZM5.5 7.5V5A2.5 2.5 0 0 1 10.5 5V7.5M8 10V11.5"),
  COMPUTED("M4 6.5H12M4 10H12"),
  RESET("M3 3V6.5H6.5M3.3 6.5A5 5 0 1 1 3.3 10"),
  GO("M3 8H13M9 4L13 8L9 12"),
  EXPORT("M8 2V10M5 7L8 10L11 7M2.5 11V14H13.5V11"),
  BESIDE("M2 3H14V13H2ZM8.5 3V13M8.5 8H14"),
  CLOSE("M4.5 4.5L11.5 11.5M11.5 4.5L4.5 11.5"),
  ERROR("M8 1.5A6.5 6.5 0 1 0 8.01 1.5ZM5.7 5.7L10.3 10.3M10.3 5.7L5.7 10.3"),
  WARNING("M8 2L14.5 13.5H1.5ZM8 6.5V9.2M8 11.4V11.5"),
  INFO("M8 1.5A6.5 6.5 0 1 0 8.01 1.5ZM8 7.5V11M8 5V5.1"),
  DONE("M8 1.5A6.5 6.5 0 1 0 8.01 1.5ZM5 8.2L7.2 10.4L11 6");

  private final String path;

  Icon(String path) {
    this.path = path;
  }

  public Node node() {
    SVGPath shape = new SVGPath();
    shape.setContent(path);
    shape.getStyleClass().addAll("line-icon", "icon-" + name().toLowerCase(Locale.ROOT));
    StackPane square = new StackPane(shape);
    square.setMinSize(16, 16);
    square.setMaxSize(16, 16);
    return square;
  }

  /** A flat button with this icon, named for tooltips and screen readers. */
  public Button button(String name, Runnable action) {
    Button button = new Button("", node());
    button.getStyleClass().addAll(Styles.FLAT, "icon-button");
    Widgets.explain(button, name);
    button.setAccessibleText(name);
    button.setOnAction(event -> action.run());
    return button;
  }
}
