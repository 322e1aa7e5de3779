package matchpoint.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.component.PortSpec;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.fluid.Saturation;
import matchpoint.fluid.Water;
import matchpoint.units.Quantity;

/** Temperature over entropy, for the gas and the water of any drawing. */
public final class TsPlot {
  private static final int STEPS = 16;
  private static final List<Point> DOME = dome();

  private final Drawing drawing;
  private final Map<String, Ink> inks = new HashMap<>();

  private TsPlot(Drawing drawing, Readings readings) {
    this.drawing = drawing;
    Circuits circuits = new Circuits(drawing);
    drawing.routes().forEach(route -> inks.put(route.id(), circuits.ink(route, readings)));
  }

  /** One plot for each kind of fluid in the plant, after one of both when it has two. */
  public static List<Plot> of(Drawing drawing, Readings readings) {
    TsPlot maker = new TsPlot(drawing, readings);
    List<Plot.Series> gas = maker.series(readings, false);
    List<Plot.Series> water = maker.series(readings, true);
    if (!water.isEmpty()) {
      water.add(0, new Plot.Series(Plot.Kind.GUIDE, Ink.MUTED, "", "", DOME));
    }
    List<Plot> plots = new ArrayList<>();
    if (!gas.isEmpty() && !water.isEmpty()) {
      plots.add(plot("T-s, whole plant", Stream.concat(water.stream(), gas.stream()).toList()));
    }
    if (!water.isEmpty()) {
      plots.add(plot("T-s, water and steam", water));
    }
    if (!gas.isEmpty()) {
      plots.add(plot("T-s, gas", gas));
    }
    return plots;
  }

  private static Plot plot(String title, List<Plot.Series> series) {
    return new Plot(
        title,
        new Plot.Axis("s", Quantity.SPECIFIC_ENTROPY),
        new Plot.Axis("T", Quantity.TEMPERATURE),
        series.stream().sorted(Comparator.comparing(Plot.Series::kind)).toList());
  }

  private List<Plot.Series> series(Readings readings, boolean water) {
    List<Plot.Series> series = new ArrayList<>();
    Ink ink = water ? Ink.WATER : Ink.FLUE_GAS;
    boolean offDesign = !readings.values().equals(readings.design());
    for (Route route : drawing.routes()) {
      if (!isShown(route.id(), readings, water)) {
        continue;
      }
      series.add(
          new Plot.Series(
              Plot.Kind.POINTS, ink, "", route.id(), List.of(state(route.id(), readings))));
      String component = route.connection().to().component();
      for (String next : continuations(route.connection().to())) {
        if (isShown(next, readings, water)) {
          List<Point> line = process(route.id(), next, component, readings);
          series.add(
              new Plot.Series(
                  Plot.Kind.LINE, ink, water ? "water, steam" : "gas", component, line));
          if (offDesign && isShown(next, readings.atDesign(), water)) {
            List<Point> design = process(route.id(), next, component, readings.atDesign());
            series.add(new Plot.Series(Plot.Kind.REFERENCE, Ink.FAINT, "design", "", design));
          }
        }
      }
    }
    return series;
  }

  private boolean isShown(String stream, Readings readings, boolean water) {
    Point state = state(stream, readings);
    return Double.isFinite(state.x() + state.y())
        && inks.get(stream) != Ink.FUEL
        && inks.get(stream) != Ink.LIQUID
        && readings.fluid(stream).filter(fluid -> (fluid instanceof Water) == water).isPresent();
  }

  /** The streams by which what enters at the port leaves again. */
  private List<String> continuations(PortRef inlet) {
    String passage = drawing.spec(inlet).map(PortSpec::passage).orElse("");
    List<PortSpec> outlets =
        drawing.ports(inlet.component()).stream()
            .filter(port -> port.role() == PortSpec.Role.OUTLET)
            .toList();
    boolean ownWayOut = outlets.stream().anyMatch(port -> port.passage().equals(passage));
    return outlets.stream()
        .filter(port -> ownWayOut ? port.passage().equals(passage) : outlets.size() == 1)
        .flatMap(port -> drawing.connectionAt(new PortRef(inlet.component(), port.name())).stream())
        .map(Connection::id)
        .toList();
  }

  private List<Point> process(String from, String to, String component, Readings readings) {
    Point start = state(from, readings);
    Point end = state(to, readings);
    boolean machine =
        drawing.ports(component).stream().anyMatch(p -> p.role() == PortSpec.Role.SHAFT);
    if (machine) {
      return List.of(start, end);
    }
    if (readings.fluids().get(from) instanceof Water) {
      return waterPath(from, to, readings);
    }
    // Along a gas's isobar the temperature grows exponentially with entropy.
    return shares()
        .mapToObj(
            share ->
                new Point(
                    start.x() + share * (end.x() - start.x()),
                    start.y() * Math.pow(end.y() / start.y(), share)))
        .toList();
  }

  /** Pressure and enthalpy change in step, with a corner wherever the path meets the dome. */
  private static List<Point> waterPath(String from, String to, Readings readings) {
    double p0 = readings.value(from, "pressure");
    double h0 = readings.value(from, "enthalpy");
    double dp = readings.value(to, "pressure") - p0;
    double dh = readings.value(to, "enthalpy") - h0;
    DoubleStream corners = DoubleStream.empty();
    if (Math.max(p0, p0 + dp) < Water.CRITICAL_PRESSURE && Math.abs(dh) > 1) {
      Saturation dome = new Saturation().at(p0 + dp / 2);
      corners =
          DoubleStream.of(dome.liquidEnthalpy(), dome.vapourEnthalpy())
              .map(h -> (h - h0) / dh)
              .filter(share -> share > 0 && share < 1);
    }
    return DoubleStream.concat(shares(), corners)
        .sorted()
        .mapToObj(
            share -> {
              double p = p0 + share * dp;
              double h = h0 + share * dh;
              return new Point(Water.INSTANCE.entropy(p, h), Water.INSTANCE.temperature(p, h));
            })
        .filter(point -> Double.isFinite(point.x() + point.y()))
        .toList();
  }

  private static DoubleStream shares() {
    return IntStream.rangeClosed(0, STEPS).mapToDouble(i -> (double) i / STEPS);
  }

  private static Point state(String stream, Readings readings) {
    return new Point(readings.value(stream, "entropy"), readings.value(stream, "temperature"));
  }

  private static List<Point> dome() {
    Deque<Point> points = new ArrayDeque<>();
    Saturation line = new Saturation();
    double top = Water.CRITICAL_TEMPERATURE - 0.2;
    for (int i = 0; i <= 30; i++) {
      double t = top - (top - Water.LOWEST_TEMPERATURE - 0.1) * Math.pow(i / 30.0, 2);
      line.at(Saturation.pressureAt(t));
      points.addFirst(new Point(line.liquidEntropy(), t));
      points.addLast(new Point(line.vapourEntropy(), t));
    }
    return List.copyOf(points);
  }
}
