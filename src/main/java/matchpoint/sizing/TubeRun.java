package matchpoint.sizing;

/**
 * A stretch of parallel tubes.
 *
 * @param heated m² of all its tubes together
 * @param entryLoss K at its start
 */
public record TubeRun(
    double tubes, double bore, double length, double rise, double heated, double entryLoss) {}
