package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import matchpoint.diagram.Box;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Point;
import matchpoint.fluid.Fluid;
import matchpoint.fluid.Phase;
import matchpoint.units.Quantity;

/** The cycles in the T-s plane, and the steam's expansion in the h-s plane. */
final class StatePlots {
  private static final Plot.Axis ENTROPY = new Plot.Axis("Entropy", Quantity.SPECIFIC_ENTROPY);
  private static final Plot.Axis TEMPERATURE = new Plot.Axis("Temperature", Quantity.TEMPERATURE);

  /** One way through a component. */
  private record Step(Connection in, Connection out) {
    String component() {
      return in.to().component();
    }
  }

  private StatePlots() {}

  static List<Offer> offers(PlantState plant) {
    Topology topology = plant.topology();
    Set<Connection> aside = new HashSet<>();
    for (Connection stream : topology.streams()) {
      if (stream.to().port().equals("fuel") || stream.to().port().equals("coolingIn")) {
        aside.addAll(
            topology.upstream(stream, id -> !topology.is(id, "condenser", "airCooledCondenser")));
        aside.addAll(
            topology
                .downstream(
                    stream, id -> !topology.is(id, "economiser", "feedwaterHeater", "deaerator"))
                .stream()
                .filter(each -> topology.is(each.to().component(), "sink"))
                .toList());
      }
    }
    // Condensate may be what cools a condenser; only an open cooling circuit is left out.
    aside.removeIf(
        stream ->
            stream.from().port().equals("out")
                && topology.is(stream.from().component(), "condenser", "airCooledCondenser"));
    List<Connection> water =
        topology.streams().stream()
            .filter(each -> plant.carriesWater(each.id()) && !aside.contains(each))
            .toList();
    List<Connection> gas =
        topology.streams().stream()
            .filter(each -> plant.carriesGas(each.id()) && !aside.contains(each))
            .toList();
    boolean boils =
        water.stream()
            .anyMatch(
                each ->
                    plant
                        .readings()
                        .phase(each.id())
                        .filter(phase -> phase != Phase.LIQUID)
                        .isPresent());
    List<Offer> offers = new ArrayList<>();
    if (boils && !gas.isEmpty()) {
      offers.add(Offer.of("T-s, whole plant", "", title -> ts(title, plant, water, gas)));
    }
    if (boils) {
      offers.add(Offer.of("T-s, water and steam", "", title -> ts(title, plant, water, List.of())));
    }
    if (!gas.isEmpty()) {
      offers.add(Offer.of("T-s, gas", "", title -> ts(title, plant, List.of(), gas)));
    }
    if (!topology.ofType("steamTurbine").isEmpty()) {
      offers.add(Offer.of("h-s, expansion line", "", title -> hs(title, plant)));
    }
    return offers;
  }

  private static Plot ts(
      String title, PlantState plant, List<Connection> water, List<Connection> gas) {
    List<Series> series = new ArrayList<>();
    if (water.isEmpty()) {
      series.addAll(gasIsobars(plant, gas));
    } else {
      series.addAll(SteamChart.TS.background());
      series.addAll(
          cycle(
              plant,
              water,
              Ink.WATER,
              "water and steam",
              (state, process) -> steamPath(state, process, SteamChart.TS),
              "temperature"));
    }
    series.addAll(cycle(plant, gas, Ink.FLUE_GAS, "gas", StatePlots::gasPath, "temperature"));
    return new Plot(title, ENTROPY, TEMPERATURE, series);
  }

  private static Plot hs(String title, PlantState plant) {
    Topology topology = plant.topology();
    Set<Connection> line = new LinkedHashSet<>();
    Predicate<String> onLine =
        id ->
            topology.is(
                id,
                "valve",
                "pipe",
                "mixer",
                "splitter",
                "reheater",
                "heater",
                "attemperator",
                "superheater");
    Set<Connection> afterTurbines = new HashSet<>();
    topology
        .ofType("steamTurbine")
        .forEach(
            id ->
                topology
                    .at(id, "out")
                    .ifPresent(out -> afterTurbines.addAll(topology.downstream(out, onLine))));
    for (String turbine : topology.ofType("steamTurbine")) {
      topology
          .at(turbine, "in")
          .ifPresent(
              in -> {
                line.addAll(topology.upstream(in, id -> topology.is(id, "valve", "pipe")));
                topology.upstream(in, onLine).stream()
                    .filter(afterTurbines::contains)
                    .forEach(line::add);
              });
      topology.at(turbine, "out").ifPresent(line::add);
    }
    List<Series> series = new ArrayList<>(SteamChart.HS.background());
    series.addAll(
        cycle(
            plant,
            List.copyOf(line),
            Ink.STEAM,
            "expansion line",
            (state, process) -> steamPath(state, process, SteamChart.HS),
            "enthalpy"));
    // An expansion is nearly upright, so the axes are widened to show the chart around it.
    Box states = Box.around(line.stream().map(each -> state(plant, each, "enthalpy")).toList());
    series.add(
        Series.of(
            Series.Kind.GUIDE,
            Ink.NONE,
            Geometry.points(
                states.left() - 450,
                Double.NaN,
                states.right() + 450,
                Double.NaN,
                Double.NaN,
                states.top() - 8e4,
                Double.NaN,
                states.bottom() + 8e4)));
    return new Plot(title, ENTROPY, new Plot.Axis("Enthalpy", Quantity.SPECIFIC_ENERGY), series);
  }

  private static List<Series> cycle(
      PlantState plant,
      List<Connection> streams,
      Ink ink,
      String legend,
      BiFunction<PlantState, Step, List<Point>> path,
      String height) {
    List<Series> series = new ArrayList<>();
    for (Connection stream : streams) {
      if (flows(plant, stream)) {
        series.add(
            Series.point(Series.Kind.POINTS, ink, state(plant, stream, height))
                .standingFor(stream.id()));
      }
      for (Connection next : plant.topology().onward(stream)) {
        Step process = new Step(stream, next);
        Predicate<PlantState> runs =
            state ->
                streams.contains(next)
                    && flows(state, stream)
                    && flows(state, next)
                    && isMain(process);
        if (runs.test(plant)) {
          series.add(
              Series.of(Series.Kind.LINE, ink, path.apply(plant, process))
                  .listed(legend)
                  .standingFor(process.component()));
        }
        plant
            .design()
            .filter(runs)
            .ifPresent(design -> series.add(Series.design(path.apply(design, process))));
      }
    }
    return series;
  }

  /** Mixing in a side stream is no path of that stream, and would only clutter the cycle. */
  private static boolean isMain(Step process) {
    return !Set.of("spray", "drainIn", "makeUp", "cooling").contains(process.in().to().port())
        && !Set.of("bleed", "blowdown").contains(process.out().from().port());
  }

  private static boolean flows(PlantState plant, Connection stream) {
    return plant.value(stream.id(), "massFlow") > 1e-7;
  }

  private static Point state(PlantState plant, Connection stream, String height) {
    return new Point(plant.value(stream.id(), "entropy"), plant.value(stream.id(), height));
  }

  private static List<Point> steamPath(PlantState plant, Step process, SteamChart chart) {
    double p0 = plant.value(process.in().id(), "pressure");
    double h0 = plant.value(process.in().id(), "enthalpy");
    double p1 = plant.value(process.out().id(), "pressure");
    double h1 = plant.value(process.out().id(), "enthalpy");
    return plant.topology().is(process.component(), "steamTurbine", "pump")
        ? List.of(chart.point(p0, h0), chart.point(p1, h1))
        : chart.path(p0, h0, p1, h1);
  }

  /** Heating and polytropic processes alike make a gas's temperature exponential in its entropy. */
  private static List<Point> gasPath(PlantState plant, Step process) {
    Point start = state(plant, process.in(), "temperature");
    Point end = state(plant, process.out(), "temperature");
    return Series.sample(
        0,
        1,
        16,
        share ->
            new Point(
                start.x() + share * (end.x() - start.x()),
                start.y() * Math.pow(end.y() / start.y(), share)));
  }

  /** Of the gas of the hottest stream, since entropy depends on the composition. */
  private static List<Series> gasIsobars(PlantState plant, List<Connection> gas) {
    Connection hottest =
        Collections.max(
            gas, Comparator.comparingDouble(each -> plant.value(each.id(), "temperature")));
    Fluid fluid = plant.readings().fluid(hottest.id()).orElseThrow();
    double top = Math.min(3000, 1.5 * plant.value(hottest.id(), "temperature"));
    return DoubleStream.of(0.2, 0.5, 1, 2, 5, 10, 20, 50, 100)
        .map(bar -> bar * 1e5)
        .mapToObj(
            p ->
                Series.of(
                        Series.Kind.BACKDROP,
                        Ink.FAINT,
                        Series.sample(
                            210,
                            top,
                            30,
                            t -> new Point(fluid.entropy(p, fluid.enthalpy(p, t)), t)))
                    .listed("isobars of " + hottest.id())
                    .labelled(Series.Label.of("", p, Quantity.PRESSURE)))
        .toList();
  }
}
