package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.component.sizing.Circulation;
import matchpoint.diagram.Ink;
import matchpoint.flowsheet.Point;
import matchpoint.sizing.CirculationLoop;
import matchpoint.units.Quantity;

/** What drives a natural circulation and what resists it, over its flow. */
final class CirculationPlot {
  private static final int POINTS = 20;

  private CirculationPlot() {}

  static List<Offer> offers(PlantState plant) {
    return plant.topology().ofType("circulation").stream()
        .filter(id -> Double.isFinite(plant.value(id, "totalFlow")))
        .map(
            id ->
                new Offer(
                    "Circulation, " + id, id, true, () -> plot("Circulation, " + id, plant, id)))
        .toList();
  }

  private static Plot plot(String title, PlantState plant, String id) {
    List<CirculationLoop.Balance> curve = curve(plant, id);
    List<Series> series = new ArrayList<>();
    series.add(
        Series.of(Series.Kind.LINE, Ink.WATER, line(curve, CirculationLoop.Balance::driving))
            .listed("driving"));
    series.add(
        Series.of(Series.Kind.LINE, Ink.FLUE_GAS, line(curve, CirculationLoop.Balance::resisting))
            .listed("resisting"));
    plant
        .design()
        .ifPresent(
            design -> {
              List<CirculationLoop.Balance> then = curve(design, id);
              series.add(Series.design(line(then, CirculationLoop.Balance::driving)));
              series.add(Series.design(line(then, CirculationLoop.Balance::resisting)));
              series.add(Series.design(List.of(point(design, id))));
            });
    series.add(
        CompressorPlot.operatingPoint(point(plant, id), id)
            .labelled(
                Series.Label.of(
                    "lowest ratio", plant.value(id, "minCirculationRatio"), Quantity.NUMBER)));
    return new Plot(
        title,
        new Plot.Axis("Circulating flow", Quantity.MASS_FLOW),
        new Plot.Axis("Pressure difference", Quantity.PRESSURE_DIFFERENCE),
        series);
  }

  private static List<CirculationLoop.Balance> curve(PlantState plant, String id) {
    Circulation type = (Circulation) Catalogue.find("circulation").orElseThrow();
    return type.loop(
            option -> plant.option(id, option.name()),
            plant.value(plant.subject(id, "furnace", "evaporator"), "drumPressure"),
            name -> plant.value(id, name))
        .curve(POINTS);
  }

  private static List<Point> line(
      List<CirculationLoop.Balance> curve, ToDoubleFunction<CirculationLoop.Balance> pressure) {
    return curve.stream()
        .map(each -> new Point(each.flow(), pressure.applyAsDouble(each)))
        .toList();
  }

  private static Point point(PlantState plant, String id) {
    return new Point(plant.value(id, "totalFlow"), plant.value(id, "drivingPressure"));
  }
}
