package matchpoint.component;

import matchpoint.solver.Expr;
import org.jspecify.annotations.Nullable;

/**
 * An ideal control. Its target is given, by default at the design value, and is let go at a stop.
 * Where two controls share a target, the backup moves only once the other is at its upper stop.
 *
 * @param position the actuator, on a scale of about one
 * @param upper its upper stop; null for none
 * @param target the path of the value it holds
 * @param raises whether a higher position raises the target
 * @param atLower what it is at its lower stop, such as "wide open"
 */
public record Control(
    Expr position,
    Expr lower,
    @Nullable Expr upper,
    String target,
    boolean raises,
    String atLower,
    String atUpper,
    boolean backup) {}
