package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import matchpoint.diagram.Readings;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.Quantity;

/** Where exergy is destroyed: ranked, on the drawing, and under one admission against the other. */
final class ExergyPlots {
  /** Of the largest; the bars of less are left out. */
  private static final double LEAST = 1e-4;

  private ExergyPlots() {}

  static List<Offer> offers(PlantState plant) {
    if (plant.topology().streams().isEmpty()) {
      return List.of();
    }
    List<Offer> offers =
        new ArrayList<>(
            List.of(
                Offer.of("Exergy destruction, ranked", "", title -> ranked(title, plant)),
                Offer.of(
                    "Exergy destruction on the drawing",
                    "",
                    title -> new DestructionMap(title, plant))));
    Topology topology = plant.topology();
    topology.streams().stream()
        .filter(
            stream ->
                topology.is(stream.from().component(), "valve")
                    && topology.is(stream.to().component(), "steamTurbine")
                    && plant.design().isPresent())
        .map(stream -> stream.from().component())
        .max(Comparator.comparingDouble(valve -> plant.at(valve, "in", "pressure")))
        .ifPresent(
            valve -> {
              String title = "Exergy, fixed less sliding pressure";
              offers.add(new Offer(title, "", true, () -> admissions(title, plant, valve)));
            });
    return offers;
  }

  private static Bars ranked(String title, PlantState plant) {
    double total = plant.value(ValuePath.PLANT, "exergyDestruction");
    Readings design = plant.design().map(PlantState::readings).orElse(Readings.NONE);
    return new Bars(
        title,
        noticeable(
            plant.sheet().components().stream()
                .map(
                    each ->
                        new Bars.Bar(
                            each.id(),
                            plant.value(each.id(), "exergyDestruction"),
                            design.value(each.id(), "exergyDestruction")))
                .toList()),
        units ->
            Scale.brief(total, Quantity.POWER, units)
                + " of "
                + Scale.brief(plant.value(ValuePath.PLANT, "exergyInput"), Quantity.POWER, units)
                + " input"
                + (plant.design().isPresent() ? "; ticks mark the design" : ""));
  }

  /**
   * With the differences in what leaves unused, these add up to the difference in input less that
   * in product.
   */
  private static Bars admissions(String title, PlantState plant, String valve) {
    Matcher matcher = new Matcher();
    List<Readings> both = new ArrayList<>();
    for (String control : List.of("fixed", "sliding")) {
      Flowsheet sheet =
          plant
              .sheet()
              .withCase(
                  plant
                      .sheet()
                      .findCase(plant.caseName())
                      .orElseThrow()
                      .choose(ValuePath.of(valve, "control"), control));
      Result result = matcher.solve(sheet, plant.caseName());
      if (result.status() != Status.SOLVED) {
        return new Bars(
            title, List.of(), units -> "This case does not solve under " + control + " pressure.");
      }
      both.add(Readings.of(sheet, result));
    }
    ToDoubleBiFunction<String, String> more =
        (element, name) -> both.get(0).value(element, name) - both.get(1).value(element, name);
    Stream<Bars.Bar> destroyed =
        plant.sheet().components().stream()
            .map(
                each ->
                    new Bars.Bar(
                        each.id(), more.applyAsDouble(each.id(), "exergyDestruction"), Double.NaN));
    List<Bars.Bar> bars =
        noticeable(
            Stream.concat(
                    destroyed,
                    Stream.of(
                        new Bars.Bar(
                            "left unused",
                            more.applyAsDouble(ValuePath.PLANT, "exergyLoss"),
                            Double.NaN)))
                .toList());
    return new Bars(
        title,
        bars,
        units ->
            "Fixed pressure wastes "
                + Scale.brief(
                    bars.stream().mapToDouble(Bars.Bar::power).sum(), Quantity.POWER, units)
                + " more");
  }

  private static List<Bars.Bar> noticeable(List<Bars.Bar> bars) {
    double largest =
        bars.stream()
            .mapToDouble(bar -> Math.abs(bar.power()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return bars.stream()
        .filter(bar -> Math.abs(bar.power()) > Math.max(1, LEAST * largest))
        .toList();
  }
}
