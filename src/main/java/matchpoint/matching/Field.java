package matchpoint.matching;

import matchpoint.component.ValueSpec;
import org.jspecify.annotations.Nullable;

/**
 * One value of one element, as a case has it.
 *
 * @param text what it is given as; null when computed, or when held at its design result
 */
public record Field(String path, ValueSpec spec, Origin origin, @Nullable String text) {
  /** Where the value comes from. */
  public enum Origin {
    COMPUTED,
    /** Given by this case itself. */
    GIVEN,
    /** Given by the standard of its type. */
    STANDARD,
    /** Kept at its design value in an off-design case. */
    DESIGN
  }

  public boolean isGiven() {
    return origin != Origin.COMPUTED;
  }
}
