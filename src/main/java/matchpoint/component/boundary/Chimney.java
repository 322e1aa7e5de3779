package matchpoint.component.boundary;

import static matchpoint.component.EquationKind.HEAT_TRANSFER;
import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.HEAT_TRANSFER_COEFFICIENT;
import static matchpoint.units.Quantity.LENGTH;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.PRESSURE_DIFFERENCE;
import static matchpoint.units.Quantity.TEMPERATURE;
import static matchpoint.units.Quantity.VELOCITY;

import java.util.Optional;
import matchpoint.component.Convection;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.GasSubstance;
import matchpoint.component.Medium;
import matchpoint.component.MixtureSubstance;
import matchpoint.component.Model;
import matchpoint.component.NumberTable;
import matchpoint.component.OptionException;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Surroundings;
import matchpoint.component.Total;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;

/** A flue that draws by the buoyancy of its gas. */
public final class Chimney extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.GAS));
  private final OptionSpec coupling =
      declare(
          OptionSpec.choice(
              "coupling",
              "Checked: its foot is at the ambient pressure, and the draught is only compared with the losses. Draws: what is left of the draught lowers the pressure at its foot",
              "checked",
              "draws"));
  private final OptionSpec shape =
      declare(OptionSpec.choice("shape", "Of the flue", "round", "square", "rectangular"));
  private final OptionSpec firing =
      declare(
          OptionSpec.choice(
              "firing",
              "With intermittent firing the wall stays cold, and half its resistance counts",
              "steady",
              "intermittent"));
  private final ParsedOption<NumberTable> layers =
      declare(
          OptionSpec.table(
              "layers",
              "The wall, from the inside out",
              "1 16\n30 0.05\n1 16",
              "Thickness [mm]",
              "Conductivity [W/(m K)]"),
          Chimney::readLayers);
  private final ValueSpec height =
      declare(
          ValueSpec.of("height", LENGTH, "From the inlet to the top")
              .between(0.01, 1000)
              .byDefault("30 m"));
  private final ValueSpec length =
      declare(
          ValueSpec.of("length", LENGTH, "Along the flue; the height unless it is given")
              .positive());
  private final ValueSpec diameter =
      declare(
          ValueSpec.of(
                  "diameter",
                  LENGTH,
                  "Inside; the side of a square flue, or one side of a rectangular one")
              .between(1e-3, 100));
  private final ValueSpec depth =
      declare(
          ValueSpec.of("depth", LENGTH, "The other side of a rectangular flue")
              .between(1e-3, 100)
              .byDefault("0.5 m"));
  private final ValueSpec roughness =
      declare(ValueSpec.of("roughness", LENGTH, "Of the wall").between(0, 0.05).byDefault("1 mm"));
  private final ValueSpec localLosses =
      declare(
          ValueSpec.of("localLosses", NUMBER, "The sum of K for bends and fittings")
              .atLeast(0)
              .byDefault("0"));
  private final ValueSpec outsideCoefficient =
      declare(
          ValueSpec.of("outsideCoefficient", HEAT_TRANSFER_COEFFICIENT, "From the wall to the air")
              .positive()
              .byDefault("23 W/(m² K)"));
  private final ValueSpec coefficient =
      declare(
          ValueSpec.of(
                  "coefficient",
                  HEAT_TRANSFER_COEFFICIENT,
                  "U, on the inner surface; from the layers unless it is given")
              .positive());
  private final ValueSpec draught =
      declare(ValueSpec.of("draught", PRESSURE_DIFFERENCE, "g H (air density − mean gas density)"));
  private final ValueSpec loss =
      declare(
          ValueSpec.of(
              "loss",
              PRESSURE_DIFFERENCE,
              "Friction, local losses and any gain in dynamic pressure"));
  private final ValueSpec velocity =
      declare(ValueSpec.of("velocity", VELOCITY, "At the mean temperature").positive());
  private final ValueSpec meanTemperature =
      declare(ValueSpec.of("meanTemperature", TEMPERATURE, "Of the gas"));
  private final ValueSpec outletTemperature =
      declare(ValueSpec.of("outletTemperature", TEMPERATURE, "Of the gas at the top"));
  private final ValueSpec wallTemperature =
      declare(
          ValueSpec.of("wallTemperature", TEMPERATURE, "Of the inner wall at the top")
              .resultOnly());
  private final DewPoints dewPoints = new DewPoints(this);

  public Chimney() {
    super(
        "chimney",
        Family.BOUNDARY,
        "Lets flue gas out by natural draught. The gas cools on the way up, and may wet the wall");
  }

  private static NumberTable readLayers(String text) {
    NumberTable table = NumberTable.parse(text, 2, 2).in("mm", "W/(m K)");
    for (NumberTable.Row row : table.rows()) {
      if (row.get(0) <= 0 || row.get(1) <= 0) {
        throw row.error("a layer needs a thickness and a conductivity above zero");
      }
    }
    if (table.rows().size() > 20) {
      throw new OptionException("a wall may have up to 20 layers");
    }
    return table;
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    GasSubstance gas = (GasSubstance) in.substance();
    Surroundings air = model.ambient();
    Expr side = model.variable(diameter);
    Expr other = model.chose(shape, "rectangular") ? model.setting(depth) : side;
    double roundness = model.chose(shape, "round") ? Math.PI / 4 : 1;
    Expr area = side.times(other).times(roundness);
    Expr perimeter = side.plus(other).times(2 * roundness);
    Expr bore = area.times(4).over(perimeter).named(model.path("hydraulicDiameter"));
    Expr rise = model.setting(height);
    Expr run = model.valueUnlessGiven(length, rise);

    Expr mean = model.variable(meanTemperature);
    Expr h = gas.enthalpy(air.pressure(), mean);
    Expr volume = gas.gasConstant().times(mean).over(air.pressure());
    Expr flux = in.trickle().abs().over(area);
    Expr viscosity = gas.viscosity(air.pressure(), h);
    Expr reynolds = flux.times(bore).over(viscosity);
    Expr conductivity = Convection.conductivity(gas, air.pressure(), h);
    Expr inside =
        Convection.nusselt(reynolds, gas.heatCapacity(mean).times(viscosity).over(conductivity))
            .max(3.66)
            .times(conductivity)
            .over(bore);
    Expr overall =
        model.valueUnlessGiven(
            coefficient, Expr.ONE.over(Expr.ONE.over(inside).plus(wallResistance(model, bore))));
    Expr cooling =
        perimeter
            .times(overall)
            .times(run)
            .over(in.trickle().abs().times(gas.heatCapacity(mean)))
            .named("K");
    Expr excess = in.t().minus(air.temperature());
    model.equation(
        HEAT_TRANSFER,
        "cooling",
        mean,
        air.temperature().plus(excess.times(cooling.negated().exp().complement()).over(cooling)));
    Expr top =
        model.value(
            outletTemperature, air.temperature().plus(excess.times(cooling.negated().exp())));

    Expr airDensity =
        air.pressure().over(MixtureSubstance.humidAir(air).gasConstant().times(air.temperature()));
    Expr lift =
        model.value(
            draught, rise.times(Physics.GRAVITY).times(airDensity.minus(Expr.ONE.over(volume))));
    Expr resistance =
        Convection.friction(reynolds, model.setting(roughness).over(bore))
            .times(run)
            .over(bore)
            .plus(model.setting(localLosses))
            .plus(top.minus(in.t()).over(mean).max(0));
    Expr lost = model.value(loss, resistance.times(flux.squared()).times(volume).over(2));
    Expr speed = model.value(velocity, flux.times(volume));
    model.equation(
        PRESSURE_LOSS,
        "pressure at the foot",
        in.p(),
        model.chose(coupling, "draws") ? air.pressure().minus(lift).plus(lost) : air.pressure());
    model.contribute(Total.STACK_HEAT, Stack.heatAboveAmbient(model, in));
    model.suggest(speed, 4, model.givenAtDesign(side) ? Rank.OTHER_FLOW : Rank.PERFORMANCE);
    model.hint(mean, in.t());
    model.role(Role.HARDWARE, side);
    model.check(
        ERROR,
        run.minus(rise).plus(1e-9),
        "is {} long, which is less than its height of {}",
        run,
        rise);
    model.check(
        ERROR,
        air.pressure().times(0.2).minus(lost),
        "cannot pass this flow: at {} it would lose {}",
        speed,
        lost);
    model.check(
        WARNING,
        lift.minus(lost).plus(1e-6),
        "does not draw by itself: its draught is {}, and its losses are {}",
        lift,
        lost);
    dewPoints.build(
        model,
        in,
        Optional.of(
            model.value(
                wallTemperature,
                top.minus(top.minus(air.temperature()).times(overall.over(inside).min(1))))));
  }

  /** m² K/W from the inner surface to the air. Every layer is referred to the inner diameter. */
  private Expr wallResistance(Model model, Expr bore) {
    Expr outer = bore;
    Expr sum = Expr.ZERO;
    for (NumberTable.Row layer : model.read(layers).rows()) {
      Expr inner = outer;
      outer = inner.plus(2 * layer.get(0) / 1000);
      sum = sum.plus(outer.over(inner).log().over(2 * layer.get(1)));
    }
    double shapeFactor =
        model.chose(shape, "round") ? 1 : model.chose(shape, "square") ? 1.27 : 1.30;
    return bore.times(sum)
        .times(shapeFactor)
        .plus(bore.over(outer.times(model.setting(outsideCoefficient))))
        .times(model.chose(firing, "steady") ? 1 : 0.5);
  }
}
