package matchpoint.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Topology;
import matchpoint.diagram.plot.PlantState;
import matchpoint.diagram.plot.Plot;
import matchpoint.diagram.plot.Series;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Matcher;
import matchpoint.matching.OperatingCase;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Steam pressure over steam flow: what the boiler makes, what the turbine passes, and where they
 * meet. Every point is a solve of the whole plant. A boiler's line is traced with the fuel, or else
 * the load, held: above the sliding pressure by throttling, and below it by widening the turbine.
 */
final class MatchingDiagram {
  private static final double[] OTHER_LOADS = {1, 0.8, 0.6, 0.4};
  private static final double[] PRESSURES = {1.15, 1, 0.85, 0.7, 0.55, 0.4, 0.25};

  /** The case with its load stated by values that the steam side does not change. */
  private record Driven(Case entries, List<String> drivers) {}

  /** What stays the same while the load moves. */
  private record Background(List<Object> key, Map<Double, Series> boilers, List<Point> turbine) {}

  private final Matcher matcher = new Matcher();
  private @Nullable Background background;

  Plot plot(String title, PlantState plant) {
    Map<String, Double> design = plant.readings().design();
    Admission admission = Admission.find(plant.sheet(), design).orElseThrow();
    Driven driven = driven(plant, admission);
    Tracer tracer = new Tracer(plant, admission, driven);
    List<Object> key =
        List.of(admission.sheet().withCases(List.of(admission.sheet().design())), driven);
    if (background == null || !background.key.equals(key)) {
      background = tracer.background(key);
    }
    Map<String, Double> now = tracer.drivers(path -> plant.readings().value(path));
    List<Series> series = new ArrayList<>();
    String driver = driven.drivers.get(0);
    background.boilers.forEach(
        (share, line) -> {
          // A line next to the present one would only crowd it.
          if (Math.abs(
                  share - plant.readings().value(driver) / plant.readings().designValue(driver))
              > 0.04) {
            series.add(line);
          }
        });
    List<Point> turbine = new ArrayList<>(background.turbine);
    Point actual = tracer.live(plant.readings().values());
    Predicate<Point> isActual =
        at -> Math.abs(at.x() / actual.x() - 1) + Math.abs(at.y() / actual.y() - 1) < 1e-4;
    List<Point> found = new ArrayList<>();

    Optional<Map<String, Double>> sliding = solved(tracer.sliding, now);
    Optional<Map<String, Double>> fixed = solved(tracer.fixed, now);
    sliding
        .map(tracer::live)
        .ifPresent(
            at -> {
              turbine.add(at);
              found.add(at);
              series.add(
                  focus(at, Ink.WATER, "sliding", isActual.test(at))
                      .standingFor(admission.turbine()));
            });
    fixed.ifPresent(
        values -> {
          Point boiler = tracer.live(values);
          Point inlet =
              new Point(boiler.x(), Measure.read(values, admission.throttled() + ".pressure"));
          if (found.stream().noneMatch(at -> Math.abs(at.y() / boiler.y() - 1) < 1e-3)) {
            found.add(boiler);
            series.add(
                focus(boiler, Ink.FUEL, "fixed, boiler", isActual.test(boiler))
                    .standingFor(admission.liveSteam()));
            series.add(
                focus(inlet, Ink.FUEL, "fixed, turbine", false).standingFor(admission.throttled()));
            series.add(
                Series.of(Series.Kind.SPAN, Ink.FUEL, List.of(boiler, inlet))
                    .standingFor(admission.valve())
                    .labelled(
                        Series.Label.of(
                            "throttling", boiler.y() - inlet.y(), Quantity.PRESSURE_DIFFERENCE)));
          }
        });
    if (found.stream().noneMatch(isActual)) {
      series.add(Series.point(Series.Kind.FOCUS, Ink.AIR, actual).listed("this case"));
    }
    series.add(
        Series.of(Series.Kind.LINE, Ink.FLUE_GAS, tracer.boilerLine(now, found))
            .listed(tracer.boiler + " now")
            .labelled(tracer.label(plant.readings().values())));
    turbine.sort(Comparator.comparingDouble(Point::x));
    series.add(
        Series.of(Series.Kind.LINE, Ink.STEAM, turbine)
            .listed("turbine, valve open")
            .standingFor(admission.turbine()));
    plant.design().ifPresent(any -> series.add(Series.design(List.of(tracer.live(design)))));
    return new Plot(
        title,
        new Plot.Axis("Live steam flow", Quantity.MASS_FLOW),
        new Plot.Axis("Steam pressure", Quantity.PRESSURE),
        series);
  }

  private static Case giving(Case entries, String path) {
    return entries.given().containsKey(path) ? entries : entries.give(path, "design");
  }

  private static Series focus(Point at, Ink ink, String name, boolean isActual) {
    return Series.point(Series.Kind.FOCUS, ink, at)
        .listed(name.split(",", -1)[0] + " pressure")
        .labelled(isActual ? name + " (this case)" : name);
  }

  private static Optional<Map<String, Double>> solved(
      OperatingCase operating, Map<String, Double> numbers) {
    return Optional.of(operating.solve(numbers))
        .filter(result -> result.status() == Status.SOLVED)
        .map(Result::values);
  }

  private Driven driven(PlantState plant, Admission admission) {
    Flowsheet sheet = plant.sheet();
    Topology topology = plant.topology();
    Case entries = sheet.findCase(plant.caseName()).orElseThrow();
    if (entries.isDesign()) {
      entries = Loads.atDesignPoint(sheet);
      for (String intake :
          topology.ofType("gasTurbine").isEmpty() ? List.<String>of() : topology.ofType("intake")) {
        String first = topology.at(intake, "out").map(air -> air.to().component()).orElse("");
        entries =
            topology.is(first, "compressor")
                ? entries.choose(first + ".vaneControl", "exhaustTemperature")
                : entries;
      }
    }
    Optional<String> load = Loads.path(sheet, entries, matcher);
    entries = load.map(entries::forget).orElse(entries).forget("plant.netPower");
    List<String> drivers = new ArrayList<>();
    for (String burner : topology.ofType("combustor", "furnace")) {
      entries =
          entries
              .choose(burner + ".control", "fuelFlow")
              .forget(
                  topology.is(burner, "combustor")
                      ? topology.stream(burner, "out") + ".temperature"
                      : "");
      drivers.add(topology.stream(burner, "fuel") + ".massFlow");
    }
    topology.ofType("gasTurbinePackage").forEach(engine -> drivers.add(engine + ".load"));
    if (drivers.isEmpty()) {
      drivers.add(
          load.filter(
                  path ->
                      !ValuePath.element(path).equals(ValuePath.PLANT)
                          && !topology.is(ValuePath.element(path), "generator", "steamTurbine"))
              .orElse(admission.liveSteam() + ".massFlow"));
    }
    for (String path : drivers) {
      entries = entries.give(path, "design");
    }
    return new Driven(entries, drivers);
  }

  /** Solves one plant with its valve open. */
  private final class Tracer {
    private final PlantState plant;
    private final Admission admission;
    private final Driven driven;

    /** The sections that pass the live steam one after another. */
    private final List<String> casing;

    private final OperatingCase sliding;
    private final OperatingCase fixed;
    private final Optional<String> gas;
    private final String boiler;

    Tracer(PlantState plant, Admission admission, Driven driven) {
      this.plant = plant;
      this.admission = admission;
      this.driven = driven;
      Topology topology = plant.topology();
      casing =
          topology
              .downstream(
                  topology.at(admission.turbine(), "in").orElseThrow(),
                  id -> topology.is(id, "steamTurbine"))
              .stream()
              .map(each -> each.to().component())
              .filter(id -> topology.is(id, "steamTurbine"))
              .toList();
      Case open = admission.sliding(driven.entries);
      for (String section : casing) {
        open = giving(open, section + ".flowFactor");
      }
      sliding = matcher.prepare(admission.sheet().withCase(open), open.name());
      fixed =
          matcher.prepare(
              admission
                  .sheet()
                  .withCase(
                      giving(admission.fixed(driven.entries), admission.liveSteam() + ".pressure")),
              open.name());
      gas =
          topology.streams().stream()
              .filter(
                  each -> each.to().port().equals("gasIn") && topology.ofType("furnace").isEmpty())
              .map(Connection::id)
              .max(
                  Comparator.comparingDouble(
                      id -> plant.readings().designValue(id + ".temperature")));
      boiler = gas.isPresent() ? "HRSG" : "boiler";
    }

    Map<String, Double> drivers(ToDoubleFunction<String> value) {
      return driven.drivers.stream()
          .collect(Collectors.toMap(path -> path, value::applyAsDouble, (first, second) -> first));
    }

    Point live(Map<String, Double> values) {
      return new Point(
          Measure.read(values, admission.liveSteam() + ".massFlow"),
          Measure.read(values, admission.liveSteam() + ".pressure"));
    }

    Series.Label label(Map<String, Double> values) {
      String driver = driven.drivers.get(0);
      double share = Measure.read(values, driver) / plant.readings().designValue(driver);
      double flow = Measure.read(values, gas.orElse("") + ".massFlow");
      double temperature = Measure.read(values, gas.orElse("") + ".temperature");
      return units ->
          gas.isPresent()
              ? units.describe(flow, Quantity.MASS_FLOW, 3)
                  + ", "
                  + Math.round(units.unit(Quantity.TEMPERATURE).fromSi(temperature))
                  + " "
                  + units.unit(Quantity.TEMPERATURE).symbol()
              : Math.round(100 * share)
                  + " % "
                  + (plant.topology().ofType("furnace").isEmpty() ? "load" : "fuel");
    }

    Background background(List<Object> key) {
      DoubleFunction<Map<String, Double>> at =
          share -> drivers(path -> share * plant.readings().designValue(path));
      Map<Double, Series> boilers = new TreeMap<>();
      for (double share : OTHER_LOADS) {
        solved(sliding, at.apply(share))
            .ifPresent(
                values ->
                    boilers.put(
                        share,
                        Series.of(
                                Series.Kind.GUIDE,
                                Ink.FLUE_GAS,
                                boilerLine(at.apply(share), List.of(live(values))))
                            .listed(
                                boiler + (gas.isPresent() ? ", other gas flows" : ", other loads"))
                            .labelled(label(values))));
      }
      return new Background(
          key,
          boilers,
          IntStream.rangeClosed(3, 11)
              .mapToObj(tenths -> solved(sliding, at.apply(tenths / 10.0)))
              .flatMap(Optional::stream)
              .map(this::live)
              .toList());
    }

    /** The first of the known points is the sliding one. */
    List<Point> boilerLine(Map<String, Double> drivers, List<Point> known) {
      List<Point> line = new ArrayList<>(known);
      if (!known.isEmpty()) {
        double open = known.get(0).y();
        double design = live(plant.readings().design()).y();
        for (double pressure :
            Arrays.stream(PRESSURES)
                .map(share -> Math.max(share * design, open / 1.5))
                .distinct()
                .toArray()) {
          Map<String, Double> numbers = new HashMap<>(drivers);
          if (pressure > open) {
            numbers.put(admission.liveSteam() + ".pressure", pressure);
          } else {
            casing.forEach(
                section ->
                    numbers.put(
                        section + ".flowFactor",
                        open / pressure * plant.value(section, "flowFactor")));
          }
          solved(pressure > open ? fixed : sliding, numbers).map(this::live).ifPresent(line::add);
        }
      }
      line.sort(Comparator.comparingDouble(Point::y));
      return line;
    }
  }
}
