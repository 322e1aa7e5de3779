package matchpoint.component.machine;

import static matchpoint.component.EquationKind.CHARACTERISTIC;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.NUMBER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.End;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.GasSubstance;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.map.DefaultMaps;
import matchpoint.component.map.FamilyMaps;
import matchpoint.component.map.MapText;
import matchpoint.component.map.TurboMap;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** A compressor or a fan. */
public final class Compressor extends ElementType {
  /** Below this surge margin there is a warning. */
  private static final double NARROW_MARGIN = 0.05;

  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.GAS));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.GAS));
  private final PortSpec bleed = declare(PortSpec.outlet("bleed", Medium.GAS).mayBeOpen());
  private final OptionSpec characteristic =
      declare(
          OptionSpec.choice(
              "characteristic",
              "Off-design. A default map, that of a family of gas turbines with its vane schedule, your own, or one curve with other speeds by similitude. Impeller follows the loss model of an impeller sizing. Choked keeps the intake volume per revolution. Ideal gives any flow and pressure, as a controlled fan does",
              "axialMap",
              "centrifugalMap",
              "ownMap",
              "points",
              "polynomial",
              "impeller",
              "choked",
              "ideal",
              "heavyDutyMap",
              "aeroderivativeMap"));
  private final ParsedOption<TurboMap> ownMap =
      declare(
          OptionSpec.text("map", OptionSpec.Kind.MAP, "A GSP or NPSS map, or a table of points", "")
              .when(characteristic, "ownMap"),
          text -> text.isBlank() ? DefaultMaps.AXIAL : MapText.parse(text));
  private final ParsedOption<CompressorCurve> points =
      declare(
          OptionSpec.table(
                  "points",
                  "At the design's speed and inlet state",
                  "2 1.8\n3 1.7\n4 1.35",
                  "Flow [kg/s]",
                  "Pressure ratio")
              .when(characteristic, "points"),
          CompressorCurve::ofPoints);
  private final ParsedOption<CompressorCurve> polynomial =
      declare(
          OptionSpec.table(
                  "polynomial",
                  "Pressure ratio = a + b m + c m², with m in kg/s",
                  "1.258 0.5232 -0.1253",
                  "a",
                  "b",
                  "c")
              .when(characteristic, "polynomial"),
          CompressorCurve::ofPolynomial);
  private final GasProcess process = new GasProcess(this, true);
  private final Drive drive = new Drive(this, true, "shaftA", "shaftB");
  private final ValueSpec surgeMargin =
      declare(
          ValueSpec.of(
                  "surgeMargin",
                  FRACTION,
                  "How far the pressure ratio could rise at this flow, or on a curve how far the flow could fall")
              .resultOnly());
  private final ValueSpec bleedShare =
      declare(
          ValueSpec.of("bleedShare", FRACTION, "Of the intake, taken off at delivery")
              .between(0, 1));
  private final GuideVanes guideVanes = new GuideVanes(this);
  private final Degradation degradation = new Degradation(this);

  public Compressor() {
    super(
        "compressor",
        Family.MACHINE,
        "Compresses a gas. A map is scaled to the design point, so it works off-design at once",
        Trait.COMPRESSES);
    declare(Service.option());
  }

  /** The map that these options choose, if any. */
  public static Optional<TurboMap> defaultMap(String choice) {
    return Optional.ofNullable(
        switch (choice) {
          case "axialMap" -> DefaultMaps.AXIAL;
          case "centrifugalMap" -> DefaultMaps.CENTRIFUGAL;
          case "heavyDutyMap" -> FamilyMaps.HEAVY_DUTY;
          case "aeroderivativeMap" -> FamilyMaps.AERODERIVATIVE;
          default -> null;
        });
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Balances.mass(model, "mass", List.of(in), Balances.with(model, out, bleed));
    model.optionalFlow(bleed).ifPresent(air -> bleed(model, in, out, air));
    Expr turns = drive.speed(model, Drive.GRID_SPEED);
    GasProcess.Built built = process.build(model, in, out.p(), out.h(), turns);
    Expr power = drive.transmit(model, turns, in.m().times(out.h().minus(in.h())));
    suggestRatio(model, in, out, built.ratio());
    Expr wear = degradation.efficiency(model);
    String law = model.option(characteristic);
    if (law.equals("ideal") || isControlled(model, in, out)) {
      GasProcess.scaleEfficiency(model, built, wear, true);
      model.actuator(built.ratio(), in);
      return;
    }
    model.sizedBy(in);
    model.role(Role.SIZING, power);
    if (law.equals("impeller")) {
      degradation.flow(model);
      List<Model> sizings =
          model.elements().stream().filter(element -> element.does(Trait.SHAPES_IMPELLER)).toList();
      if (sizings.stream()
          .map(sizing -> sizing.option(sizing.type().option("of").orElseThrow()))
          .noneMatch(of -> of.isBlank() || of.equals(model.id()))) {
        model.refuse("follows its impeller, but no impeller sizing is about it");
      }
      return;
    }
    Expr vanes = guideVanes.build(model, out);
    Expr capacity = vanes.times(degradation.flow(model));
    if (law.equals("ownMap") && model.read(ownMap).looksLikeTurbine()) {
      model.warn(
          "has what looks like a turbine's map, whose flow does not rise with speed, so its off-design results are not a compressor's");
    }
    switch (law) {
      case "choked" -> {
        if (model.offDesign()) {
          model.equation(
              CHARACTERISTIC,
              "choked flow",
              in.m().times(in.v()).relative(),
              capacity.times(turns.relative()));
        }
        GasProcess.scaleEfficiency(model, built, wear, true);
      }
      case "points", "polynomial" -> {
        followCurve(
            model, in, built, model.read(law.equals("points") ? points : polynomial), capacity);
        GasProcess.scaleEfficiency(model, built, wear, true);
      }
      default ->
          followMap(
              model,
              built,
              defaultMap(law).orElseGet(() -> model.read(ownMap)),
              vanes,
              capacity,
              wear);
    }
  }

  /**
   * A boiler's fans and a fuel booster are controlled, so they are ideal unless a law is chosen.
   */
  private boolean isControlled(Model model, Flow in, Flow out) {
    return model.chose(characteristic, characteristic.standard())
        && (servesFurnace(in, out) || boostsFuel(out));
  }

  private static boolean boostsFuel(Flow out) {
    return Trace.downstream(out, Trace.PASSIVE.or(element -> element.does(Trait.COMPRESSES)))
        .stream()
        .anyMatch(end -> end.port().medium() == Medium.FUEL);
  }

  private static boolean servesFurnace(Flow in, Flow out) {
    return Trace.first(Trace.downstream(out, Trace.PASSIVE), Trait.FIRES_BOILER).isPresent()
        || Trace.first(Trace.upstream(in, Trace.PASSIVE), Trait.FIRES_BOILER).isPresent();
  }

  private void bleed(Model model, Flow in, Flow out, Flow air) {
    Balances.sameState(model, "bleed", air, out);
    Expr share = model.value(bleedShare, air.m().over(in.trickle()));
    model.whenGiven(share, given -> new Equation(air.m(), given.times(in.m())));
    model.suggest(share, 0.1, Rank.PERFORMANCE);
    model.role(Role.HARDWARE, share);
  }

  private static void suggestRatio(Model model, Flow in, Flow out, Expr ratio) {
    List<End> after = Trace.downstream(out, Trace.ALL);
    if (servesFurnace(in, out)) {
      model.suggest(ratio, 1.03, Rank.MACHINE);
    } else if (Trace.first(after, Trait.EXPANDS_GAS).isPresent()
        && after.stream().noneMatch(end -> end.port().medium() == Medium.FUEL)) {
      List<End> all = new ArrayList<>(after);
      all.addAll(Trace.upstream(in, Trace.ALL));
      int stages =
          1
              + Trace.count(
                  all.stream().filter(end -> end.element() != model).toList(), Trait.COMPRESSES);
      boolean recuperated = after.stream().anyMatch(end -> end.port().name().equals("coldIn"));
      model.suggest(
          ratio, Math.rint(10 * Math.pow(recuperated ? 8 : 15, 1.0 / stages)) / 10, Rank.CYCLE);
    } else {
      model.suggest(ratio, 3, Rank.MACHINE);
    }
  }

  /**
   * Closing the vanes lowers the pressure rise almost as much as the flow, and costs efficiency.
   */
  private void followMap(
      Model model, GasProcess.Built built, TurboMap map, Expr vanes, Expr capacity, Expr wear) {
    MapMatch match = new MapMatch(model, map, built.speed());
    Expr rise = built.ratio().minus(1);
    surge(
        model,
        model.value(
            surgeMargin, rise.times(match.surgeRise()).plus(1).over(built.ratio()).minus(1)),
        built.ratio());
    if (model.offDesign()) {
      model.equation(CHARACTERISTIC, "map flow", built.flow(), match.flow().times(capacity));
      model.equation(
          CHARACTERISTIC,
          "map pressure ratio",
          rise.relative(),
          match.rise().times(vanes.pow(0.9)));
      GasProcess.scaleEfficiency(
          model,
          built,
          match
              .efficiency()
              .times(vanes.complement().squared().times(0.35).complement())
              .times(wear),
          false);
      match.warnOffTheMap(built.speed());
    }
  }

  private void followCurve(
      Model model, Flow in, GasProcess.Built built, CompressorCurve curve, Expr capacity) {
    Expr flow =
        model.offDesign()
            ? in.m().atReference().times(built.flow()).over(built.speed().times(capacity))
            : in.m();
    Expr read = curve.ratio().at(flow);
    surge(
        model,
        model.value(surgeMargin, Expr.of(curve.surgeFlow()).over(flow).complement()),
        built.ratio());
    model.check(
        WARNING,
        curve.ratio().margin(flow),
        "is beyond the points of its curve, so the curve is extrapolated");
    if (model.offDesign()) {
      Expr exponent = ((GasSubstance) in.substance()).exponent();
      Expr atDesignSpeed =
          built.ratio().atReference().minus(1).times(read.minus(1).relative()).plus(1);
      model.equation(
          CHARACTERISTIC,
          "curve",
          built.ratio().pow(exponent).minus(1),
          atDesignSpeed.pow(exponent.atReference()).minus(1).times(built.speed().squared()));
    } else {
      model.check(
          WARNING,
          built.ratio().minus(1).times(0.02).minus(read.minus(built.ratio()).abs()),
          "has a design pressure ratio of {}, where its curve reads {}; the curve is scaled to fit",
          built.ratio(),
          model.reading(NUMBER, read));
    }
  }

  /** A machine designed with a small margin is warned of only when half of that is gone. */
  private static void surge(Model model, Expr margin, Expr ratio) {
    model.check(
        ERROR,
        margin.plus(1e-9),
        "would surge: its margin is {} at a pressure ratio of {}",
        margin,
        ratio);
    Expr threshold =
        model.offDesign() ? margin.atReference().over(2).min(NARROW_MARGIN) : Expr.ZERO;
    model.check(
        WARNING,
        margin.minus(threshold).max(margin.plus(1e-9).negated()),
        "is close to surge, with a margin of {}",
        margin);
  }
}
