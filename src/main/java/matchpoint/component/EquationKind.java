package matchpoint.component;

/** The groups of the equation count. */
public enum EquationKind {
  MASS("mass"),
  ENERGY("energy"),
  PROCESS("process"),
  STATE("state"),
  CHARACTERISTIC("machine characteristic"),
  HEAT_TRANSFER("heat transfer"),
  PRESSURE_LOSS("pressure loss"),
  CONTROL("control");

  private final String label;

  EquationKind(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
