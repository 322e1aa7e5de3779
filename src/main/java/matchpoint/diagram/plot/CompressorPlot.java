package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import matchpoint.component.Physics;
import matchpoint.component.machine.Characteristics;
import matchpoint.component.map.DefaultMaps;
import matchpoint.component.map.ImpellerLosses;
import matchpoint.component.map.TurboMap;
import matchpoint.diagram.Ink;
import matchpoint.flowsheet.Point;
import matchpoint.fluid.Fluid;
import matchpoint.units.Quantity;

/** A compressor's map or curves, with its operating point. */
final class CompressorPlot {
  static final Plot.Axis FLOW = new Plot.Axis("Corrected flow, of design", Quantity.FRACTION);
  static final Plot.Axis RATIO = new Plot.Axis("Pressure ratio", Quantity.NUMBER);

  private CompressorPlot() {}

  /** An ideal compressor or fan has no surge margin, and nothing to plot. */
  static List<Offer> offers(PlantState plant) {
    return plant.topology().ofType("compressor").stream()
        .filter(
            id ->
                Double.isFinite(plant.value(id, "surgeMargin"))
                    || plant.option(id, "characteristic").equals("choked")
                    || impellerStage(plant, id).isPresent())
        .map(id -> Offer.of("Compressor map, " + id, id, title -> plot(title, plant, id)))
        .toList();
  }

  private static Optional<ImpellerLosses> impellerStage(PlantState plant, String id) {
    return plant.option(id, "characteristic").equals("impeller")
        ? ImpellerPlots.stageOf(plant, id)
        : Optional.empty();
  }

  private static Plot plot(String title, PlantState plant, String id) {
    UnaryOperator<String> option = name -> plant.option(id, name);
    double speed = plant.value(id, "correctedSpeed");
    Point now = point(plant, id);
    List<Series> series = new ArrayList<>();
    Optional<TurboMap> map =
        impellerStage(plant, id)
            .map(
                stage ->
                    DefaultMaps.centrifugal(
                        stage,
                        plant.design().orElse(plant).value(id, "pressureRatio"),
                        exponent(plant, id)))
            .or(() -> Characteristics.map(option, true));
    Optional<Characteristics.Line> curve = Characteristics.compressorLine(option);
    Function<PlantState, List<Point>> running;
    if (map.isPresent()) {
      ScaledMap scaled = ScaledMap.of(map.get(), plant, id);
      series.addAll(scaled.efficiencyContours());
      Arrays.stream(scaled.speeds(11))
          .forEach(each -> series.add(speedLine(scaled.speedLine(each), each)));
      series.add(surge(scaled.surgeLine()));
      running =
          state -> ScaledMap.of(map.get(), state, id).speedLine(state.value(id, "correctedSpeed"));
    } else if (curve.isPresent()) {
      double[] speeds = {0.6, 0.7, 0.8, 0.9, 1, 1.1};
      Arrays.stream(speeds)
          .forEach(each -> series.add(speedLine(similar(curve.get(), plant, id, each), each)));
      series.add(
          surge(
              Arrays.stream(speeds)
                  .mapToObj(each -> similar(curve.get(), plant, id, each).get(0))
                  .toList()));
      running = state -> similar(curve.get(), state, id, state.value(id, "correctedSpeed"));
    } else {
      running =
          state ->
              Series.sample(
                  1,
                  1.2 * point(state, id).y(),
                  1,
                  ratio -> new Point(point(state, id).x(), ratio));
    }
    series.add(
        Series.of(Series.Kind.LINE, Ink.AIR, running.apply(plant))
            .listed("at " + Math.round(100 * speed) + " % corrected speed"));
    plant
        .design()
        .ifPresent(
            design -> {
              series.add(Series.design(running.apply(design)));
              series.add(Series.design(List.of(point(design, id))));
            });
    double margin = plant.value(id, "surgeMargin");
    series.add(
        operatingPoint(now, id)
            .labelled(
                Double.isNaN(margin)
                    ? Series.Label.NONE
                    : Series.Label.of("surge margin", margin, Quantity.FRACTION)));
    return new Plot(title, FLOW, RATIO, series);
  }

  static Series operatingPoint(Point at, String id) {
    return Series.point(Series.Kind.FOCUS, Ink.ACCENT, at)
        .listed("operating point")
        .standingFor(id);
  }

  static Point point(PlantState plant, String id) {
    return new Point(plant.value(id, "correctedFlow"), plant.value(id, "pressureRatio"));
  }

  static Series speedLine(List<Point> points, double speed) {
    return Series.of(Series.Kind.GUIDE, Ink.MUTED, points)
        .listed("corrected speed")
        .labelled(Math.round(100 * speed) + " %");
  }

  private static Series surge(List<Point> points) {
    return Series.of(Series.Kind.DASHED, Ink.ERROR, points).listed("surge line");
  }

  /** The curve from surge on, at another speed: flow goes with speed, and work with its square. */
  private static List<Point> similar(
      Characteristics.Line line, PlantState plant, String id, double speed) {
    PlantState design = plant.design().orElse(plant);
    double designFlow = design.at(id, "in", "massFlow");
    double stretch = (design.value(id, "pressureRatio") - 1) / (line.ratio().at(designFlow) - 1);
    double capacity = plant.relative(id, "vanes") * plant.relative(id, "flowFactor");
    return Series.sample(
        line.surgeFlow(),
        line.ratio().last(),
        40,
        flow -> {
          double work =
              Math.pow(1 + stretch * (line.ratio().at(flow) - 1), exponent(design, id)) - 1;
          return new Point(
              flow / designFlow * speed * capacity,
              Math.pow(1 + work * speed * speed, 1 / exponent(plant, id)));
        });
  }

  /** R/cp at 25 °C. */
  private static double exponent(PlantState plant, String id) {
    Fluid gas = plant.readings().fluid(plant.topology().stream(id, "in")).orElseThrow();
    double p = plant.at(id, "in", "pressure");
    double t = Physics.CELSIUS + 25;
    double h = gas.enthalpy(p, t);
    return p * gas.volume(p, h) / t / gas.heatCapacity(p, h);
  }
}
