package matchpoint.component.heat;

import java.util.List;
import matchpoint.component.Flow;
import matchpoint.solver.Expr;

/**
 * A gas that is cooled below its dew point, in counterflow. Vapour reaches the wall along with the
 * sensible heat, by Lewis's analogy.
 *
 * @param gasResistance the gas side's share of the resistance, which the latent heat need not pass
 */
record WetGas(Flow end, Flow start, Condensation.Built drained, Expr gasResistance)
    implements Profile.Course {
  /** The share of the duty that is given off below the dew point. */
  private Expr wetShare() {
    return end.trickle()
        .times(end.h().minus(end.substance().enthalpy(start.p(), drained.dewPoint())))
        .over(drained.heat().nudged(Expr.of(1e-9)))
        .complement()
        .max(0)
        .min(1);
  }

  private Expr ofWetZone(Expr share) {
    return share.over(wetShare().max(1e-9)).min(1);
  }

  @Override
  public Expr temperature(Expr share) {
    Expr dry =
        end.h()
            .minus(share.complement().times(drained.heat()).over(end.trickle()))
            .max(end.substance().enthalpy(start.p(), start.t()).min(end.h()));
    return end.substance()
        .temperature(start.p(), dry)
        .max(
            start
                .t()
                .plus(drained.dewPoint().min(end.t()).minus(start.t()).times(ofWetZone(share)))
                .min(drained.dewPoint()));
  }

  @Override
  public List<Expr> phaseChanges() {
    return List.of(wetShare(), wetShare());
  }

  @Override
  public Expr carriedAlong(Expr share) {
    return gasResistance.times(drained.latent()).times(ofWetZone(share));
  }
}
