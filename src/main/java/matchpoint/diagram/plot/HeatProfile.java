package matchpoint.diagram.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import matchpoint.flowsheet.Point;
import matchpoint.fluid.Fluid;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.Saturation;
import matchpoint.fluid.Species;
import matchpoint.fluid.Water;

/**
 * The two temperatures along one exchanger, over the heat passed since its hot inlet. Both lists
 * have their points at the same heats.
 */
record HeatProfile(String component, List<Point> hot, List<Point> cold) {
  static final String[] BANKS = {"economiser", "evaporator", "superheater", "reheater", "furnace"};

  /** One side's temperature by the share of the duty, and the shares at which it has corners. */
  private record Side(DoubleUnaryOperator temperature, List<Double> corners) {
    static Side constant(double t) {
      return new Side(share -> t, List.of());
    }
  }

  /** Empty for a component that is no exchanger, or passes no heat. */
  static Optional<HeatProfile> of(PlantState plant, String id) {
    double duty = plant.value(id, "duty");
    if (!(Math.abs(duty) > 1e-2)) {
      return Optional.empty();
    }
    boolean parallel = plant.option(id, "arrangement").equals("parallel");
    List<Side> sides =
        switch (plant.topology().type(id)) {
          case "heatExchanger" ->
              List.of(
                  side(plant, id, "hotIn", "hotOut"),
                  parallel
                      ? side(plant, id, "coldIn", "coldOut")
                      : side(plant, id, "coldOut", "coldIn"));
          case "economiser", "superheater", "reheater" ->
              List.of(
                  plant.at(id, "condensate", "massFlow") > 0
                      ? wetGas(plant, id, duty)
                      : side(plant, id, "gasIn", "gasOut"),
                  parallel ? side(plant, id, "in", "out") : side(plant, id, "out", "in"));
          case "evaporator" ->
              List.of(
                  side(plant, id, "gasIn", "gasOut"),
                  Side.constant(plant.at(id, "out", "temperature")));
          case "furnace" ->
              List.of(
                  gas(
                      plant,
                      plant.topology().stream(id, "gasOut"),
                      plant.value(id, "flameTemperature"),
                      plant.at(id, "gasOut", "temperature")),
                  Side.constant(plant.at(id, "out", "temperature")));
          case "condenser" ->
              List.of(
                  Side.constant(Saturation.temperatureAt(plant.value(id, "pressure"))),
                  side(plant, id, "coolingOut", "coolingIn"));
          case "feedwaterHeater" -> List.of(shell(plant, id, duty), side(plant, id, "out", "in"));
          default -> List.of();
        };
    if (sides.isEmpty()) {
      return Optional.empty();
    }
    double[] shares =
        DoubleStream.concat(
                SteamChart.evenShares(),
                sides.stream()
                    .flatMapToDouble(side -> side.corners.stream().mapToDouble(share -> share)))
            .distinct()
            .sorted()
            .toArray();
    Function<Side, List<Point>> line =
        side ->
            Arrays.stream(shares)
                .mapToObj(
                    share ->
                        new Point(share * Math.abs(duty), side.temperature.applyAsDouble(share)))
                .toList();
    return Optional.of(new HeatProfile(id, line.apply(sides.get(0)), line.apply(sides.get(1))));
  }

  private static Side side(PlantState plant, String id, String from, String to) {
    String stream = plant.topology().stream(id, from);
    if (!plant.carriesWater(stream)) {
      return gas(plant, stream, plant.at(id, from, "temperature"), plant.at(id, to, "temperature"));
    }
    double p0 = plant.at(id, from, "pressure");
    double h0 = plant.at(id, from, "enthalpy");
    double p1 = plant.at(id, to, "pressure");
    double h1 = plant.at(id, to, "enthalpy");
    return new Side(
        share -> Water.INSTANCE.temperature(p0 + share * (p1 - p0), h0 + share * (h1 - h0)),
        SteamChart.shares(p0, h0, p1, h1).boxed().toList());
  }

  /** Goes by temperatures, which also hold for the design, whose flue gas is a little different. */
  private static Side gas(PlantState plant, String stream, double t0, double t1) {
    Fluid fluid = plant.readings().fluids().get(stream);
    if (fluid == null) {
      return Side.constant(Double.NaN);
    }
    double p = plant.value(stream, "pressure");
    double h0 = fluid.enthalpy(p, t0);
    double h1 = fluid.enthalpy(p, t1);
    return new Side(share -> fluid.temperature(p, h0 + share * (h1 - h0)), List.of());
  }

  /** Dry down to its dew point, and straight from there, as its zones are. */
  private static Side wetGas(PlantState plant, String id, double duty) {
    String stream = plant.topology().stream(id, "gasIn");
    GasMixture gas = (GasMixture) plant.readings().fluid(stream).orElseThrow();
    double p = plant.at(id, "gasOut", "pressure");
    double inlet = plant.value(stream, "temperature");
    double dew = Math.min(inlet, Saturation.temperatureAt(gas.moleFraction(Species.H2O) * p));
    double dry =
        plant.value(stream, "massFlow") * (gas.enthalpy(p, inlet) - gas.enthalpy(p, dew)) / duty;
    Side above = gas(plant, stream, inlet, dew);
    return new Side(
        share ->
            share < dry
                ? above.temperature.applyAsDouble(share / dry)
                : dew
                    + (plant.at(id, "gasOut", "temperature") - dew)
                        * (share - dry)
                        / Math.max(1e-9, 1 - dry),
        List.of(Math.min(1, dry)));
  }

  private static Side shell(PlantState plant, String id, double duty) {
    double p = plant.at(id, "steam", "pressure");
    Saturation dome = new Saturation().at(p);
    double steam = plant.at(id, "steam", "enthalpy");
    double drain = plant.at(id, "drainOut", "enthalpy");
    double dry = plant.valueOr(id, "desuperheaterDuty", 0) / duty;
    double drained = 1 - plant.valueOr(id, "drainCoolerDuty", 0) / duty;
    return new Side(
        share ->
            share < dry
                ? Water.INSTANCE.temperature(
                    p, steam + share / dry * (dome.vapourEnthalpy() - steam))
                : share > drained
                    ? Water.INSTANCE.temperature(
                        p, drain + (1 - share) / (1 - drained) * (dome.liquidEnthalpy() - drain))
                    : dome.temperature(),
        DoubleStream.of(dry, drained).filter(share -> share > 0 && share < 1).boxed().toList());
  }

  double duty() {
    return hot.get(hot.size() - 1).x();
  }

  HeatProfile after(double heat) {
    UnaryOperator<List<Point>> moved =
        line -> line.stream().map(at -> new Point(at.x() + heat, at.y())).toList();
    return new HeatProfile(component, moved.apply(hot), moved.apply(cold));
  }

  /** The smallest difference; negative where the temperatures cross. */
  double pinch() {
    return difference(pinchPlace());
  }

  int pinchPlace() {
    return IntStream.range(0, hot.size())
        .boxed()
        .min(Comparator.comparingDouble(this::difference))
        .orElseThrow();
  }

  private double difference(int place) {
    return hot.get(place).y() - cold.get(place).y();
  }
}
