package matchpoint.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import matchpoint.ui.state.Settings;

/** The arrangement of the panels around the canvas, remembered between runs. */
final class Dock {
  /** The one panel that is hidden at first. */
  static final String LARGE_PLOTS = "largePlots";

  private final Settings settings;
  private final List<Runnable> resets = new ArrayList<>();
  private final Map<String, DoubleProperty> floors = new HashMap<>();

  Dock(Settings settings) {
    this.settings = settings;
  }

  /** The switch that shows or hides the panel of this name. */
  BooleanProperty shown(String name) {
    return settings.flag("show." + name, !name.equals(LARGE_PLOTS));
  }

  /** A size below which the panel is not shown for now, because its content needs the room. */
  DoubleProperty floor(String name) {
    return floors.computeIfAbsent(name, key -> new SimpleDoubleProperty());
  }

  /**
   * Puts a panel at one side of a view. The panel keeps its size as the window changes.
   *
   * @param size in pixels, until the user drags the divider
   */
  Region attach(Region main, String name, Region panel, Side side, double size) {
    SplitPane split = new SplitPane(main);
    split.setOrientation(side.isVertical() ? Orientation.HORIZONTAL : Orientation.VERTICAL);
    SplitPane.setResizableWithParent(panel, false);
    boolean first = side == Side.LEFT || side == Side.TOP;
    ReadOnlyDoubleProperty whole =
        side.isVertical() ? split.widthProperty() : split.heightProperty();
    ReadOnlyDoubleProperty own = side.isVertical() ? panel.widthProperty() : panel.heightProperty();
    String key = "size." + name;
    Runnable restore =
        () -> {
          double share =
              Math.min(
                  0.7,
                  Math.max(floor(name).get(), settings.number(key, size))
                      / Math.max(1, whole.get()));
          split.setDividerPositions(first ? share : 1 - share);
        };
    Runnable toggle =
        () -> {
          split.getItems().remove(panel);
          if (shown(name).get()) {
            split.getItems().add(first ? 0 : 1, panel);
            restore.run();
          }
        };
    split.addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          if (event.getTarget() instanceof Node target && isDivider(target, split)) {
            settings.putNumber(key, own.get());
            floor(name).set(0);
          }
        });
    whole.addListener((property, before, now) -> Platform.runLater(restore));
    floor(name).addListener((property, before, now) -> restore.run());
    shown(name).addListener((property, before, now) -> toggle.run());
    resets.add(
        () -> {
          settings.putNumber(key, size);
          shown(name).set(!name.equals(LARGE_PLOTS));
          restore.run();
        });
    toggle.run();
    return split;
  }

  /** Returns every panel to its standard place and size. */
  void reset() {
    resets.forEach(Runnable::run);
  }

  private static boolean isDivider(Node target, SplitPane split) {
    Node divider =
        target.getStyleClass().contains("split-pane-divider") ? target : target.getParent();
    return divider != null
        && divider.getStyleClass().contains("split-pane-divider")
        && split.equals(divider.getParent());
  }
}
