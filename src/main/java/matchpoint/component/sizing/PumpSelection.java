package matchpoint.component.sizing;

import static matchpoint.component.Severity.INFO;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.LENGTH;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.ROTATIONAL_SPEED;

import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;
import matchpoint.solver.NumericRoutine;
import matchpoint.solver.Routine;

/**
 * The kind of impeller and the stages that a pump's duty needs. Its numbers use rpm, m³/s and m.
 */
public final class PumpSelection extends SizingType {
  private static final Routine CEILING =
      NumericRoutine.of("ceiling", a -> Math.max(1, Math.ceil(a[0] - 1e-9)));

  private final ValueSpec lowestSpecificSpeed =
      input(
          "lowestSpecificSpeed",
          NUMBER,
          "Of one stage; stages are added until it is reached",
          "20");
  private final ValueSpec suctionNumber =
      declare(
          ValueSpec.of("suctionNumber", NUMBER, "N √Q / NPSH^0.75; 50 to 180 is usual")
              .between(10, 600)
              .byDefault("150"));
  private final ValueSpec specificSpeed =
      result("specificSpeed", NUMBER, "N √Q / H^0.75 of the whole pump at this point");
  private final ValueSpec stages = result("stages", NUMBER, "At design");
  private final ValueSpec stageSpecificSpeed =
      result("stageSpecificSpeed", NUMBER, "Of one stage at design");
  private final ValueSpec singleStageSpeed =
      result("singleStageSpeed", ROTATIONAL_SPEED, "At which one stage would do");
  private final ValueSpec requiredNpsh =
      result("requiredNpsh", LENGTH, "By the suction number, at this flow and speed");
  private final ValueSpec highestSpeed =
      result("highestSpeed", ROTATIONAL_SPEED, "That is free of cavitation at this flow");

  public PumpSelection() {
    super(
        "pumpSelection",
        "Picks the impeller type and stage count of a pump, and checks it for cavitation at every point",
        "pump");
  }

  @Override
  void build(Model model, Model pump) {
    Flow in = pump.flow("in");
    Expr root = in.m().times(in.v()).sqrt();
    Expr pace = read(pump, "speed").times(60).times(root);
    Expr headTerm = read(pump, "head").pow(0.75);
    Expr whole = model.value(specificSpeed, pace.over(headTerm));
    Expr lowest = model.setting(lowestSpecificSpeed);
    Expr count =
        model.value(stages, built(model, Expr.call(CEILING, 0, lowest.over(whole).pow(4.0 / 3))));
    Expr stage = model.value(stageSpecificSpeed, built(model, whole).times(count.pow(0.75)));
    model.value(singleStageSpeed, built(model, lowest.times(headTerm).over(root).over(60)));
    Expr needed = model.value(requiredNpsh, pace.over(model.setting(suctionNumber)).pow(4.0 / 3));
    Expr available = read(pump, "availableNpsh");
    Expr limit =
        model.value(
            highestSpeed,
            model.setting(suctionNumber).times(available.pow(0.75)).over(root).over(60));
    Expr subcooled = available.minus(1e-6);
    model.check(
        WARNING,
        subcooled,
        "finds that the pump is fed at saturation, so it cavitates unless it stands {} below its vessel",
        needed);
    model.check(
        WARNING,
        available.minus(needed).max(subcooled.negated()),
        "finds that the pump cavitates: it has {} of NPSH and needs {}, so it should turn at {} at most",
        available,
        needed,
        limit);
    // The usual ranges leave a gap at 40 to 50 and overlap at 120 to 150; each is split in the
    // middle.
    kind(model, stage, count, 0, 45, "a radial");
    kind(model, stage, count, 45, 135, "a mixed-flow");
    kind(model, stage, count, 135, 300, "an axial");
    model.check(
        WARNING,
        stage.negated().plus(300),
        "finds a specific speed of {}, beyond even axial pumps; lower the speed or share the flow",
        stage);
  }

  private static void kind(
      Model model, Expr stage, Expr count, double from, double to, String name) {
    model.check(
        INFO,
        stage.negated().plus(from).max(stage.minus(to)),
        "selects " + name + " impeller of specific speed {}, with a stage count of {}",
        stage,
        count);
  }
}
