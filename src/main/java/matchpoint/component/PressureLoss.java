package matchpoint.component;

import static matchpoint.component.EquationKind.PRESSURE_LOSS;

import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.units.Quantity;

/** The pressure loss of one passage of a component. */
public final class PressureLoss {
  private final boolean oneWay;
  private final String name;
  private final OptionSpec law;
  private final ValueSpec drop;
  private final ValueSpec ratio;

  /** Declares its option and values on a type; the side, such as "hot", starts their names. */
  public PressureLoss(ElementType type, String side) {
    this(type, side, false);
  }

  /** Of a passage that shuts rather than let its flow turn back. */
  public static PressureLoss oneWay(ElementType type) {
    return new PressureLoss(type, "", true);
  }

  private PressureLoss(ElementType type, String side, boolean oneWay) {
    this.oneWay = oneWay;
    String where = side.isEmpty() ? "" : " on the " + side + " side";
    name = "pressure" + where;
    law =
        type.declare(
            OptionSpec.choice(
                sided(side, "pressureLoss"),
                "The law of the loss"
                    + where
                    + ". Automatic is quadratic if the design gives or frees the drop, a constant fraction if it gives or frees the ratio, and otherwise none",
                "automatic",
                "none",
                "fraction",
                "quadratic"));
    drop =
        type.declare(
            ValueSpec.of(
                    sided(side, "pressureDrop"),
                    Quantity.PRESSURE_DIFFERENCE,
                    "Inlet less outlet pressure" + where)
                .atLeast(oneWay ? Double.NEGATIVE_INFINITY : 0));
    ratio =
        type.declare(
            ValueSpec.of(
                    sided(side, "pressureRatio"),
                    Quantity.NUMBER,
                    "Outlet over inlet pressure" + where)
                .between(0.001, oneWay ? Double.POSITIVE_INFINITY : 1));
  }

  private static String sided(String side, String name) {
    return side.isEmpty() ? name : side + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** dp0 (m/m0)² (v/v0), with the volume at the inlet. */
  public static Expr quadratic(Expr drop, Flow in) {
    Expr flow = in.trickle().relative();
    return drop.atReference().times(flow).times(flow.abs()).times(in.v().relative());
  }

  /** Whether the design came to no loss at all, by its ratio of outlet to inlet pressure. */
  public static boolean isNil(Model model, Expr ratio) {
    return Math.abs(model.designed(ratio.name()) - 1) < 1e-9;
  }

  public void build(Model model, Flow in, Flow out) {
    build(model, in.p(), out.p(), in);
  }

  /** Between any two pressures, for this flow. */
  public void build(Model model, Expr before, Expr after, Flow flow) {
    build(model, before, after, flow, "none");
  }

  /** With the law that automatic means when the design gives neither drop nor ratio. */
  public void build(Model model, Expr before, Expr after, Flow flow, String otherwise) {
    Expr lost = model.value(drop, before.minus(after));
    Expr kept = model.value(ratio, after.over(before));
    model.whenGiven(lost, given -> new Equation(before, after.plus(given)));
    model.whenGiven(kept, given -> new Equation(after, given.times(before)));

    String chosen = model.option(law);
    if (chosen.equals("automatic")) {
      chosen =
          model.givenAtDesign(lost)
              ? "quadratic"
              : model.givenAtDesign(kept) || model.freedAtDesign(kept.name())
                  ? "fraction"
                  : model.freedAtDesign(lost.name()) ? "quadratic" : otherwise;
    }
    if (model.offDesign() && (model.givenHere(lost.name()) || model.givenHere(kept.name()))) {
      // A loss that the case gives takes the place of the law.
      return;
    }
    if (oneWay && model.offDesign()) {
      Expr open =
          after.plus(
              chosen.equals("fraction")
                  ? kept.atReference().complement().times(before)
                  : quadratic(lost, flow));
      // Either the flow is zero or the drop is the law's. The table is made for it open.
      Expr flowing =
          flow.m()
              .times(
                  lost.atReference()
                      .max(before.atReference().times(0.01))
                      .over(flow.m().abs().max(1e-3))
                      .atReference());
      model.equation(
          PRESSURE_LOSS,
          name,
          before,
          (isNil(model, kept) ? after : open).nudged(flowing.minus(open.minus(before)).min(0)));
    } else if (chosen.equals("none") || isNil(model, kept)) {
      model.equation(PRESSURE_LOSS, name, after, before);
    } else if (!model.offDesign()) {
      model.suggest(kept, 0.98, Rank.DETAIL);
    } else if (chosen.equals("fraction")) {
      model.equation(PRESSURE_LOSS, name, after, kept.atReference().times(before));
    } else {
      model.equation(PRESSURE_LOSS, name, before, after.plus(quadratic(lost, flow)));
    }
  }
}
