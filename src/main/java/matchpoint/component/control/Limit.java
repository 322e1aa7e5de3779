package matchpoint.component.control;

import java.util.Optional;
import matchpoint.component.OptionSpec;
import matchpoint.component.ValueSpec;

/** A range that one value is kept in, by overriding another. */
public final class Limit extends Loop {
  public Limit() {
    super(
        "limit",
        "Off-design, takes over what it moves once the value that it watches would leave its range. Of several, the tightest wins",
        OptionSpec.path("watches", "The value that it keeps in range"),
        "watches");
  }

  @Override
  public Optional<OptionSpec> measuredLike(ValueSpec value) {
    return Optional.of(reads);
  }
}
