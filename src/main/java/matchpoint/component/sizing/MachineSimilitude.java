package matchpoint.component.sizing;

import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.LENGTH;
import static matchpoint.units.Quantity.MASS_FLOW;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.ROTATIONAL_SPEED;
import static matchpoint.units.Quantity.SPECIFIC_ENERGY;
import static matchpoint.units.Quantity.VOLUME_FLOW;

import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.Physics;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;

/**
 * A compressor or a pump at another scale, speed, fluid or inlet state, at equal flow and work
 * coefficients.
 */
public final class MachineSimilitude extends SizingType {
  private final ValueSpec scale =
      input("scale", NUMBER, "The model's size over the original's", "0.5");
  private final ValueSpec diameter =
      input(
          "diameter", LENGTH, "Of the original's impeller, for the dimensionless groups", "0.5 m");
  private final ModelFluid fluid = new ModelFluid(this);
  private final ValueSpec modelSpeed =
      declare(
          ValueSpec.of(
                  "modelSpeed",
                  ROTATIONAL_SPEED,
                  "Unless it is given: that of equal Mach number for a compressor, and the same speed for a pump")
              .positive());
  private final ValueSpec modelVolumeFlow = result("modelVolumeFlow", VOLUME_FLOW, "At its inlet");
  private final ValueSpec modelMassFlow = result("modelMassFlow", MASS_FLOW, "Through the model");
  private final ValueSpec modelWork = result("modelWork", SPECIFIC_ENERGY, "Put into its fluid");
  private final ValueSpec modelPressureRatio =
      result("modelPressureRatio", NUMBER, "Of a compressor, at equal polytropic efficiency");
  private final ValueSpec modelHead = result("modelHead", LENGTH, "Of a pump, at equal efficiency");
  private final ValueSpec modelPower = result("modelPower", POWER, "Without mechanical loss");
  private final Pair reynolds = new Pair(this, "reynolds", "u D/ν");
  private final Pair mach =
      new Pair(this, "mach", "Tip speed over the speed of sound at the inlet");
  private final Pair flowCoefficient = new Pair(this, "flowCoefficient", "Q/(u D²)");
  private final Pair workCoefficient = new Pair(this, "workCoefficient", "Work over u²");

  public MachineSimilitude() {
    super(
        "machineSimilitude",
        "Carries a compressor's or a pump's operating point over to a model of another size, speed, fluid or inlet state",
        "compressor",
        "pump");
  }

  @Override
  void build(Model model, Model machine) {
    Flow in = machine.flow("in");
    ModelFluid.State original = ModelFluid.State.of(in.substance(), in.p(), in.t());
    ModelFluid.State copy = fluid.build(model, in, original);
    Expr size = model.setting(scale);
    Expr turns = read(machine, "speed");
    boolean compresses = machine.does(Trait.COMPRESSES);
    // A liquid has no Mach number to match, so its model turns as fast unless it is told otherwise.
    boolean gas = compresses && !copy.gasConstant().is(0);
    Expr copyTurns =
        model.valueUnlessGiven(
            modelSpeed, gas ? turns.times(copy.sound()).over(original.sound().times(size)) : turns);
    Expr outer = model.setting(diameter);
    Expr copyOuter = outer.times(size);
    Expr tip = turns.times(outer).times(Math.PI);
    Expr copyTip = copyTurns.times(copyOuter).times(Math.PI);
    Expr volume = in.m().times(in.v());
    Expr work = machine.flow("out").h().minus(in.h());
    Expr faster = copyTip.over(tip);
    Expr copyVolume = model.value(modelVolumeFlow, volume.times(faster).times(size.squared()));
    Expr copyWork = model.value(modelWork, work.times(faster.squared()));
    model.value(
        modelPower, model.value(modelMassFlow, copyVolume.times(copy.density())).times(copyWork));
    reynolds.show(
        model,
        tip.times(outer).times(original.density()).over(original.viscosity()),
        copyTip.times(copyOuter).times(copy.density()).over(copy.viscosity()));
    flowCoefficient.show(
        model,
        volume.over(tip.times(outer.squared())),
        copyVolume.over(copyTip.times(copyOuter.squared())));
    workCoefficient.show(model, work.over(tip.squared()), copyWork.over(copyTip.squared()));
    if (!gas) {
      Expr head =
          compresses
              ? work.times(read(machine, "polytropicEfficiency")).over(Physics.GRAVITY)
              : read(machine, "head");
      model.value(modelHead, head.times(faster.squared()));
      if (compresses) {
        model.warn("is only roughly similar: a liquid cannot show the gas's change of density");
      }
      return;
    }
    // Both ratios are taken at constant heat capacity, so that its variation cancels.
    Expr efficiency = read(machine, "polytropicEfficiency");
    model.value(
        modelPressureRatio,
        read(machine, "pressureRatio")
            .times(copy.ratio(copyWork, efficiency))
            .over(original.ratio(work, efficiency)));
    mach.show(model, tip.over(original.sound()), copyTip.over(copy.sound()));
    Expr mismatch = faster.times(original.sound()).over(copy.sound());
    model.check(
        WARNING,
        mismatch.minus(1).abs().negated().plus(0.05),
        "is only roughly similar: the model's Mach number is {} of the original's",
        model.reading(FRACTION, mismatch));
  }
}
