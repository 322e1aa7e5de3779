package matchpoint.ui.widget;

import java.util.Map;
import java.util.Objects;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;

/** Short ways to make the usual controls. */
public final class Widgets {
  /** Set on a view whose numbers are out of date. */
  public static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

  private Widgets() {}

  public static <T extends Node> T styled(T node, String... classes) {
    node.getStyleClass().addAll(classes);
    return node;
  }

  public static Label label(String text, String... classes) {
    return styled(new Label(text), classes);
  }

  /** A label that wraps and is never cut short. */
  public static Label paragraph(String text, String... classes) {
    return styled(new Paragraph(text), classes);
  }

  /** A button whose text is shown as it is, underscores included. */
  public static Button button(String text, Runnable action, String... classes) {
    Button button = styled(new Button(text), classes);
    button.setMnemonicParsing(false);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  /** Gives a control its help. The tooltip is a window of its own, so it is made only when due. */
  public static void explain(Control control, String help) {
    control.setAccessibleHelp(help);
    control.setTooltip(null);
    control.setOnMouseEntered(
        event -> {
          if (control.getTooltip() == null && !help.isEmpty()) {
            control.setTooltip(tip(help));
          }
        });
  }

  private static Tooltip tip(String text) {
    Tooltip tip = new Tooltip(text);
    tip.setWrapText(true);
    tip.setMaxWidth(340);
    tip.setShowDelay(Duration.millis(500));
    tip.setHideDelay(Duration.ZERO);
    tip.setShowDuration(Duration.seconds(20));
    return tip;
  }

  public static HBox row(double spacing, Node... children) {
    HBox row = new HBox(spacing, children);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /** Lets the region take the spare room of its row or column. */
  public static <T extends Region> T growing(T region) {
    region.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(region, Priority.ALWAYS);
    VBox.setVgrow(region, Priority.ALWAYS);
    return region;
  }

  /** Keeps the region from being squeezed in its row. */
  public static <T extends Region> T rigid(T region) {
    region.setMinWidth(Region.USE_PREF_SIZE);
    return region;
  }

  public static ScrollPane scrolling(Node content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    // Its viewport would be painted anew as a whole, and then copied, whenever one number in it
    // changes.
    pane.skinProperty()
        .addListener(
            (property, before, now) ->
                pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return pane;
  }

  /** Shows the node, or hides it and gives up its room. */
  public static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  public static void clip(Region region) {
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(region.widthProperty());
    clip.heightProperty().bind(region.heightProperty());
    region.setClip(clip);
  }

  public static void copy(String text) {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
  }

  /** Empty when the clipboard holds no text. */
  public static String clipboardText() {
    return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
  }

  /** A clause with a capital and a full stop. */
  public static String sentence(String clause) {
    String text =
        clause.isEmpty() ? "" : Character.toUpperCase(clause.charAt(0)) + clause.substring(1);
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }

  /** "1 equation" or "3 equations". */
  public static String counted(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
