package matchpoint.ui.edit;

import java.util.List;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Suggestions;
import org.jspecify.annotations.Nullable;

/** The ready-made groups of the palette. */
final class Groups {
  static final String SECTION = "Ready-made groups";

  /** The key of the part that {@link HeaterPiping} connects. */
  static final String BLED_HEATER = "bledHeaterGroup";

  private Flowsheet sheet = Flowsheet.empty();

  private Groups() {}

  static List<Part> all() {
    return List.of(gasTurbine(), pressureLevel(), steamTail(), extractionTurbine(), bledHeater());
  }

  private static Part gasTurbine() {
    return new Groups()
        .place("intake", -260, -20)
        .place("compressor", -120, 0)
        .place("combustor", 0, -90)
        .place("fuel", 0, -180)
        .place("gasTurbine", 120, 0)
        .place("generator", 240, 0)
        .place("stack", 320, 100)
        .join("air", "intake.out", "compressor.in")
        .join("compressedAir", "compressor.out", "combustor.in")
        .join("fuelGas", "fuel.out", "combustor.fuel")
        .join("hotGas", "combustor.out", "gasTurbine.in")
        .join("exhaust", "gasTurbine.out", "stack.in")
        .join("rotor", "compressor.shaftB", "gasTurbine.shaftA")
        .join("coupling", "gasTurbine.shaftB", "generator.shaftA")
        .part(
            "gasTurbineGroup",
            "Gas turbine set",
            "A whole single-shaft gas turbine, from intake to stack, with its generator.",
            null);
  }

  private static Part pressureLevel() {
    return new Groups()
        .place("superheater", -150, 0)
        .place("evaporator", 0, 0)
        .place("economiser", 150, 0)
        .place("stack", 290, 0)
        .join("evaporatorGas", "superheater.gasOut", "evaporator.gasIn")
        .join("economiserGas", "evaporator.gasOut", "economiser.gasIn")
        .join("stackGas", "economiser.gasOut", "stack.in")
        .join("drumFeed", "economiser.out", "evaporator.in")
        .join("drumSteam", "evaporator.out", "superheater.in")
        .part(
            "pressureLevelGroup",
            "HRSG pressure level",
            "Superheater, evaporator, economiser and stack. Drop it on the stream to a stack.",
            new PortRef("superheater", "gasIn"));
  }

  private static Part steamTail() {
    return new Groups()
        .place("valve", -120, -120)
        .place("steamTurbine", 0, -50)
        .place("generator", 120, -50)
        .place("condenser", 20, 70)
        .place("pump", 150, 130)
        .join("turbineSteam", "valve.out", "steamTurbine.in")
        .join("exhaustSteam", "steamTurbine.out", "condenser.in")
        .join("condensate", "condenser.out", "pump.in")
        .join("steamShaft", "steamTurbine.shaftB", "generator.shaftA")
        .part(
            "steamTailGroup",
            "Condensing steam tail",
            "Admission valve, steam turbine, generator, condenser and feed pump.",
            new PortRef("valve", "in"));
  }

  private static Part extractionTurbine() {
    return new Groups()
        .place("hpTurbine", "steamTurbine", -150, 0)
        .place("lpTurbine", "steamTurbine", 20, 0)
        .place("generator", 140, 0)
        .place("bleedSink", "sink", -90, 110)
        .join("crossover", "hpTurbine.out", "lpTurbine.in")
        .join("bleedSteam", "hpTurbine.bleed", "bleedSink.in")
        .join("turbineShaft", "hpTurbine.shaftB", "lpTurbine.shaftA")
        .join("steamShaft", "lpTurbine.shaftB", "generator.shaftA")
        .part(
            "extractionTurbineGroup",
            "Extraction turbine",
            "A steam turbine with one bleed, and its generator. Right-click a section to add more bleeds.",
            new PortRef("hpTurbine", "in"));
  }

  private static Part bledHeater() {
    return new Groups()
        .place("feedwaterHeater", 0, 0)
        .part(
            BLED_HEATER,
            "Heater with bleed and drain",
            "Drop it on a feed line. It takes a bleed from the turbine, and drains to the next lower heater or the condenser.",
            null);
  }

  private Groups place(String type, double x, double y) {
    return place(type, type, x, y);
  }

  private Groups place(String name, String type, double x, double y) {
    sheet = Edits.add(sheet, new Component(name, type, new Placement(new Point(x, y), 0, false)));
    return this;
  }

  private Groups join(String name, String from, String to) {
    sheet = Edits.put(sheet, new Connection(name, port(from), port(to), List.of()));
    return this;
  }

  private static PortRef port(String path) {
    return new PortRef(ValuePath.element(path), ValuePath.value(path));
  }

  private Part part(String key, String label, String help, @Nullable PortRef inlet) {
    return new Part(key, label, help, SECTION, Suggestions.withLosses(sheet), inlet);
  }
}
