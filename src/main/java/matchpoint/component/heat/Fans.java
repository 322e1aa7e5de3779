package matchpoint.component.heat;

import static matchpoint.component.EquationKind.CHARACTERISTIC;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.PRESSURE_DIFFERENCE;

import java.util.Optional;
import matchpoint.component.DesignLevel;
import matchpoint.component.ElementType;
import matchpoint.component.MixtureSubstance;
import matchpoint.component.Model;
import matchpoint.component.Role;
import matchpoint.component.Surroundings;
import matchpoint.component.Total;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;

/** The fans of a cooling tower or an air-cooled condenser, which draw from the ambient. */
final class Fans {
  private static final double FASTEST = 1.1;

  private final ValueSpec speed;
  private final ValueSpec power;
  private final ValueSpec pressure;
  private final ValueSpec efficiency;

  Fans(ElementType type, String usualPressure, String usualEfficiency) {
    speed =
        type.declare(
            ValueSpec.of(
                    "fanSpeed",
                    FRACTION,
                    "Counted from the design. Free it to hold a temperature or a pressure")
                .between(0.01, 2)
                .byDefault("100 %"));
    power =
        type.declare(ValueSpec.of("fanPower", POWER, "At the terminals; it does not warm the air"));
    pressure =
        type.declare(
            ValueSpec.of("fanPressure", PRESSURE_DIFFERENCE, "At design")
                .atLeast(0)
                .byDefault(usualPressure));
    efficiency =
        type.declare(
            ValueSpec.of("fanEfficiency", FRACTION, "With gears and motors")
                .between(0.05, 1)
                .byDefault(usualEfficiency));
  }

  /** Takes the kg/s of air with its moisture, whose volume goes with the speed off-design. */
  void build(Model model, Expr airFlow) {
    Surroundings air = model.ambient();
    Expr volume =
        MixtureSubstance.humidAir(air).gasConstant().times(air.temperature()).over(air.pressure());
    Expr given = model.setting(speed);
    DesignLevel.check(model, WARNING, given, 1);
    Expr taken =
        airFlow.times(
            model.offDesign() ? given.relative().squared().times(volume.atReference()) : volume);
    if (model.offDesign()) {
      model.equation(CHARACTERISTIC, "fans", airFlow.times(volume).relative(), given.relative());
      model.check(
          WARNING,
          given.relative().negated().plus(FASTEST + 1e-9),
          "runs its fans at {} of their design speed",
          model.reading(FRACTION, given.relative()));
    }
    contribute(model, taken.times(model.setting(pressure)).over(model.setting(efficiency)));
  }

  /** For fans that are switched off. */
  void rest(Model model) {
    contribute(
        model,
        model
            .phaseIn()
            .complement()
            .times(
                Optional.of(model.designed(model.path(power.name())))
                    .filter(Double::isFinite)
                    .orElse(0.0)));
  }

  private void contribute(Model model, Expr watts) {
    model.contribute(Total.CONSUMED, model.value(power, watts));
    model.role(Role.SIZING, model.path(power.name()));
  }
}
