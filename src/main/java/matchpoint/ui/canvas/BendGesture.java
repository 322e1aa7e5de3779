package matchpoint.ui.canvas;

import matchpoint.diagram.Geometry;
import matchpoint.diagram.Route;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.ui.state.Document;

/** Drags a piece of a route sideways, or a corner with both of its pieces. */
final class BendGesture implements Gesture {
  private final CanvasView canvas;
  private final Document document;
  private final Route route;
  private final int first;
  private final int last;

  BendGesture(CanvasView canvas, Document document, Route route, Point start, double reach) {
    this.canvas = canvas;
    this.document = document;
    this.route = route;
    int piece = route.nearestPiece(start);
    boolean atStart = Geometry.distance(route.points().get(piece), start) <= reach;
    boolean atEnd = Geometry.distance(route.points().get(piece + 1), start) <= reach;
    first = atStart && piece > 0 ? piece - 1 : piece;
    last = !atStart && atEnd && piece < route.pieces() - 1 ? piece + 1 : piece;
  }

  @Override
  public void drag(Point to) {
    canvas.preview(bent(to));
  }

  @Override
  public void release(Point at) {
    document.edit("Move Bend", bent(at));
  }

  private Flowsheet bent(Point to) {
    return Edits.bend(
        document.sheet(), route.id(), route.bendsDragging(first, last, Geometry.snap(to)));
  }
}
