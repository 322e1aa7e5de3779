package matchpoint.component.machine;

import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;

import java.util.Optional;
import matchpoint.component.Control;
import matchpoint.component.DesignLevel;
import matchpoint.component.ElementType;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.control.Engine;
import matchpoint.solver.Expr;

/** A compressor's inlet guide vanes, and the temperature that they may hold. */
final class GuideVanes {
  private final OptionSpec control;
  private final ValueSpec vanes;
  private final ValueSpec minVanes;

  GuideVanes(ElementType type) {
    control =
        type.declare(
            OptionSpec.choice(
                    "vaneControl",
                    "Off-design, the vanes stay as given, or close to hold a temperature of the gas turbine, down to their stop",
                    "fixed",
                    "firingTemperature",
                    "exhaustTemperature")
                .inAnyCase());
    vanes =
        type.declare(
            ValueSpec.of("vanes", FRACTION, "The guide vanes' factor on flow; 100 % is open")
                .between(0.05, 1)
                .byDefault("100 %"));
    minVanes =
        type.declare(
            ValueSpec.of("minVanes", FRACTION, "The closed stop of the vanes")
                .between(0.05, 1)
                .byDefault("70 %"));
  }

  /** The vane factor, over that at design. */
  Expr build(Model model, Flow delivery) {
    Expr stop = model.setting(minVanes);
    Expr position = model.variable(vanes);
    model.check(
        ERROR,
        position.minus(stop).plus(1e-6),
        "would have to close its vanes to {}, beyond their stop at {}",
        position,
        stop);
    DesignLevel.check(model, WARNING, position, 1);
    if (model.offDesign() && !model.chose(control, "fixed")) {
      Optional<Flow> place =
          model.chose(control, "firingTemperature")
              ? Engine.behind(delivery)
                  .map(Engine::firing)
                  .or(
                      () ->
                          Trace.first(Trace.downstream(delivery, Trace.ALL), Trait.HEATS)
                              .map(end -> end.element().flow("out")))
              : Engine.exhaustBehind(delivery);
      if (place.isEmpty()) {
        model.refuse("has vanes that hold a temperature, but no combustor and turbine follow it");
      } else {

        model.offerChoice(position.name(), control, "fixed", "");
        model.control(
            new Control(
                position,
                stop,
                Expr.ONE,
                place.get().t().name(),
                false,
                "at the closed stop of its vanes",
                "at the open stop of its vanes",
                false));
      }
    }
    return position.relative();
  }
}
