package matchpoint.matching.operation;

/**
 * Why a line of the operating table holds its value. Lines are proposed in this order. A value that
 * the case gives takes the place of the least firm line that can make room for it.
 */
public enum Reason {
  CONTROL(Firmness.FIXED, "its control holds it"),
  OUTSIDE(Firmness.FIXED, "it is set outside the plant"),
  LEFT_ALONE(Firmness.FIXED, "nothing moves it"),
  HARDWARE(Firmness.FIXED, "the plant is built so"),
  OPENING(Firmness.FIXED, "the valve keeps its design opening"),
  WIDE_OPEN(Firmness.SUPPLY, "the valve is wide open"),
  INVENTORY(Firmness.SUPPLY, "nothing is let into or out of this loop"),
  SUPPLY(Firmness.SUPPLY, "a supply keeps its pressure"),
  DELIVERY(Firmness.HEADER, "a header keeps its pressure"),
  DEMAND(Firmness.DEMAND, "the design gives it, as a demand"),
  COOLANT(Firmness.COMPUTED, "a flow that is being warmed stays as at design"),
  COMPUTED_DELIVERY(Firmness.HEADER, "a header keeps the pressure that the design came to"),
  SLIDING_SUPPLY(Firmness.SLIDING, "a supply keeps its pressure while it can"),
  SHUT(Firmness.RESTING, "it is shut at design"),
  THROUGHPUT(Firmness.THROUGHPUT, "the design gives it, as the load"),
  SIZED_COOLANT(Firmness.COMPUTED, "a flow that is being warmed stays as at design"),
  EXTRACTION(Firmness.SETPOINT, "a header keeps its pressure while it can"),
  INTERNAL(Firmness.RESTING, "the design gives it, and nothing else needs it to move"),
  SETPOINT(Firmness.SETPOINT, "the design gives it"),
  LEVEL(Firmness.SETPOINT, "a level control or a trap holds it"),
  EQUAL_SHARE(Firmness.RESTING, "identical machines share equally"),
  SHARED(Firmness.RESTING, "the design gives it"),
  COMPUTED(Firmness.COMPUTED, "nothing decides it, so it stays as at design"),
  CONTROLLER(Firmness.FIXED, "a controller holds it"),
  CASE(Firmness.FIXED, "this case gives it");

  /** From what gives way first to what never does. */
  enum Firmness {
    COMPUTED,
    RESTING,
    SETPOINT,
    THROUGHPUT,
    DEMAND,
    SLIDING,
    HEADER,
    SUPPLY,
    FIXED
  }

  final Firmness firmness;
  private final String words;

  Reason(Firmness firmness, String words) {
    this.firmness = firmness;
    this.words = words;
  }

  boolean isCoolant() {
    return this == COOLANT || this == SIZED_COOLANT;
  }

  public String words() {
    return words;
  }
}
