package matchpoint.diagram.plot;

import java.util.Comparator;
import java.util.List;
import matchpoint.diagram.Box;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** Series over two axes, in SI. */
public record Plot(String title, Axis x, Axis y, List<Series> series) implements Chart {

  /** One axis. */
  public record Axis(String name, Quantity quantity) {}

  /** The series are painted in the order of their kinds. */
  public Plot {
    series = series.stream().sorted(Comparator.comparing(Series::kind)).toList();
  }

  @Override
  public Page lay(UnitSystem units, double width, double height, Box zoom) {
    return new PlotPage(this, units, width, height, zoom);
  }
}
