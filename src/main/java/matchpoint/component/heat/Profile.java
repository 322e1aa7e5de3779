package matchpoint.component.heat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import matchpoint.component.Flow;
import matchpoint.component.WaterSubstance;
import matchpoint.solver.Expr;

/** The temperatures along an exchanger, by the share of its duty from the cold inlet. */
final class Profile {
  /** What one side does along the exchanger. */
  interface Course {
    Flow start();

    Flow end();

    Expr temperature(Expr share);

    /** Two places where its zones meet, in order; none if it has only one. */
    List<Expr> phaseChanges();

    /** Of the duty up to this place, the W that need no surface of their own. */
    default Expr carriedAlong(Expr share) {
      return Expr.ZERO;
    }
  }

  /** One side, from its stream at the cold inlet's end to its stream at the other. */
  record Side(Flow start, Flow end, boolean mayChangePhase) implements Course {
    @Override
    public Expr temperature(Expr share) {
      return start
          .substance()
          .temperature(between(start.p(), end.p(), share), between(start.h(), end.h(), share));
    }

    private static Expr between(Expr from, Expr to, Expr share) {
      return from.plus(share.times(to.minus(from)));
    }

    /** Where it meets the two saturation lines, in order; at an end if it does not. */
    @Override
    public List<Expr> phaseChanges() {
      if (!mayChangePhase || start.substance() != WaterSubstance.WATER) {
        return List.of();
      }
      Expr bubble = crossing(WaterSubstance::liquidEnthalpy);
      Expr dew = crossing(WaterSubstance::vapourEnthalpy);
      return List.of(bubble.min(dew), bubble.max(dew));
    }

    private Expr crossing(UnaryOperator<Expr> line) {
      Expr before = line.apply(start.p()).minus(start.h());
      Expr after = end.h().minus(line.apply(end.p()));
      return before.over(before.plus(after).nudged(Expr.of(1e-7))).max(0).min(1);
    }
  }

  private final Course hot;
  private final Side cold;

  /** The borders of the zones, without the two ends. */
  private final List<Expr> borders;

  Profile(Course hot, Side cold) {
    this.hot = hot;
    this.cold = cold;
    List<Expr> a = hot.phaseChanges();
    List<Expr> b = cold.phaseChanges();
    if (a.isEmpty() || b.isEmpty()) {
      borders = a.isEmpty() ? b : a;
    } else {
      Expr inner = a.get(0).max(b.get(0));
      Expr outer = a.get(1).min(b.get(1));
      borders =
          List.of(
              a.get(0).min(b.get(0)), inner.min(outer), inner.max(outer), a.get(1).max(b.get(1)));
    }
  }

  Zones zones(Expr duty) {
    List<Expr> duties = new ArrayList<>();
    List<Expr> differences = new ArrayList<>(List.of(hot.start().t().minus(cold.start.t())));
    Expr before = Expr.ZERO;
    for (Expr border : borders) {
      duties.add(
          duty.times(border.minus(before))
              .minus(hot.carriedAlong(border).minus(hot.carriedAlong(before))));
      differences.add(difference(border));
      before = border;
    }
    duties.add(
        duty.times(before.complement())
            .minus(hot.carriedAlong(Expr.ONE).minus(hot.carriedAlong(before))));
    differences.add(hot.end().t().minus(cold.end.t()));
    return new Zones(duties, differences);
  }

  /** Differences inside the zones, where a heat capacity that varies could hide a crossing. */
  List<Expr> samples() {
    return borders.isEmpty()
        ? List.of()
        : DoubleStream.of(0.2, 0.4, 0.6, 0.8)
            .mapToObj(share -> difference(Expr.of(share)))
            .toList();
  }

  private Expr difference(Expr share) {
    return hot.temperature(share).minus(cold.temperature(share));
  }
}
