package matchpoint.study.search;

/**
 * How far a search has come.
 *
 * @param solves the operating points solved so far
 * @param merit the best so far of what it improves, in SI; NaN while no point will do
 */
public record Step(int solves, double merit) {}
