package matchpoint.diagram;

import java.util.List;
import matchpoint.flowsheet.Point;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
  public static Box at(double left, double top, double width, double height) {
    return new Box(left, top, left + width, top + height);
  }

  public static Box between(Point a, Point b) {
    return new Box(
        Math.min(a.x(), b.x()),
        Math.min(a.y(), b.y()),
        Math.max(a.x(), b.x()),
        Math.max(a.y(), b.y()));
  }

  public static Box around(List<Point> points) {
    return points.stream().map(each -> between(each, each)).reduce(Box::union).orElseThrow();
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public Point centre() {
    return new Point((left + right) / 2, (top + bottom) / 2);
  }

  public Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  public Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  public boolean contains(Point point) {
    return point.x() >= left && point.x() <= right && point.y() >= top && point.y() <= bottom;
  }

  public boolean contains(Box other) {
    return other.left >= left && other.right <= right && other.top >= top && other.bottom <= bottom;
  }

  /** Boxes that only touch do not overlap. */
  public boolean overlaps(Box other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  /** The point of the box that lies closest to another. */
  public Point nearest(Point point) {
    return new Point(
        Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
  }

  public List<Point> corners() {
    return Geometry.points(left, top, right, top, right, bottom, left, bottom);
  }
}
