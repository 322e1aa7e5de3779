package matchpoint.component.control;

import java.util.Optional;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.ValueSpec;
import matchpoint.units.Quantity;

/** An ideal controller that the user wires. */
public final class Controller extends Loop {
  public final ValueSpec target =
      declare(
          ValueSpec.of(
              "target", Quantity.NUMBER, "Of what it holds; the design value if it is left out"));

  public Controller() {
    super(
        "controller",
        "Off-design, moves one value between two stops to hold another. It needs no gain and no direction",
        OptionSpec.path("holds", "The value that it holds"),
        "moves");
  }

  @Override
  public Optional<OptionSpec> measuredLike(ValueSpec value) {
    return Optional.of(value.equals(target) ? reads : moves);
  }

  @Override
  public void build(Model model) {
    model.stated(target);
    super.build(model);
  }
}
