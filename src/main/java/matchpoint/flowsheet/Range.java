package matchpoint.flowsheet;

/** The two ends of a value's range, as typed. */
public record Range(String from, String to) {}
