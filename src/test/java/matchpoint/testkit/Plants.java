package matchpoint.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Drawings that many tests share. */
public final class Plants {
  private Plants() {}

  /** A closed Rankine loop of 10 kg/s, 100 bar and 500 °C. */
  public static Sketch rankine() {
    return rankineParts().stream("condensate", "condenser", "pump").stream(
        "feed", "pump", "boiler");
  }

  /** The same, but open on both sides of the pump. */
  public static Sketch rankineParts() {
    return new Sketch()
        .add("boiler:heater turbine:steamTurbine condenser pump").stream(
                "live", "boiler", "turbine")
            .stream("exhaust", "turbine", "condenser")
            .set(
                "live.massFlow=10 kg/s",
                "live.pressure=100 bar",
                "live.temperature=500 °C",
                "turbine.efficiency=0.85",
                "condenser.pressure=0.1 bar",
                "pump.efficiency=0.8");
  }

  /** An HRSG on 100 kg/s of perfect gas at 500 °C, which makes steam at 40 bar and 400 °C. */
  public static Sketch heatRecovery() {
    return new Sketch()
            .add("gas:source superheater evaporator economiser chimney:sink water:source user:sink")
            .stream("gasIn", "gas", "superheater.gasIn")
            .stream("gas2", "superheater.gasOut", "evaporator.gasIn")
            .stream("gas3", "evaporator.gasOut", "economiser.gasIn")
            .stream("stack", "economiser.gasOut", "chimney")
            .stream("feed", "water", "economiser")
            .stream("hot", "economiser", "evaporator")
            .stream("saturated", "evaporator", "superheater")
            .stream("steam", "superheater", "user")
            .set(
                "gas.fluid=perfectGas",
                "gas.heatCapacity=1.1 kJ/kg K",
                "gasIn.massFlow=100 kg/s",
                "gasIn.pressure=1 bar",
                "gasIn.temperature=500 °C",
                "feed.temperature=105 °C",
                "steam.pressure=40 bar",
                "steam.temperature=400 °C",
                "evaporator.pinch=10 K",
                "economiser.subcooling=5 K");
  }

  /** One component between a source and a sink, on the streams "in" and "out". */
  public static Sketch between(String component) {
    String id = component.replaceAll(":.*", "");
    return new Sketch()
        .add("source sink " + component).stream("in", "source", id).stream("out", id, "sink");
  }

  /** A general exchanger between two sources and two sinks. */
  public static Sketch exchanger() {
    return new Sketch()
        .add("hot:source cold:source hotSink:sink coldSink:sink exchanger:heatExchanger").stream(
            "hotIn", "hot", "exchanger.hotIn")
            .stream("hotOut", "exchanger.hotOut", "hotSink")
            .stream("coldIn", "cold", "exchanger.coldIn")
            .stream("coldOut", "exchanger.coldOut", "coldSink");
  }

  /**
   * A steam plant with n bleeds, one of them to the deaerator, p casings and r reheats. Its
   * sections are t0, t1 and so on; its live steam is "live", and the steam after each reheat
   * "reheat1" onwards.
   */
  public static Sketch steamPlant(int n, int p, int r) {
    Sketch sketch =
        new Sketch()
                .add(
                    "boiler:heater valve condenser condensatePump:pump feedPump:pump deaerator generator water:source drain:sink")
                .stream("live", "boiler", "valve")
                .chain("water condenser.coolingIn/coolingOut drain");
    int sections = Math.max(n + 1, p);
    List<String> names = IntStream.range(0, sections).mapToObj(i -> "t" + i).toList();
    names.forEach(name -> sketch.add(name + ":steamTurbine"));
    sketch.chain("valve t0").stream("exhaust", names.get(sections - 1), "condenser")
        .shaft(String.join(" ", names) + " generator");
    for (int i = 1; i < sections; i++) {
      if (i <= r) {
        sketch.add("reheater" + i + ":heater").chain("t" + (i - 1) + " reheater" + i).stream(
            "reheat" + i, "reheater" + i, "t" + i);
      } else if (i < p) {
        sketch.add("crossover" + i + ":valve").chain("t" + (i - 1) + " crossover" + i + " t" + i);
      } else {
        sketch.chain("t" + (i - 1) + " t" + i);
      }
    }
    feedTrain(sketch, n, sections - 1 - n);
    return sketch;
  }

  /** Heater h0 takes the highest bleed. Drains cascade to the deaerator and to the condenser. */
  private static void feedTrain(Sketch sketch, int n, int firstSection) {
    int open = n / 3;
    List<String> water = new ArrayList<>(List.of("condenser", "condensatePump"));
    for (int i = n - 1; i >= 0; i--) {
      String heater = i == open ? "deaerator" : "h" + i;
      water.add(i == open ? "deaerator feedPump" : heater);
      if (i != open) {
        sketch.add(heater + ":feedwaterHeater").stream(
            "drain" + i,
            heater + ".drainOut",
            (i == n - 1 ? "condenser" : i + 1 == open ? "deaerator" : "h" + (i + 1)) + ".drainIn");
      }
      sketch.stream("bleed" + i, "t" + (firstSection + i) + ".bleed", heater + ".steam");
    }
    sketch.chain(String.join(" ", water) + " boiler");
  }
}
