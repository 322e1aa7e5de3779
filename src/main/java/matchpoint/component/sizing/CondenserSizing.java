package matchpoint.component.sizing;

import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.AREA;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.HEAT_TRANSFER_COEFFICIENT;
import static matchpoint.units.Quantity.LENGTH;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.VELOCITY;

import matchpoint.component.Convection;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.Substance;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;

/** The tubes of a condenser, from its design point. */
public final class CondenserSizing extends SizingType {
  /** m/s: tubes foul below the first, and erode above the second. */
  private static final double SLOWEST = 0.9;

  private static final double FASTEST = 3;

  private final ValueSpec designVelocity =
      input("designVelocity", VELOCITY, "Of the water in the tubes", "1.8 m/s");
  private final ValueSpec tubeBore = input("tubeBore", LENGTH, "Inside", "25.4 mm");
  private final ValueSpec passes =
      declare(ValueSpec.of("passes", NUMBER, "Of the water").between(1, 12).byDefault("2"));
  private final ValueSpec pitchRatio =
      declare(
          ValueSpec.of("pitchRatio", NUMBER, "Triangular pitch over bore")
              .between(1.05, 5)
              .byDefault("1.5"));
  private final ValueSpec coefficientShare =
      declare(
          ValueSpec.of(
                  "coefficientShare", FRACTION, "The overall coefficient over the water side's")
              .between(0.05, 1)
              .byDefault("100 %"));
  private final ValueSpec coefficient =
      result(
          "coefficient",
          HEAT_TRANSFER_COEFFICIENT,
          "From Nu = 0.024 Re^0.8 Pr^0.3 at the mean water temperature");
  private final ValueSpec area = result("area", AREA, "UA over the coefficient, at design");
  private final ValueSpec tubes = result("tubes", NUMBER, "In each pass");
  private final ValueSpec tubeLength = result("tubeLength", LENGTH, "Of one pass");
  private final ValueSpec bundleDiameter =
      result("bundleDiameter", LENGTH, "Of one round bundle of all passes");
  private final ValueSpec footprint =
      result("footprint", AREA, "Bundle diameter times tube length");
  private final ValueSpec velocity = result("velocity", VELOCITY, "In the tubes at this point");
  private final ValueSpec reynolds = result("reynolds", NUMBER, "In the tubes at this point");

  public CondenserSizing() {
    super(
        "condenserSizing",
        "Sizes the tubes of a condenser at design, and checks their velocity at every point",
        "condenser");
  }

  @Override
  void build(Model model, Model condenser) {
    if (condenser.valueAt(condenser.path("ua")).isEmpty()) {
      model.warn("has nothing to size until a cooling flow passes through its condenser");
      return;
    }
    Flow in = condenser.flow("coolingIn");
    Substance water = in.substance();
    Expr h = in.h().plus(condenser.flow("coolingOut").h()).over(2);
    Expr volume = water.volume(in.p(), h);
    Expr viscosity = water.viscosity(in.p(), h);
    Expr conductivity = Convection.conductivity(water, in.p(), h);
    Expr bore = built(model, model.setting(tubeBore));
    Expr section = bore.squared().times(Math.PI / 4);
    Expr count =
        model.value(
            tubes,
            built(model, in.m().times(volume).over(section.times(model.setting(designVelocity)))));
    Expr open =
        condenser
            .valueAt(condenser.path("pluggedShare"))
            .filter(plugged -> model.offDesign())
            .map(plugged -> plugged.complement().relative())
            .orElse(Expr.ONE);
    Expr speed = model.value(velocity, in.m().times(volume).over(section.times(count).times(open)));
    Expr number = model.value(reynolds, speed.times(bore).over(volume.times(viscosity)));
    Expr prandtl = Convection.heatCapacity(water, in.p(), h).times(viscosity).over(conductivity);
    Expr overall =
        model.value(
            coefficient,
            Convection.nusselt(number, prandtl)
                .times(conductivity)
                .over(bore)
                .times(model.setting(coefficientShare)));
    Expr surface = model.value(area, built(model, read(condenser, "ua").over(overall)));
    Expr all = count.times(built(model, model.setting(passes)));
    Expr length = model.value(tubeLength, surface.over(all.times(bore).times(Math.PI)));
    Expr bundle =
        model.value(
            bundleDiameter,
            bore.times(built(model, model.setting(pitchRatio)))
                .times(all.times(2 * Math.sqrt(3) / Math.PI).sqrt()));
    model.value(footprint, bundle.times(length));
    model.check(
        WARNING, speed.minus(SLOWEST), "has only {} in its tubes, so they will foul", speed);
    model.check(
        WARNING, speed.negated().plus(FASTEST), "has {} in its tubes, so they will erode", speed);
  }
}
