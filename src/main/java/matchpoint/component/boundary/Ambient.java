package matchpoint.component.boundary;

import static matchpoint.component.Severity.ERROR;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.PRESSURE;
import static matchpoint.units.Quantity.TEMPERATURE;

import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Humidity;
import matchpoint.component.Model;
import matchpoint.component.Role;
import matchpoint.component.Surroundings;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;

/** The surroundings of the plant. */
public final class Ambient extends ElementType {
  private final ValueSpec temperature =
      declare(
          ValueSpec.of("temperature", TEMPERATURE, "Of the outside air")
              .between(200, 360)
              .byDefault("15 °C"));
  private final ValueSpec pressure =
      declare(
          ValueSpec.of("pressure", PRESSURE, "Of the outside air")
              .between(1e4, 3e5)
              .byDefault("1.01325 bar"));
  private final ValueSpec humidity =
      declare(
          ValueSpec.of("humidity", FRACTION, "Relative, over liquid water")
              .between(0, 1)
              .byDefault("60 %"));

  private final ValueSpec wetBulb =
      declare(
          ValueSpec.of(
              "wetBulb", TEMPERATURE, "At which water of that same temperature saturates the air"));
  private final ValueSpec dewPoint =
      declare(ValueSpec.of("dewPoint", TEMPERATURE, "Over liquid water; absent in dry air"));

  public Ambient() {
    super(
        "ambient",
        Family.BUILT_IN,
        "The surroundings, which intakes draw from and stacks let out into");
  }

  /** Makes its values, which other elements need before they are built. */
  public Surroundings open(Model model) {
    return new Surroundings(
        model.variable(temperature), model.variable(pressure), model.variable(humidity));
  }

  @Override
  public void build(Model model) {
    Surroundings air = model.ambient();
    model.value(wetBulb, Humidity.wetBulb(air));
    model.value(
        dewPoint,
        Humidity.dewPoint(air.humidity().times(WaterSubstance.vapourPressure(air.temperature()))));
    model.role(Role.BOUNDARY, air.temperature(), air.pressure(), air.humidity());
    model.check(
        ERROR,
        air.pressure()
            .minus(air.humidity().times(WaterSubstance.vapourPressure(air.temperature()))),
        "is too humid for its pressure: the vapour alone would exceed {}",
        air.pressure());
  }
}
