package matchpoint.component.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import matchpoint.component.End;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.solver.Expr;

/** Finds the value by which the user states what leaves a source, a heater or a burner. */
public final class OutletState {
  private static final List<String> STATES = List.of("quality", "enthalpy", "temperature");

  private OutletState() {}

  /** Of a supply: what is given on it or further along its line, or else its own. */
  public static String supplied(Model model, Flow out) {
    return given(model, out, Trace.BRANCHES).orElseGet(() -> own(model, out));
  }

  /**
   * Of an input of heat, which may also be stated by its own values, or after a bypass has joined
   * it again.
   */
  public static Optional<String> heated(Model model, Flow out, Expr... ownValues) {
    List<String> near = new ArrayList<>(Arrays.stream(ownValues).map(Expr::name).toList());
    near.addAll(along(out, Trace.BRANCHES));
    return Optional.of(model.chosenOf(near))
        .filter(model::isGiven)
        .or(
            () ->
                along(out, Trace.BRANCHES.or(element -> element.does(Trait.JOINS))).stream()
                    .filter(model::givenAtDesign)
                    .findFirst());
  }

  /** What is given on the stream, or further along its line. */
  public static Optional<String> given(Model model, Flow out, Predicate<Model> passes) {
    return Optional.of(model.chosenOf(along(out, passes))).filter(model::isGiven);
  }

  /** Its temperature, but its quality where the design has it saturated or wet. */
  public static String own(Model model, Flow out) {
    String quality = out.id() + ".quality";
    return Double.isNaN(model.designed(quality)) ? out.t().name() : quality;
  }

  /** The paths of its states, and of those further along its line. */
  public static List<String> along(Flow out, Predicate<Model> passes) {
    return Stream.concat(Stream.of(out), Trace.downstream(out, passes).stream().map(End::flow))
        .distinct()
        .flatMap(flow -> STATES.stream().map(state -> flow.id() + "." + state))
        .toList();
  }
}
