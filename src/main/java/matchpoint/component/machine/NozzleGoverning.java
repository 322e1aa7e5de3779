package matchpoint.component.machine;

import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.NUMBER;

import java.util.List;
import java.util.Optional;
import matchpoint.component.Control;
import matchpoint.component.ElementType;
import matchpoint.component.End;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;
import matchpoint.solver.Routine;

/**
 * A control stage whose equal sectors open in turn: all at full pressure, but for one throttled.
 */
final class NozzleGoverning {
  private final ValueSpec sectors;
  private final ValueSpec opening;
  private final ValueSpec openSectors;

  /**
   * The whole part of a number, less a little, so that the last sector to open counts as throttled.
   */
  private enum Floor implements Routine {
    INSTANCE;

    @Override
    public List<String> results() {
      return List.of("floor");
    }

    @Override
    public Evaluator open() {
      return (arguments, results, derivatives) ->
          results[0] = Math.max(0, Math.floor(arguments[0] - 1e-7));
    }
  }

  NozzleGoverning(ElementType type) {
    sectors =
        type.declare(
            ValueSpec.of(
                    "sectors",
                    NUMBER,
                    "Of the control stage, under nozzle governing; all are open at design")
                .between(1, 12)
                .byDefault("4"));
    opening =
        type.declare(
            ValueSpec.of("opening", FRACTION, "The flow, over that with all sectors open")
                .resultOnly());
    openSectors =
        type.declare(
            ValueSpec.of("openSectors", NUMBER, "A whole number at each valve point").resultOnly());
  }

  /** The valve before the turbine, if the case has it nozzle-governed. */
  static Optional<Model> governor(Flow in) {
    return Trace.upstream(in, Trace.LINES).stream()
        .map(End::element)
        .filter(
            valve ->
                valve.offDesign()
                    && valve.does(Trait.THROTTLES)
                    && valve.chose("control", "nozzleGoverned"))
        .findFirst();
  }

  /** Makes the sector count editable wherever a valve could govern the turbine. */
  Expr sectorCount(Model model) {
    return Expr.call(Floor.INSTANCE, 0, model.setting(sectors).plus(0.5));
  }

  /**
   * Holds the pressure before the valve. Gives the work per kg at an efficiency of one at design.
   */
  Expr build(Model model, Model valve, Flow in, Flow out, Expr capacity, Expr count) {
    Expr fullSpan = in.p().squared().minus(out.p().squared());
    Expr open = model.value(opening, FlowLaws.coneSpan(in, out, capacity).over(fullSpan).sqrt());
    model.control(
        new Control(
            open.complement(),
            Expr.ZERO,
            null,
            valve.flow("in").p().name(),
            true,
            "at full admission",
            "",
            false),
        open);
    Expr used = model.value(openSectors, open.times(count));
    Expr whole = Expr.call(Floor.INSTANCE, 0, used).min(count.minus(1));
    Expr part = used.minus(whole).min(1);
    Expr throttled = out.p().squared().plus(part.squared().times(fullSpan)).sqrt();
    Expr fullDrop = in.h().minus(in.substance().isentropicEnthalpy(in.p(), in.h(), out.p()));
    Expr partDrop = in.h().minus(in.substance().isentropicEnthalpy(throttled, in.h(), out.p()));
    Expr ratio = in.p().over(out.p()).atReference();
    model.check(
        WARNING,
        ratio.negated().plus(4),
        "acts as one control stage with a design pressure ratio of {}. Split it, so that its first section is the control stage alone",
        model.reading(NUMBER, ratio));
    return work(fullDrop, fullDrop)
        .times(whole)
        .plus(work(partDrop, fullDrop).times(part))
        .over(whole.plus(part))
        .named(model.path("stageWork"));
  }

  /**
   * An impulse stage's efficiency is a parabola in its blade-speed ratio; a starved sector idles.
   */
  private static Expr work(Expr drop, Expr fullDrop) {
    Expr design = fullDrop.atReference();
    return drop.max(1).times(design).sqrt().times(2).minus(design).max(0);
  }
}
