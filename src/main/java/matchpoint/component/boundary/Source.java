package matchpoint.component.boundary;

import static matchpoint.component.EquationKind.CHARACTERISTIC;

import java.util.List;
import java.util.Optional;
import matchpoint.component.ElementType;
import matchpoint.component.End;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.GasSubstance;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Substance;
import matchpoint.component.Total;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.control.OutletState;

/** A supply of any fluid. */
public final class Source extends ElementType {
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.ANY));
  private final FluidChoice fluid =
      new FluidChoice(
          this,
          "fluid",
          "Automatic takes water, air, flue gas or methane, whichever suits the component that it feeds");

  private final OptionSpec follows =
      declare(
          OptionSpec.element(
              "follows",
              "A stream to whose flow its own flow and pressure stay proportional off-design, as those of cold reheat steam do",
              "stream"));

  public Source() {
    super(
        "source",
        Family.BOUNDARY,
        "Supplies a fluid. Give its flow and state on the stream that leaves it",
        Trait.SUPPLIES);
  }

  @Override
  public Optional<Substance> supply(Model model) {
    return Optional.of(fluid.supply(model, model.flow(outlet)));
  }

  @Override
  public void build(Model model) {
    Flow out = model.flow(outlet);
    boolean gas = out.substance() instanceof GasSubstance;
    model.suggest(out.t(), typicalTemperature(out), Rank.SUPPLY);
    model.suggest(out.p(), gas ? Physics.ATMOSPHERE : 2 * Physics.BAR, Rank.SUPPLY);
    model.suggest(out.m(), gas ? 100 : 10, gas ? Rank.GAS_FLOW : Rank.OTHER_FLOW);
    fluid.nameIfMixed(model, out);
    if (model.option(follows).isBlank()) {
      supplies(model, out);
    } else {
      follow(model, out);
    }
    if (FluidChoice.heatsBoiler(out)) {
      model.suggest(out.t(), Physics.CELSIUS + 550, Rank.INLET);
      model.contribute(Total.SUPPLIED_HEAT, Stack.heatAboveAmbient(model, out));
    }
  }

  /** In K. What reaches a consumer of heat unwarmed has to come in hot. */
  static double typicalTemperature(Flow out) {
    List<End> ends =
        Trace.downstream(
            out,
            element ->
                Trace.BRANCHES.test(element)
                    || element.does(Trait.JOINS, Trait.PUMPS, Trait.COOLS));
    return Physics.CELSIUS + (Trace.first(ends, Trait.CONSUMES).isPresent() ? 80 : 15);
  }

  /** The outside sets the state of what comes in, and the plant draws the flow. */
  static void supplies(Model model, Flow out) {
    model.role(Role.BOUNDARY, OutletState.supplied(model, out));
    model.role(Role.BOUNDARY, out.p());
    model.actuator(out.m(), out);
  }

  private void follow(Model model, Flow out) {
    String name = model.option(follows);
    Optional<Flow> leader = model.stream(name);
    model.role(Role.BOUNDARY, OutletState.supplied(model, out));
    if (leader.isEmpty()) {
      model.refuse("follows \"" + name + "\", which is not a stream");
    } else {
      model.role(Role.SIZING, out.m(), out.p());
      model.law(
          CHARACTERISTIC,
          "flow follows",
          out.m(),
          out.m().atReference().times(leader.get().m().relative()));
      model.law(
          CHARACTERISTIC,
          "pressure follows",
          out.p(),
          out.p().atReference().times(leader.get().m().relative()));
    }
  }
}
