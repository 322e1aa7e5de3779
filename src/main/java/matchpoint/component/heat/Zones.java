package matchpoint.component.heat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/**
 * The zones of a heat-transfer surface.
 *
 * @param duties W in each zone
 * @param differences hot less cold temperature at each border, one more than there are zones
 */
record Zones(List<Expr> duties, List<Expr> differences) {
  static Zones single(Expr duty, Expr atOneEnd, Expr atTheOther) {
    return new Zones(List.of(duty), List.of(atOneEnd, atTheOther));
  }

  /** The UA that they need: the sum of Q/LMTD. */
  Expr conductance() {
    return Expr.sum(
        IntStream.range(0, duties.size())
            .mapToObj(
                i ->
                    duties
                        .get(i)
                        .times(
                            Expr.call(
                                LogMean.INVERSE, 0, differences.get(i), differences.get(i + 1))))
            .toList());
  }

  /** The kelvins by which the differences fall short of what this UA needs. */
  Expr shortfall(Expr ua) {
    List<Expr> arguments = new ArrayList<>(duties.stream().map(duty -> duty.over(ua)).toList());
    arguments.addAll(differences);
    return Expr.call(new ZoneShift(duties.size()), 0, arguments);
  }

  /** Q/UA = LMTD. */
  Equation transfer(Expr duty, Expr ua) {
    Expr needed = duty.over(ua);
    return new Equation(needed, needed.minus(shortfall(ua)).named("LMTD"));
  }
}
