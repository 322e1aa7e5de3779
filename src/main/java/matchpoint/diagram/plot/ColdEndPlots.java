package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import matchpoint.component.Physics;
import matchpoint.component.heat.CoolingTower;
import matchpoint.diagram.Ink;
import matchpoint.diagram.plot.Series.Kind;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.ValuePath;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.MoistAir;
import matchpoint.fluid.Saturation;
import matchpoint.fluid.Species;
import matchpoint.units.Quantity;

/**
 * A cooling tower's Merkel diagram, and the back pressure of either kind of cold end over the
 * ambient.
 */
final class ColdEndPlots {
  private static final double COLDEST = Physics.CELSIUS - 10;
  private static final double HOTTEST = Physics.CELSIUS + 45;
  private static final int STEPS = 22;

  /** The saturation temperature in the condenser, in K. */
  private interface ColdEnd {
    double condensing(double ambient, double dutyShare);
  }

  private final PlantState plant;
  private final String id;
  private final double pressure;
  private final double humidity;
  private final MoistAir air = new MoistAir();

  private ColdEndPlots(PlantState plant, String id) {
    this.plant = plant;
    this.id = id;
    pressure = plant.value(ValuePath.AMBIENT, "pressure");
    humidity = plant.value(ValuePath.AMBIENT, "humidity");
  }

  static List<Offer> offers(PlantState plant) {
    List<Offer> offers = new ArrayList<>();
    for (String id : plant.topology().ofType("coolingTower", "airCooledCondenser")) {
      if (plant.value(id, "merkelNumber") > 0) {
        offers.add(
            Offer.of(
                "Merkel diagram, " + id, id, title -> new ColdEndPlots(plant, id).merkel(title)));
        plant.topology().at(id, "in").stream()
            .flatMap(
                water ->
                    plant
                        .topology()
                        .upstream(
                            water, each -> !plant.topology().is(each, "condenser", "coolingTower"))
                        .stream())
            .map(water -> water.from().component())
            .filter(each -> plant.topology().is(each, "condenser") && plant.value(each, "ua") > 0)
            .findFirst()
            .ifPresent(
                condenser ->
                    offers.add(
                        Offer.of(
                            "Back pressure over ambient, " + id,
                            id,
                            title -> new ColdEndPlots(plant, id).overTower(title, condenser))));
      } else if (plant.value(id, "airFlow") > 0) {
        offers.add(
            Offer.of(
                "Back pressure over ambient, " + id,
                id,
                title -> new ColdEndPlots(plant, id).overAirCooled(title)));
      }
    }
    return offers;
  }

  private Plot merkel(String title) {
    double cold = plant.at(id, "out", "temperature");
    double hot = plant.at(id, "in", "temperature");
    double wetBulb = plant.value(ValuePath.AMBIENT, "wetBulb");
    double entering = air.saturatedEnthalpy(wetBulb, pressure);
    DoubleFunction<Point> onAir =
        f ->
            new Point(
                cold + f * (hot - cold),
                entering + f * plant.value(id, "duty") / plant.value(id, "dryAirFlow"));
    DoubleFunction<Point> saturated = t -> new Point(t, air.saturatedEnthalpy(t, pressure));
    List<Series> series = new ArrayList<>();
    series.add(
        Series.of(Kind.LINE, Ink.WATER, Series.sample(wetBulb - 2, hot + 2, STEPS, saturated))
            .listed("saturated at the water's temperature"));
    series.add(Series.of(Kind.LINE, Ink.AIR, Series.sample(0, 1, 1, onAir)).listed("air"));
    CoolingTower.POINTS.stream()
        .map(onAir::apply)
        .forEach(
            at ->
                series.add(Series.of(Kind.GUIDE, Ink.MUTED, List.of(at, saturated.apply(at.x())))));
    series.add(
        Series.of(Kind.SPAN, Ink.TEXT, List.of(saturated.apply(wetBulb), onAir.apply(0)))
            .labelled(
                Series.Label.of("approach", cold - wetBulb, Quantity.TEMPERATURE_DIFFERENCE)));
    return new Plot(
        title,
        new Plot.Axis("Water temperature", Quantity.TEMPERATURE),
        new Plot.Axis("Enthalpy of dry air and its water", Quantity.SPECIFIC_ENERGY),
        series);
  }

  /** Of the air that the fans move at this ambient, over that which they move now. */
  private double airShare(double ambient, boolean dryOnly) {
    DoubleUnaryOperator density =
        t -> {
          double water = MoistAir.waterRatio(t, pressure, humidity);
          return (dryOnly ? 1 : 1 + water)
              / (t * (GasMixture.DRY_AIR.gasConstant() + water * Species.H2O.gasConstant()));
        };
    return density.applyAsDouble(ambient)
        / density.applyAsDouble(plant.value(ValuePath.AMBIENT, "temperature"));
  }

  /** J/K for each kg of dry air. */
  private double heatCapacity(double ambient) {
    double water = MoistAir.waterRatio(ambient, pressure, humidity);
    return air.enthalpy(ambient + 1, water) - air.enthalpy(ambient, water);
  }

  private Plot overAirCooled(String title) {
    return backPressure(
        title,
        id,
        (ambient, dutyShare) -> {
          double capacity =
              airShare(ambient, true)
                  * heatCapacity(ambient)
                  / heatCapacity(plant.value(ValuePath.AMBIENT, "temperature"));
          double units =
              plant.value(id, "transferUnits")
                  * Math.pow(airShare(ambient, false), plant.value(id, "airExponent"))
                  / capacity;
          return ambient
              + plant.value(id, "temperatureRise") * dutyShare / capacity / -Math.expm1(-units);
        });
  }

  /** The water keeps its flow, so all differences along it go with the duty. */
  private Plot overTower(String title, String condenser) {
    double aboveCold =
        Saturation.temperatureAt(plant.value(condenser, "pressure"))
            - plant.at(id, "out", "temperature");
    return backPressure(
        title,
        condenser,
        (ambient, dutyShare) -> coldWater(ambient, dutyShare) + dutyShare * aboveCold);
  }

  /** Bisects for the temperature at which the fill has just its Merkel number. */
  private double coldWater(double ambient, double dutyShare) {
    double flow = airShare(ambient, true);
    double merkel =
        plant.value(id, "merkelNumber") * Math.pow(flow, plant.value(id, "ratioExponent"));
    double duty = dutyShare * plant.value(id, "duty");
    double low = air.wetBulb(ambient, pressure, humidity);
    double entering = air.saturatedEnthalpy(low, pressure);
    double high = low + 60;
    while (high - low > 1e-4) {
      double cold = (low + high) / 2;
      double inverse =
          CoolingTower.POINTS.stream()
              .mapToDouble(
                  f ->
                      1
                          / Math.max(
                              1,
                              air.saturatedEnthalpy(
                                      cold + f * dutyShare * plant.value(id, "range"), pressure)
                                  - entering
                                  - f * duty / (flow * plant.value(id, "dryAirFlow"))))
              .average()
              .orElseThrow();
      if (duty / plant.at(id, "in", "massFlow") * inverse > merkel) {
        low = cold;
      } else {
        high = cold;
      }
    }
    return low;
  }

  /** At the present humidity and fan speed. */
  private Plot backPressure(String title, String condenser, ColdEnd coldEnd) {
    double now = plant.value(ValuePath.AMBIENT, "temperature");
    List<Series> series = new ArrayList<>();
    for (int percent : new int[] {100, 75, 50}) {
      List<Point> curve =
          Series.sample(
              Math.min(COLDEST, now),
              Math.max(HOTTEST, now),
              STEPS,
              ambient ->
                  new Point(
                      ambient,
                      Saturation.pressureAt(
                          Math.max(
                              Physics.CELSIUS, coldEnd.condensing(ambient, percent / 100.0)))));
      series.add(
          percent == 100
              ? Series.of(Kind.LINE, Ink.WATER, curve).listed("at this duty")
              : Series.of(Kind.GUIDE, Ink.MUTED, curve).labelled(percent + " %").listed("at less"));
    }
    plant
        .design()
        .ifPresent(
            design ->
                series.add(
                    Series.design(
                        List.of(
                            new Point(
                                design.value(ValuePath.AMBIENT, "temperature"),
                                design.value(condenser, "pressure"))))));
    series.add(
        CompressorPlot.operatingPoint(new Point(now, plant.value(condenser, "pressure")), id));
    return new Plot(
        title,
        new Plot.Axis("Ambient temperature", Quantity.TEMPERATURE),
        new Plot.Axis("Back pressure", Quantity.PRESSURE),
        series);
  }
}
