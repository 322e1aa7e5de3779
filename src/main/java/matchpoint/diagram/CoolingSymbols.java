package matchpoint.diagram;

import static matchpoint.diagram.Heading.DOWN;
import static matchpoint.diagram.Heading.LEFT;
import static matchpoint.diagram.Heading.RIGHT;
import static matchpoint.diagram.Heading.UP;

/** The symbols of what takes heat out of a plant. */
final class CoolingSymbols {
  private CoolingSymbols() {}

  /** A house with a radiator. */
  static Sketch heatConsumer() {
    return new Sketch(-20, -30, 20, 20)
        .shape(Ink.HOT_BODY, -18, 17, -18, -12, 0, -28, 18, -12, 18, 17)
        .line(Ink.STEAM, -18, 0, -11, 0, -11, 9, -4, 9, -4, -7, 4, -7, 4, 9, 11, 9, 11, 0, 18, 0)
        .through(18);
  }

  static Sketch evaporativeCooler() {
    Sketch sketch =
        new Sketch(-20, -30, 20, 30)
            .rectangle(Ink.COLD_BODY, -18, -28, 18, 28)
            .line(Ink.WATER, 0, -28, 0, 18);
    for (int y = -14; y <= 18; y += 16) {
      sketch.line(Ink.WATER, 11, y - 5, 0, y, 11, y + 5);
    }
    return sketch.through(18).radial("water", 28, UP, DOWN);
  }

  static Sketch coolingTower() {
    return fan(
            new Sketch(-40, -50, 40, 40)
                .shape(
                    Ink.BODY, -18, -48, 18, -48, 18, -32, 34, -24, 28, 26, -28, 26, -34, -24, -18,
                    -32),
            -40)
        .rectangle(Ink.COLD_BODY, -34, 26, 34, 38)
        .line(Ink.WATER, -32, -10, 32, -10)
        .thin(-22, 2, -16, -10, -10, 2)
        .thin(-6, 2, 0, -10, 6, 2)
        .thin(10, 2, 16, -10, 22, 2)
        .thin(-24, 9, 24, 9)
        .thin(-23, 16, 23, 16)
        .port("in", LEFT, -32, -10)
        .port("in", RIGHT, 32, -10)
        .port("out", LEFT, -34, 30)
        .port("out", RIGHT, 34, 30)
        .port("out", DOWN, 0, 38);
  }

  /** An A-frame over its fan. */
  static Sketch airCooledCondenser() {
    return fan(new Sketch(-40, -40, 40, 30).shape(Ink.COLD_BODY, 0, -28, 36, 20, -36, 20), 10)
        .line(Ink.WET_STEAM, -28, 20, 0, -18, 28, 20)
        .circle(Ink.STEAM_BODY, 0, -29, 7)
        .port("in", UP, 0, -36)
        .port("in", LEFT, -7, -30)
        .port("in", RIGHT, 7, -30)
        .port("out", DOWN, 0, 20)
        .port("out", RIGHT, 36, 20)
        .port("out", LEFT, -36, 20)
        .port("drainIn", LEFT, -21, 0)
        .port("makeUp", RIGHT, 21, 0);
  }

  private static Sketch fan(Sketch sketch, double y) {
    return sketch.shape(Ink.PAPER, -13, y - 4, 13, y + 4, 13, y - 4, -13, y + 4);
  }
}
