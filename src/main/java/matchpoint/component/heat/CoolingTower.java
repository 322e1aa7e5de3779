package matchpoint.component.heat;

import static matchpoint.component.EquationKind.CONTROL;
import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.EquationKind.HEAT_TRANSFER;
import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.INFO;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.LENGTH;
import static matchpoint.units.Quantity.MASS_FLOW;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.TEMPERATURE;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import matchpoint.component.Balances;
import matchpoint.component.DesignLevel;
import matchpoint.component.ElementType;
import matchpoint.component.End;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Humidity;
import matchpoint.component.Medium;
import matchpoint.component.MixtureSubstance;
import matchpoint.component.Model;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.Vent;
import matchpoint.component.WaterSubstance;
import matchpoint.fluid.Species;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** A wet counterflow tower with fans, by Merkel's integral. */
public final class CoolingTower extends ElementType {
  /** The Cooling Technology Institute's four points, as shares of the range. */
  public static final List<Double> POINTS = List.of(0.1, 0.4, 0.6, 0.9);

  /**
   * J/kg. Below it a driving difference counts as closed, and the law carries on in a straight
   * line.
   */
  private static final double LEAST_DRIVE = 1;

  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.WATER));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.WATER));
  private final ValueSpec approach =
      declare(ValueSpec.of("approach", TEMPERATURE_DIFFERENCE, "The outlet less the wet bulb"));
  private final ValueSpec range =
      declare(ValueSpec.of("range", TEMPERATURE_DIFFERENCE, "The inlet less the outlet"));
  private final ValueSpec duty =
      declare(ValueSpec.of("duty", POWER, "The heat taken out of the water").atLeast(0));
  private final ValueSpec waterAirRatio =
      declare(ValueSpec.of("waterAirRatio", NUMBER, "L/G: water over dry air").positive());
  private final ValueSpec dryAirFlow =
      declare(ValueSpec.of("dryAirFlow", MASS_FLOW, "G").positive());
  private final ValueSpec merkelNumber =
      declare(ValueSpec.of("merkelNumber", NUMBER, "KaV/L, by four points").positive());
  private final ValueSpec airOutletTemperature =
      declare(ValueSpec.of("airOutletTemperature", TEMPERATURE, "The air leaves saturated"));
  private final ValueSpec evaporation =
      declare(ValueSpec.of("evaporation", MASS_FLOW, "The water that the air gains").resultOnly());
  private final ValueSpec blowdown =
      declare(
          ValueSpec.of("blowdown", MASS_FLOW, "What keeps the salts at their concentration")
              .resultOnly());
  private final ValueSpec makeUp =
      declare(
          ValueSpec.of(
                  "makeUp",
                  MASS_FLOW,
                  "Evaporation and blowdown. It enters inside, as cold as the outlet")
              .resultOnly());
  private final Fans fans = new Fans(this, "150 Pa", "65 %");
  private final ValueSpec height =
      declare(
          ValueSpec.of("height", LENGTH, "Of the sprays above the basin")
              .atLeast(0)
              .byDefault("10 m"));
  private final ValueSpec concentrationCycles =
      declare(
          ValueSpec.of(
                  "concentrationCycles",
                  NUMBER,
                  "The salts in the basin, over those in the make-up")
              .between(1.01, 100)
              .byDefault("4"));
  private final ValueSpec ratioExponent =
      declare(
          ValueSpec.of(
                  "ratioExponent",
                  NUMBER,
                  "Off-design, the Merkel number goes with L/G to minus this")
              .between(0, 2)
              .byDefault("0.6"));
  private final ValueSpec cleanliness =
      declare(
          ValueSpec.of(
                  "cleanliness",
                  FRACTION,
                  "A factor on the Merkel number, counted from its design value")
              .between(0.01, 2)
              .byDefault("100 %"));

  public CoolingTower() {
    super(
        "coolingTower",
        Family.HEAT,
        "Cools water towards the wet bulb of the ambient, by evaporation. No drift, recirculation or natural draught",
        Trait.REJECTS);
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Expr outside = model.ambient().pressure();
    Balances.mass(model, in, out);
    model.equation(PRESSURE_LOSS, "basin pressure", out.p(), outside);
    model.setting(height);
    model.later(() -> riser(model, in));
    Expr drop = in.h().minus(out.h());
    Expr heat = model.value(duty, in.m().times(drop));
    model.gains(heat.negated(), false);
    if (Service.isOff(model)) {
      model.equation(CONTROL, "switched off", out.h(), in.h().minus(Service.fading(model, drop)));
      fans.rest(model);
      return;
    }
    Expr wetBulb = Humidity.wetBulb(model.ambient()).named("ambient.wetBulb");
    Expr above = model.value(approach, out.t().minus(wetBulb));
    Expr span = model.value(range, in.t().minus(out.t()));
    Expr air = model.variable(dryAirFlow);
    Expr ratio = model.value(waterAirRatio, in.trickle().over(air));
    model.whenGiven(ratio, given -> new Equation(in.m(), given.times(air)));
    MixtureSubstance ambient = MixtureSubstance.humidAir(model.ambient());
    Expr dryShare = ambient.fraction(Species.H2O).complement();
    fans.build(model, air.over(dryShare));
    UnaryOperator<Expr> saturated =
        t -> Humidity.saturatedEnthalpy(ambient, outside, t).over(dryShare).named("H(" + t + ")");
    merkel(
        model,
        POINTS.stream()
            .map(
                f ->
                    saturated
                        .apply(out.t().plus(span.times(f)))
                        .minus(saturated.apply(wetBulb))
                        .minus(drop.times(ratio).times(f)))
            .toList(),
        drop,
        ratio);
    water(model, ambient, air.over(dryShare), heat);

    model.suggest(above, 6, Rank.PERFORMANCE);
    model.suggest(ratio, 1.2, Rank.PERFORMANCE);
    model.suggest(span, 10, Rank.PERFORMANCE);
    model.role(Role.SIZING, air, heat);
    model.check(
        model.offDesign() ? WARNING : ERROR,
        above.minus(model.offDesign() ? 1 : 1e-6),
        model.offDesign()
            ? "has an approach of only {}, where four points are too few for Merkel's integral"
            : "is impossible: its approach is {}, and must be above zero",
        above);
    model.check(
        WARNING, out.t().minus(Physics.CELSIUS + 5), "may ice up: its water leaves at {}", out.t());
  }

  /** Cells on one header have one pressure, which is what the highest of them needs. */
  private void riser(Model model, Flow in) {
    Predicate<Model> divides = element -> element.does(Trait.DIVIDES);
    Flow header =
        Trace.upstream(in, divides).stream()
            .reduce((nearer, further) -> further)
            .map(End::flow)
            .orElse(in);
    List<Model> cells =
        Trace.downstream(header, divides).stream()
            .map(End::element)
            .filter(element -> element.does(Trait.REJECTS) && !element.isStopped())
            .toList();
    if (!cells.isEmpty() && cells.get(0).equals(model)) {
      Expr highest =
          cells.stream()
              .flatMap(cell -> cell.valueAt(cell.path(height.name())).stream())
              .reduce(Expr::max)
              .orElseThrow();
      model.equation(
          PRESSURE_LOSS,
          "riser",
          in.p(),
          model.ambient().pressure().plus(highest.times(Physics.GRAVITY).over(in.v())));
    }
  }

  /** Takes the four driving differences in J/kg, and the water's drop in enthalpy. */
  private void merkel(Model model, List<Expr> drives, Expr drop, Expr ratio) {
    Expr least = drives.stream().reduce(Expr::min).orElseThrow();
    Expr mean =
        Expr.of(drives.size())
            .over(
                Expr.sum(
                    drives.stream().map(drive -> Expr.ONE.over(drive.max(LEAST_DRIVE))).toList()))
            .plus(least.minus(LEAST_DRIVE).min(0))
            .named(model.path("meanDrive"));
    Expr number = model.value(merkelNumber, drop.over(mean));
    model.whenGiven(number, given -> new Equation(drop, given.times(mean)));
    Expr clean = model.setting(cleanliness);
    DesignLevel.check(model, INFO, clean, 1);
    Expr fill = ratio.relative().max(1e-9).pow(model.setting(ratioExponent).negated());
    if (model.offDesign() && !model.givenHere(number.name())) {
      model.equation(
          HEAT_TRANSFER,
          "Merkel",
          drop,
          number.atReference().times(clean.relative()).times(fill).times(mean));
    }
    model.check(
        ERROR,
        least,
        "is impossible: with a water-air ratio of {} there is too little air, which would be saturated before it leaves",
        ratio);
  }

  /** Takes the flow of the air with its moisture. */
  private void water(Model model, MixtureSubstance ambient, Expr air, Expr heat) {
    Expr p = model.ambient().pressure();
    Expr leaving = model.variable(airOutletTemperature);
    Expr gained = model.value(evaporation, air.times(Humidity.room(ambient, p, leaving)));
    Expr entering =
        ambient
            .enthalpy(p, model.ambient().temperature())
            .plus(ambient.fraction(Species.H2O).times(Humidity.VAPOUR_OFFSET));
    model.equation(
        ENERGY,
        "air",
        air.times(Humidity.saturatedEnthalpy(ambient, p, leaving).minus(entering)),
        heat.plus(gained.times(model.flow(outlet).h())));
    MixtureSubstance plume = ambient.with(Species.H2O, gained.over(air));
    model.vents(
        new Vent(ambient, air.negated(), ambient.enthalpy(p, model.ambient().temperature())));
    model.vents(new Vent(WaterSubstance.WATER, gained.negated(), model.flow(outlet).h()));
    model.vents(new Vent(plume, air.plus(gained), plume.enthalpy(p, leaving)));
    model.hint(leaving, model.flow(inlet).t());
    model.value(
        makeUp,
        gained.plus(
            model.value(blowdown, gained.over(model.setting(concentrationCycles).minus(1)))));
  }
}
