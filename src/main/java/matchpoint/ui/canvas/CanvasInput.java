package matchpoint.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import matchpoint.diagram.Box;
import matchpoint.diagram.Circuits;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Figure;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Readings;
import matchpoint.diagram.Shown;
import matchpoint.diagram.Signal;
import matchpoint.diagram.StreamValue;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.matching.Status;
import matchpoint.ui.edit.ShaftLines;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Turns mouse and keys on the canvas into selections, gestures and moves of the view. */
final class CanvasInput {
  /** Pixels that the pointer must travel before a press becomes a drag. */
  private static final double SLACK = 4;

  private static final double EDGE_STEP = 8;

  private final CanvasView canvas;
  private final Workspace workspace;
  private final Document document;
  private @Nullable Point pointer;
  private @Nullable Gesture gesture;
  private @Nullable Hit pressed;
  private Point2D pressedAt = Point2D.ZERO;
  private Point2D lastAt = Point2D.ZERO;
  private boolean panning;
  private boolean spaceHeld;

  CanvasInput(CanvasView canvas, Workspace workspace) {
    this.canvas = canvas;
    this.workspace = workspace;
    document = workspace.document();
    canvas.setOnMousePressed(this::press);
    canvas.setOnMouseDragged(this::drag);
    canvas.setOnMouseReleased(this::release);
    canvas.setOnMouseMoved(this::move);
    canvas.setOnMouseExited(event -> leave());
    canvas.setOnScroll(this::scroll);
    canvas.setOnZoom(event -> canvas.zoom(event.getZoomFactor(), event.getX(), event.getY()));
    canvas.setOnKeyPressed(this::key);
    canvas.setOnKeyReleased(
        event -> {
          spaceHeld &= event.getCode() != KeyCode.SPACE;
          document.endRun();
        });
    canvas.focusedProperty().addListener((property, before, now) -> spaceHeld = false);
  }

  Optional<Point> pointer() {
    return Optional.ofNullable(pointer);
  }

  /** Abandons a gesture, whose starting point has changed under it. */
  void cancel() {
    pressed = null;
    if (gesture != null) {
      gesture = null;
      canvas.endGesture();
    }
  }

  private Point at(MouseEvent event) {
    return canvas.viewport().toDrawing(event.getX(), event.getY());
  }

  private void press(MouseEvent event) {
    canvas.requestFocus();
    cancel();
    pressedAt = new Point2D(event.getX(), event.getY());
    lastAt = pressedAt;
    pointer = at(event);
    panning = event.getButton() == MouseButton.MIDDLE || spaceHeld;
    canvas.hint("", pointer, false);
    if (panning) {
      return;
    }
    Hit hit = canvas.hit(pointer);
    Selection target = hit.selection();
    Selection selection = document.selection();
    if (isAdding(event)) {
      document.select(selection.covers(target) ? selection.minus(target) : selection.plus(target));
    } else if (!(hit instanceof Hit.OnPort) && (target.isEmpty() || !selection.covers(target))) {
      document.select(target);
    }
    pressed = event.getButton() == MouseButton.PRIMARY ? hit : null;
  }

  private void drag(MouseEvent event) {
    Point2D now = new Point2D(event.getX(), event.getY());
    if (panning) {
      canvas.pan(now.getX() - lastAt.getX(), now.getY() - lastAt.getY());
    } else if (gesture == null && pressed != null && now.distance(pressedAt) > SLACK) {
      gesture = begin(pressed, canvas.viewport().toDrawing(pressedAt.getX(), pressedAt.getY()));
    }
    lastAt = now;
    if (gesture != null) {
      followBeyondEdge(now);
      gesture.drag(at(event));
    }
  }

  /** Pans towards a pointer that has been dragged out of the view. */
  private void followBeyondEdge(Point2D pointerAt) {
    Point inside =
        Box.at(0, 0, canvas.getWidth(), canvas.getHeight())
            .nearest(new Point(pointerAt.getX(), pointerAt.getY()));
    double dx = Math.signum(inside.x() - pointerAt.getX());
    double dy = Math.signum(inside.y() - pointerAt.getY());
    if (dx != 0 || dy != 0) {
      canvas.pan(EDGE_STEP * dx, EDGE_STEP * dy);
    }
  }

  private Gesture begin(Hit hit, Point start) {
    if (hit instanceof Hit.OnPort on) {
      return new ConnectGesture(canvas, workspace, on.port());
    }
    if (hit instanceof Hit.OnSignal on) {
      return new SignalGesture(canvas, workspace, on.signal());
    }
    if (hit instanceof Hit.OnLabel on
        && document.selection().size() == 1
        && canvas.hit(start).equals(hit)) {
      return new LabelGesture(canvas, document, on.id(), start);
    }
    if (hit instanceof Hit.OnRoute on && document.selection().size() == 1) {
      return new BendGesture(canvas, document, on.route(), start, Hit.REACH / canvas.scale());
    }
    return hit instanceof Hit.Nothing
        ? new BandGesture(canvas, document, start)
        : new MoveGesture(canvas, document, start);
  }

  private void release(MouseEvent event) {
    Gesture finished = gesture;
    Hit clicked = pressed;
    gesture = null;
    pressed = null;
    panning = false;
    if (finished != null) {
      finished.release(at(event));
      canvas.endGesture();
    } else if (clicked instanceof Hit.OnSwitch on) {
      workspace.switchService(on.component());
    } else if (clicked != null && !isAdding(event)) {
      document.select(clicked.selection());
      if (event.getClickCount() == 2) {
        canvas.editSelected();
      }
    }
  }

  private void move(MouseEvent event) {
    Point at = at(event);
    pointer = at;
    Hit hit = canvas.hit(at);
    canvas.hover(
        hit instanceof Hit.OnSwitch on
            ? on.component()
            : Hit.figure(document.drawing(), at, Hit.REACH / canvas.scale())
                .map(Figure::id)
                .orElse(""));
    canvas.setCursor(
        hit instanceof Hit.OnPort || hit instanceof Hit.OnSignal
            ? Cursor.CROSSHAIR
            : hit instanceof Hit.OnSwitch ? Cursor.HAND : Cursor.DEFAULT);
    canvas.hint(describe(hit), at, false);
  }

  private String describe(Hit hit) {
    Drawing drawing = document.drawing();
    if (hit instanceof Hit.OnPort on) {
      String medium = new Circuits(drawing).medium(on.port()).label();
      boolean open = drawing.connectionAt(on.port()).isEmpty();
      return on.port()
          + " ("
          + medium
          + ")\n"
          + (open ? "Drag to connect" : "Drag to reconnect this end");
    }
    if (hit instanceof Hit.OnSignal on) {
      Signal wire = on.signal();
      return wire.path().isEmpty()
          ? "Drag to what " + wire.control() + " " + wire.option()
          : wire.control() + " " + wire.option() + " " + wire.path() + "\nDrag to rewire";
    }
    if (hit instanceof Hit.OnSwitch on) {
      return (workspace.servicing().isOff(on.component())
              ? "Put " + on.component() + " back in service"
              : "Take " + on.component() + " out of service")
          + " in this case";
    }
    String element = hit.selection().single().orElse("");
    return drawing.route(element).filter(route -> !route.shaft()).isPresent()
        ? element + state(element)
        : hit instanceof Hit.OnRoute || canvas.scale() < 1 ? element : "";
  }

  /** The values of the cross, which a label may have no room for. */
  private String state(String stream) {
    Readings readings = workspace.outcome().readings();
    return workspace.outcome().status() != Status.SOLVED || workspace.isStale()
        ? ""
        : Stream.of(
                StreamValue.PRESSURE,
                StreamValue.TEMPERATURE,
                StreamValue.ENTHALPY,
                StreamValue.MASS_FLOW)
            .filter(each -> Double.isFinite(readings.value(stream, each.key())))
            .map(
                each ->
                    "\n"
                        + Shown.amount(
                            readings.value(stream, each.key()),
                            each.quantity(),
                            workspace.settings().units()))
            .collect(Collectors.joining());
  }

  private void leave() {
    pointer = null;
    canvas.hover("");
    if (gesture == null) {
      canvas.hint("", new Point(0, 0), false);
    }
  }

  private void scroll(ScrollEvent event) {
    if (event.isShiftDown() || event.getDeltaX() != 0) {
      canvas.pan(event.getDeltaX(), event.getDeltaY());
    } else {
      canvas.zoom(Math.pow(1.0035, event.getDeltaY()), event.getX(), event.getY());
    }
    event.consume();
  }

  private void key(KeyEvent event) {
    if (!canvas.isFocused() || event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    int steps = event.isShiftDown() ? 5 : 1;
    switch (event.getCode()) {
      case LEFT -> nudge(-steps, 0);
      case RIGHT -> nudge(steps, 0);
      case UP -> nudge(0, -steps);
      case DOWN -> nudge(0, steps);
      case PAGE_DOWN -> selectNext(1);
      case PAGE_UP -> selectNext(-1);
      case SPACE -> spaceHeld = true;
      case ESCAPE -> {
        if (gesture == null) {
          document.select(Selection.NONE);
        }
        cancel();
      }
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void nudge(int across, int down) {
    if (document.selection().isEmpty()) {
      canvas.pan(-40 * across, -40 * down);
    } else {
      Flowsheet moved =
          ShaftLines.move(
              document.sheet(),
              document.drawing(),
              document.selection(),
              across * Geometry.GRID,
              down * Geometry.GRID);
      document.edit("Move", moved, document.caseName(), "nudge");
    }
  }

  private void selectNext(int step) {
    List<String> all = List.copyOf(ElementNames.inUse(document.sheet()));
    if (!all.isEmpty()) {
      int index = document.selection().single().map(all::indexOf).orElse(step > 0 ? -1 : 0);
      workspace.reveal(List.of(all.get(Math.floorMod(index + step, all.size()))));
    }
  }

  private static boolean isAdding(MouseEvent event) {
    return event.isShiftDown() || event.isShortcutDown();
  }
}
