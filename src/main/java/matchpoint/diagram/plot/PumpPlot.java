package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import matchpoint.component.Curve;
import matchpoint.component.Physics;
import matchpoint.component.machine.Characteristics;
import matchpoint.diagram.Box;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.units.Quantity;

/** A pump's curve against that of the system it feeds. */
final class PumpPlot {
  private static final String[] PASSAGES = {
    "pipe", "valve", "splitter", "mixer", "economiser", "feedwaterHeater", "heatExchanger", "cooler"
  };

  /** Heads in m that go with the square of the flow. */
  private record Losses(double friction, double throttling) {}

  private PumpPlot() {}

  /** An ideal pump has no curve. */
  static List<Offer> offers(PlantState plant) {
    return plant.topology().ofType("pump").stream()
        .filter(id -> !plant.option(id, "characteristic").equals("ideal"))
        .map(id -> Offer.of("Pump and system, " + id, id, title -> plot(title, plant, id)))
        .toList();
  }

  private static Plot plot(String title, PlantState plant, String id) {
    List<Point> curve = curve(plant, id);
    Point now = point(plant, id);
    Losses losses = losses(plant, id);
    List<Series> series = new ArrayList<>();
    series.add(
        Series.of(Series.Kind.LINE, Ink.WATER, curve)
            .listed("pump")
            .standingFor(id)
            .labelled(Series.Label.of("", plant.value(id, "speed"), Quantity.ROTATIONAL_SPEED)));
    series.add(
        Series.of(
                Series.Kind.LINE,
                Ink.FLUE_GAS,
                system(now, losses.friction + losses.throttling, curve))
            .listed("system"));
    if (losses.throttling > 0.005 * now.y()) {
      Point open = new Point(now.x(), now.y() - losses.throttling);
      series.add(
          Series.of(Series.Kind.DASHED, Ink.FLUE_GAS, system(open, losses.friction, curve))
              .listed("system without its valves"));
      series.add(
          Series.of(Series.Kind.SPAN, Ink.TEXT, List.of(now, open))
              .labelled(Series.Label.of("throttled", losses.throttling, Quantity.LENGTH)));
    }
    plant
        .design()
        .ifPresent(
            design -> {
              Losses then = losses(design, id);
              series.add(Series.design(curve(design, id)));
              series.add(
                  Series.design(
                      system(
                          point(design, id), then.friction + then.throttling, curve(design, id))));
              series.add(Series.design(List.of(point(design, id))));
            });
    series.add(CompressorPlot.operatingPoint(now, id));
    return new Plot(
        title,
        new Plot.Axis("Flow", Quantity.VOLUME_FLOW),
        new Plot.Axis("Head", Quantity.LENGTH),
        series);
  }

  private static Point point(PlantState plant, String id) {
    return new Point(plant.at(id, "in", "volumeFlow"), plant.value(id, "head"));
  }

  private static List<Point> curve(PlantState plant, String id) {
    double wear = plant.relative(id, "flowFactor");
    if (plant.option(id, "characteristic").equals("points")) {
      Curve head = Characteristics.pumpHead(plant.option(id, "points"));
      double speed = plant.value(id, "speed") / plant.value(id, "curveSpeed");
      return Series.sample(
          head.first(),
          head.last(),
          40,
          flow -> new Point(flow / 3600 * speed * wear, speed * speed * head.at(flow)));
    }
    Point design = point(plant.design().orElse(plant), id);
    double speed = plant.relative(id, "speed");
    return Series.sample(
        0,
        1.5,
        40,
        flow ->
            new Point(
                flow * design.x() * speed * wear,
                speed * speed * design.y() * Characteristics.defaultPumpHead(flow)));
  }

  /** A parabola through the point, which ends where it leaves the pump's range. */
  private static List<Point> system(Point through, double lost, List<Point> pump) {
    Box range = Box.around(pump);
    double lift = through.y() - lost;
    double reach =
        through.x() * Math.sqrt(Math.max(1, (1.1 * range.bottom() - lift) / Math.max(lost, 1e-9)));
    return Series.sample(
        0,
        Math.min(Math.max(range.right(), through.x()), reach),
        40,
        flow -> new Point(flow, lift + lost * Math.pow(flow / through.x(), 2)));
  }

  /** Along the line that brings the flow, and the line that takes most of it somewhere else. */
  private static Losses losses(PlantState plant, String pump) {
    Topology topology = plant.topology();
    double[] heads = new double[2];
    for (boolean forwards : List.of(true, false)) {
      Set<String> seen = new HashSet<>();
      Optional<Connection> stream = topology.at(pump, forwards ? "out" : "in");
      while (stream.isPresent()) {
        Connection near = stream.get();
        PortRef port = forwards ? near.to() : near.from();
        String id = port.component();
        if (!(topology.is(id, PASSAGES) || port.port().startsWith("cooling")) || !seen.add(id)) {
          break;
        }
        stream =
            (forwards ? topology.onward(near) : topology.backward(near))
                .stream()
                    .max(
                        Comparator.comparing(
                                (Connection each) -> !returnsTo(topology, each, pump, forwards))
                            .thenComparingDouble(each -> plant.value(each.id(), "massFlow")));
        double drop =
            stream
                .map(far -> plant.value(near.id(), "pressure") - plant.value(far.id(), "pressure"))
                .orElse(0.0);
        double volume = plant.value(near.id(), "volumeFlow") / plant.value(near.id(), "massFlow");
        double head =
            (forwards ? drop : -drop) * volume / Physics.GRAVITY
                - (topology.is(id, "pipe") ? plant.valueOr(id, "rise", 0) : 0);
        heads[topology.is(id, "valve") ? 1 : 0] += Double.isFinite(head) ? head : 0;
        if (stream.isPresent()
            && (forwards ? stream.get().to() : stream.get().from()).component().equals(pump)) {
          // A closed loop has been walked all the way round.
          return new Losses(heads[0], heads[1]);
        }
      }
    }
    return new Losses(heads[0], heads[1]);
  }

  /** Whether the stream is a bypass: one that leads straight back to the pump. */
  private static boolean returnsTo(
      Topology topology, Connection stream, String pump, boolean forwards) {
    Predicate<String> passes = id -> topology.is(id, "pipe", "valve", "mixer", "splitter");
    return forwards
        ? topology.downstream(stream, passes).stream()
            .anyMatch(each -> each.to().component().equals(pump))
        : topology.upstream(stream, passes).stream()
            .anyMatch(each -> each.from().component().equals(pump));
  }
}
