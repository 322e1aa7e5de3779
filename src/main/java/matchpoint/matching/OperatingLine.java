package matchpoint.matching;

import java.util.Optional;

/**
 * One line of the operating table of an off-design case.
 *
 * @param holds the path of the value that is held
 * @param moves the path of what moves to hold it; empty for a boundary, and for an actuator that
 *     stays
 * @param because why, in a clause that starts in lower case
 */
public record OperatingLine(String holds, Optional<String> moves, String because) {}
