package matchpoint.component.sizing;

import static matchpoint.component.EquationKind.CHARACTERISTIC;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.ANGLE;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.LENGTH;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.ROTATIONAL_SPEED;
import static matchpoint.units.Quantity.SPECIFIC_ENERGY;
import static matchpoint.units.Quantity.VELOCITY;

import java.util.List;
import java.util.function.IntFunction;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.Severity;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.map.ImpellerLosses;
import matchpoint.solver.Expr;
import matchpoint.solver.NumericRoutine;
import matchpoint.solver.Routine;

/** One centrifugal stage for a compressor's design point, with its loss model. */
public final class ImpellerSizing extends SizingType {
  /** From the delivered F and the stage's four design numbers. */
  private static final Routine LOSSES =
      new NumericRoutine(
          List.of("F", "work", "head", "incidence", "rotor", "stator", "volumetric", "surge"),
          a -> {
            ImpellerLosses stage = new ImpellerLosses(a[1], a[2], a[3], a[4]);
            double flow = stage.flowDelivering(a[0]);
            return new double[] {
              flow,
              stage.work(flow),
              stage.head(flow),
              stage.incidenceLoss(flow),
              stage.rotorLoss(flow),
              stage.statorLoss(flow),
              stage.volumetric(flow),
              stage.surgeFlow()
            };
          });

  private final ValueSpec bladeAngle =
      declare(
          ValueSpec.of("bladeAngle", ANGLE, "At the exit, from the tangent")
              .between(Math.toRadians(10), Math.toRadians(90))
              .byDefault("30 deg"));
  private final ValueSpec slipAngle =
      declare(
          ValueSpec.of("slipAngle", ANGLE, "By which the flow lags the blade")
              .between(0, Math.toRadians(30))
              .byDefault("6 deg"));
  private final ValueSpec exitWidthRatio =
      declare(
          ValueSpec.of("exitWidthRatio", NUMBER, "b2/D2").between(0.002, 0.3).byDefault("0.03"));
  private final ValueSpec inletWidthRatio =
      declare(ValueSpec.of("inletWidthRatio", NUMBER, "b1/D1").between(0.02, 1).byDefault("0.4"));
  private final ValueSpec exitFlowCoefficient =
      declare(
          ValueSpec.of("exitFlowCoefficient", NUMBER, "c2m/u2")
              .between(0.02, 0.8)
              .byDefault("0.15"));
  private final ValueSpec inletFlowCoefficient =
      declare(
          ValueSpec.of("inletFlowCoefficient", NUMBER, "c1m/u1 at design, with axial entry")
              .between(0.1, 2)
              .byDefault("0.8"));
  private final ValueSpec designVolumetric =
      declare(
          ValueSpec.of(
                  "designVolumetric",
                  FRACTION,
                  "Delivered over impeller flow. The compressor's efficiency is this times the impeller's")
              .between(0.5, 1)
              .byDefault("96 %"));
  private final ValueSpec speed =
      result("speed", ROTATIONAL_SPEED, "The sized speed, times the compressor's relative speed");
  private final ValueSpec exitDiameter = result("exitDiameter", LENGTH, "D2");
  private final ValueSpec exitWidth = result("exitWidth", LENGTH, "b2");
  private final ValueSpec inletDiameter = result("inletDiameter", LENGTH, "D1");
  private final ValueSpec inletWidth = result("inletWidth", LENGTH, "b1");
  private final ValueSpec workSlope = result("workSlope", NUMBER, "q in S = 1 − q F");
  private final ValueSpec flowCoefficient =
      result("flowCoefficient", NUMBER, "F = c1m/u1 at this point");
  private final ValueSpec work = result("work", SPECIFIC_ENERGY, "Of the impeller");
  private final ValueSpec impellerPower =
      result("impellerPower", POWER, "With the leakage, without mechanical loss");
  private final ValueSpec isentropicEfficiency =
      result("isentropicEfficiency", FRACTION, "Head over work");
  private final ValueSpec volumetricEfficiency =
      result("volumetricEfficiency", FRACTION, "Delivered over impeller flow");
  private final ValueSpec incidenceLoss =
      result("incidenceLoss", SPECIFIC_ENERGY, "At the blades' entry");
  private final ValueSpec rotorLoss =
      result("rotorLoss", SPECIFIC_ENERGY, "Friction in the impeller");
  private final ValueSpec statorLoss =
      result("statorLoss", SPECIFIC_ENERGY, "Friction in the diffuser");
  private final ValueSpec inletBladeSpeed = result("inletBladeSpeed", VELOCITY, "u1");
  private final ValueSpec inletVelocity = result("inletVelocity", VELOCITY, "c1, which is axial");
  private final ValueSpec inletRelativeVelocity = result("inletRelativeVelocity", VELOCITY, "w1");
  private final ValueSpec tipSpeed = result("tipSpeed", VELOCITY, "u2");
  private final ValueSpec exitSwirl = result("exitSwirl", VELOCITY, "c2u");
  private final ValueSpec exitRadialVelocity = result("exitRadialVelocity", VELOCITY, "c2m");
  private final ValueSpec exitVelocity = result("exitVelocity", VELOCITY, "c2");
  private final ValueSpec exitRelativeVelocity = result("exitRelativeVelocity", VELOCITY, "w2");

  public ImpellerSizing() {
    super(
        "impellerSizing",
        "Sizes one centrifugal stage for a compressor. If the compressor's characteristic is impeller, this loss model drives it off-design",
        List.of(Trait.SHAPES_IMPELLER),
        "compressor");
  }

  @Override
  void build(Model model, Model compressor) {
    Flow in = compressor.flow("in");
    Flow out = compressor.flow("out");
    Expr head = in.substance().isentropicEnthalpy(in.p(), in.h(), out.p()).minus(in.h());
    Expr volumetric = built(model, model.setting(designVolumetric));
    Expr isentropic = built(model, read(compressor, "efficiency")).over(volumetric);
    Expr designFlow = built(model, model.setting(inletFlowCoefficient));
    Expr exitFlow = built(model, model.setting(exitFlowCoefficient));
    Expr cotangent =
        Expr.call(
            NumericRoutine.of("cot", a -> 1 / Math.tan(a[0])),
            0,
            built(model, model.setting(bladeAngle).minus(model.setting(slipAngle))));
    Expr designWork = exitFlow.times(cotangent).complement();
    model.value(workSlope, designWork.complement().over(designFlow));
    // An impeller that cannot be built spoils the plant only where it drives the compressor.
    Severity impossible = compressor.chose("characteristic", "impeller") ? ERROR : WARNING;
    model.check(
        impossible,
        designWork.min(cotangent.plus(1e-9)),
        "does no work: its flow angle is too flat for its exit flow coefficient");
    model.check(
        impossible,
        isentropic.complement(),
        "would need an isentropic efficiency of {}; raise its volumetric one",
        model.reading(FRACTION, isentropic));

    Expr designTip = built(model, head).over(isentropic.times(designWork)).sqrt();
    Expr through = built(model, in.m()).over(volumetric);
    Expr exitVolume =
        built(model, in.substance().volume(out.p(), in.h().plus(head.over(isentropic))));
    Expr outer =
        model.value(
            exitDiameter,
            through
                .times(exitVolume)
                .over(
                    built(model, model.setting(exitWidthRatio))
                        .times(Math.PI)
                        .times(exitFlow)
                        .times(designTip))
                .sqrt());
    Expr angular = designTip.over(outer);
    Expr inner =
        model.value(
            inletDiameter,
            through
                .times(built(model, in.v()))
                .over(
                    built(model, model.setting(inletWidthRatio))
                        .times(Math.PI)
                        .times(designFlow)
                        .times(angular))
                .pow(1.0 / 3));
    model.value(exitWidth, outer.times(built(model, model.setting(exitWidthRatio))));
    model.value(inletWidth, inner.times(built(model, model.setting(inletWidthRatio))));
    model.check(
        impossible,
        outer.minus(inner),
        "is impossible: its inlet, of {}, is wider than its exit, of {}",
        inner,
        outer);

    Expr turns = model.offDesign() ? read(compressor, "speed").relative() : Expr.ONE;
    Expr tip = model.value(tipSpeed, designTip.times(turns));
    Expr sized = model.value(speed, tip.over(outer.times(Math.PI)));
    if (impossible == ERROR || model.givenAtDesign(compressor.path("speed"))) {
      Expr shaft = read(compressor, "speed");
      model.check(
          WARNING,
          shaft.times(0.02).minus(sized.minus(shaft).abs()),
          "is sized for {}, but its compressor turns at {}",
          sized,
          shaft);
    }
    model.check(
        WARNING,
        tip.negated().plus(550),
        "has a tip speed of {}, more than an impeller can bear; it needs more stages",
        tip);
    Expr swallowed =
        model.offDesign()
            ? in.m().times(in.v()).relative().over(turns.times(factor(compressor, "flowFactor")))
            : Expr.ONE;
    List<Expr> stage =
        List.of(
            swallowed.times(designFlow).times(volumetric),
            designFlow,
            designWork,
            isentropic,
            volumetric);
    IntFunction<Expr> share = index -> Expr.call(LOSSES, index, stage);
    Expr flow = model.value(flowCoefficient, share.apply(0));
    Expr efficiency = operate(model, in, share, tip);
    triangles(
        model,
        tip.times(inner).over(outer),
        flow,
        tip,
        share.apply(1),
        exitFlow.times(flow).over(designFlow));
    if (model.offDesign() && compressor.chose("characteristic", "impeller")) {
      model.equation(CHARACTERISTIC, "head", head, share.apply(2).times(tip.squared()));
      compressor.law(
          CHARACTERISTIC,
          "efficiency",
          read(compressor, "efficiency"),
          efficiency.times(factor(compressor, "efficiencyFactor")));
      model.check(
          ERROR,
          flow.minus(share.apply(7)).plus(1e-6),
          "would surge: its flow coefficient is {}, and it stalls at {}",
          flow,
          model.reading(NUMBER, share.apply(7)));
    }
  }

  private static Expr factor(Model compressor, String name) {
    return compressor.valueAt(compressor.path(name)).map(Expr::relative).orElse(Expr.ONE);
  }

  /** Gives the overall efficiency. */
  private Expr operate(Model model, Flow in, IntFunction<Expr> share, Expr tip) {
    Expr done = model.value(work, share.apply(1).times(tip.squared()));
    model.value(incidenceLoss, share.apply(3).times(tip.squared()));
    model.value(rotorLoss, share.apply(4).times(tip.squared()));
    model.value(statorLoss, share.apply(5).times(tip.squared()));
    Expr volumetric = model.value(volumetricEfficiency, share.apply(6));
    model.value(impellerPower, in.m().over(volumetric).times(done));
    return model.value(isentropicEfficiency, share.apply(2).over(share.apply(1))).times(volumetric);
  }

  private void triangles(
      Model model, Expr eyeSpeed, Expr flow, Expr tip, Expr workShare, Expr exitFlow) {
    Expr blade = model.value(inletBladeSpeed, eyeSpeed);
    model.value(
        inletRelativeVelocity, hypotenuse(blade, model.value(inletVelocity, blade.times(flow))));
    Expr swirl = model.value(exitSwirl, tip.times(workShare));
    Expr radial = model.value(exitRadialVelocity, tip.times(exitFlow));
    model.value(exitVelocity, hypotenuse(swirl, radial));
    model.value(exitRelativeVelocity, hypotenuse(tip.minus(swirl), radial));
  }

  private static Expr hypotenuse(Expr a, Expr b) {
    return a.squared().plus(b.squared()).sqrt();
  }
}
