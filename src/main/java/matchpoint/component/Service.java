package matchpoint.component;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.solver.Expr;

/** Switching a component or a bleed off in a case. */
public final class Service {
  private Service() {}

  public static OptionSpec option() {
    return OptionSpec.choice("service", "An off-design case can switch it off", "on", "off")
        .inAnyCase();
  }

  public static boolean isOff(Model model, OptionSpec option) {
    return model.offDesign() && model.chose(option, "off");
  }

  /** Whether this choice of this option takes something out of service. */
  public static boolean switchesOff(String option, String choice) {
    return (option.equals("service") && choice.equals("off"))
        || (option.equals("bleed") && choice.equals("shut"));
  }

  /** Whether the stream has stopped, or comes from a turbine bleed that the case has shut. */
  public static boolean comesFromShutBleed(Flow steam) {
    return steam.isStopped()
        || Trace.first(Trace.upstream(steam, Trace.LINES), Trait.EXPANDS_STEAM)
            .filter(
                end ->
                    end.port().name().equals("bleed")
                        && end.element().offDesign()
                        && end.element().chose("bleed", "shut"))
            .isPresent();
  }

  /** The design value, fading to nothing on the way to the case. */
  public static Expr fading(Model model, Expr value) {
    return value.atReference().times(model.phaseIn().complement());
  }

  /** Whether the case has switched it off, for any type. */
  public static boolean isOff(Model model) {
    return model.offDesign() && model.chose("service", "off");
  }

  /** Whether an exchanger passes no heat: it is off, or nothing flows on one of these sides. */
  public static boolean isIdle(Model model, Flow... sides) {
    return isOff(model) || Arrays.stream(sides).anyMatch(Flow::isStopped);
  }

  /** The laws of a passage that takes up no heat, unless it has no flow either. */
  public static void pass(Model model, String side, Flow in, Flow out, PressureLoss loss) {
    if (!in.isStopped()) {
      carry(model, side + " mass", in, out);
      loss.build(model, in, out);
      model.equation(
          EquationKind.CONTROL,
          side + " passes",
          out.h(),
          in.h().plus(fading(model, out.h().minus(in.h()))));
    }
  }

  /** Takes the flow of a stream away, unless it has stopped anyway. */
  public static void shut(Model model, String name, Flow flow) {
    if (!flow.isStopped()) {
      model.equation(EquationKind.CONTROL, name, flow.m(), fading(model, flow.m()));
    }
  }

  /**
   * The mass balance of a passage, from which any condensate that the design drained fades away.
   */
  public static void carry(Model model, String name, Flow in, Flow out) {
    Optional<Flow> drain =
        model
            .type()
            .port("condensate")
            .flatMap(model::optionalFlow)
            .filter(any -> in.substance() instanceof GasSubstance);
    Balances.mass(model, name, List.of(in), Stream.concat(Stream.of(out), drain.stream()).toList());
  }
}
