package matchpoint.ui.canvas;

import java.util.List;
import matchpoint.diagram.Figure;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.flowsheet.Point;

/** The power switch at the corner of a symbol. It keeps its size on the screen at any zoom. */
record ServiceSwitch(Figure figure, double scale) {
  /** In pixels. */
  private static final double RADIUS = 8;

  Point centre() {
    return new Point(figure.box().right() + 3 / scale, figure.box().top() - 3 / scale);
  }

  boolean contains(Point point) {
    return Geometry.distance(centre(), point) <= (RADIUS + 1) / scale;
  }

  List<Mark> paint(boolean off) {
    Point at = centre();
    double pixel = 1 / scale;
    Ink ink = off ? Ink.PAPER : Ink.GOOD;
    return List.of(
        new Mark.Disc(
            at, RADIUS * pixel, off ? Ink.MUTED : Ink.GOOD, pixel, off ? Ink.MUTED : Ink.PAPER),
        Mark.line(
            Geometry.arc(at.x(), at.y() + 0.4 * pixel, 4 * pixel, -55, 235), ink, 1.4 * pixel),
        Mark.line(ink, 1.4 * pixel, at.x(), at.y() - 5 * pixel, at.x(), at.y()));
  }
}
