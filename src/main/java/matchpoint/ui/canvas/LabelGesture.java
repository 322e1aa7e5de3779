package matchpoint.ui.canvas;

import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.ui.state.Document;

/** Drags a label, which then keeps its place beside its element. */
final class LabelGesture implements Gesture {
  private final CanvasView canvas;
  private final Document document;
  private final String element;

  /** What turns a place of the pointer into the label's offset. */
  private final Point grip;

  LabelGesture(CanvasView canvas, Document document, String element, Point start) {
    this.canvas = canvas;
    this.document = document;
    this.element = element;
    Point label = canvas.labelCentre(element);
    Point middle = document.drawing().middle(element);
    grip = new Point(label.x() - start.x() - middle.x(), label.y() - start.y() - middle.y());
  }

  @Override
  public void drag(Point to) {
    canvas.preview(placed(to));
  }

  @Override
  public void release(Point at) {
    document.edit("Move Label", placed(at));
  }

  private Flowsheet placed(Point at) {
    return Edits.placeLabel(
        document.sheet(),
        element,
        new Point(Math.round(at.x() + grip.x()), Math.round(at.y() + grip.y())));
  }
}
