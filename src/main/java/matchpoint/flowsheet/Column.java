package matchpoint.flowsheet;

/**
 * Says which value a column of a log holds.
 *
 * @param unit empty to take the one that the table states
 */
public record Column(String heading, String path, String unit) {}
