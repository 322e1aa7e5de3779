package matchpoint.matching.operation;

import java.util.function.Predicate;
import matchpoint.matching.assembly.Value;
import matchpoint.solver.Equation;
import org.jspecify.annotations.Nullable;

/**
 * One value that an off-design case holds, or could hold.
 *
 * @param twin the flow that it is held equal to; null where it is held at a number
 * @param overrules the lines that it may take the place of, though they were proposed before it
 * @param unless a flow that must be decided already for the line to make sense; null for none
 */
public record Line(
    Value value,
    Reason reason,
    @Nullable Value twin,
    Predicate<Line> overrules,
    @Nullable Value unless) {
  Line(Value value, Reason reason) {
    this(value, reason, null, other -> false, null);
  }

  Line overruling(Predicate<Line> others) {
    return new Line(value, reason, twin, others, unless);
  }

  Line because(Reason other) {
    return new Line(value, other, twin, overrules, unless);
  }

  public String path() {
    return value.path;
  }

  Equation equation() {
    return twin == null ? value.given() : value.given(twin.expr);
  }
}
