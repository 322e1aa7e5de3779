package matchpoint.component;

/** The groups of the palette and of the reference. */
public enum Family {
  BOUNDARY("Sources and sinks"),
  MACHINE("Machines"),
  COMBUSTION("Combustion"),
  HEAT("Heat exchangers"),
  PIPING("Piping"),
  CONTROL("Control"),
  SIZING("Sizing and checks"),
  /** Streams, shafts, the ambient and the plant, which are not placed from the palette. */
  BUILT_IN("In every plant");

  private final String label;

  Family(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
