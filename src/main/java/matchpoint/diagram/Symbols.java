package matchpoint.diagram;

import static matchpoint.diagram.Heading.DOWN;
import static matchpoint.diagram.Heading.LEFT;
import static matchpoint.diagram.Heading.RIGHT;
import static matchpoint.diagram.Heading.UP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import matchpoint.component.ElementType;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Point;

/** The process symbol of each component type. Unturned, the main flow runs left to right. */
public final class Symbols {
  private static final Map<String, Symbol> DRAWN = new ConcurrentHashMap<>();

  private Symbols() {}

  public static Symbol of(String type) {
    return DRAWN.computeIfAbsent(
        type,
        name ->
            sketch(name)
                .orElseGet(() -> SheetSymbols.fallback(name))
                .finish(Catalogue.find(name).map(ElementType::ports).orElse(List.of())));
  }

  static Optional<Sketch> sketch(String type) {
    return Optional.ofNullable(
        switch (type) {
          case "source" -> terminal().shape(Ink.BODY, -18, -10, 6, -10, 18, 0, 6, 10, -18, 10);
          case "sink" -> terminal().shape(Ink.BODY, -18, -10, 18, -10, 18, 10, -18, 10, -8, 0);
          case "intake" -> intake();
          case "stack" -> stack(-50);
          case "chimney" -> stack(-80).thin(-5, -66, -8, 18).thin(5, -66, 8, 18);
          case "fuel" -> fuel();
          case "tank" -> tank();
          case "compressor" -> compressor();
          case "gasTurbine" -> turbine(Ink.HOT_BODY).port("cooling", DOWN, -20, 23);
          case "steamTurbine" -> turbine(Ink.STEAM_BODY);
          case "pump" -> pump();
          case "generator" -> electric("G");
          case "motor" -> electric("M");
          case "gasTurbinePackage" -> enginePackage();
          case "combustor" -> combustor();
          case "ductBurner" -> ductBurner();
          case "furnace" -> furnace();
          case "economiser" -> bank(Ink.WATER, 4).port("condensate", DOWN, 0, 40);
          case "superheater" -> bank(Ink.STEAM, 4);
          case "reheater" -> bank(Ink.STEAM, 2);
          case "evaporator" -> evaporator();
          case "heatExchanger" -> heatExchanger();
          case "heater" -> heatFlow(Ink.HOT_BODY, Ink.STEAM, 1);
          case "cooler" -> heatFlow(Ink.COLD_BODY, Ink.WATER, -1).radial("condensate", 18, DOWN);
          case "condenser" -> condenser();
          case "heatConsumer" -> CoolingSymbols.heatConsumer();
          case "evaporativeCooler" -> CoolingSymbols.evaporativeCooler();
          case "coolingTower" -> CoolingSymbols.coolingTower();
          case "airCooledCondenser" -> CoolingSymbols.airCooledCondenser();
          case "separator" -> separator();
          case "checkValve" -> checkValve();
          case "deaerator" -> deaerator();
          case "feedwaterHeater" -> feedwaterHeater();
          case "attemperator" -> attemperator();
          case "valve" -> valve();
          case "pipe" -> pipe();
          case "splitter" -> splitter();
          case "mixer" -> mixer();
          default -> SheetSymbols.sketch(type);
        });
  }

  private static Sketch terminal() {
    return new Sketch(-20, -10, 20, 10).radial("in", 8, LEFT).radial("out", 18, RIGHT);
  }

  private static Sketch intake() {
    return new Sketch(-20, -20, 20, 20)
        .shape(Ink.BODY, -18, -18, 0, -18, 18, -7, 18, 7, 0, 18, -18, 18)
        .line(Ink.AIR, -13, -13, -4, -8, -13, -3, -4, 3, -13, 8, -4, 13)
        .radial("out", 18, RIGHT);
  }

  private static Sketch stack(double top) {
    return new Sketch(-20, top, 20, 20)
        .shape(Ink.BODY, -9, top + 14, 9, top + 14, 15, 20, -15, 20)
        .thin(-9.5, top + 21, 9.5, top + 21)
        .line(Ink.FLUE_GAS, -4, top + 10, -2, top + 5, 3, top + 1)
        .line(Ink.FLUE_GAS, 3, top + 10, 5, top + 6, 11, top + 3)
        .radial("in", 13, LEFT, RIGHT)
        .port("in", DOWN, 0, 20);
  }

  private static Sketch fuel() {
    List<Point> drop = new ArrayList<>(Geometry.arc(0, 3, 6.5, -30, 210));
    drop.add(new Point(0, -10));
    return new Sketch(-20, -20, 20, 20)
        .circle(Ink.BODY, 0, 0, 15)
        .add(Mark.area(drop, Ink.NONE, 0, Ink.FUEL))
        .radial("out", 15, DOWN, RIGHT, LEFT, UP);
  }

  private static Sketch tank() {
    return new Sketch(-30, -30, 30, 30)
        .rectangle(Ink.PAPER, -28, -26, 28, 28)
        .patch(Ink.COLD_BODY, -27, -8, 27, -8, 27, 27, -27, 27)
        .line(Ink.WATER, -27, -8, 27, -8)
        .patch(Ink.WATER, 8, -17, 18, -17, 13, -9)
        .radial("in", 28, LEFT, UP, RIGHT)
        .radial("out", 28, RIGHT, DOWN, LEFT);
  }

  private static Sketch compressor() {
    return new Sketch(-30, -40, 30, 40)
        .shape(Ink.BODY, -30, -40, 30, -20, 30, 20, -30, 40)
        .thin(-15, -27, -15, 27)
        .thin(0, -22, 0, 22)
        .thin(15, -17, 15, 17)
        .port("in", LEFT, -30, -20)
        .port("in", UP, -20, -37)
        .port("in", DOWN, -20, 37)
        .port("out", UP, 20, -23)
        .port("out", DOWN, 20, 23)
        .port("bleed", DOWN, 10, 27)
        .shafts(30);
  }

  private static Sketch turbine(Ink fill) {
    return new Sketch(-30, -40, 30, 40)
        .shape(fill, -30, -20, 30, -40, 30, 40, -30, 20)
        .thin(-15, -17, -15, 17)
        .thin(0, -22, 0, 22)
        .thin(15, -27, 15, 27)
        .port("in", UP, -20, -23)
        .port("in", DOWN, -20, 23)
        .port("out", DOWN, 20, 37)
        .port("out", RIGHT, 30, -20)
        .port("out", UP, 20, -37)
        .port("bleed", DOWN, 0, 30)
        .shafts(30);
  }

  private static Sketch pump() {
    return new Sketch(-20, -20, 20, 20)
        .circle(Ink.COLD_BODY, 0, 0, 17)
        .line(Ink.OUTLINE, 0, -17, 17, 0, 0, 17)
        .through(17)
        .radial("shaftA", 17, DOWN, UP);
  }

  private static Sketch electric(String letter) {
    return new Sketch(-20, -20, 20, 20)
        .circle(Ink.ELECTRIC_BODY, 0, 0, 19)
        .letters(0, -4, letter, 15)
        .add(Mark.line(Geometry.arc(-3.5, 11.5, 4.3, 215, 325), Ink.OUTLINE, 1.2))
        .add(Mark.line(Geometry.arc(3.5, 6.5, 4.3, 35, 145), Ink.OUTLINE, 1.2))
        .shafts(19)
        .radial("shaftA", 19, UP, DOWN);
  }

  private static Sketch enginePackage() {
    return new Sketch(-70, -40, 70, 40)
        .rectangle(Ink.PAPER, -70, -40, 70, 40)
        .line(Ink.SHAFT, -40, 8, 50, 8)
        .shape(Ink.BODY, -60, -14, -30, -3, -30, 19, -60, 30)
        .shape(Ink.HOT_BODY, 0, -3, 30, -14, 30, 30, 0, 19)
        .line(Ink.AIR, -34, -5, -34, -22, -25, -22)
        .line(Ink.FLUE_GAS, -5, -22, 4, -22, 4, -5)
        .circle(Ink.HOT_BODY, -15, -22, 10)
        .flame(-15, -15, 14)
        .circle(Ink.ELECTRIC_BODY, 51, 8, 12)
        .letters(51, 8, "G", 12)
        .through(70)
        .port("fuel", UP, -10, -31);
  }

  private static Sketch combustor() {
    return new Sketch(-30, -20, 30, 20)
        .shape(Ink.HOT_BODY, -30, -9, -20, -19, 20, -19, 30, -9, 30, 9, 20, 19, -20, 19, -30, 9)
        .flame(0, 13, 27)
        .through(30)
        .radial("fuel", 19, UP, DOWN);
  }

  private static Sketch ductBurner() {
    return new Sketch(-20, -40, 20, 40)
        .rectangle(Ink.HOT_BODY, -20, -40, 20, 40)
        .flame(0, -14, 19)
        .flame(0, 10, 19)
        .flame(0, 34, 19)
        .through(20)
        .radial("fuel", 40, UP, DOWN);
  }

  private static Sketch furnace() {
    return new Sketch(-40, -110, 40, 80)
        .shape(Ink.HOT_BODY, -40, -60, 40, -60, 40, 56, 14, 80, -14, 80, -40, 56)
        .line(Ink.WATER, 10, -73, 10, -50, 30, -40, 30, 52, 10, 70, -10, 70, -30, 52)
        .line(Ink.WET_STEAM, -30, 52, -30, -40, -10, -50, -10, -73)
        .flame(0, 48, 56)
        .drum(0, -90)
        .port("airIn", LEFT, -40, 40)
        .port("airIn", RIGHT, 40, 40)
        .port("airIn", DOWN, 0, 80)
        .port("fuel", LEFT, -40, 10)
        .port("gasOut", RIGHT, 40, -40)
        .port("in", RIGHT, 20, -90)
        .port("in", LEFT, -20, -90)
        .port("out", UP, 0, -110)
        .port("blowdown", LEFT, -14, -70);
  }

  private static Sketch duct(double top) {
    return new Sketch(-30, top, 30, 40)
        .rectangle(Ink.HOT_BODY, -30, -40, 30, 40)
        .radial("gasIn", 30, LEFT)
        .radial("gasOut", 30, RIGHT);
  }

  /** Tubes across a gas duct, in counterflow. */
  private static Sketch bank(Ink ink, int passes) {
    List<Point> coil = new ArrayList<>(List.of(new Point(20, 0)));
    for (int i = 0; i < passes; i++) {
      coil.add(new Point(20 - 40 * (i + 0.5) / passes, i % 2 == 0 ? 26 : -26));
    }
    coil.add(new Point(-20, 0));
    return duct(-40)
        .add(Mark.line(coil, ink, 1.8))
        .port("in", UP, 20, 0)
        .port("in", DOWN, 20, 0)
        .port("out", UP, -20, 0)
        .port("out", DOWN, -20, 0);
  }

  private static Sketch evaporator() {
    return duct(-100)
        .line(Ink.WATER, 12, -64, 12, 30, -4, 30)
        .line(
            Ink.WET_STEAM, -4, 30, -20, 21, -4, 10, -20, -1, -4, -12, -20, -23, -12, -30, -12, -64)
        .drum(0, -80)
        .port("in", RIGHT, 20, -80)
        .port("in", LEFT, -20, -80)
        .port("out", UP, 0, -100)
        .port("out", LEFT, -20, -80)
        .port("out", RIGHT, 20, -80)
        .port("blowdown", RIGHT, 12, -60);
  }

  private static Sketch heatExchanger() {
    return new Sketch(-30, -30, 30, 30)
        .rectangle(Ink.BODY, -30, -26, 30, 26)
        .line(Ink.OUTLINE, -30, 0, -18, 0, -9, -14, 9, 14, 18, 0, 30, 0)
        .radial("coldIn", 30, LEFT)
        .radial("coldOut", 30, RIGHT)
        .radial("hotIn", 26, UP, DOWN)
        .radial("hotOut", 26, DOWN, UP);
  }

  /** A coil with an arrow of heat going in (sense 1) or out (sense -1). */
  private static Sketch heatFlow(Ink fill, Ink arrow, int sense) {
    double tip = sense > 0 ? -11 : -30;
    return new Sketch(-20, -30, 20, 20)
        .circle(fill, 0, 0, 18)
        .line(Ink.OUTLINE, -18, 0, -11, 0, -5, -7, 5, 7, 11, 0, 18, 0)
        .line(arrow, 0, -29, 0, -12)
        .patch(arrow, 0, tip, -5, tip - 9 * sense, 5, tip - 9 * sense)
        .through(18);
  }

  private static Sketch condenser() {
    return new Sketch(-30, -30, 30, 30)
        .circle(Ink.PAPER, 0, 0, 29)
        .add(Mark.area(Geometry.arc(0, 0, 28.2, 38, 142), Ink.NONE, 0, Ink.COLD_BODY))
        .line(Ink.WATER, 27, -10, -16, -10, -4, 0, -16, 10, 27, 10)
        .radial("in", 29, UP)
        .radial("out", 29, DOWN)
        .port("coolingIn", RIGHT, 27, 10)
        .port("coolingOut", RIGHT, 27, -10)
        .port("drainIn", LEFT, -27, 10)
        .port("drainIn", DOWN, -20, 21)
        .port("makeUp", LEFT, -27, -10);
  }

  private static Sketch deaerator() {
    List<Point> vessel = new ArrayList<>(Geometry.arc(24, 14, 16, -90, 90));
    vessel.addAll(Geometry.arc(-24, 14, 16, 90, 270));
    List<Point> water = new ArrayList<>(Geometry.arc(24, 14, 15.2, 0, 90));
    water.addAll(Geometry.arc(-24, 14, 15.2, 90, 180));
    List<Point> dome = new ArrayList<>(Geometry.arc(0, -17, 13, 180, 360));
    dome.addAll(Geometry.points(13, -2, -13, -2));
    return new Sketch(-40, -30, 40, 30)
        .shape(Ink.PAPER, dome)
        .shape(Ink.PAPER, vessel)
        .add(Mark.area(water, Ink.WATER, 0.8, Ink.COLD_BODY))
        .thin(-8, -18, 8, -18)
        .thin(-8, -13, 8, -13)
        .thin(-8, -8, 8, -8)
        .port("in", RIGHT, 13, -10)
        .port("in", LEFT, -13, -10)
        .port("steam", UP, 0, -30)
        .port("steam", LEFT, -13, -10)
        .port("steam", RIGHT, 13, -10)
        .port("out", DOWN, 0, 30)
        .port("drainIn", LEFT, -39, 20)
        .port("drainIn", RIGHT, 39, 20);
  }

  private static Sketch feedwaterHeater() {
    return new Sketch(-30, -30, 30, 30)
        .rectangle(Ink.PAPER, -26, -30, 26, 30)
        .patch(Ink.COLD_BODY, -25.2, 17, 25.2, 17, 25.2, 29.2, -25.2, 29.2)
        .line(Ink.WATER, -26, 0, -17, 0, -9, -14, 9, 12, 17, 0, 26, 0)
        .through(26)
        .radial("steam", 30, UP)
        .port("drainOut", DOWN, -10, 30)
        .port("drainIn", DOWN, 10, 30);
  }

  private static Sketch attemperator() {
    return new Sketch(-20, -20, 20, 20)
        .circle(Ink.STEAM_BODY, 0, 0, 14)
        .line(Ink.WATER, 7, -7, -6, 0, 7, 7)
        .line(Ink.WATER, -6, 0, 9, 0)
        .through(14)
        .radial("spray", 14, DOWN, UP);
  }

  private static Sketch valve() {
    return new Sketch(-20, -20, 20, 10)
        .shape(Ink.BODY, -15, -9, 15, 9, 15, -9, -15, 9)
        .line(Ink.OUTLINE, 0, 0, 0, -12)
        .shape(Ink.BODY, Geometry.arc(0, -12, 7, 180, 360))
        .through(15);
  }

  private static Sketch pipe() {
    return new Sketch(-30, -10, 30, 10)
        .rectangle(Ink.BODY, -26, -5, 26, 5)
        .line(Ink.OUTLINE, -26, -9, -26, 9)
        .line(Ink.OUTLINE, 26, -9, 26, 9)
        .through(26);
  }

  private static Sketch splitter() {
    return new Sketch(-10, -10, 10, 10)
        .circle(Ink.OUTLINE, 0, 0, 3.5)
        .radial("in", 4, LEFT, UP, DOWN, RIGHT)
        .radial("out1", 4, RIGHT, DOWN, UP, LEFT)
        .radial("out2", 4, DOWN, UP, RIGHT, LEFT)
        .radial("out3", 4, UP, DOWN, RIGHT, LEFT)
        .uncaptioned();
  }

  private static Sketch mixer() {
    return new Sketch(-10, -10, 10, 10)
        .circle(Ink.PAPER, 0, 0, 6)
        .radial("in1", 6, LEFT, UP, DOWN, RIGHT)
        .radial("in2", 6, UP, DOWN, LEFT, RIGHT)
        .radial("in3", 6, DOWN, UP, LEFT, RIGHT)
        .radial("out", 6, RIGHT, DOWN, UP, LEFT)
        .uncaptioned();
  }

  private static Sketch separator() {
    List<Point> vessel = new ArrayList<>(Geometry.arc(0, -13, 16, 180, 360));
    vessel.addAll(Geometry.arc(0, 13, 16, 0, 180));
    return new Sketch(-20, -30, 20, 30)
        .shape(Ink.PAPER, vessel)
        .add(Mark.area(Geometry.arc(0, 13, 15.2, 0, 180), Ink.WATER, 0.8, Ink.COLD_BODY))
        .thin(-12, -10, -6, -15, 0, -10, 6, -15, 12, -10)
        .radial("in", 16, LEFT, RIGHT)
        .radial("steamOut", 29, UP)
        .radial("drainOut", 29, DOWN);
  }

  private static Sketch checkValve() {
    return new Sketch(-20, -10, 20, 10)
        .shape(Ink.BODY, -11, -9, 11, 0, -11, 9)
        .line(Ink.OUTLINE, 11, -9, 11, 9)
        .through(11);
  }
}
