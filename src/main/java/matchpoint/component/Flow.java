package matchpoint.component;

import java.util.Optional;
import matchpoint.solver.Expr;

/** A stream, as the equations see it. */
public interface Flow {
  String id();

  Substance substance();

  Expr m();

  Expr p();

  Expr h();

  Expr t();

  Expr s();

  /** Specific volume. */
  Expr v();

  /** The mass flow plus a trace, so that a balance still fixes the state of a dead branch. */
  Expr trickle();

  /** Whether this case has taken its flow away, by something out of service. */
  default boolean isStopped() {
    return false;
  }

  /** The element it comes from; empty at an open port. */
  Optional<End> from();

  Optional<End> to();

  /** Mass flow times enthalpy. */
  default Expr enthalpyFlow() {
    return trickle().times(h());
  }
}
