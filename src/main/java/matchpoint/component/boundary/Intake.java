package matchpoint.component.boundary;

import static matchpoint.component.EquationKind.STATE;

import java.util.Optional;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.MixtureSubstance;
import matchpoint.component.Model;
import matchpoint.component.PortSpec;
import matchpoint.component.PressureLoss;
import matchpoint.component.Rank;
import matchpoint.component.Substance;
import matchpoint.component.Trait;

/** Air from the surroundings. */
public final class Intake extends ElementType {
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.GAS));
  private final PressureLoss loss = new PressureLoss(this, "");

  public Intake() {
    super(
        "intake",
        Family.BOUNDARY,
        "Draws humid air from the ambient, through a filter if it has a pressure loss",
        Trait.DRAWS);
  }

  @Override
  public Optional<Substance> supply(Model model) {
    return Optional.of(MixtureSubstance.humidAir(model.ambient()));
  }

  @Override
  public void build(Model model) {
    Flow out = model.flow(outlet);
    model.equation(
        STATE,
        "ambient temperature",
        out.h(),
        out.substance().enthalpy(out.p(), model.ambient().temperature()));
    loss.build(model, model.ambient().pressure(), out.p(), out);
    model.suggest(out.m(), 200, Rank.GAS_FLOW);
    model.actuator(out.m(), out);
  }
}
