package matchpoint.component.piping;

import static matchpoint.component.EquationKind.CONTROL;
import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.PRESSURE;
import static matchpoint.units.Quantity.PRESSURE_DIFFERENCE;

import java.util.List;
import java.util.stream.Stream;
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
import matchpoint.component.PressureLoss;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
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
                      + " Automatic is sliding if it feeds a turbine or the design gives its drop. Otherwise it is regulating, as it also is when shut at design or before a turbine that only drives a pump. Behind an extraction with a given pressure and demand it is fixed, if it has a loss",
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

  private final ValueSpec opening =
      declare(
          ValueSpec.of("opening", FRACTION, "Its flow coefficient, over that at design")
              .atLeast(0));
  private final ValueSpec chokingRatio =
      declare(
          ValueSpec.of(
                  "chokingRatio",
                  FRACTION,
                  "xT: the drop, over the inlet pressure, beyond which no more steam or gas passes")
              .between(Expansion.INCOMPRESSIBLE, 0.99)
              .byDefault("70 %"));

  public Valve() {
    super(
        "valve",
        Family.PIPING,
        "Throttles at constant enthalpy. Before a turbine, it sets sliding or fixed pressure",
        Trait.CONDUCTS,
        Trait.THROTTLES);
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
    boolean admits =
        out.lineEnd().filter(end -> end.element().does(Trait.EXPANDS_STEAM)).isPresent();
    model.suggest(drop, 0, admits ? Rank.PERFORMANCE : Rank.DETAIL);
    model.setting(chokingRatio);
    if (model.offDesign()) {
      offDesign(model, in, out, drop, ratio, admits);
    }
  }

  private void offDesign(Model model, Flow in, Flow out, Expr drop, Expr ratio, boolean admits) {
    boolean lossless = PressureLoss.isNil(model, ratio);
    boolean shut = model.designed(in.m().name()) == 0 && !lossless;
    boolean sized = !shut && (admits || model.givenAtDesign(drop) || model.givenAtDesign(ratio));
    String mode =
        model.chose(control, "automatic")
            ? automatic(model, in, out, sized, admits && !lossless)
            : model.option(control);
    Expr acting =
        Expansion.valveDrop(in, drop, model.setting(chokingRatio)).named(model.path("actingDrop"));
    Expr open = lossless ? Expr.ZERO : PressureLoss.quadratic(acting, in);
    Expr position = lossless || shut ? drop : opening(model, acting, open);
    Expr throttling = acting.minus(sized ? open : Expr.ZERO).over(in.p());
    switch (mode) {
      case "fixed" ->
          model.control(
              new Control(throttling, Expr.ZERO, null, in.p().name(), true, "wide open", "", false),
              position);
      case "holdOutlet" ->
          model.control(
              new Control(
                  throttling, Expr.ZERO, null, out.p().name(), false, "wide open", "", false),
              position);
      case "floor" ->
          model.equation(
              CONTROL,
              "pressure floor",
              throttling.min(in.p().over(model.variable(floorPressure, in.p())).minus(1)),
              Expr.ZERO);
      case "regulating" -> {
        model.actuator(position, in);
        model.role(
            lossless && model.chose(control, "automatic") ? Role.BOUNDARY : Role.ACTUATOR, drop);
      }
      default -> {
        if (admits && mode.equals("sliding")) {
          model.offerChoice(in.p().name(), control, "fixed", "");
        }
        if (Stream.of(drop.name(), ratio.name(), model.path(opening.name()))
            .noneMatch(model::givenHere)) {
          if (lossless || shut) {
            model.equation(
                PRESSURE_LOSS,
                "fixed opening",
                lossless ? in.p() : acting,
                lossless ? out.p() : open);
          } else {
            model.role(Role.HARDWARE, position);
          }
        }
      }
    }
    if (!mode.equals("regulating")) {
      model.explains(
          in.p()
              .times(model.setting(chokingRatio))
              .minus(drop)
              .max(Expr.of(0.5).minus(Expansion.compressibility(in))),
          "is choked: at this opening it passes no more than {} from {}, whatever the pressure behind it",
          in.m(),
          in.p());
    }
    if (mode.equals("nozzleGoverned") && !admits) {
      model.refuse("is nozzle-governed, but does not lead into a steam turbine");
    }
  }

  private static String automatic(Model model, Flow in, Flow out, boolean sized, boolean governs) {
    if (!sized || governsAuxiliary(in, out)) {
      return "regulating";
    }
    return governs && followsExtraction(model, in) ? "fixed" : "sliding";
  }

  /** Whether the turbine before it also gives a stated demand its steam, at a stated pressure. */
  private static boolean followsExtraction(Model model, Flow in) {
    Stream<Flow> outlets =
        Trace.first(Trace.upstream(in, Trace.BRANCHES), Trait.EXPANDS_STEAM).stream()
            .flatMap(
                end ->
                    end.element().type().ports().stream()
                        .filter(port -> port.role() == PortSpec.Role.OUTLET)
                        .flatMap(port -> end.element().optionalFlow(port).stream()));
    List<End> header =
        outlets
            .flatMap(
                outlet ->
                    Trace.downstream(
                        outlet,
                        element -> Trace.BRANCHES.test(element) && !element.does(Trait.THROTTLES))
                        .stream())
            .toList();
    return header.stream().anyMatch(end -> model.givenAtDesign(end.flow().p()))
        && header.stream()
            .anyMatch(
                end ->
                    end.element().does(Trait.CONSUMES)
                        || (end.element().does(Trait.DELIVERS)
                            && model.isGiven(end.flow().m().name())));
  }

  /** Takes the drop that it has, and the one that its design opening would have at this flow. */
  private Expr opening(Model model, Expr acting, Expr open) {
    Expr position = model.value(opening, open.over(acting).max(0).sqrt());
    model.whenGiven(position, given -> new Equation(open, given.squared().times(acting)));
    return position;
  }

  /**
   * Whether it takes steam off a main or a supply for a turbine that only drives a pump or a fan.
   */
  private static boolean governsAuxiliary(Flow in, Flow out) {
    List<Model> line =
        out.lineEnd()
            .filter(end -> end.element().does(Trait.EXPANDS_STEAM))
            .map(end -> end.element().shaftLine())
            .orElse(List.of());
    return line.stream().anyMatch(machine -> machine.does(Trait.PUMPS, Trait.COMPRESSES))
        && line.stream().noneMatch(machine -> machine.does(Trait.GENERATES))
        && in.lineStart().stream()
            .anyMatch(
                end ->
                    end.element().does(Trait.DIVIDES, Trait.SUPPLIES)
                        || end.port().name().equals("bleed"));
  }
}
