package matchpoint.component.heat;

import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;

import java.util.List;
import java.util.Optional;
import matchpoint.component.Balances;
import matchpoint.component.Control;
import matchpoint.component.ElementType;
import matchpoint.component.End;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Service;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** A spray that cools steam. */
public final class Attemperator extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.WATER));
  private final PortSpec sprayInlet = declare(PortSpec.inlet("spray", Medium.WATER));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.WATER));
  private final OptionSpec control =
      declare(
          OptionSpec.choice(
                  "control",
                  "Off-design. It holds the temperature after the next superheater or reheater, or its own if none follows, between its stops; or it keeps its share",
                  "holdTemperature",
                  "holdShare")
              .inAnyCase());
  private final ValueSpec sprayShare =
      declare(ValueSpec.of("sprayShare", FRACTION, "Spray over outlet flow").between(0, 1));
  private final ValueSpec maxSprayShare =
      declare(
          ValueSpec.of("maxSprayShare", FRACTION, "The spray valve's stop")
              .between(0, 0.9)
              .byDefault("20 %"));

  public Attemperator() {
    super("attemperator", Family.HEAT, "Sprays water into steam, to keep its temperature down");
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow spray = model.flow(sprayInlet);
    Flow out = model.flow(outlet);
    Balances.mix(model, List.of(in, spray), out);
    model.equation(PRESSURE_LOSS, "pressure", out.p(), in.p());
    model.throttles("spray", spray, in.p());
    Expr share = model.value(sprayShare, spray.m().over(out.trickle()));
    model.whenGiven(share, given -> new Equation(spray.m(), given.times(out.m())));
    model.suggest(share, 0.02, Rank.PERFORMANCE);
    Expr stop = model.setting(maxSprayShare);
    warnOfTooMuchSpray(model, spray, out, share, stop);
    if (spray.isStopped()) {
      return;
    }
    if (model.chose(control, "holdShare")) {
      model.holds(share.name(), spray.m());
    } else if (model.offDesign()) {
      Flow held = nextSuperheater(out).map(end -> end.element().flow("out")).orElse(out);

      model.control(
          new Control(
              share, Expr.ZERO, stop, held.t().name(), false, "shut", "at its largest spray", true),
          spray.m());
    }
  }

  private static Optional<End> nextSuperheater(Flow out) {
    return Trace.first(Trace.downstream(out, Trace.LINES), Trait.SUPERHEATS);
  }

  /**
   * A trace of flow has a share and a state too, and is not worth a word. A superheater dries wet
   * steam again.
   */
  private static void warnOfTooMuchSpray(Model model, Flow spray, Flow out, Expr share, Expr stop) {
    Expr idle = Expr.of(1e-6).minus(spray.m());
    model.check(
        WARNING,
        stop.minus(share).plus(1e-6).max(idle),
        "sprays {} of its outlet flow, beyond its stop at {}",
        share,
        stop);
    if (nextSuperheater(out).isPresent()) {
      return;
    }
    Expr steam = WaterSubstance.quality(out.p(), out.h());
    model.check(
        WARNING,
        steam.minus(1 - 1e-6).max(idle).max(out.p().minus(WaterSubstance.HIGHEST_SATURATION)),
        "sprays its steam down below saturation: {} of what leaves is water",
        model.reading(FRACTION, steam.max(0).complement()));
  }
}
