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

  /** The first inlet that it reaches which is not that of a pipe or a valve. */
  default Optional<End> lineEnd() {
    return Trace.downstream(this, Trace.LINES).stream()
        .filter(end -> !Trace.LINES.test(end.element()))
        .findFirst();
  }

  /** Likewise, the outlet that it comes from. */
  default Optional<End> lineStart() {
    return Trace.upstream(this, Trace.LINES).stream()
        .filter(end -> !Trace.LINES.test(end.element()))
        .findFirst();
  }

  /** The element it comes from; empty at an open port. */
  Optional<End> from();

  Optional<End> to();

  /** Mass flow times enthalpy. */
  default Expr enthalpyFlow() {
    return trickle().times(h());
  }
}
