package matchpoint.diagram;

import java.util.List;
import matchpoint.flowsheet.Point;

/** The four directions on the drawing, clockwise. */
public enum Heading {
  RIGHT(0, 1, 0),
  DOWN(1, 0, 1),
  LEFT(2, -1, 0),
  UP(3, 0, -1);

  private static final List<Heading> CLOCKWISE = List.of(values());

  final int turns;
  final int dx;
  final int dy;

  Heading(int turns, int dx, int dy) {
    this.turns = turns;
    this.dx = dx;
    this.dy = dy;
  }

  /** Clockwise from the right. */
  public static Heading ofTurns(int quarterTurns) {
    return CLOCKWISE.get(quarterTurns & 3);
  }

  /** The main direction from one point to another. */
  public static Heading of(Point from, Point to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    if (Math.abs(dx) >= Math.abs(dy)) {
      return dx >= 0 ? RIGHT : LEFT;
    }
    return dy > 0 ? DOWN : UP;
  }

  public Heading turned(int quarterTurns) {
    return ofTurns(turns + quarterTurns);
  }

  /** Clockwise from the right. */
  public int quarterTurns() {
    return turns;
  }

  public Heading opposite() {
    return turned(2);
  }

  public boolean isHorizontal() {
    return dy == 0;
  }

  public Point step(Point from, double distance) {
    return new Point(from.x() + dx * distance, from.y() + dy * distance);
  }

  /** How far the second point lies ahead of the first. */
  public double ahead(Point from, Point to) {
    return (to.x() - from.x()) * dx + (to.y() - from.y()) * dy;
  }
}
