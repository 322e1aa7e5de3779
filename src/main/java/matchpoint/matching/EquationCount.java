package matchpoint.matching;

import java.util.List;
import java.util.Optional;
import matchpoint.component.EquationKind;

/**
 * The assembled system, counted.
 *
 * @param variables their paths
 * @param given the paths of the given values
 * @param classical the textbook count, when the drawing is a classical plant
 */
public record EquationCount(
    List<String> variables,
    List<String> given,
    List<Line> equations,
    Optional<Classical> classical) {

  /**
   * One equation of one element.
   *
   * @param residual left side less right side, in SI; NaN before a solve
   */
  public record Line(
      String element, String name, EquationKind kind, String formula, double residual) {}

  /** The textbook count of a plant, such as 22 variables less 8 given for 14 equations. */
  public record Classical(
      String plant, int variables, int given, int equations, List<Group> groups) {}

  /** A group of textbook equations, and the engine's equations that do its job. */
  public record Group(String name, int classicalCount, List<Line> equations) {}

  /** Positive when values are missing, negative when too many are given. */
  public int degreesOfFreedom() {
    return variables.size() - given.size() - equations.size();
  }
}
