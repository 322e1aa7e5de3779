package matchpoint.component.boundary;

import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.units.Quantity.LENGTH;
import static matchpoint.units.Quantity.PRESSURE;

import java.util.Optional;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Substance;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;

/** A vessel of liquid with a free surface. */
public final class Tank extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.LIQUID).mayBeOpen());
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.LIQUID).mayBeOpen());
  private final FluidChoice fluid =
      new FluidChoice(this, "fluid", "What it holds, unless a supply fills it; automatic is water");
  private final ValueSpec pressure =
      declare(
          ValueSpec.of("pressure", PRESSURE, "Above the surface").positive().byDefault("1 atm"));
  private final ValueSpec level =
      declare(
          ValueSpec.of("level", LENGTH, "The height of the surface above the nozzles")
              .atLeast(0)
              .byDefault("0 m"));

  public Tank() {
    super(
        "tank",
        Family.BOUNDARY,
        "Holds a liquid under a given pressure and level. With one port open it is a source or a sink",
        Trait.STORES);
  }

  @Override
  public Optional<Substance> supply(Model model) {
    return model.optionalFlow(inlet).isPresent()
        ? Optional.empty()
        : model.optionalFlow(outlet).map(out -> fluid.supply(model, out));
  }

  @Override
  public Optional<Substance> filling(Model model) {
    return fluid.chosen(model);
  }

  @Override
  public void build(Model model) {
    Optional<Flow> in = model.optionalFlow(inlet);
    Optional<Flow> out = model.optionalFlow(outlet);
    Expr surface = model.setting(pressure);
    Expr head = model.setting(level).times(Physics.GRAVITY);
    in.ifPresent(
        flow ->
            model.equation(
                PRESSURE_LOSS, "inlet head", flow.p(), surface.plus(head.over(flow.v()))));
    out.ifPresent(
        flow ->
            model.equation(
                PRESSURE_LOSS, "outlet head", flow.p(), surface.plus(head.over(flow.v()))));
    if (in.isPresent() && out.isPresent()) {
      Balances.mass(model, in.get(), out.get());
      model.equation(ENERGY, "energy", out.get().h(), in.get().h());
    } else if (out.isPresent()) {
      model.suggest(out.get().t(), Source.typicalTemperature(out.get()), Rank.SUPPLY);
      model.suggest(out.get().m(), 10, Rank.OTHER_FLOW);
      Source.supplies(model, out.get());
    }
  }
}
