package matchpoint.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import matchpoint.component.Knots;
import matchpoint.component.map.MapPoint;
import matchpoint.component.map.TurboMap;
import matchpoint.flowsheet.Point;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;

/**
 * A map in the units of its source, with its speed lines and scaling point. A compressor's has
 * pressure ratio over flow, and a turbine's flow over pressure ratio.
 */
public record MapPlot(TurboMap map, boolean turbine) {
  /** The element name of the scaling point's series. */
  public static final String SCALING_POINT = "scaling point";

  private static final int STEPS = 48;

  /** Pixels within which a pick falls on a speed line rather than between two. */
  private static final double PULL = 6;

  public Plot plot() {
    List<Plot.Series> series = new ArrayList<>();
    Knots speeds = map.speeds();
    for (int i = 0; i < speeds.size(); i++) {
      double speed = speeds.get(i);
      List<Point> line = across(map.lines()).mapToObj(each -> place(map.at(speed, each))).toList();
      series.add(new Plot.Series(Plot.Kind.LINE, Ink.SHAFT, "speed lines", "", line));
      if (!turbine) {
        Point top = Collections.max(line, Comparator.comparingDouble(Point::y));
        series.add(
            new Plot.Series(
                Plot.Kind.CAPTION, Ink.MUTED, Numbers.format(speed, 4), "", List.of(top)));
      }
    }
    if (!turbine) {
      List<Point> surge = map.surgeLine().stream().map(this::place).toList();
      series.add(new Plot.Series(Plot.Kind.REFERENCE, Ink.ERROR, "surge", "", surge));
    }
    Point scaling = place(map.at(map.scalingSpeed(), map.scalingLine()));
    series.add(new Plot.Series(Plot.Kind.POINTS, Ink.ACCENT, "", SCALING_POINT, List.of(scaling)));
    Plot.Axis flow = new Plot.Axis("Corrected flow", Quantity.NUMBER);
    Plot.Axis ratio = new Plot.Axis("Pressure ratio", Quantity.NUMBER);
    return new Plot("Map", turbine ? ratio : flow, turbine ? flow : ratio, series);
  }

  /**
   * The map, scaled from its point nearest to a place on the page.
   *
   * @throws OptionException when a map cannot be scaled from there
   */
  public TurboMap scaledAt(PlotFrame frame, Point pointer) {
    Knots speeds = map.speeds();
    double[] tried =
        DoubleStream.concat(
                IntStream.range(0, speeds.size()).mapToDouble(speeds::get), across(speeds))
            .toArray();
    double bestSpeed = map.scalingSpeed();
    double bestLine = map.scalingLine();
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < tried.length; i++) {
      for (double line : across(map.lines()).toArray()) {
        double distance =
            Geometry.distance(frame.toPage(place(map.at(tried[i], line))), pointer)
                + (i < speeds.size() ? 0 : PULL);
        if (distance < nearest) {
          nearest = distance;
          bestSpeed = tried[i];
          bestLine = line;
        }
      }
    }
    return map.scaledFrom(bestSpeed, bestLine);
  }

  private Point place(MapPoint point) {
    return turbine
        ? new Point(point.pressureRatio(), point.flow())
        : new Point(point.flow(), point.pressureRatio());
  }

  private static DoubleStream across(Knots knots) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(
            i ->
                Math.min(knots.last(), knots.first() + (knots.last() - knots.first()) * i / STEPS));
  }
}
