package matchpoint.component.piping;

import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.Severity.ERROR;

import java.util.List;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.GasSubstance;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.PortSpec;
import matchpoint.component.Trait;
import matchpoint.component.WaterSubstance;
import matchpoint.fluid.Species;

/** Joins streams. */
public final class Mixer extends ElementType {
  private final PortSpec first = declare(PortSpec.inlet("in1", Medium.ANY));
  private final PortSpec second = declare(PortSpec.inlet("in2", Medium.ANY));
  private final PortSpec third = declare(PortSpec.inlet("in3", Medium.ANY).mayBeOpen());
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.ANY));
  private final OptionSpec inlets =
      declare(
          OptionSpec.choice(
              "inlets",
              "Whether all inlets are at one pressure, or the others are throttled down to that of in1",
              "equalPressure",
              "throttled"));

  public Mixer() {
    super(
        "mixer",
        Family.PIPING,
        "Mixes two or three streams without loss of heat. Water mixed into a gas evaporates",
        Trait.JOINS);
  }

  @Override
  public void build(Model model) {
    Flow out = model.flow(outlet);
    List<Flow> flows = Balances.with(model, model.flow(first), second, third);
    Balances.mix(model, flows, out);
    for (int i = 0; i < flows.size(); i++) {
      if (i == 0 || model.chose(inlets, "equalPressure")) {
        model.equation(PRESSURE_LOSS, "in" + (i + 1) + " pressure", flows.get(i).p(), out.p());
      } else {
        model.throttles("in" + (i + 1), flows.get(i), out.p());
      }
    }
    if (out.substance() instanceof GasSubstance gas
        && flows.stream().anyMatch(flow -> flow.substance() == WaterSubstance.WATER)) {
      model.check(
          ERROR,
          WaterSubstance.vapourPressure(out.t())
              .minus(gas.moleFraction(Species.H2O).times(out.p())),
          "adds more water than the gas can evaporate at {}. An evaporative cooler takes just as much as can",
          out.t());
    }
  }
}
