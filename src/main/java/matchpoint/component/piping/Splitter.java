package matchpoint.component.piping;

import static matchpoint.units.Quantity.FRACTION;

import java.util.List;
import java.util.Optional;
import matchpoint.component.Balances;
import matchpoint.component.Control;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** Divides a stream. */
public final class Splitter extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.ANY));
  private final PortSpec first = declare(PortSpec.outlet("out1", Medium.ANY));
  private final PortSpec second = declare(PortSpec.outlet("out2", Medium.ANY));
  private final PortSpec third = declare(PortSpec.outlet("out3", Medium.ANY).mayBeOpen());
  private final OptionSpec control =
      declare(
          OptionSpec.choice(
                  "control",
                  "Off-design. With none, it keeps a share that the design gives. As a bypass, out2 opens to hold a stream's temperature, which opening either lowers or raises",
                  "none",
                  "bypassCools",
                  "bypassWarms")
              .inAnyCase());
  private final OptionSpec holds =
      declare(
          OptionSpec.element("holds", "The stream whose temperature the bypass holds", "stream")
              .when(control, "bypassCools", "bypassWarms")
              .inAnyCase());
  private final ValueSpec share =
      declare(ValueSpec.of("share", FRACTION, "Of the inlet flow, through out2").between(0, 1));
  private final ValueSpec thirdShare =
      declare(
          ValueSpec.of("thirdShare", FRACTION, "Of the inlet flow, through out3").between(0, 1));
  private final ValueSpec maxShare =
      declare(
          ValueSpec.of("maxShare", FRACTION, "The bypass's stop").between(0, 1).byDefault("60 %"));

  public Splitter() {
    super(
        "splitter",
        Family.PIPING,
        "Divides a stream into two or three of the same state",
        Trait.DIVIDES);
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    List<Flow> outlets = Balances.with(model, model.flow(first), second, third);
    Balances.mass(model, "mass", List.of(in), outlets);
    for (int i = 0; i < outlets.size(); i++) {
      Balances.sameState(model, "out" + (i + 1), outlets.get(i), in);
    }
    model.gains(Expr.ZERO, true);
    // One open branch takes the rest, and so has no share to move.
    List<Flow> movable = outlets.stream().filter(out -> !out.isStopped()).skip(1).toList();
    Expr bypassed = branch(model, share, model.flow(second), movable);
    model.optionalFlow(third).ifPresent(out -> branch(model, thirdShare, out, movable));
    if (model.chose(control, "none")) {

      return;
    }
    Expr stop = model.setting(maxShare);
    Optional<Flow> target = model.stream(model.option(holds));
    if (target.isEmpty()) {
      model.refuse("is a bypass, but its option \"holds\" does not name a stream");
    } else if (model.offDesign() && movable.contains(model.flow(second))) {

      model.control(
          new Control(
              bypassed,
              Expr.ZERO,
              stop,
              target.get().t().name(),
              model.chose(control, "bypassWarms"),
              "shut",
              "fully open",
              false));
    }
  }

  private Expr branch(Model model, ValueSpec spec, Flow out, List<Flow> movable) {
    Flow in = model.flow(inlet);
    Expr part = model.value(spec, out.m().over(in.trickle()));
    model.whenGiven(part, given -> new Equation(out.m(), given.times(in.m())));
    if (movable.contains(out)) {
      model.actuator(part, out);
    } else {
      model.role(Role.SIZING, part);
    }
    model.suggest(part, 0.2, Rank.SHARE);
    return part;
  }
}
