package matchpoint.component.combustion;

import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.EquationKind.HEAT_TRANSFER;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.units.Quantity.AREA;
import static matchpoint.units.Quantity.HEAT_FLUX;
import static matchpoint.units.Quantity.PRESSURE_DIFFERENCE;
import static matchpoint.units.Quantity.TEMPERATURE;

import java.util.List;
import java.util.stream.Stream;
import matchpoint.component.Control;
import matchpoint.component.ElementType;
import matchpoint.component.End;
import matchpoint.component.Family;
import matchpoint.component.Firing;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.PressureLoss;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Total;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.heat.Drum;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** The furnace of a fired boiler, with its radiant walls and drum. */
public final class Furnace extends ElementType {
  /** K: the temperature above which the exit law counts the heat brought in. */
  private static final double LAW_BASE = Physics.CELSIUS + 20;

  /**
   * The least rise of a fan, over the design draught. With none at all it would have no efficiency.
   */
  private static final double IDLING = 0.01;

  private final PortSpec airInlet = declare(PortSpec.inlet("airIn", Medium.GAS).in("gas"));
  private final PortSpec fuelInlet = declare(PortSpec.inlet("fuel", Medium.FUEL).in("fuel"));
  private final PortSpec gasOutlet = declare(PortSpec.outlet("gasOut", Medium.GAS).in("gas"));
  private final Drum drum = new Drum(this);
  private final OptionSpec law =
      declare(
          OptionSpec.choice(
              "law",
              "Radiant scales the duty with the fuel heat and the flame's fourth power. ExitTemperature is an empirical law of the heat per kg of gas and per m² of wall",
              "radiant",
              "exitTemperature"));
  private final OptionSpec control =
      declare(
          OptionSpec.choice(
                  "control",
                  "Which value is given off-design. The boiler follows the turbine with the first two, and the turbine follows the boiler with the fuel",
                  "steamFlow",
                  "netPower",
                  "fuelFlow")
              .inAnyCase());
  private final Firing firing = new Firing(this);
  private final ValueSpec flameTemperature =
      declare(
          ValueSpec.of("flameTemperature", TEMPERATURE, "Adiabatic, without dissociation")
              .resultOnly());
  private final ValueSpec radiantSurface =
      declare(ValueSpec.of("radiantSurface", AREA, "Of the walls").positive());
  private final ValueSpec heatFlux =
      declare(ValueSpec.of("heatFlux", HEAT_FLUX, "The mean, into the walls").positive());
  private final ValueSpec draught =
      declare(ValueSpec.of("draught", PRESSURE_DIFFERENCE, "Ambient less furnace pressure"));
  private final PressureLoss loss = new PressureLoss(this, "air");

  public Furnace() {
    super(
        "furnace",
        Family.COMBUSTION,
        "Burns fuel between walls that raise steam. Off-design its controls hold the flue-gas oxygen and the draught",
        Trait.FIRES_BOILER);
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    Flow air = model.flow(airInlet);
    Flow fuel = model.flow(fuelInlet);
    Flow gas = model.flow(gasOutlet);
    Drum.Built water = drum.build(model);
    Firing.Built fire = firing.build(model, air, fuel, gas);
    model.equation(ENERGY, "energy", gas.enthalpyFlow().plus(water.duty()), fire.released());
    // Without a loss at the burners, a fan would have nothing to push against.
    boolean blown = Trace.first(Trace.upstream(air, Trace.PASSIVE), Trait.COMPRESSES).isPresent();
    loss.build(model, air.p(), gas.p(), air, blown ? "quadratic" : "none");
    model.contribute(Total.USEFUL_HEAT, water.duty());
    model.contribute(Total.FURNACE_HEAT, fire.heatInput());
    Expr flameEnthalpy = fire.released().over(gas.trickle());
    Expr flame = model.value(flameTemperature, gas.substance().temperature(gas.p(), flameEnthalpy));
    if (model.chose(law, "exitTemperature")) {
      exitLaw(model, gas, flameEnthalpy, water.duty());
    } else if (model.offDesign()) {
      Expr radiation = flame.pow(4).minus(water.boiling().pow(4));
      model.equation(
          HEAT_TRANSFER,
          "radiation",
          water.duty().relative(),
          fire.heatInput().relative().times(radiation.relative()));
    }
    Expr suction = model.value(draught, model.ambient().pressure().minus(gas.p()));
    model.whenGiven(
        suction, given -> new Equation(model.ambient().pressure(), gas.p().plus(given)));
    model.check(
        ERROR,
        gas.t().minus(water.boiling()),
        "is impossible: its gas would leave at {}, colder than its walls",
        gas.t());

    model.checkAtAnyFlow(
        ERROR,
        flame.minus(gas.t()).plus(1e-6),
        "is impossible: its gas would leave at {}, hotter than its flame of {}",
        gas.t(),
        flame);

    model.suggest(fire.airRatio(), 1.15, Rank.PERFORMANCE);
    model.suggest(suction, 50, Rank.CYCLE);
    model.suggest(water.pressure(), 120 * Physics.BAR, Rank.CYCLE);
    model.suggest(water.steam().m(), 50, Rank.GAS_FLOW);
    List<End> flue = Trace.downstream(gas, Trace.PASSIVE);
    if (!flue.isEmpty()) {
      model.suggest(
          flue.get(flue.size() - 1).flow().t(),
          Physics.CELSIUS + (flue.size() == 1 ? 1100 : 150),
          Rank.CYCLE);
    }
    model.hint(gas.t(), Expr.of(1450));
    model.hint(fire.heatInput(), water.steam().m().times(3e6));
    govern(model, fire, water, suction);
  }

  private void exitLaw(Model model, Flow gas, Expr flameEnthalpy, Expr duty) {
    Expr surface = model.variable(radiantSurface);
    Expr perKilogram =
        flameEnthalpy
            .minus(gas.substance().enthalpy(gas.p(), Expr.of(LAW_BASE)))
            .over(1000)
            .named("hg");
    Expr perArea = perKilogram.times(gas.m()).over(surface).named("q");
    Expr resistance =
        perKilogram
            .pow(0.15)
            .times(2.52)
            .over(perArea.sqrt())
            .plus(Expr.of(1164).over(perKilogram));
    model.equation(
        HEAT_TRANSFER, "exit temperature", gas.t(), Expr.of(1000).over(resistance).plus(LAW_BASE));
    model.value(heatFlux, duty.over(surface));
    model.hint(perArea, Expr.of(400));
    model.role(Role.HARDWARE, surface);
  }

  private void govern(Model model, Firing.Built fire, Drum.Built water, Expr suction) {
    Flow fuel = model.flow(fuelInlet);
    Flow air = model.flow(airInlet);
    model.role(Role.SIZING, fuel.m(), air.m(), fire.heatInput());
    model.holds(
        model.chosenOf(
            Stream.of(fire.airRatio(), fire.dryOxygen(), fire.oxygen()).map(Expr::name).toList()),
        air.m());
    model.role(model.givenAtDesign(suction) ? Role.BOUNDARY : Role.ACTUATOR, suction);
    Trace.first(Trace.upstream(air, Trace.PASSIVE), Trait.COMPRESSES)
        .map(End::element)
        .filter(fan -> model.offDesign() && model.givenAtDesign(suction))
        .ifPresent(fan -> model.later(() -> keepFanBlowing(model, fan, suction)));
    List<End> steam = Trace.downstream(water.steam(), Trace.PASSIVE);
    if (model.givenAtDesign(water.pressure())) {
      model.role(
          Trace.first(steam, Trait.EXPANDS_STEAM).isPresent() ? Role.SETPOINT : Role.BOUNDARY,
          water.pressure());
    }
    if (!model.chose(control, "steamFlow")) {
      model.sizedBy(water.steam());
    }
    switch (model.option(control)) {
      case "netPower" -> model.holds(LoadSharing.NET_POWER, fuel.m());
      case "fuelFlow" -> model.holds(fuel.m().name(), fuel.m());
      default -> {
        if (steam.stream().noneMatch(end -> model.givenAtDesign(end.flow().m()))) {
          model.role(Role.DEMAND, water.steam().m());
        }
      }
    }
  }

  /** At a low load the air loses less on its way in than the draught, and a fan cannot throttle. */
  private static void keepFanBlowing(Model model, Model fan, Expr suction) {
    model
        .valueAt(fan.path("pressureRatio"))
        .ifPresent(
            ratio ->
                model.control(
                    new Control(
                        ratio
                            .minus(1)
                            .times(model.ambient().pressure())
                            .over(suction.atReference().abs().plus(1)),
                        Expr.of(IDLING),
                        null,
                        suction.name(),
                        model.designed(suction.name()) < 0,
                        "drawing in its air with " + fan.id() + " idling",
                        "",
                        false),
                    ratio));
  }
}
