package matchpoint.component.sizing;

import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.CONDUCTIVITY;
import static matchpoint.units.Quantity.HEAT_TRANSFER_COEFFICIENT;
import static matchpoint.units.Quantity.LENGTH;
import static matchpoint.units.Quantity.MASS_FLOW;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.TEMPERATURE;
import static matchpoint.units.Quantity.VELOCITY;
import static matchpoint.units.Quantity.VISCOSITY;

import matchpoint.component.Convection;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;

/** A stream in a heated tube, and a model of it. Properties are those at the inlet. */
public final class TubeSimilitude extends SizingType {
  private static final double COMPRESSIBLE = 0.3;
  private static final double TURBULENT = 1e4;

  private final OptionSpec match =
      declare(
          OptionSpec.choice(
              "match", "What the model keeps equal", "nusselt", "reynolds", "coefficient"));
  private final ValueSpec tubes =
      declare(ValueSpec.of("tubes", NUMBER, "That share the stream").atLeast(1).byDefault("1"));
  private final ValueSpec bore = input("bore", LENGTH, "Of the original", "50 mm");
  private final ValueSpec length = input("length", LENGTH, "Of the original", "2 m");
  private final ValueSpec wallTemperature =
      declare(
          ValueSpec.of("wallTemperature", TEMPERATURE, "Of both tubes")
              .between(100, 2000)
              .byDefault("100 °C"));
  private final ValueSpec scale =
      input("scale", NUMBER, "The model's size over the original's", "0.5");
  private final ValueSpec viscosity =
      declare(
          ValueSpec.of(
                  "viscosity",
                  VISCOSITY,
                  "Of the original's fluid. Any gas has that of air unless it is given")
              .positive());
  private final ValueSpec conductivity =
      declare(
          ValueSpec.of(
                  "conductivity",
                  CONDUCTIVITY,
                  "Of the original's fluid. Any gas has that of air unless it is given")
              .positive());
  private final ModelFluid fluid = new ModelFluid(this);
  private final Tube original = new Tube("velocity", "coefficient", "outletTemperature", "duty");
  private final ValueSpec modelMassFlow = result("modelMassFlow", MASS_FLOW, "Through the model");
  private final Tube copy =
      new Tube("modelVelocity", "modelCoefficient", "modelOutletTemperature", "modelDuty");
  private final Pair reynolds = new Pair(this, "reynolds", "c D/ν");
  private final Pair prandtl = new Pair(this, "prandtl", "cp μ/k");
  private final Pair peclet = new Pair(this, "peclet", "Re Pr");
  private final Pair nusselt = new Pair(this, "nusselt", "0.024 Re^0.8 Pr^0.3");
  private final Pair mach = new Pair(this, "mach", "Of a gas");

  /** The results of one tube. */
  private final class Tube {
    private final ValueSpec velocity;
    private final ValueSpec coefficient;
    private final ValueSpec outlet;
    private final ValueSpec duty;

    Tube(String velocityName, String coefficientName, String outletName, String dutyName) {
      velocity = result(velocityName, VELOCITY, "At the inlet");
      coefficient =
          result(coefficientName, HEAT_TRANSFER_COEFFICIENT, "From the wall to the fluid");
      outlet = result(outletName, TEMPERATURE, "Of the fluid");
      duty = result(dutyName, POWER, "Of one tube");
    }

    /** Gives its Mach number, which is not finite for a liquid. */
    Expr build(Model model, ModelFluid.State state, Expr flow, Expr size, Expr number, String who) {
      Expr inside = model.setting(bore).times(size);
      Expr speed =
          model.value(
              velocity, flow.over(state.density().times(inside.squared()).times(Math.PI / 4)));
      Expr film =
          model.value(
              coefficient,
              Convection.nusselt(number, state.prandtl()).times(state.conductivity()).over(inside));
      Expr units =
          film.times(inside)
              .times(model.setting(length))
              .times(size)
              .times(Math.PI)
              .over(flow.times(state.cp()));
      Expr rise =
          model
              .setting(wallTemperature)
              .minus(state.temperature())
              .times(units.negated().exp().complement());
      model.value(outlet, state.temperature().plus(rise));
      model.value(duty, flow.times(state.cp()).times(rise));
      Expr sonic = speed.over(state.sound());
      model.check(
          WARNING,
          number.minus(TURBULENT),
          "has a Reynolds number of only {} in the "
              + who
              + ", and its heat-transfer law is for turbulent flow",
          model.reading(NUMBER, number));
      if (!state.gasConstant().is(0)) {
        model.check(
            WARNING,
            sonic.negated().plus(COMPRESSIBLE),
            "needs {} in the " + who + ", which is Mach {}, so the flow is no longer similar",
            speed,
            model.reading(NUMBER, sonic));
      }
      return sonic;
    }
  }

  public TubeSimilitude() {
    super(
        "tubeSimilitude",
        "Passes a stream through a heated tube, and finds the flow for a model of another size or fluid",
        "stream");
  }

  @Override
  void build(Model model, Model stream) {
    Flow in = model.stream(stream.id()).orElseThrow();
    ModelFluid.State own = ModelFluid.State.of(in.substance(), in.p(), in.t());
    ModelFluid.State first =
        new ModelFluid.State(
            in.t(),
            own.density(),
            own.cp(),
            own.gasConstant(),
            model.valueUnlessGiven(viscosity, own.viscosity()),
            model.valueUnlessGiven(conductivity, own.conductivity()));
    ModelFluid.State second = fluid.build(model, in, first);
    Expr size = model.setting(scale);
    Expr quarter = model.setting(bore).times(Math.PI / 4);
    Expr flow = in.m().over(model.setting(tubes));
    Expr number = flow.over(quarter.times(first.viscosity()));
    Expr transfer = Convection.nusselt(number, first.prandtl());
    Expr wanted =
        model.chose(match, "coefficient")
            ? transfer.times(size).times(first.conductivity()).over(second.conductivity())
            : transfer;
    Expr copyNumber =
        model.chose(match, "reynolds") ? number : Convection.reynolds(wanted, second.prandtl());
    Expr copyFlow =
        model.value(modelMassFlow, copyNumber.times(quarter).times(size).times(second.viscosity()));
    mach.show(
        model,
        original.build(model, first, flow, Expr.ONE, number, "original"),
        copy.build(model, second, copyFlow, size, copyNumber, "model"));
    reynolds.show(model, number, copyNumber);
    prandtl.show(model, first.prandtl(), second.prandtl());
    peclet.show(model, number.times(first.prandtl()), copyNumber.times(second.prandtl()));
    nusselt.show(model, transfer, Convection.nusselt(copyNumber, second.prandtl()));
  }
}
