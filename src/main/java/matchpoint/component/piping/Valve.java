package matchpoint.component.piping;

import static matchpoint.component.EquationKind.CONTROL;
import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.Inheritance.FALLBACK;
import static matchpoint.component.Inheritance.NEVER;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.PRESSURE;
import static matchpoint.units.Quantity.PRESSURE_DIFFERENCE;

import java.util.List;
import matchpoint.component.Balances;
import matchpoint.component.Control;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.PortSpec;
import matchpoint.component.PressureLoss;
import matchpoint.component.Rank;
import matchpoint.component.Trace;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** An isenthalpic throttle, and the choice between sliding and fixed pressure. */
public final class Valve extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.ANY));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.ANY));
  private final OptionSpec control =
      declare(
          OptionSpec.choice(
                  "control",
                  "Off-design. Sliding keeps its design opening. Fixed holds the inlet pressure, floor holds it above a minimum, and holdOutlet holds the outlet pressure, each until it is wide open."
                      + " NozzleGoverned leaves the inlet pressure to the sectors of the turbine behind it. Regulating takes whatever drop the plant leaves."
                      + " Automatic is sliding if it feeds a turbine or the design gives its drop, and otherwise regulating, as it also is before a turbine that only drives a pump",
                  "automatic",
                  "sliding",
                  "fixed",
                  "floor",
                  "nozzleGoverned",
                  "holdOutlet",
                  "regulating")
              .inAnyCase());
  private final ValueSpec pressureDrop =
      declare(
          ValueSpec.of("pressureDrop", PRESSURE_DIFFERENCE, "Inlet less outlet pressure")
              .atLeast(0));
  private final ValueSpec pressureRatio =
      declare(ValueSpec.of("pressureRatio", NUMBER, "Outlet over inlet pressure").positive());
  private final ValueSpec floorPressure =
      declare(
          ValueSpec.of("floorPressure", PRESSURE, "The lowest inlet pressure, under floor control")
              .positive()
              .byDefault("60 %"));

  public Valve() {
    super(
        "valve",
        Family.PIPING,
        "Throttles at constant enthalpy. Before a turbine, it sets sliding or fixed pressure");
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Balances.mass(model, in, out);
    model.equation(ENERGY, "throttling", out.h(), in.h());
    model.gains(Expr.ZERO, true);
    Expr drop = model.value(pressureDrop, in.p().minus(out.p()));
    Expr ratio = model.value(pressureRatio, out.p().over(in.p()));
    model.whenGiven(drop, given -> new Equation(in.p(), out.p().plus(given)));
    boolean admits = Trace.first(Trace.downstream(out, Trace.LINES), "steamTurbine").isPresent();
    model.suggest(drop, 0, admits ? Rank.PERFORMANCE : Rank.DETAIL);
    if (model.offDesign()) {
      offDesign(model, in, out, drop, ratio, admits);
    }
  }

  private void offDesign(Model model, Flow in, Flow out, Expr drop, Expr ratio, boolean admits) {
    boolean sized = admits || model.givenAtDesign(drop) || model.givenAtDesign(ratio);
    String mode =
        model.chose(control, "automatic")
            ? sized && !governsAuxiliary(in, out) ? "sliding" : "regulating"
            : model.option(control);
    Expr open = PressureLoss.quadratic(drop, in);
    Expr throttling = drop.minus(sized ? open : Expr.ZERO).over(in.p());
    model.inherit(NEVER, ratio);
    model.inherit(
        mode.equals("regulating") && model.chose(control, "automatic") ? FALLBACK : NEVER, drop);
    switch (mode) {
      case "fixed" ->
          model.control(
              new Control(
                  throttling, Expr.ZERO, null, in.p().name(), true, "wide open", "", false));
      case "holdOutlet" ->
          model.control(
              new Control(
                  throttling, Expr.ZERO, null, out.p().name(), false, "wide open", "", false));
      case "floor" ->
          model.equation(
              CONTROL,
              "pressure floor",
              throttling.min(in.p().over(model.variable(floorPressure, in.p())).minus(1)),
              Expr.ZERO);
      case "regulating" -> {}
      default -> {
        if (admits && mode.equals("sliding")) {
          model.offerChoice(in.p().name(), control, "fixed", "");
        }
        if (!model.givenHere(drop.name()) && !model.givenHere(ratio.name())) {
          model.equation(PRESSURE_LOSS, "fixed opening", in.p(), out.p().plus(open));
        }
      }
    }
    if (mode.equals("nozzleGoverned")
        && !out.to().map(end -> end.element().isA("steamTurbine")).orElse(false)) {
      model.refuse("is nozzle-governed, but does not lead straight into a steam turbine");
    }
  }

  /** Whether it takes steam off the main line for a turbine that only drives a pump or a fan. */
  private static boolean governsAuxiliary(Flow in, Flow out) {
    List<Model> line =
        Trace.first(Trace.downstream(out, Trace.LINES), "steamTurbine")
            .map(end -> end.element().shaftLine())
            .orElse(List.of());
    return line.stream().anyMatch(machine -> machine.isA("pump", "compressor"))
        && line.stream().noneMatch(machine -> machine.isA("generator"))
        && Trace.upstream(in, Trace.LINES).stream()
            .anyMatch(end -> end.element().isA("splitter") || end.port().name().equals("bleed"));
  }
}
