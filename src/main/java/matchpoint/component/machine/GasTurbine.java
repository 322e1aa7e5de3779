package matchpoint.component.machine;

import static matchpoint.component.EquationKind.CHARACTERISTIC;
import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.units.Quantity.FRACTION;

import java.util.List;
import java.util.Optional;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Service;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.map.DefaultMaps;
import matchpoint.component.map.MapText;
import matchpoint.component.map.TurboMap;
import matchpoint.solver.Domain;
import matchpoint.solver.Expr;

/** The expander of a gas turbine. */
public final class GasTurbine extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.GAS));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.GAS));
  private final PortSpec coolingInlet = declare(PortSpec.inlet("cooling", Medium.GAS).mayBeOpen());
  private final OptionSpec characteristic =
      declare(
          OptionSpec.choice(
              "characteristic",
              "Off-design. A map gives flow and efficiency. Choked keeps m √T/p, and cone is Stodola's law",
              "defaultMap",
              "ownMap",
              "choked",
              "cone"));
  private final ParsedOption<TurboMap> ownMap =
      declare(
          OptionSpec.text("map", OptionSpec.Kind.MAP, "A GSP or NPSS map, or a table of points", "")
              .when(characteristic, "ownMap"),
          text -> text.isBlank() ? DefaultMaps.TURBINE : MapText.parse(text));
  private final GasProcess process = new GasProcess(this, false);
  private final EfficiencyLaw efficiencyLaw =
      new EfficiencyLaw(this, option -> option.when(characteristic, "choked", "cone"));
  private final Drive drive = new Drive(this, false, "shaftA", "shaftB");
  private final ValueSpec workingShare =
      declare(
          ValueSpec.of(
                  "workingShare",
                  FRACTION,
                  "Of the cooling air, that expands through the turbine and does work")
              .between(0, 1)
              .byDefault("50 %"));
  private final Degradation degradation = new Degradation(this);

  public GasTurbine() {
    super(
        "gasTurbine",
        Family.MACHINE,
        "Expands hot gas. Cooling air joins it, and does not count towards its flow capacity",
        Trait.EXPANDS_GAS);
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    List<Flow> inlets = Balances.with(model, in, coolingInlet);
    Balances.mass(model, "mass", inlets, List.of(out));
    Expr turns = drive.speed(model, Drive.GRID_SPEED);
    Optional<Flow> cooling = model.optionalFlow(coolingInlet);
    Expr expanded =
        cooling.isEmpty()
            ? out.h()
            : model.internal("expandedEnthalpy", Domain.bounded(-3e6, 1e8, 6e5, 1e5), out.h());
    GasProcess.Built built = process.build(model, in, out.p(), expanded, turns);
    Expr work = in.m().times(in.h().minus(expanded));
    if (cooling.isPresent()) {
      Flow air = cooling.get();
      model.throttles("cooling air", air, in.p());
      Balances.species(model, inlets, out);
      work =
          work.plus(
              air.m()
                  .times(model.setting(workingShare))
                  .times(built.efficiency())
                  .times(
                      air.h().minus(air.substance().isentropicEnthalpy(in.p(), air.h(), out.p()))));
      model.equation(
          ENERGY,
          "energy",
          out.enthalpyFlow().plus(work),
          in.enthalpyFlow().plus(air.enthalpyFlow()));
      model.hint(out.h(), expanded);
    }
    drive.transmit(model, turns, work);
    suggest(model, in, out, built.ratio());

    Expr capacity = degradation.flow(model);
    Expr wear = degradation.efficiency(model);
    FlowLaws.declareRoles(model, in);
    if (model.chose(characteristic, "ownMap") && model.read(ownMap).looksLikeCompressor()) {
      model.warn(
          "has what looks like a compressor's map, whose flow rises with speed, so its off-design results are not a turbine's");
    }
    if (!model.offDesign()) {
      return;
    }
    if (model.chose(characteristic, "choked") || model.chose(characteristic, "cone")) {
      if (model.chose(characteristic, "choked")) {
        FlowLaws.choked(model, in, capacity);
      } else {
        FlowLaws.cone(model, in, out, capacity);
      }
      Expr drop = in.h().minus(in.substance().isentropicEnthalpy(in.p(), in.h(), out.p()));
      GasProcess.scaleEfficiency(
          model, built, efficiencyLaw.factor(model, in, drop, turns).times(wear), true);
      return;
    }
    MapMatch match =
        new MapMatch(
            model,
            model.chose(characteristic, "ownMap") ? model.read(ownMap) : DefaultMaps.TURBINE,
            built.speed());
    model.equation(CHARACTERISTIC, "map flow", built.flow(), match.flow().times(capacity));
    model.equation(
        CHARACTERISTIC, "map pressure ratio", built.ratio().minus(1).relative(), match.rise());
    GasProcess.scaleEfficiency(model, built, match.efficiency().times(wear), false);
    match.warnOffTheMap(built.speed());
  }

  private static void suggest(Model model, Flow in, Flow out, Expr ratio) {
    // A turbine that drives only compressors gets its ratio from their power.
    boolean generates =
        model.shafts().isEmpty()
            || model.shaftLine().stream().anyMatch(machine -> machine.does(Trait.GENERATES));
    if (generates
        && Trace.first(Trace.downstream(out, Trace.PASSIVE), Trait.EXPANDS_GAS).isPresent()) {
      model.suggest(ratio, 3, Rank.MACHINE);
    }
    model.hint(out.p(), in.p().times(0.3));
    if (Trace.first(Trace.upstream(in, Trace.LINES), Trait.SUPPLIES).isPresent()) {
      model.suggest(in.t(), Physics.CELSIUS + 900, Rank.INLET);
      model.suggest(in.p(), 10 * Physics.BAR, Rank.INLET);
    }
  }
}
