package matchpoint.component.heat;

import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.TEMPERATURE;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

import java.util.List;
import java.util.Optional;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.PortSpec;
import matchpoint.component.PressureLoss;
import matchpoint.component.Rank;
import matchpoint.component.Service;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.solver.Expr;

/** A surface condenser. */
public final class Condenser extends ElementType {

  private final Shell shell = new Shell(this);
  private final PortSpec coolingInlet =
      declare(PortSpec.inlet("coolingIn", Medium.ANY).in("cooling").mayBeOpen());
  private final PortSpec coolingOutlet =
      declare(PortSpec.outlet("coolingOut", Medium.ANY).in("cooling").mayBeOpen());

  private final ValueSpec terminalDifference =
      declare(
          ValueSpec.of(
              "terminalDifference", TEMPERATURE_DIFFERENCE, "Saturation less the cooling outlet"));
  private final ValueSpec temperatureRise =
      declare(ValueSpec.of("temperatureRise", TEMPERATURE_DIFFERENCE, "Of the cooling flow"));
  private final ValueSpec transferUnits =
      declare(
          ValueSpec.of("transferUnits", NUMBER, "NTU: UA over the cooling flow's heat capacity")
              .resultOnly());
  private final Conductance conductance = new Conductance(this);
  private final ValueSpec coolingExponent =
      declare(Conductance.exponent("coolingExponent", "cooling"));
  private final PressureLoss coolingLoss = new PressureLoss(this, "cooling");

  public Condenser() {
    super(
        "condenser",
        Family.HEAT,
        "Condenses steam. With a cooling flow its off-design pressure follows from the duty; without one it stays as it is",
        Trait.CONDENSES);
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    Optional<Flow> cooling = model.optionalFlow(coolingInlet);
    if (model.flow(shell.outlet).isStopped() && !model.isStopped()) {
      Service.pass(model, "cooling", cooling.orElseThrow(), model.flow(coolingOutlet), coolingLoss);
      shell.rest(model);
      return;
    }
    Shell.Built steam = shell.build(model, cooling.map(Flow::t));
    if (cooling.isPresent()) {
      cool(model, cooling.get(), model.flow(coolingOutlet), steam.duty(), steam.boiling());
    } else {
      model.gains(steam.duty().negated(), false);
    }
  }

  private void cool(Model model, Flow in, Flow out, Expr heat, Expr boiling) {
    Balances.mass(model, "cooling mass", List.of(in), List.of(out));
    coolingLoss.build(model, in, out);
    model.equation(ENERGY, "energy", in.trickle().times(out.h().minus(in.h())), heat);
    model.gains(Expr.ZERO, true);
    Expr terminal = model.value(terminalDifference, boiling.minus(out.t()));
    Expr rise = model.value(temperatureRise, out.t().minus(in.t()));
    Expr ua =
        conductance.build(
            model,
            Zones.single(heat, boiling.minus(in.t()), terminal),
            heat,
            Conductance.flowFactor(in, model.setting(coolingExponent)));
    model.value(transferUnits, ua.times(rise).over(heat));
    model.suggest(terminal, 5, Rank.PERFORMANCE);
    model.warms(out, heat);
    model.check(
        ERROR,
        terminal.plus(model.offDesign() ? 1e-4 : -1e-6),
        "is impossible: its cooling flow would leave at {}, and the steam condenses at {}",
        out.t(),
        model.reading(TEMPERATURE, boiling));
    if (model.offDesign() && out.substance() == WaterSubstance.WATER) {
      Expr steam = WaterSubstance.quality(out.p(), out.h());
      model.check(
          WARNING,
          steam.negated().max(steam.atReference()),
          "boils its cooling water: {} of it leaves as steam",
          model.reading(FRACTION, steam.min(1)));
    }
  }
}
