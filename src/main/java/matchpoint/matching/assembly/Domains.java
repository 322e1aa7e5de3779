package matchpoint.matching.assembly;

import matchpoint.component.ValueSpec;
import matchpoint.solver.Domain;
import matchpoint.units.Quantity;

/** Where the solver looks for a variable of each quantity. Wider than what is valid. */
final class Domains {
  static final Domain FLOW = Domain.extensive(10, 1).usually(-1e-9, Double.POSITIVE_INFINITY);
  static final Domain WATER_PRESSURE = Domain.bounded(100, 2e8, 1e6, 100);
  static final Domain OTHER_PRESSURE = Domain.bounded(100, 2e8, 1.2e5, 100);
  static final Domain WATER_ENTHALPY = Domain.bounded(-1.2e5, 9e6, 4e5, 1e5).usually(0, 5e6);
  static final Domain OTHER_ENTHALPY = Domain.bounded(-5e6, 1e8, 1e5, 1e5).usually(-3e5, 2e7);

  private Domains() {}

  static Domain of(Quantity quantity) {
    return switch (quantity) {
      case MASS_FLOW -> FLOW;
      case POWER -> Domain.extensive(1e7, 1e6);
      case PRESSURE -> OTHER_PRESSURE;
      case TEMPERATURE -> Domain.bounded(100, 6000, 300, 100);
      case FRACTION -> Domain.bounded(-2, 20, 0.85, 0.1).usually(0, 1.05);
      case ROTATIONAL_SPEED -> Domain.bounded(0, 1e5, 50, 1);
      case LENGTH -> Domain.bounded(0, 1e6, 0.3, 1e-3);
      case AREA -> Domain.bounded(0, 1e8, 500, 1e-3);
      default -> Domain.bounded(-1e12, 1e12, 1, 1);
    };
  }

  /** For a setting that the user has freed. */
  static Domain around(ValueSpec spec, double standard) {
    double size =
        standard != 0 ? Math.abs(standard) : spec.quantity() == Quantity.SPECIFIC_ENERGY ? 1e4 : 1;
    return Domain.bounded(spec.min() > 0 ? 0 : -1e6 * size, 1e6 * size, standard, size);
  }
}
