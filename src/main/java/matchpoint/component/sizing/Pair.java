package matchpoint.component.sizing;

import static matchpoint.units.Quantity.NUMBER;

import matchpoint.component.Model;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;

/** One dimensionless group, of the original and of its model. */
final class Pair {
  private final ValueSpec original;
  private final ValueSpec model;

  Pair(SizingType type, String name, String help) {
    original = type.result(name, NUMBER, help);
    model =
        type.result(
            "model" + Character.toUpperCase(name.charAt(0)) + name.substring(1),
            NUMBER,
            "The same for the model");
  }

  void show(Model element, Expr ofOriginal, Expr ofModel) {
    element.value(original, ofOriginal);
    element.value(model, ofModel);
  }
}
