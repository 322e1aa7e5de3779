package matchpoint.component.heat;

import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.GasSubstance;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Service;
import matchpoint.component.Trace;
import matchpoint.component.Trait;

/** Any two fluids: recuperators, intercoolers, air preheaters and once-through boilers. */
public final class HeatExchanger extends ElementType {
  private final PortSpec hotIn = declare(PortSpec.inlet("hotIn", Medium.ANY).in("hot"));
  private final PortSpec hotOut = declare(PortSpec.outlet("hotOut", Medium.ANY).in("hot"));
  private final PortSpec coldIn = declare(PortSpec.inlet("coldIn", Medium.ANY).in("cold"));
  private final PortSpec coldOut = declare(PortSpec.outlet("coldOut", Medium.ANY).in("cold"));
  private final OptionSpec arrangement =
      declare(
          OptionSpec.choice(
              "arrangement",
              "Cross flow is one pass with neither side mixed, and is not split into zones",
              "counterflow",
              "parallel",
              "crossflow"));
  private final TwoStreams core = new TwoStreams(this, "hot", "cold", "50 %");

  public HeatExchanger() {
    super(
        "heatExchanger",
        Family.HEAT,
        "Passes heat between any two fluids, in zones where water changes phase",
        Trait.EXCHANGES);
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    TwoStreams.Sides sides =
        new TwoStreams.Sides(
            model.flow(hotIn), model.flow(hotOut), model.flow(coldIn), model.flow(coldOut));
    TwoStreams.Built built = core.build(model, sides, model.option(arrangement), true);
    model.suggest(
        built.effectiveness(), model.chose(arrangement, "parallel") ? 0.45 : 0.75, Rank.DETAIL);
    if (Trace.first(Trace.upstream(sides.hotIn(), Trace.LINES), Trait.SUPPLIES).isPresent()) {
      model.suggest(sides.hotIn().t(), Physics.CELSIUS + 90, Rank.INLET);
    }
    if (sides.hotIn().substance() instanceof GasSubstance
        && !(sides.coldIn().substance() instanceof GasSubstance)
        && Trace.first(Trace.upstream(sides.coldIn(), Trace.LINES), Trait.SUPPLIES).isPresent()) {
      model.suggest(sides.coldOut().t(), Physics.CELSIUS + 30, Rank.DETAIL);
    }
    model.hint(
        sides.coldOut().t(), sides.coldIn().t().times(0.6).plus(sides.hotIn().t().times(0.4)));
    model.hint(
        sides.hotOut().t(), sides.coldIn().t().times(0.4).plus(sides.hotIn().t().times(0.6)));
  }
}
