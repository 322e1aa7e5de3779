package matchpoint.component.machine;

import java.util.Optional;
import java.util.function.UnaryOperator;
import matchpoint.component.Curve;
import matchpoint.component.map.DefaultMaps;
import matchpoint.component.map.MapText;
import matchpoint.component.map.TurboMap;

/** The maps and curves that a machine's options choose, for plotting. */
public final class Characteristics {
  /** How guide vanes act on a map: the factors on pressure rise and on efficiency. */
  public record VaneEffect(double rise, double efficiency) {}

  /** A compressor's pressure ratio over kg/s at design speed, and the flow at which it surges. */
  public record Line(Curve ratio, double surgeFlow) {}

  private Characteristics() {}

  /** The function gives the text of each option of the compressor or gas turbine. */
  public static Optional<TurboMap> map(UnaryOperator<String> option, boolean compresses) {
    String choice = option.apply("characteristic");
    if (choice.equals("ownMap") && !option.apply("map").isBlank()) {
      return Optional.of(MapText.parse(option.apply("map")));
    }
    return choice.equals("ownMap") || choice.equals("defaultMap")
        ? Optional.of(compresses ? DefaultMaps.AXIAL : DefaultMaps.TURBINE)
        : Compressor.defaultMap(choice);
  }

  public static VaneEffect vanes(double opening) {
    return new VaneEffect(Math.pow(opening, 0.9), 1 - 0.35 * (1 - opening) * (1 - opening));
  }

  public static Optional<Line> compressorLine(UnaryOperator<String> option) {
    String choice = option.apply("characteristic");
    return Optional.ofNullable(
            choice.equals("points")
                ? CompressorCurve.ofPoints(option.apply(choice))
                : choice.equals("polynomial")
                    ? CompressorCurve.ofPolynomial(option.apply(choice))
                    : null)
        .map(curve -> new Line(curve.ratio(), curve.surgeFlow()));
  }

  /** A pump's own head in m over m³/h, at its curve speed. */
  public static Curve pumpHead(String points) {
    return PumpCurve.parse(points).head();
  }

  /** Head over that at design, by the flow over that at design, on a pump's default curve. */
  public static double defaultPumpHead(double flow) {
    return Pump.SHUT_OFF_HEAD + (1 - Pump.SHUT_OFF_HEAD) * flow * flow;
  }
}
