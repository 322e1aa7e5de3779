package matchpoint.ui.canvas;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.diagram.Box;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Figure;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Route;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.ui.state.Document;

/** Selects what a rubber band takes in: symbols and notes it touches, and routes it encloses. */
final class BandGesture implements Gesture {
  private final CanvasView canvas;
  private final Document document;
  private final Point start;

  BandGesture(CanvasView canvas, Document document, Point start) {
    this.canvas = canvas;
    this.document = document;
    this.start = start;
  }

  @Override
  public void drag(Point to) {
    List<Mark> marks =
        new ArrayList<>(Highlights.halos(document.drawing(), caught(to), Ink.ACCENT_WASH));
    marks.add(
        Mark.area(
            Box.between(start, to).corners(), Ink.ACCENT, 1 / canvas.scale(), Ink.ACCENT_WASH));
    canvas.showFeedback(marks);
  }

  @Override
  public void release(Point at) {
    document.select(document.selection().plus(caught(at)));
  }

  private Selection caught(Point to) {
    Box band = Box.between(start, to);
    Drawing drawing = document.drawing();
    Stream<String> figures =
        drawing.figures().stream().filter(each -> band.overlaps(each.box())).map(Figure::id);
    Stream<String> routes =
        drawing.routes().stream()
            .filter(each -> band.contains(Box.around(each.points())))
            .map(Route::id);
    return new Selection(
        new LinkedHashSet<>(Stream.concat(figures, routes).toList()),
        IntStream.range(0, drawing.notes().size())
            .filter(index -> band.overlaps(Drawing.box(drawing.notes().get(index))))
            .boxed()
            .collect(Collectors.toSet()));
  }
}
