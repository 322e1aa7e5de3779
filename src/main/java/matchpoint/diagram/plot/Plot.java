package matchpoint.diagram.plot;

import java.util.Comparator;
import java.util.List;
import matchpoint.diagram.Box;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/**
 * Series over two axes, in SI.
 *
 * @param legend samples to list in place of the series; none to list the series themselves
 */
public record Plot(String title, Axis x, Axis y, List<Series> series, List<Series> legend)
    implements Chart {

  /** One axis. */
  public record Axis(String name, Quantity quantity) {}

  /** The series are painted in the order of their kinds. */
  public Plot {
    series = series.stream().sorted(Comparator.comparing(Series::kind)).toList();
  }

  public Plot(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, List.of());
  }

  @Override
  public Page lay(UnitSystem units, double width, double height, Box zoom) {
    return new PlotPage(this, units, width, height, zoom);
  }
}
