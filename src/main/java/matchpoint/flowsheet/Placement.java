package matchpoint.flowsheet;

/**
 * Where and how a symbol is drawn.
 *
 * @param quarterTurns clockwise, 0 to 3, applied after mirroring
 * @param mirrored left and right swapped
 */
public record Placement(Point centre, int quarterTurns, boolean mirrored) {}
