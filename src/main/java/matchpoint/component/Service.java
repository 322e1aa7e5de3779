package matchpoint.component;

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

  /** Whether the stream comes from a turbine bleed that the case has shut. */
  public static boolean comesFromShutBleed(Flow steam) {
    return Trace.first(Trace.upstream(steam, Trace.LINES), Trait.EXPANDS_STEAM)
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
}
