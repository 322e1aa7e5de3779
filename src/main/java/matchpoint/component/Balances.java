package matchpoint.component;

import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.EquationKind.MASS;
import static matchpoint.component.EquationKind.PRESSURE_LOSS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/** Equations that many component types share. */
public final class Balances {

  private Balances() {}

  public static void mass(Model model, String name, List<Flow> inlets, List<Flow> outlets) {
    model.equation(
        MASS,
        name,
        Expr.sum(outlets.stream().map(Flow::m).toList()),
        Expr.sum(inlets.stream().map(Flow::m).toList()));
  }

  public static void mass(Model model, Flow in, Flow out) {
    mass(model, "mass", List.of(in), List.of(out));
  }

  /** The first stream, and those at whichever of the ports are connected. */
  public static List<Flow> with(Model model, Flow first, PortSpec... ports) {
    List<Flow> flows = new ArrayList<>(List.of(first));
    Arrays.stream(ports).flatMap(port -> model.optionalFlow(port).stream()).forEach(flows::add);
    return flows;
  }

  /** A branch that leaves with the state of the main outlet. */
  public static void sameState(Model model, String name, Flow branch, Flow main) {
    model.equation(PRESSURE_LOSS, name + " pressure", branch.p(), main.p());
    model.equation(ENERGY, name + " enthalpy", branch.h(), main.h());
  }

  /** The W that the inlets give off on their way to the outlet's state. */
  public static Expr heatGivenOff(List<Flow> inlets, Flow out) {
    return Expr.sum(
        inlets.stream().map(in -> in.trickle().times(enthalpyIn(in, out).minus(out.h()))).toList());
  }

  /** Adiabatic mixing: mass, energy and, for gases that differ, each species. */
  public static void mix(Model model, List<Flow> inlets, Flow out) {
    mass(model, "mass", inlets, List.of(out));
    model.equation(
        ENERGY,
        "energy",
        Expr.sum(inlets.stream().map(in -> weight(inlets, in)).toList()).times(out.h()),
        Expr.sum(
            inlets.stream().map(in -> weight(inlets, in).times(enthalpyIn(in, out))).toList()));
    species(model, inlets, out);
    model.hint(out.h(), inlets.get(0).h());
    Expr shift =
        Expr.sum(
            inlets.stream()
                .filter(in -> evaporates(in, out))
                .map(in -> in.m().times(-Humidity.VAPOUR_OFFSET))
                .toList());
    model.gains(shift, shift.is(0));
  }

  public static void species(Model model, List<Flow> inlets, Flow out) {
    if (out.substance() instanceof MixtureSubstance gas
        && inlets.stream().anyMatch(in -> in.substance() != gas)) {
      for (Species species : gas.species()) {
        model.equation(
            MASS,
            species.formula(),
            trickle(inlets).times(gas.fraction(species)),
            Expr.sum(
                inlets.stream().map(in -> in.trickle().times(fraction(in, species))).toList()));
      }
    }
  }

  /** As {@link Model#throttles}. */
  public static void throttledInlet(Model model, String name, Flow inlet, Expr inside) {
    model.throttles(name, inlet, inside);
  }

  /**
   * With no flow at all, the outlet has the state of the first inlet, not that of an arbitrary
   * blend.
   */
  private static Expr weight(List<Flow> inlets, Flow in) {
    return in.equals(inlets.get(0)) ? in.trickle() : in.m();
  }

  private static Expr trickle(List<Flow> flows) {
    return Expr.sum(flows.stream().map(Flow::trickle).toList());
  }

  private static Expr fraction(Flow in, Species species) {
    return in.substance() instanceof GasSubstance gas
        ? gas.fraction(species)
        : species == Species.H2O ? Expr.ONE : Expr.ZERO;
  }

  private static Expr enthalpyIn(Flow in, Flow out) {
    return evaporates(in, out) ? in.h().minus(Humidity.VAPOUR_OFFSET) : in.h();
  }

  private static boolean evaporates(Flow in, Flow out) {
    return in.substance() == WaterSubstance.WATER && out.substance() instanceof GasSubstance;
  }
}
