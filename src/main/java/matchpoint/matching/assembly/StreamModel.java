package matchpoint.matching.assembly;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.component.End;
import matchpoint.component.Flow;
import matchpoint.component.GasSubstance;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Substance;
import matchpoint.component.Trace;
import matchpoint.component.WaterSubstance;
import matchpoint.component.boundary.StreamType;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import org.jspecify.annotations.Nullable;

/** A stream in one case. Its variables exist once its fluid is known. */
public final class StreamModel implements Flow {
  private record State(Expr m, Expr p, Expr h, Expr t, Expr s, Expr v, Expr trickle) {}

  private record Line(Optional<End> start, Optional<End> end) {}

  /** kg/s, and the share of the design flow, that keep a dead branch's state defined. */
  private static final double TRACE = 1e-10;

  private static final double TRACE_SHARE = 1e-8;

  public final ElementModel element;
  private @Nullable End from;
  private @Nullable End to;
  private @Nullable Substance substance;
  private @Nullable State state;
  private @Nullable Line line;

  StreamModel(ElementModel element) {
    this.element = element;
  }

  void leave(ElementModel component, PortSpec port) {
    from = new End(this, component, port);
    component.attach(port, this);
  }

  void enter(ElementModel component, PortSpec port) {
    to = new End(this, component, port);
    component.attach(port, this);
  }

  boolean isPhantom() {
    return from == null || to == null;
  }

  void carry(Substance fluid) {
    substance = fluid;
  }

  void open() {
    StreamType type = Catalogue.STREAM;
    boolean water = substance == WaterSubstance.WATER;
    Expr m = element.unknown(type.massFlow, Domains.FLOW, null);
    Expr p =
        element.unknown(
            type.pressure, water ? Domains.WATER_PRESSURE : Domains.OTHER_PRESSURE, null);
    Expr h =
        element.unknown(
            type.enthalpy, water ? Domains.WATER_ENTHALPY : Domains.OTHER_ENTHALPY, null);
    Expr t = element.value(type.temperature, substance().temperature(p, h));
    Expr s = element.value(type.entropy, substance().entropy(p, h));
    Expr trace =
        element.offDesign() ? m.abs().times(TRACE_SHARE).plus(TRACE).atReference() : Expr.of(TRACE);
    if (element.designed(m.name()) == 0) {
      // Its state at design is arbitrary, and may be one that its temperature says nothing of.
      element.whenGiven(t, given -> new Equation(h, substance().enthalpy(p, given)));
    }
    state =
        new State(
            m, p, h, t, s, substance().volume(p, h).named(element.path("v")), m.nudged(trace));
    if (from == null) {
      element.suggest(t, 288.15, Rank.SUPPLY);
      element.suggest(m, 10, Rank.OTHER_FLOW);
    }
    if (isPhantom()) {
      element.suggest(
          p, Physics.ATMOSPHERE, substance instanceof GasSubstance ? Rank.CYCLE : Rank.DELIVERY);
    } else {
      element.suggest(m, 10, Rank.LAST_RESORT);
      element.suggest(p, 2 * Physics.BAR, Rank.LAST_RESORT);
      element.suggest(t, Physics.CELSIUS + 40, Rank.LAST_RESORT);
    }
  }

  private State state() {
    return Objects.requireNonNull(state);
  }

  @Override
  public String id() {
    return element.id();
  }

  @Override
  public boolean isStopped() {
    return element.isStopped();
  }

  @Override
  public Substance substance() {
    return Objects.requireNonNull(substance);
  }

  @Override
  public Expr m() {
    return state().m;
  }

  @Override
  public Expr p() {
    return state().p;
  }

  @Override
  public Expr h() {
    return state().h;
  }

  @Override
  public Expr t() {
    return state().t;
  }

  @Override
  public Expr s() {
    return state().s;
  }

  @Override
  public Expr v() {
    return state().v;
  }

  @Override
  public Expr trickle() {
    return state().trickle;
  }

  @Override
  public Optional<End> lineEnd() {
    return line().end;
  }

  @Override
  public Optional<End> lineStart() {
    return line().start;
  }

  /** Found once for all its streams, since every pipe and valve of a long line asks. */
  private Line line() {
    if (line == null) {
      Line found = new Line(Flow.super.lineStart(), Flow.super.lineEnd());
      line = found;
      Stream.concat(
              Trace.upstream(this, Trace.LINES).stream(),
              Trace.downstream(this, Trace.LINES).stream())
          .forEach(end -> ((StreamModel) end.flow()).line = found);
    }
    return line;
  }

  @Override
  public Optional<End> from() {
    return Optional.ofNullable(from);
  }

  @Override
  public Optional<End> to() {
    return Optional.ofNullable(to);
  }
}
