package matchpoint.flowsheet;

import org.jspecify.annotations.Nullable;

/**
 * One piece of equipment. Its values and options are in the cases.
 *
 * @param id its name, unique among components and streams
 * @param type a name from the catalogue
 * @param placement null until it is laid out
 */
public record Component(String id, String type, @Nullable Placement placement) {}
