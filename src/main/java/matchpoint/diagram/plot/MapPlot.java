package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import matchpoint.component.Knots;
import matchpoint.component.map.MapPoint;
import matchpoint.component.map.TurboMap;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Ink;
import matchpoint.flowsheet.Point;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/**
 * A map in the units of its source, with its speed lines and scaling point. A compressor's has
 * pressure ratio over flow, and a turbine's flow over pressure ratio.
 */
public record MapPlot(TurboMap map, boolean turbine) {
  private static final int STEPS = 48;

  /** Pixels within which a pick falls on a speed line rather than between two. */
  private static final double PULL = 6;

  public Plot plot() {
    List<Series> series = new ArrayList<>();
    Knots speeds = map.speeds();
    for (int i = 0; i < speeds.size(); i++) {
      double speed = speeds.get(i);
      List<Point> line = across(map.lines()).mapToObj(each -> place(map.at(speed, each))).toList();
      series.add(
          Series.of(Series.Kind.GUIDE, Ink.SHAFT, line)
              .listed("speed lines")
              .labelled(Numbers.format(speed, 4)));
    }
    if (!turbine) {
      series.add(
          Series.of(
                  Series.Kind.DASHED, Ink.ERROR, map.surgeLine().stream().map(this::place).toList())
              .listed("surge line"));
    }
    series.add(
        Series.point(
                Series.Kind.FOCUS, Ink.ACCENT, place(map.at(map.scalingSpeed(), map.scalingLine())))
            .listed("scaling point"));
    Plot.Axis flow = new Plot.Axis("Corrected flow", Quantity.NUMBER);
    Plot.Axis ratio = new Plot.Axis("Pressure ratio", Quantity.NUMBER);
    return new Plot("Map", turbine ? ratio : flow, turbine ? flow : ratio, series);
  }

  /**
   * The map, scaled from its point nearest to a place on a page of this size.
   *
   * @throws OptionException when a map cannot be scaled from there
   */
  public TurboMap scaledAt(double width, double height, Point pointer) {
    PlotPage frame = new PlotPage(plot(), UnitSystem.SI, width, height, Chart.WHOLE);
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
