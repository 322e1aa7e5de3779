package matchpoint.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import matchpoint.flowsheet.Flowsheet;

/**
 * Seeded plants with headers, letdowns, sprays, bypasses, parallel machines and closed loops. Each
 * has the case "changed", and says what an engineer expects of it.
 */
public final class UtilityPlants {
  public static final String CASE = "changed";

  /**
   * One plant.
   *
   * @param kept the paths that the case must leave at their design values
   * @param equal flows that must stay equal to each other
   */
  public record Drawn(Flowsheet sheet, List<String> kept, List<String> equal) {}

  private final Random random;
  private final Sketch sketch = new Sketch();
  private final List<String> kept = new ArrayList<>();
  private final List<String> equal = new ArrayList<>();
  private final List<String> changes = new ArrayList<>();

  private UtilityPlants(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  public static Drawn draw(long seed) {
    UtilityPlants plant = new UtilityPlants(seed);
    switch ((int) (seed % 5)) {
      case 0, 1 -> plant.steamHeaders();
      case 2 -> plant.pumpStation();
      case 3 -> plant.heatingLoop();
      default -> plant.gasLoop();
    }
    return new Drawn(
        Sketch.edit(plant.sketch.build(), CASE, plant.changes.toArray(String[]::new)),
        plant.kept,
        plant.equal);
  }

  private double between(double from, double to) {
    return Math.rint(100 * (from + (to - from) * random.nextDouble())) / 100;
  }

  private void giveAndKeep(String path, double number, String unit) {
    sketch.set(path + "=" + number + " " + unit);
    kept.add(path);
  }

  private void change(String entry) {
    changes.add(entry);
    kept.remove(entry.substring(0, entry.indexOf('=')));
  }

  /**
   * A supply over a turbine and a letdown, with a consumer that may be sprayed or may heat water.
   */
  private void steamHeaders() {
    sketch
        .add(
            "supply:source header:splitter turbine:steamTurbine letdown:valve join:mixer users:sink")
        .stream("drive", "header.out1", "turbine")
        .stream("exhaust", "turbine", "join.in1")
        .stream("spill", "header.out2", "letdown")
        .set(
            "turbine.efficiency=0.8",
            "spill.massFlow=" + (random.nextInt(3) == 0 ? 0 : between(1, 8)) + " kg/s");
    if (random.nextBoolean()) {
      sketch.add("boiler:heater").stream("feed", "supply", "boiler").stream(
          "live", "boiler", "header");
      giveAndKeep("feed.temperature", 105, "°C");
    } else {
      sketch.stream("live", "supply", "header");
    }
    giveAndKeep("live.pressure", between(40, 90), "bar");
    giveAndKeep("live.temperature", between(475, 520), "°C");
    sketch.stream("spilt", "letdown", "join.in2");
    if (random.nextBoolean()) {
      sketch.add("water:source desuperheater:mixer").stream("lp", "join", "desuperheater.in1")
          .stream("spray", "water", "desuperheater.in2")
          .stream("process", "desuperheater", "users");
      giveAndKeep("spray.temperature", 90, "°C");
      giveAndKeep("process.temperature", between(155, 160), "°C");
    } else {
      sketch.stream("process", "join", "users");
    }
    sketch.set(
        "exhaust.pressure=" + between(4.5, 5) + " bar",
        "process.massFlow=" + between(25, 50) + " kg/s");
    kept.add("process.pressure");
    if (random.nextBoolean()) {
      sketch.add("control:valve heater:heatExchanger drain:sink mains:source taps:sink").stream(
              "heating", "header.out3", "control")
          .stream("shell", "control", "heater.hotIn")
          .stream("condensate", "heater.hotOut", "drain")
          .stream("cold", "mains", "heater.coldIn")
          .stream("hot", "heater.coldOut", "taps")
          .set("condensate.temperature=120 °C", "shell.pressure=8 bar");
      giveAndKeep("cold.massFlow", between(20, 60), "kg/s");
      giveAndKeep("cold.pressure", 6, "bar");
      giveAndKeep("cold.temperature", 20, "°C");
      giveAndKeep("hot.temperature", between(70, 95), "°C");
      if (random.nextBoolean()) {
        change("cold.massFlow=" + between(70, 99) + " %");
      }
    }
    change("process.massFlow=" + between(105, 150) + " %");
  }

  /** Two or three equal pumps, ideal or on their curves, before a valve. */
  private void pumpStation() {
    int pumps = 2 + random.nextInt(2);
    double each = between(20, 400);
    String law = random.nextBoolean() ? "ideal" : "defaultCurve";
    sketch.add("basin:tank fork:splitter join:mixer valve users:sink").stream(
            "water", "basin", "fork")
        .stream("delivery", "join", "valve")
        .stream("out", "valve", "users")
        .set(
            "water.massFlow=" + pumps * each + " kg/s",
            "delivery.pressure=" + between(8, 12) + " bar");
    for (int i = 1; i <= pumps; i++) {
      sketch.add("pump" + i + ":pump").stream("suction" + i, "fork.out" + i, "pump" + i).stream(
              "pumped" + i, "pump" + i, "join.in" + i)
          .set("pump" + i + ".efficiency=0.8", "pump" + i + ".characteristic=" + law);
      if (i > 1) {
        sketch.set("suction" + i + ".massFlow=" + each + " kg/s");
      }
      equal.add("suction" + i + ".massFlow");
    }
    giveAndKeep("water.temperature", between(10, 60), "°C");
    giveAndKeep("out.pressure", between(2, 6), "bar");
    change((random.nextBoolean() ? "water" : "out") + ".massFlow=" + between(60, 105) + " %");
  }

  /**
   * A closed loop of hot water that warms a network, which may have a bypass round the exchanger.
   */
  private void heatingLoop() {
    sketch.add("pump boiler:heater exchanger:heatExchanger network:source users:sink").stream(
            "pumped", "pump", "boiler")
        .stream("flow", "boiler", "exchanger.hotIn")
        .stream("back", "exchanger.hotOut", "pump")
        .set(
            "pump.efficiency=0.75",
            "pumped.pressure=" + between(9, 11) + " bar",
            "boiler.pressureLoss=quadratic",
            "back.temperature=" + between(75, 85) + " °C");
    giveAndKeep("back.pressure", 8, "bar");
    giveAndKeep("flow.temperature", between(120, 140), "°C");
    if (random.nextBoolean()) {
      sketch.add("tap:splitter blend:mixer").stream("return", "network", "tap").stream(
              "through", "tap.out1", "exchanger.coldIn")
          .stream("warmed", "exchanger.coldOut", "blend.in1")
          .stream("bypass", "tap.out2", "blend.in2")
          .stream("supply", "blend", "users")
          .set("tap.share=" + between(20, 40) + " %");
    } else {
      sketch.stream("return", "network", "exchanger.coldIn").stream(
          "supply", "exchanger.coldOut", "users");
    }
    sketch.set("return.massFlow=" + between(20, 200) + " kg/s");
    giveAndKeep("return.pressure", 6, "bar");
    giveAndKeep("return.temperature", 45, "°C");
    giveAndKeep("supply.temperature", between(70, 80), "°C");
    change("return.massFlow=" + between(70, 98) + " %");
  }

  /** A closed gas turbine, cooled by water whose flow the design computes. */
  private void gasLoop() {
    sketch
        .add(
            "compressor reactor:heater turbine:gasTurbine cooler:heatExchanger generator water:source drain:sink")
        .shaft("compressor turbine generator")
        .stream("suction", "cooler.hotOut", "compressor")
        .stream("hot", "reactor", "turbine")
        .stream("coolingIn", "water", "cooler.coldIn")
        .stream("coolingOut", "cooler.coldOut", "drain")
        .set(
            "plant.loopFluid=dryAir",
            "compressor.efficiency=0.87",
            "turbine.efficiency=0.9",
            "generator.efficiency=0.98",
            "suction.massFlow=" + between(20, 200) + " kg/s",
            "suction.temperature=35 °C",
            "delivery.pressure=" + between(20, 30) + " bar",
            "coolingOut.temperature=35 °C");
    if (random.nextBoolean()) {
      sketch.add("recuperator:heatExchanger").stream("delivery", "compressor", "recuperator.coldIn")
          .stream("preheated", "recuperator.coldOut", "reactor")
          .stream("expanded", "turbine", "recuperator.hotIn")
          .stream("cooled", "recuperator.hotOut", "cooler.hotIn")
          .set("recuperator.effectiveness=0.85");
    } else {
      sketch.stream("delivery", "compressor", "reactor").stream(
          "expanded", "turbine", "cooler.hotIn");
    }
    giveAndKeep("suction.pressure", between(5, 6), "bar");
    giveAndKeep("hot.temperature", between(750, 850), "°C");
    giveAndKeep("coolingIn.pressure", 3, "bar");
    sketch.set("coolingIn.temperature=20 °C");
    kept.add("coolingIn.massFlow");
    change("coolingIn.temperature=" + between(12, 28) + " °C");
  }
}
