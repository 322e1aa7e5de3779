package matchpoint.study;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.units.Quantity;

/**
 * Where live steam enters the turbine.
 *
 * @param sheet the flowsheet, with a valve added if none was drawn there
 * @param turbine the section with the highest pressure
 * @param liveSteam the stream before the valve
 * @param throttled the stream after it
 */
record Admission(
    Flowsheet sheet, String valve, String turbine, String liveSteam, String throttled) {

  static Optional<Admission> find(Flowsheet sheet, Map<String, Double> design) {
    Topology drawn = new Topology(sheet);
    return drawn.ofType("steamTurbine").stream()
        .flatMap(id -> drawn.at(id, "in").stream())
        .max(
            Comparator.comparingDouble(inlet -> design.getOrDefault(inlet.id() + ".pressure", 0.0)))
        .map(
            inlet -> {
              Valves.Placed placed =
                  drawn.upstream(inlet, id -> drawn.is(id, "pipe")).stream()
                      .map(each -> each.from().component())
                      .filter(id -> drawn.is(id, "valve"))
                      .findFirst()
                      .map(valve -> new Valves.Placed(sheet, valve))
                      .orElseGet(() -> Valves.insert(sheet, inlet, true));
              Topology topology = new Topology(placed.sheet());
              return new Admission(
                  placed.sheet(),
                  placed.valve(),
                  inlet.to().component(),
                  topology.stream(placed.valve(), "in"),
                  topology.stream(placed.valve(), "out"));
            });
  }

  /** The case with the valve wide open, and with no pressure given before it. */
  Case sliding(Case base) {
    Topology topology = new Topology(sheet);
    Case entries = governed(base, "sliding");
    for (Connection stream :
        topology.upstream(
            sheet.connection(liveSteam).orElseThrow(),
            id -> !topology.is(id, "pump", "source", "steamTurbine"))) {
      entries =
          entries
              .forget(stream.id() + ".pressure")
              .forget(stream.from().component() + ".drumPressure");
    }
    return entries;
  }

  /**
   * The case with the valve holding the pressure that the case gives, or else that of the design.
   */
  Case fixed(Case base) {
    return governed(base, "fixed");
  }

  private Case governed(Case base, String control) {
    return base.forget(valve + ".pressureDrop")
        .forget(valve + ".pressureRatio")
        .forget(valve + ".floorPressure")
        .choose(valve + ".control", control);
  }

  /** The work that throttling destroys: ambient temperature times the entropy it makes. */
  Measure throttlingLoss() {
    return new Measure(
        valve + ".throttlingLoss",
        "Throttling loss",
        Quantity.POWER,
        values -> {
          double made =
              Measure.read(values, throttled + ".entropy")
                  - Measure.read(values, liveSteam + ".entropy");
          return Math.abs(made) < 1e-5
              ? 0
              : made
                  * Measure.read(values, liveSteam + ".massFlow")
                  * Measure.read(values, "ambient.temperature");
        });
  }
}
