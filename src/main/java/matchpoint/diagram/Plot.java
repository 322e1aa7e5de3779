package matchpoint.diagram;

import java.util.List;
import matchpoint.flowsheet.Point;
import matchpoint.units.Quantity;

/** A plot in SI units, which a {@link PlotFrame} turns into marks. */
public record Plot(String title, Axis x, Axis y, List<Series> series) {
  /** One axis, named by its letter or a word. */
  public record Axis(String name, Quantity quantity) {}

  /** How a series is drawn. */
  public enum Kind {
    /** A thin line of the background, such as the dome. */
    GUIDE,
    /** A faint line for comparison, such as the design state. */
    REFERENCE,
    LINE,
    POINTS,
    /** Its legend text, written beside its first point. */
    CAPTION
  }

  /**
   * One line or set of points.
   *
   * @param legend its entry in the legend, which series may share; empty for none
   * @param element the stream or component it stands for; empty for none
   */
  public record Series(Kind kind, Ink ink, String legend, String element, List<Point> points) {}
}
