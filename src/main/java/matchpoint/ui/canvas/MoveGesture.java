package matchpoint.ui.canvas;

import java.util.Optional;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Figure;
import matchpoint.diagram.Geometry;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.ui.edit.Insertion;
import matchpoint.ui.edit.ShaftLines;
import matchpoint.ui.state.Document;

/** Drags the selection. A loose component dropped on a stream goes into it. */
final class MoveGesture implements Gesture {
  private final CanvasView canvas;
  private final Document document;
  private final Point start;
  private final Optional<Component> loose;
  private Point shift = new Point(0, 0);

  MoveGesture(CanvasView canvas, Document document, Point start) {
    this.canvas = canvas;
    this.document = document;
    this.start = start;
    Drawing drawing = document.drawing();
    loose =
        document
            .selection()
            .single()
            .flatMap(drawing::figure)
            .filter(
                figure ->
                    figure.ports().keySet().stream()
                        .allMatch(
                            port -> drawing.connectionAt(new PortRef(figure.id(), port)).isEmpty()))
            .map(Figure::component);
  }

  @Override
  public void drag(Point to) {
    Point snapped = Geometry.snap(new Point(to.x() - start.x(), to.y() - start.y()));
    if (!snapped.equals(shift)) {
      shift = snapped;
      canvas.preview(inserted(to).orElseGet(this::moved));
    }
  }

  @Override
  public void release(Point at) {
    drag(at);
    inserted(at)
        .ifPresentOrElse(
            sheet -> document.editPlant("Insert", sheet), () -> document.edit("Move", moved()));
  }

  private Flowsheet moved() {
    return ShaftLines.move(
        document.sheet(), document.drawing(), document.selection(), shift.x(), shift.y());
  }

  private Optional<Flowsheet> inserted(Point at) {
    return loose.flatMap(
        component ->
            canvas
                .streamNear(at)
                .flatMap(
                    stream ->
                        Insertion.of(document.sheet(), document.drawing(), component, stream, at)));
  }
}
