package matchpoint.ui.plot;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import matchpoint.diagram.Box;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.diagram.plot.Chart;
import matchpoint.flowsheet.Point;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.MarkLayer;
import matchpoint.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/** One chart, with its values under the pointer, zoom, and the selection marked. */
public final class ChartView extends Pane {
  private static final double STEP = 1.25;
  private static final double SMALLEST = 1e-3;

  private final Workspace workspace;
  private final Exports exports;
  private final MarkLayer marks = new MarkLayer();
  private final MarkLayer pointerMarks = new MarkLayer();
  private final Label reading = Widgets.label("", "canvas-hint");
  private final Button whole = Icon.FIT.button("Show all", () -> zoomTo(Chart.WHOLE));
  private @Nullable Chart chart;
  private Chart.@Nullable Page page;
  private Box zoom = Chart.WHOLE;
  private @Nullable Point pointer;

  /**
   * Its owner calls {@link #paint} when the theme, units or selection change.
   *
   * @param scrolls whether the wheel belongs to a list around it, and zooms only with Ctrl
   */
  public ChartView(Workspace workspace, Exports exports, boolean scrolls) {
    this.workspace = workspace;
    this.exports = exports;
    getStyleClass().add("chart-view");
    reading.setManaged(false);
    reading.setMouseTransparent(true);
    reading.setWrapText(true);
    reading.setVisible(false);
    whole.setVisible(false);
    whole.layoutXProperty().bind(widthProperty().subtract(30));
    getChildren().addAll(marks, pointerMarks, whole, reading);
    Widgets.clip(this);
    setMinSize(0, 0);
    setPrefSize(200, 150);
    setFocusTraversable(true);
    layoutBoundsProperty().addListener((property, before, now) -> paint());
    setOnMouseMoved(this::point);
    setOnMousePressed(
        event -> {
          requestFocus();
          point(event);
        });
    setOnMouseExited(
        event -> {
          pointer = null;
          read();
        });
    setOnMouseDragged(this::pan);
    setOnMouseClicked(this::click);
    setOnScroll(
        event -> {
          if (event.getDeltaY() != 0 && (!scrolls || event.isShortcutDown())) {
            zoomAt(
                new Point(event.getX(), event.getY()),
                Math.pow(STEP, Math.max(-2, Math.min(2, event.getDeltaY() / 40))));
            event.consume();
          }
        });
    setOnKeyTyped(
        event -> {
          switch (event.getCharacter()) {
            case "+", "=" -> zoomAt(middle(), STEP);
            case "-" -> zoomAt(middle(), 1 / STEP);
            case "0" -> zoomTo(Chart.WHOLE);
            default -> {}
          }
        });
    setOnContextMenuRequested(
        event -> {
          Point at = new Point(event.getX(), event.getY());
          new ContextMenu(
                  Widgets.item("Zoom In", () -> zoomAt(at, 2)),
                  Widgets.item("Show All", () -> zoomTo(Chart.WHOLE)),
                  Widgets.item("Export Plot…", this::export))
              .show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
  }

  public Optional<Chart> chart() {
    return Optional.ofNullable(chart);
  }

  /** The zoom stays for as long as the title does. */
  public void show(@Nullable Chart next) {
    boolean same = chart != null && next != null && chart.title().equals(next.title());
    chart = next;
    setAccessibleText(next == null ? "" : next.title());
    zoomTo(same ? zoom : Chart.WHOLE);
  }

  public void export() {
    chart().ifPresent(shown -> exports.chart(shown, zoom));
  }

  public void paint() {
    page =
        chart == null || getWidth() < 1
            ? null
            : chart.lay(workspace.settings().units(), getWidth(), getHeight(), zoom);
    marks.show(
        page == null ? List.of() : page.paint(workspace.document().selection().elements()),
        workspace.settings().dark().get());
    read();
  }

  private Point middle() {
    return new Point(getWidth() / 2, getHeight() / 2);
  }

  private void zoomAt(Point at, double factor) {
    if (page != null) {
      Box area = page.area();
      Point fixed = area.nearest(at);
      double size = Math.max(SMALLEST, Math.min(1, zoom.width() / factor));
      zoomTo(
          Box.at(
              zoom.left() + (zoom.width() - size) * (fixed.x() - area.left()) / area.width(),
              zoom.top() + (zoom.height() - size) * (fixed.y() - area.top()) / area.height(),
              size,
              size));
    }
  }

  private void zoomTo(Box wanted) {
    zoom =
        Box.at(
            Math.max(0, Math.min(1 - wanted.width(), wanted.left())),
            Math.max(0, Math.min(1 - wanted.height(), wanted.top())),
            wanted.width(),
            wanted.height());
    whole.setVisible(zoom.width() < 0.999);
    paint();
  }

  private void pan(MouseEvent event) {
    Point from = pointer;
    pointer = new Point(event.getX(), event.getY());
    if (page != null && from != null && whole.isVisible()) {
      zoomTo(
          Box.at(
              zoom.left() + zoom.width() * (from.x() - event.getX()) / page.area().width(),
              zoom.top() + zoom.height() * (from.y() - event.getY()) / page.area().height(),
              zoom.width(),
              zoom.height()));
    }
  }

  private void click(MouseEvent event) {
    if (event.getClickCount() == 2) {
      zoomTo(Chart.WHOLE);
    } else if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
      underPointer()
          .map(Chart.Reading::element)
          .filter(id -> !id.isEmpty())
          .ifPresent(id -> workspace.reveal(List.of(id)));
    }
  }

  private void point(MouseEvent event) {
    pointer = new Point(event.getX(), event.getY());
    read();
  }

  private Optional<Chart.Reading> underPointer() {
    return page == null || pointer == null ? Optional.empty() : page.readingAt(pointer);
  }

  private void read() {
    Optional<Chart.Reading> found = underPointer();
    reading.setVisible(found.isPresent());
    pointerMarks.show(
        found.<Mark>map(each -> new Mark.Disc(each.at(), 5, Ink.ACCENT, 1.5, Ink.NONE)).stream()
            .toList(),
        workspace.settings().dark().get());
    found.ifPresent(
        each -> {
          reading.setText(each.text());
          reading.applyCss();
          double width =
              Math.min(Math.ceil(reading.prefWidth(-1)) + 1, Math.min(300, getWidth() - 8));
          double height = reading.prefHeight(width);
          Point at = each.at();
          double x =
              at.x() + 12 + width < getWidth() ? at.x() + 12 : Math.max(2, at.x() - 12 - width);
          double y = at.y() - 10 - height > 0 ? at.y() - 10 - height : at.y() + 14;
          reading.resizeRelocate(Math.rint(x), Math.rint(y), width, height);
        });
  }
}
