package matchpoint.component;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import matchpoint.solver.Domain;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.units.Quantity;
import org.jspecify.annotations.Nullable;

/** One element in one case: what its type can ask, and where it writes its equations. */
public interface Model {
  String id();

  ElementType type();

  boolean offDesign();

  Surroundings ambient();

  /** All elements of the plant. */
  List<Model> elements();

  /** False when a port has the wrong fluid, so that it has no equations or values. */
  boolean isBuildable();

  /** The stream of this name. */
  Optional<Flow> stream(String id);

  /** The stream at a port; empty if an optional port is open. */
  Optional<Flow> optionalFlow(PortSpec port);

  List<ShaftEnd> shafts();

  /** The machines that turn with it, itself among them. */
  List<Model> shaftLine();

  /** The text of an option in this case. */
  String option(OptionSpec option);

  <T> T read(ParsedOption<T> option);

  /** The option as the design has it, whatever this case makes of it. */
  <T> T readAtDesign(ParsedOption<T> option);

  /** Whether the design case itself gives the value at this path. */
  boolean givenAtDesign(String path);

  /** Whether the design case frees it, which says that it is to be computed. */
  boolean freedAtDesign(String path);

  /** Whether the case being built gives it itself. */
  boolean givenHere(String path);

  /** A new unknown. The second argument is its design value, where the design lacks it. */
  Expr variable(ValueSpec value, @Nullable Expr atDesign);

  /** A new unknown that users do not see. */
  Expr internal(String name, Domain domain, Expr atDesign);

  /** A constant with a standard, which becomes an unknown only if the user frees it. */
  Expr setting(ValueSpec value);

  /**
   * A value of an element without ports, which is just the number or the formula that it is given
   * as; empty if it has none.
   */
  Optional<Expr> stated(ValueSpec value);

  /** A flow over that at design, as its control asks for it and before any limit holds it back. */
  Expr wanted(Expr flow);

  /** Whether it stands still in this case, since nothing can flow through it. */
  boolean isStopped();

  /** Runs once the components are all built, for what needs a value of another. */
  void later(Runnable rest);

  /**
   * For the exergy balance: a flow between it and the ambient that passes no port, positive when it
   * leaves.
   */
  void vents(Vent vent);

  /** Names a result. Giving it adds the equation that it equals the given number. */
  Expr value(ValueSpec value, Expr definition);

  /** Replaces the equation that giving this value adds, by one that is easier to solve. */
  void whenGiven(Expr value, Function<Expr, Equation> equation);

  /** A value of an element that is already built; sizing elements are built last. */
  Optional<Expr> valueAt(String path);

  void equation(EquationKind kind, String name, Expr left, Expr right);

  /** Offers a typical value, in SI. */
  void suggest(Expr value, double typical, Rank rank);

  /** Gives this value at design, unless the given values already decide it. */
  void assume(Expr value, Expr typical);

  /** Says that the two are roughly equal, which serves only to find start values. */
  void hint(Expr left, Expr right);

  /** Declares what a value is off-design. It may be one of a stream that this element sets. */
  void role(Role role, String path);

  default void role(Role role, Expr... values) {
    for (Expr value : values) {
      role(role, value.name());
    }
  }

  /** Declares an actuator, and the stream that stops when it shuts. */
  void actuator(Expr position, Flow through);

  /** A built-in control with no stops, which holds the value at this path off-design. */
  void holds(String path, Expr mover);

  /**
   * Says that the design sized its flow law on this stream, so that off-design it decides that
   * flow.
   */
  void sizedBy(Flow flow);

  /** Says that it warms this stream across a surface, with this duty. */
  void warms(Flow outlet, Expr duty);

  /** The number that the design came to for the value at this path; NaN while there is none. */
  double designed(String path);

  /**
   * An inlet that is throttled to a pressure inside. A supply with no pressure of its own arrives
   * at that.
   */
  void throttles(String name, Flow inlet, Expr inside);

  /**
   * @deprecated declare a {@link #role}
   */
  @Deprecated
  default void inherit(String path, Inheritance how) {
    switch (how) {
      case HOLD -> role(Role.HARDWARE, path);
      case NEVER, RELEASE -> role(Role.SIZING, path);
      case PREFER -> role(Role.SETPOINT, path);
      case ASK, FALLBACK -> role(Role.ACTUATOR, path);
    }
  }

  /**
   * @deprecated declare a {@link #role}
   */
  @Deprecated
  default void inherit(Inheritance how, Expr... values) {
    for (Expr value : values) {
      inherit(value.name(), how);
    }
  }

  /**
   * A built-in control with stops. The mover is the value by which the operating table names it.
   */
  void control(Control control, Expr mover);

  default void control(Control control) {
    control(control, control.position());
  }

  /**
   * Says which choice makes room for a value, should a case give it as one too many.
   *
   * @param displaced the path that is then no longer given; empty for none
   */
  void offerChoice(String path, OptionSpec option, String choice, String displaced);

  /** Goes from 0 at the design point to 1 in the case, to ease in what an option changes. */
  Expr phaseIn();

  /**
   * Reports a finding when the margin is negative. The text follows the element's name, and each {}
   * in it shows one of the readings, which are named values or come from {@link #reading}.
   */
  void check(Severity severity, Expr margin, String text, Expr... readings);

  /** Like {@link #check}, but made even while the element's flow is dead or reversed. */
  void checkAtAnyFlow(Severity severity, Expr margin, String text, Expr... readings);

  /**
   * Like an error's {@link #check}, but made only where no solution is found, to name the limit
   * that was met.
   */
  void explains(Expr margin, String text, Expr... readings);

  /** Says what a formula measures, so that a finding can show it. */
  Expr reading(Quantity quantity, Expr formula);

  /** Refuses the drawing as it stands. The text follows the element's name. */
  void refuse(String text);

  /** For the audit: the work, heat and fuel energy in W that its fluids gain from outside. */
  void gains(Expr energy, boolean adiabatic);

  /** For the audit: the mass flow that leaves by no port. */
  void loses(Expr mass);

  void contribute(Total total, Expr amount);

  /** The sum over the elements built so far; empty if none contributed. */
  Optional<Expr> total(Total total);

  default Flow flow(PortSpec port) {
    return optionalFlow(port).orElseThrow();
  }

  /** The stream at the port of this name, for looking at a neighbour. */
  default Flow flow(String port) {
    return flow(type().port(port).orElseThrow());
  }

  default boolean chose(OptionSpec option, String choice) {
    return option(option).equals(choice);
  }

  /** Whether it has an option of this name with this choice, for looking at a neighbour. */
  default boolean chose(String option, String choice) {
    return type().option(option).map(spec -> chose(spec, choice)).orElse(false);
  }

  /** Whether its type does any of these, for looking at a neighbour. */
  default boolean does(Trait... traits) {
    return type().does(traits);
  }

  /**
   * @deprecated ask what it {@link #does}
   */
  @Deprecated
  default boolean isA(String... typeNames) {
    return Arrays.asList(typeNames).contains(type().name());
  }

  /** The path of one of its values. */
  default String path(String value) {
    return id() + "." + value;
  }

  default boolean givenAtDesign(Expr value) {
    return givenAtDesign(value.name());
  }

  /** Whether the design or the case being built gives it. */
  default boolean isGiven(String path) {
    return givenAtDesign(path) || givenHere(path);
  }

  /** A warning that holds whatever the numbers are. */
  default void warn(String text) {
    check(Severity.WARNING, Expr.of(-1), text);
  }

  default Expr variable(ValueSpec value) {
    return variable(value, null);
  }

  /**
   * The first of these paths that the case gives anew, or else that the design gives, or else the
   * last.
   */
  default String chosenOf(List<String> paths) {
    return Stream.concat(
            paths.stream().filter(path -> givenHere(path) && !givenAtDesign(path)),
            paths.stream().filter(this::givenAtDesign))
        .findFirst()
        .orElse(paths.get(paths.size() - 1));
  }

  /**
   * @deprecated declare a {@link #role} for the one that is {@link #chosenOf} them
   */
  @Deprecated
  default void holdOneOf(String... paths) {
    role(Role.HARDWARE, chosenOf(List.of(paths)));
  }

  /** An off-design law for a value, unless the case gives that value itself. */
  default void law(EquationKind kind, String name, Expr value, Expr definition) {

    if (offDesign() && !givenHere(value.name())) {
      equation(kind, name, value, definition);
    }
  }

  /** A result that follows its definition, unless the user gives it a number instead. */
  default Expr valueUnlessGiven(ValueSpec value, Expr definition) {
    String path = path(value.name());
    if (!isGiven(path)) {
      return value(value, definition);
    }
    Expr stated = variable(value, definition);
    role(Role.HARDWARE, stated);
    return stated;
  }
}
