package matchpoint.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import matchpoint.flowsheet.Flowsheet;

/** Plants as a user would draw them from the palette, with no value typed. */
public final class RandomPlants {
  private final Random random;
  private Sketch sketch = new Sketch();
  private int count;

  private RandomPlants(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  public static Flowsheet draw(long seed) {
    RandomPlants plant = new RandomPlants(seed);
    switch ((int) (seed % 7)) {
      case 0 -> plant.sketch.chain(plant.gasTurbine(true) + " " + plant.one("stack"));
      case 1 -> plant.heatRecovery(plant.gasTurbine(false));
      case 2 -> plant.heatRecovery(plant.maybe() ? plant.one("source") : plant.packaged());
      case 3 -> plant.steamPlant();
      case 4 -> plant.firedBoiler();
      case 5 -> plant.flashPlant();
      default -> plant.circuit();
    }
    return plant.sketch.withDefaults();
  }

  private boolean maybe() {
    return random.nextBoolean();
  }

  /** Adds a component under a name that does not follow the flow. */
  private String one(String type) {
    String id = (char) ('a' + random.nextInt(26)) + type + count++;
    sketch.add(id + ":" + type);
    return id;
  }

  private String perhaps(String type) {
    return random.nextInt(3) == 0 ? " " + one(type) : "";
  }

  private String burner(String type) {
    String burner = one(type);
    sketch.chain(one("fuel") + " " + burner + ".fuel");
    return burner;
  }

  private String packaged() {
    String engine = burner("gasTurbinePackage");
    sketch.chain(one("intake") + " " + engine);
    return engine;
  }

  /** Gives the outlet of its exhaust. */
  private String gasTurbine(boolean mayRecuperate) {
    String compressor = one("compressor");
    String turbine = one("gasTurbine");
    String shaft = compressor + " " + turbine;
    String air = cooledAir();
    if (random.nextInt(4) == 0) {
      String first = one("compressor");
      air += " " + first + " " + one("cooler");
      shaft = first + " " + shaft;
    }
    String recuperator = mayRecuperate && maybe() ? one("heatExchanger") : "";
    sketch.chain(
        air
            + " "
            + compressor
            + (recuperator.isEmpty() ? "" : " " + recuperator + ".coldIn/coldOut")
            + " "
            + burner("combustor")
            + " "
            + turbine);
    if (random.nextInt(3) == 0) {
      sketch.chain(compressor + ".bleed " + turbine + ".cooling");
    }
    String last = turbine;
    if (random.nextInt(3) == 0) {
      last = one("gasTurbine");
      sketch.chain(turbine + " " + last).shaft(last + " " + one("generator"));
    } else {
      shaft += " " + one("generator");
    }
    sketch.shaft(shaft);
    if (!recuperator.isEmpty()) {
      sketch.chain(last + " " + recuperator + ".hotIn");
    }
    return recuperator.isEmpty() ? last : recuperator + ".hotOut";
  }

  private static String bank(String id) {
    return " " + id + ".gasIn/gasOut";
  }

  private void heatRecovery(String exhaust) {
    int levels = 1 + random.nextInt(3);
    String gas = exhaust + (random.nextInt(5) == 0 ? " " + burner("ductBurner") : "");
    String condenser = condenser();
    String feed = condenser;
    if (levels > 1) {
      feed = one("splitter");
      sketch.chain(condenser + " " + feed);
    }
    List<String> turbines = new ArrayList<>();
    for (int level = 0; level < levels; level++) {
      String superheater = one("superheater");
      String evaporator = one("evaporator");
      String economiser = one("economiser");
      gas += bank(superheater) + bank(evaporator) + bank(economiser);
      String turbine = one("steamTurbine");
      String steam =
          feed
              + (levels > 1 ? ".out" + (level + 1) : "")
              + " "
              + one("pump")
              + " "
              + economiser
              + " "
              + evaporator
              + " "
              + superheater;
      if (level == 0) {
        sketch.chain(steam + perhaps("pipe") + perhaps("valve") + " " + turbine);
      } else {
        String mixer = one("mixer");
        sketch
            .chain(turbines.get(level - 1) + " " + mixer + ".in1")
            .chain(steam + " " + mixer + ".in2/out " + turbine);
      }
      turbines.add(turbine);
    }
    sketch.chain(gas + " " + one("stack")).chain(turbines.get(levels - 1) + " " + condenser);
    if (maybe()) {
      sketch.shaft(String.join(" ", turbines) + " " + one("generator"));
    }
  }

  private String condenser() {
    int kind = random.nextInt(4);
    String condenser = one(kind == 0 ? "airCooledCondenser" : "condenser");
    if (kind == 1) {
      sketch.chain(one("source") + " " + condenser + ".coolingIn/coolingOut " + one("sink"));
    } else if (kind == 2) {
      String tower = one("coolingTower");
      sketch.chain(tower + " " + one("pump") + " " + condenser + ".coolingIn/coolingOut " + tower);
    }
    return condenser;
  }

  private String cooledAir() {
    String air = one("intake");
    int kind = random.nextInt(6);
    if (kind > 1) {
      return air;
    }
    String cooler = one(kind == 0 ? "evaporativeCooler" : "cooler");
    sketch.chain(
        kind == 0
            ? one("source") + " " + cooler + ".water"
            : cooler + ".condensate " + one("sink"));
    return air + " " + cooler;
  }

  /** A well that flashes once or twice, each time for a turbine or a consumer of its own. */
  private void flashPlant() {
    String brine = one("source");
    for (int flashes = 1 + random.nextInt(2); flashes > 0; flashes--) {
      String separator = one("separator");
      sketch.chain(
          brine
              + " "
              + one("valve")
              + " "
              + separator
              + ".in/steamOut"
              + perhaps("checkValve")
              + " "
              + (maybe() ? one("heatConsumer") : one("steamTurbine") + " " + condenser())
              + " "
              + one("sink"));
      brine = separator + ".drainOut";
    }
    sketch.chain(brine + " " + one("sink"));
  }

  private void steamPlant() {
    int casings = 1 + random.nextInt(3);
    sketch = Plants.steamPlant(1 + random.nextInt(8), casings, random.nextInt(casings));
  }

  private void firedBoiler() {
    String furnace = burner("furnace");
    String superheater = one("superheater");
    String economiser = one("economiser");
    String reheater = maybe() ? one("reheater") : "";
    String preheater = maybe() ? one("heatExchanger") : "";
    boolean fans = maybe();
    sketch.chain(
        one("intake")
            + (fans ? " " + one("compressor") : "")
            + (preheater.isEmpty() ? "" : " " + preheater + ".coldIn/coldOut")
            + " "
            + furnace
            + ".airIn/gasOut"
            + bank(superheater)
            + (reheater.isEmpty() ? "" : bank(reheater))
            + bank(economiser)
            + (preheater.isEmpty() ? "" : " " + preheater + ".hotIn/hotOut")
            + (fans ? " " + one("compressor") : "")
            + " "
            + one("stack"));
    String condenser = condenser();
    String turbines =
        one("steamTurbine")
            + (reheater.isEmpty() ? "" : " " + reheater + " " + one("steamTurbine"));
    sketch.chain(
        condenser
            + " "
            + one("pump")
            + " "
            + economiser
            + " "
            + furnace
            + " "
            + superheater
            + perhaps("valve")
            + " "
            + turbines
            + " "
            + condenser);
  }

  private void circuit() {
    boolean liquid = maybe();
    String line =
        liquid
            ? one(maybe() ? "tank" : "source") + " " + one("pump")
            : one("intake") + " " + one("compressor");
    line += perhaps("checkValve") + perhaps("pipe") + perhaps("valve");
    if (maybe()) {
      String splitter = one("splitter");
      String mixer = one("mixer");
      sketch.chain(splitter + ".out2 " + mixer + ".in2");
      line +=
          " "
              + splitter
              + ".in/out1 "
              + one(maybe() ? "heater" : "cooler")
              + " "
              + mixer
              + ".in1/out";
    }
    sketch.chain(line + perhaps("heater") + perhaps("heatConsumer") + " " + one("sink"));
  }
}
