package matchpoint.diagram.plot;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import matchpoint.diagram.Ink;
import matchpoint.flowsheet.Point;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/**
 * One line or set of points. A point that is not finite leaves a gap.
 *
 * @param legend its entry in the legend, which series may share; empty for none
 * @param element the stream or component it stands for; empty for none
 * @param label written beside it where there is room, and shown under the pointer
 */
public record Series(
    Kind kind, Ink ink, List<Point> points, String legend, String element, Label label) {

  /** How a series is drawn. */
  public enum Kind {
    /** A thin line, such as an isobar, which the axes need not hold. */
    BACKDROP,
    /** A thin line that the axes hold. */
    GUIDE,
    /** A faint dashed line for comparison, such as the design state. */
    REFERENCE,
    DASHED,
    LINE,
    /** A line with a dot at each solved point. */
    CURVE,
    POINTS,
    /** The design point, as a faint ring. */
    REFERENCE_POINT,
    /** The distance between two points, such as a pinch. */
    SPAN,
    /** The operating point. */
    FOCUS,
    /** A point that did not solve, as a cross on the x axis. Its label is the reason. */
    GAP;

    boolean isLine() {
      return compareTo(CURVE) <= 0 || this == SPAN;
    }
  }

  /** Words that may hold amounts, and so depend on the units. */
  @FunctionalInterface
  public interface Label {
    Label NONE = units -> "";

    String in(UnitSystem units);

    static Label of(String words, double si, Quantity quantity) {
      return units -> (words + " " + Scale.brief(si, quantity, units)).strip();
    }
  }

  public static Series of(Kind kind, Ink ink, List<Point> points) {
    return new Series(kind, ink, points, "", "", Label.NONE);
  }

  public static Series point(Kind kind, Ink ink, Point at) {
    return of(kind, ink, List.of(at));
  }

  /** The same line or point at design. */
  public static Series design(List<Point> points) {
    return of(points.size() == 1 ? Kind.REFERENCE_POINT : Kind.REFERENCE, Ink.FAINT, points)
        .listed("design");
  }

  /** Points at even steps of a number. */
  public static List<Point> sample(double from, double to, int steps, DoubleFunction<Point> point) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> point.apply(from + (to - from) * i / steps))
        .toList();
  }

  public Series listed(String entry) {
    return new Series(kind, ink, points, entry, element, label);
  }

  public Series standingFor(String id) {
    return new Series(kind, ink, points, legend, id, label);
  }

  public Series labelled(String text) {
    return labelled(units -> text);
  }

  public Series labelled(Label text) {
    return new Series(kind, ink, points, legend, element, text);
  }
}
