package matchpoint.solver;

/**
 * A rough equation that only serves to find start values.
 *
 * @param rank lower ones are used first; a negative one is used before any true equation
 */
public record Hint(Equation equation, int rank) {}
