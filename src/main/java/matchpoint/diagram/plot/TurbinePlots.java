package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import matchpoint.component.machine.Characteristics;
import matchpoint.component.map.TurboMap;
import matchpoint.diagram.Ink;
import matchpoint.flowsheet.Point;
import matchpoint.units.Quantity;

/** How much flow each turbine passes. */
final class TurbinePlots {
  private TurbinePlots() {}

  static List<Offer> offers(PlantState plant) {
    return plant.topology().ofType("gasTurbine", "steamTurbine").stream()
        .map(
            id ->
                Offer.of(
                    "Turbine flow, " + id,
                    id,
                    title ->
                        plant.topology().is(id, "gasTurbine")
                            ? gas(title, plant, id)
                            : steam(title, plant, id)))
        .toList();
  }

  private static Plot gas(String title, PlantState plant, String id) {
    Optional<TurboMap> map = Characteristics.map(name -> plant.option(id, name), false);
    double designRatio = plant.design().orElse(plant).value(id, "pressureRatio");
    boolean choked = plant.option(id, "characteristic").equals("choked");
    DoubleUnaryOperator cone = ratio -> choked ? 1 : Math.sqrt(1 - 1 / (ratio * ratio));
    List<Series> series = new ArrayList<>();
    Function<PlantState, List<Point>> law =
        state ->
            map.map(
                    each ->
                        turned(
                            ScaledMap.of(each, state, id)
                                .speedLine(state.value(id, "correctedSpeed"))))
                .orElseGet(
                    () ->
                        Series.sample(
                            0,
                            1,
                            40,
                            share -> {
                              double ratio = 1 + 1.3 * (designRatio - 1) * share * share;
                              return new Point(
                                  ratio,
                                  state.relative(id, "flowFactor")
                                      * cone.applyAsDouble(ratio)
                                      / cone.applyAsDouble(designRatio));
                            }));
    map.map(each -> ScaledMap.of(each, plant, id))
        .ifPresent(
            scaled ->
                Arrays.stream(scaled.speeds(3))
                    .forEach(
                        speed ->
                            series.add(
                                CompressorPlot.speedLine(turned(scaled.speedLine(speed)), speed))));
    series.add(
        Series.of(Series.Kind.LINE, Ink.FLUE_GAS, law.apply(plant))
            .listed(
                map.isPresent()
                    ? "at "
                        + Math.round(100 * plant.value(id, "correctedSpeed"))
                        + " % corrected speed"
                    : choked ? "choked" : "cone law"));
    addPoints(
        series, plant, id, law, state -> turned(List.of(CompressorPlot.point(state, id))).get(0));
    return new Plot(title, CompressorPlot.RATIO, CompressorPlot.FLOW, series);
  }

  private static List<Point> turned(List<Point> points) {
    return points.stream().map(at -> new Point(at.y(), at.x())).toList();
  }

  /** The law through the state, with its back pressure and its inlet's p v held. */
  private static Plot steam(String title, PlantState plant, String id) {
    boolean choked = plant.option(id, "characteristic").equals("choked");
    Function<PlantState, Point> point =
        state -> new Point(state.at(id, "in", "massFlow"), state.at(id, "in", "pressure"));
    double widest =
        1.15 * Math.max(point.apply(plant).x(), point.apply(plant.design().orElse(plant)).x());
    Function<PlantState, List<Point>> law =
        state -> {
          Point at = point.apply(state);
          double back = choked ? 0 : state.at(id, "out", "pressure");
          double fullFlow = at.x() / state.valueOr(id, "opening", 1);
          return Series.sample(
              0,
              widest,
              40,
              flow ->
                  new Point(
                      flow,
                      Math.sqrt(
                          back * back
                              + Math.pow(flow / fullFlow, 2) * (at.y() * at.y() - back * back))));
        };
    List<Series> series = new ArrayList<>();
    boolean governed = Double.isFinite(plant.value(id, "opening"));
    series.add(
        Series.of(Series.Kind.LINE, Ink.STEAM, law.apply(plant))
            .listed(
                governed
                    ? "all sectors open"
                    : choked ? "choked" : "cone law, at this back pressure"));
    addPoints(series, plant, id, law, point);
    return new Plot(
        title,
        new Plot.Axis("Steam flow", Quantity.MASS_FLOW),
        new Plot.Axis("Inlet pressure", Quantity.PRESSURE),
        series);
  }

  private static void addPoints(
      List<Series> series,
      PlantState plant,
      String id,
      Function<PlantState, List<Point>> law,
      Function<PlantState, Point> point) {
    plant
        .design()
        .ifPresent(
            design -> {
              series.add(Series.design(law.apply(design)));
              series.add(Series.design(List.of(point.apply(design))));
            });
    series.add(CompressorPlot.operatingPoint(point.apply(plant), id));
  }
}
