package matchpoint.component;

/** Constants of nature and of convention. */
public final class Physics {
  /** m/s2. */
  public static final double GRAVITY = 9.80665;

  /** K at 0 °C. */
  public static final double CELSIUS = 273.15;

  /** Pa. */
  public static final double BAR = 1e5;

  public static final double ATMOSPHERE = 101_325;

  private Physics() {}
}
